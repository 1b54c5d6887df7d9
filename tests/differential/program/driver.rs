//! The fixed part of the program that runs compiled parsers. It reads one case a line, as the
//! index of an entry and an input in hexadecimal, and prints one line for each.

use std::fmt::Debug;
use std::ops::Range;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use cfe_runtime::{Error, ErrorKind};

use crate::recorder::{Counter, Made, act, take_log};

/// Runs every entry point of one rule.
pub type Entry = fn(&[u8]) -> Vec<String>;

/// A case takes microseconds, so one that takes this long will never end.
const PATIENCE: Duration = Duration::from_secs(20);

pub fn serve(entries: &[Entry]) {
    let (progress, watchdog) = mpsc::channel();
    std::thread::spawn(move || {
        while watchdog.recv_timeout(PATIENCE) != Err(RecvTimeoutError::Timeout) {}
        eprintln!("the parser does not stop");
        std::process::exit(1);
    });
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let (entry, hex) = line.split_once(' ').unwrap();
        let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
        let input = Vec::from_iter((0..hex.len()).step_by(2).map(byte));
        println!("{}", entries[entry.parse::<usize>().unwrap()](&input).join("\x1F"));
        progress.send(()).unwrap();
    }
    std::mem::forget(progress);
}

pub fn text(input: &[u8]) -> &str {
    str::from_utf8(input).unwrap()
}

/// The user's own lexer: each character but a space is a token.
pub fn lex(input: &[u8]) -> std::vec::IntoIter<(char, Range<usize>)> {
    let tokens = text(input).char_indices().filter(|&(_, token)| token != ' ');
    Vec::from_iter(tokens.map(|(offset, token)| (token, offset..offset + 1))).into_iter()
}

pub fn whole<T: Debug>(result: Result<T, Error>) -> String {
    outcome(result.map(|value| format!("{value:?}")))
}

pub fn prefix<T: Debug>(result: Result<(T, impl AsRef<[u8]>), Error>) -> String {
    outcome(result.map(|(value, rest)| format!("{value:?}, {} left", rest.as_ref().len())))
}

/// The nodes of rules that are not empty, below the root; or the first error.
#[macro_export]
macro_rules! tree {
    ($input:expr, $tree:expr) => {{
        let tree = $tree;
        let (mut text, mut rules) = (Vec::new(), String::new());
        for node in tree.root().descendants().skip(1) {
            if node.is_token() {
                text.extend_from_slice(bytes(node.text()));
            } else if !node.span().is_empty() {
                rules += &format!("{:?}@{:?},", node.kind(), node.span());
            }
        }
        assert!(bytes(&text) == $input && bytes(tree.text()) == $input, "the tree loses text");
        outcome(tree.errors().first().cloned().map_or(Ok(rules), Err))
    }};
}

pub fn bytes(text: &(impl AsRef<[u8]> + ?Sized)) -> &[u8] {
    text.as_ref()
}

/// The items of a stream, and the error that ended it.
#[derive(Default)]
pub struct Items(Vec<String>, Option<Error>);

impl Items {
    pub fn add<T: Debug>(&mut self, item: Result<T, Error>) {
        assert!(self.1.is_none(), "the stream goes on after an error");
        match item {
            Ok(value) => self.0.push(format!("{value:?}")),
            Err(error) => self.1 = Some(error),
        }
    }

    pub fn of<T: Debug>(iterator: impl Iterator<Item = Result<T, Error>>) -> Self {
        let mut items = Self::default();
        iterator.for_each(|item| items.add(item));
        items
    }

    /// As the outcome of a parse of all of them.
    pub fn outcome(self) -> String {
        outcome(self.1.map_or(Ok(format!("[{}]", self.0.join(", "))), Err))
    }

    /// All that must not depend on how the input is cut.
    pub fn all(self) -> String {
        let log = take_log();
        let end = self.1.map_or(log, |error| format!("{error:?}"));
        format!("{:?} {end}", self.0)
    }
}

/// `Same`, unless a way of cutting the input gives other items than `iter` does.
#[macro_export]
macro_rules! cuts {
    ($input:expr, $iter:expr, $feed:expr, $read:expr) => {{
        let right = Items::of($iter).all();
        let mut found = Vec::new();
        for size in [1, 2, 3, 7, 19, 1000] {
            let (mut items, mut chunks) = (Items::default(), $input.chunks(size));
            let feed = &mut $feed;
            while !feed.is_done() {
                match chunks.next() {
                    Some(chunk) => feed.push(chunk),
                    None => feed.finish(),
                }
                while let Some(item) = feed.next_item() {
                    items.add(item);
                }
            }
            found.push((size, items.all()));
        }
        let (mut items, reader) = (Items::default(), &mut $read);
        while let Some(item) = reader.next_item() {
            items.add(item);
        }
        found.push((0, items.all()));
        match found.iter().find(|(_, items)| *items != right) {
            Some((size, items)) => format!("Other in chunks of {size}: {items}, and not {right}"),
            None => "Same".to_owned(),
        }
    }};
}

pub fn outcome(result: Result<String, Error>) -> String {
    let log = take_log();
    match result {
        Ok(value) => format!("Ok {value} after {log}"),
        Err(error) => match error.kind() {
            ErrorKind::Syntax => {
                let is_blamed = error.message().contains("`, which is not ");
                let blame = if is_blamed { " misplaced" } else { "" };
                format!("Syntax {} {:?}{blame}", error.offset(), error.expected())
            }
            kind => format!("{kind:?} {:?} after {log}", error.span()),
        },
    }
}

/// A fresh store, which outlives any stream that holds it.
pub fn counter() -> &'static mut Counter {
    Box::leak(Box::default())
}

/// A count that the generator cannot know.
pub fn computed(count: u8) -> u8 {
    count
}

/// The end of a `then` token.
pub fn past_semicolon<S: AsRef<[u8]> + ?Sized>(_: &S, rest: &S) -> Option<usize> {
    rest.as_ref().iter().position(|&byte| byte == b';').map(|offset| offset + 1)
}

/// An `extern` rule.
pub fn take<const LENGTH: usize, S: ?Sized>(_: &S) -> Result<(Made, usize), &'static str> {
    Ok((act(900, &[]), LENGTH))
}

/// An `extern` rule in a grammar that has a store.
pub fn with_state<const LENGTH: usize, S: ?Sized>(
    rest: &S,
    _: &mut Counter,
) -> Result<(Made, usize), &'static str> {
    take::<LENGTH, S>(rest)
}
