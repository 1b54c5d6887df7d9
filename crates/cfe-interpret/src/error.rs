//! Why a run gave no result.

use std::collections::BTreeSet;
use std::ops::Range;

use cfe_core::{END_OF_INPUT, Expr, ExprKind, Span, TokenId};

use crate::lexer::Lexeme;

/// Why a run gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// The input is not in the language.
    Syntax(SyntaxError),
    /// Only Rust code can tell how to go on.
    NeedsRust(RustUse),
    /// The work would pass a fixed bound.
    TooLarge,
    /// Sampling found no word: the language is empty, or its words are too rare.
    NoWord,
}

/// Where the input leaves the language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// What cannot continue the input. It is empty at the end of the input.
    pub span: Range<usize>,
    /// What kind of thing that is.
    pub found: Found,
    /// What could have continued it, sorted and without duplicates.
    pub expected: Vec<String>,
}

/// What stands where the input leaves the language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    /// A token, a character, a byte or the end of the input.
    Symbol,
    /// A token that is offside.
    Offside,
    /// A token that was expected, but in another column.
    Misplaced(TokenId),
    /// No token. The span is as much as any token could have started with.
    NoToken,
}

impl Error {
    /// The error at `next`.
    pub(crate) fn syntax(next: &Lexeme, expected: BTreeSet<String>, found: Option<Found>) -> Self {
        let found = found.filter(|_| !next.is_end());
        let found = next.symbol.map_or(Found::NoToken, |_| found.unwrap_or(Found::Symbol));
        let expected = expected.into_iter();
        let expected = expected.filter(|name| !next.is_end() || name != END_OF_INPUT).collect();
        Self::Syntax(SyntaxError { span: next.start..next.end, found, expected })
    }
}

/// Rust code that has a say in whether an input parses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RustUse {
    /// Where it was written.
    pub span: Span,
    /// What it does.
    pub kind: RustKind,
    /// Where in the input it was first reached, if an input was read.
    pub offset: Option<usize>,
}

/// The ways in which Rust code takes part in a parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RustKind {
    /// `if { rust } else "message"`
    Guard,
    /// `=>? { rust }`
    FallibleAction,
    /// `e{rust}`
    Count,
    /// An `extern` rule.
    Extern,
    /// `then { path }` on a token.
    Then,
    /// `#![input(tokens = …)]`
    ExternalTokens,
}

impl RustUse {
    /// The same code, without a place in an input.
    #[must_use]
    pub fn anywhere(self) -> Self {
        Self { offset: None, ..self }
    }

    /// The code that decides how much input `expr` takes, if there is any.
    pub(crate) fn steering(expr: &Expr, offset: Option<usize>) -> Option<Self> {
        let (kind, code) = match &expr.kind {
            ExprKind::Counted { count, .. } => (RustKind::Count, count),
            ExprKind::Extern { function, .. } => (RustKind::Extern, function),
            _ => return None,
        };
        Some(Self { span: code.span, kind, offset })
    }
}
