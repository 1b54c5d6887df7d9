//! Why an input was rejected.

use std::fmt;

use cfe_core::{END_OF_INPUT, one_of};

/// An input that a parser rejects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    pub(crate) kind: ParseErrorKind,
    pub(crate) position: usize,
    pub(crate) expected: Vec<String>,
    pub(crate) found: Option<String>,
}

/// The kinds of [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// A token, or the end of the input, that cannot come here.
    Unexpected,
    /// The input nests beyond [`Parser::max_depth`](crate::Parser::max_depth).
    TooDeep,
}

impl ParseError {
    /// What went wrong.
    pub fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The number of tokens before the one at fault.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The names of all that could have come there, sorted and without repeats.
    pub fn expected(&self) -> &[String] {
        &self.expected
    }

    /// The name of the token at fault, or `None` at the end of the input.
    pub fn found(&self) -> Option<&str> {
        self.found.as_deref()
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "token {}: ", self.position)?;
        let found = self.found().unwrap_or(END_OF_INPUT);
        match self.kind {
            ParseErrorKind::TooDeep => write!(formatter, "the input is nested too deeply"),
            ParseErrorKind::Unexpected if self.expected.is_empty() => {
                write!(formatter, "unexpected {found}")
            }
            ParseErrorKind::Unexpected => {
                write!(formatter, "expected {}, found {found}", one_of(&self.expected))
            }
        }
    }
}

impl std::error::Error for ParseError {}
