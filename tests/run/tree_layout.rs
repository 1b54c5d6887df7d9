use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::drain;
use cfe_compiled_tests::streams::{assert_agree, collect};
use cfe_compiled_tests::trees::{assert_all_sound, outline};

const EXAMPLES: [&str; 3] = [
    "let a = b - c\n        <-d\nlet é = (k-k) k-k-k-",
    "do a <- b\n   do c <- [d> >]\n      e <- f >> g\n   h <-\n\ti\nlet j = k\n",
    "k-k-k- do é <- b\n          c <- d\nk-k-k- let a = b",
];

fn inputs() -> Vec<String> {
    damaged(&EXAMPLES, &["\n", " ", "\n   ", "k-", "<", "-", "do ", "let ", ">", "(", "?"], 900)
}

#[test]
fn a_tree_agrees_with_the_strict_parser() {
    assert_all_sound(&inputs(), grammar::tree_script, |input| grammar::parse_script(input).err());
}

#[test]
fn a_stream_agrees_with_the_strict_parser() {
    let iterate = |input: &str| {
        let items = collect(grammar::iter_definition(input));
        let error = items.last().and_then(|item| item.clone().err());
        assert_eq!(error, grammar::parse_script(input).err(), "{input:?}");
        items
    };
    assert_agree(&inputs(), iterate, |source| drain!(grammar::read_definition(source)));
}

#[test]
fn the_next_line_of_a_block_ends_an_error() {
    let tree = grammar::tree_script("do a <- (( ? ?\n   b <- c\nlet d = e");
    assert_eq!(tree.errors().len(), 1);
    assert!(
        outline(&tree).ends_with("(step b <- (expr c))) (definition let d = (expr e)))"),
        "{tree:?}"
    );
}
