//! Why an input was rejected. The runtime words it, so it reads as a generated parser's error does.

use std::str::Utf8Error;

use cfe_core::Grammar;
use cfe_interpret::{Found, Nesting, SyntaxError};
use cfe_runtime::__private::v1::{self as runtime, Cursor, Errors};
use serde_json::json;

use crate::files::File;

pub(crate) struct Rejection<'f> {
    input: &'f File,
    error: cfe_runtime::Error,
}

impl<'f> Rejection<'f> {
    pub(crate) fn syntax(grammar: &Grammar, input: &'f File, error: SyntaxError) -> Self {
        let SyntaxError { span, found, expected } = error;
        let mut cursor = Cursor::new(&input.bytes[..]);
        if found == Found::Offside {
            cursor.bytes = &input.bytes[..span.start];
        }
        let reading = match (found, &grammar.lexicon) {
            (Found::Misplaced(token), Some(lexicon)) => Some(&*lexicon.tokens[token].description),
            _ => None,
        };
        let found = match found {
            _ if grammar.lexicon.is_none() => runtime::Found::Symbol,
            Found::NoToken => runtime::Found::Stuck(span.end),
            Found::Symbol | Found::Offside | Found::Misplaced(_) => runtime::Found::Token(span.end),
        };
        // Generated parsers have static names. The command ends with this error, so nothing grows.
        let expected = Vec::from_iter(expected.into_iter().map(|name| &*name.leak())).leak();
        let mut errors = Errors::<0>::default();
        _ = errors.expected::<()>(span.start, expected);
        let error = errors.finish(&cursor, found, &[]);
        Self { input, error: runtime::blame_indentation(error, reading.as_slice()) }
    }

    pub(crate) fn depth(grammar: &Grammar, input: &'f File, nesting: Nesting) -> Self {
        let (name, limit) = (&grammar.rules[nesting.rule].name, grammar.max_depth);
        let message =
            format!("`{name}` nests {} deep here, and the limit is {limit}", nesting.depth);
        Self::at(input, nesting.offset, &message)
    }

    pub(crate) fn encoding(input: &'f File, error: Utf8Error) -> Self {
        let cause = match input.bytes[..] {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => "is UTF-32",
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => "is UTF-16",
            _ => "is not UTF-8",
        };
        let remedy = "save it as UTF-8, or give the grammar `#![input(bytes)]`";
        Self::at(input, error.valid_up_to(), &format!("the input {cause}; {remedy}"))
    }

    fn at(input: &'f File, offset: usize, message: &str) -> Self {
        let mut errors = Errors::<0>::default();
        _ = errors.reject::<()>(offset..offset, message);
        let cursor = Cursor::new(&input.bytes[..]);
        Self { input, error: errors.finish(&cursor, runtime::Found::Symbol, &[]) }
    }

    pub(crate) fn text(&self) -> String {
        format!("{}:{}", self.input.name, self.error.render())
    }

    pub(crate) fn json(&self) -> serde_json::Value {
        json!({
            "severity": "error",
            "message": self.error.message(),
            "file": self.input.name,
            "line": self.error.line(),
            "column": self.error.column(),
            "offset": self.error.offset(),
            "expected": self.error.expected(),
        })
    }
}
