//! The Rust in a grammar. The core carries it as text and never looks inside.

use std::collections::BTreeSet;

use crate::Span;

/// A type, pattern or `use` item that is known to parse.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RustText {
    /// The text, free of comments. In a type, `_` stands for what only rustc can infer.
    pub text: String,
    /// Where it was written.
    pub span: Span,
}

/// A block that is known to parse.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RustCode {
    /// The text with its braces, line for line as it was written.
    pub text: String,
    /// Where it was written.
    pub span: Span,
    /// Every identifier that could name a variable, also inside a format string, without `r#`.
    pub mentions: BTreeSet<String>,
    /// How it can leave before its end.
    pub early_exit: EarlyExit,
}

/// How a block can leave before its end, not counting closures and items inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EarlyExit {
    /// It cannot.
    Never,
    /// With `return`, but not with `?`.
    Return,
    /// With `?`, and perhaps with `return`.
    Try,
}
