//! Why a grammar was rejected.

use std::fmt::{self, Write};
use std::panic::Location;

use cfe_core::{Diagnostic, codes};

use crate::grammar::MAX_HEIGHT;

/// A grammar that is not well typed.
///
/// It prints what is wrong, where the parties were built, an input that shows it and a way out.
#[derive(Clone, PartialEq, Eq)]
pub struct TypeError {
    kind: TypeErrorKind,
    text: String,
}

/// The kinds of [`TypeError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TypeErrorKind {
    /// Two alternatives can start with the same token, or can both be empty.
    Choice,
    /// A token could continue one part of a sequence or loop, or start the next.
    Sequence,
    /// A [`fix`](crate::fix) recurses before it consumes a token.
    LeftRecursion,
    /// The item of a loop can be empty.
    EmptyItem,
    /// The argument of a [`fix`](crate::fix)'s closure is used outside the grammar that it returns.
    Unbound,
    /// More than 512 combinators lie one inside another, or millions of kinds are told apart.
    TooLarge,
}

impl TypeError {
    /// What is wrong.
    pub fn kind(&self) -> TypeErrorKind {
        self.kind
    }

    /// The checker's finding. A span starts at the index of its location.
    pub(crate) fn conflict(error: &Diagnostic, locations: &[&Location]) -> Self {
        let (kind, help) = match error.code {
            codes::SAME_START => {
                (TypeErrorKind::Choice, "parse their common start once: `seq(start, alt(…, …))`")
            }
            codes::BOTH_EMPTY => {
                (TypeErrorKind::Choice, "let only one be empty, as with `plus` for `star`")
            }
            codes::LEFT_RECURSION => {
                (TypeErrorKind::LeftRecursion, "make it a loop, with `fold`, `star` or `infixl`")
            }
            codes::EMPTY_ITEM => {
                (TypeErrorKind::EmptyItem, "make it consume a token, as with `plus` for `star`")
            }
            _ => (
                TypeErrorKind::Sequence,
                "end the first with a token that cannot continue it, or regroup the two",
            ),
        };
        let mut labels: Vec<_> = error.secondary.iter().collect();
        // The label of a later alternative reads on from that of the earlier one.
        let place = usize::from(kind == TypeErrorKind::Choice).min(labels.len());
        labels.insert(place, &error.primary);
        let labels = labels
            .iter()
            .map(|label| format!("{}: {}", locations[label.span.start], label.message));
        let example =
            error.example.iter().map(|it| format!("example: {}• {}", it.before, it.after));
        let notes = error.notes.iter().map(|note| format!("note: {note}"));
        Self::new(kind, &error.message, labels.chain(example).chain(notes), help)
    }

    pub(crate) fn unbound(location: &Location) -> Self {
        let message = "the variable of a fixed point is used outside it";
        let lines = [format!("{location}: it belongs to this `fix`")];
        Self::new(TypeErrorKind::Unbound, message, lines, "use the grammar that `fix` returns")
    }

    pub(crate) fn too_deep(location: &Location) -> Self {
        let message = format!("more than {MAX_HEIGHT} combinators lie one inside another");
        let lines = [format!("{location}: this is too deep")];
        Self::new(
            TypeErrorKind::TooLarge,
            &message,
            lines,
            "join a long sequence as a balanced tree",
        )
    }

    pub(crate) fn too_many_kinds() -> Self {
        let message = "the grammar tells too many kinds of token apart";
        Self::new(TypeErrorKind::TooLarge, message, [], "give tokens that it treats alike one kind")
    }

    fn new(
        kind: TypeErrorKind,
        message: &str,
        lines: impl IntoIterator<Item = String>,
        help: &str,
    ) -> Self {
        let mut text = message.to_owned();
        for line in lines.into_iter().chain([format!("help: {help}")]) {
            _ = write!(text, "\n  {}", line.trim_end());
        }
        TypeError { kind, text }
    }
}

impl fmt::Display for TypeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// The same as `Display`, so that `unwrap` shows a message that can be read.
impl fmt::Debug for TypeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for TypeError {}
