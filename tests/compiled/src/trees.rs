//! Checks what every tree promises.

use std::fmt::Debug;

use cfe_runtime::Error;
use cfe_runtime::tree::{Event, Tree};

/// Checks `tree` against its input, and against the error of the strict parser on it.
pub fn assert_sound<K: Copy + Debug>(input: &str, tree: &Tree<'_, K>, strict: Option<&Error>) {
    assert_eq!(tree.errors().first(), strict, "{input:?}");
    assert_eq!(tree.errors().first().map(Error::render), strict.map(Error::render), "{input:?}");
    assert!(tree.errors().is_sorted_by(|a, b| a.offset() < b.offset()), "{input:?}\n{tree:?}");
    assert_eq!((tree.text(), tree.root().text()), (input, input));

    let (mut text, mut open, mut marks) = (String::new(), Vec::new(), 0);
    for event in tree.root().walk() {
        match event {
            Event::Enter(node) => {
                assert_eq!((node.span().start, node.parent()), (text.len(), open.last().copied()));
                marks += usize::from(format!("{:?}", node.kind()) == "ERROR");
                open.push(node);
            }
            Event::Token(token) => {
                assert_eq!(tree.token_at(text.len()), Some(token), "{input:?}\n{tree:?}");
                text.push_str(token.text());
            }
            Event::Leave(node) => {
                assert_eq!((open.pop(), node.span().end), (Some(node), text.len()))
            }
        }
    }
    assert_eq!(text, input);
    assert_eq!(marks, tree.errors().len(), "{input:?}\n{tree:?}");
}

/// Checks the tree of each input, and that the inputs reach both outcomes.
pub fn assert_all_sound<K: Copy + Debug>(
    inputs: &[String],
    tree: fn(&str) -> Tree<'_, K>,
    strict: impl Fn(&str) -> Option<Error>,
) {
    let mut rejected = 0;
    for input in inputs {
        let error = strict(input);
        assert_sound(input, &tree(input), error.as_ref());
        rejected += usize::from(error.is_some());
    }
    let share = 100 * rejected / inputs.len();
    assert!((3..=97).contains(&share), "{share}% of the inputs were rejected");
}

/// A tree on one line, without its trivia: `(sum (sum 1) + (sum 2))`.
pub fn outline<K: Copy + Debug>(tree: &Tree<'_, K>) -> String {
    let words = tree.root().walk().filter_map(|event| match event {
        Event::Enter(node) => Some(format!(" ({:?}", node.kind())),
        Event::Token(token) => (!token.is_trivia()).then(|| format!(" {}", token.text())),
        Event::Leave(_) => Some(")".to_owned()),
    });
    words.collect::<String>().split_off(1)
}
