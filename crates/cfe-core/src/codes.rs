//! The codes of the checker's diagnostics.

use crate::Code;

/// Two alternatives can start with the same symbol.
pub const SAME_START: Code = Code("E0201");
/// Two alternatives can both match the empty word.
pub const BOTH_EMPTY: Code = Code("E0202");
/// A symbol could continue one part of a sequence or start the next.
pub const NO_SPLIT: Code = Code("E0203");
/// A rule reaches itself before it consumes anything.
pub const LEFT_RECURSION: Code = Code("E0204");
/// What is repeated or optional need not consume anything.
pub const EMPTY_ITEM: Code = Code("E0205");
/// A `#[stream]` rule cannot be repeated.
pub const STREAM_NOT_REPEATABLE: Code = Code("E0206");
/// A contextual token and another could claim the same text at one decision.
pub(crate) const CONTEXTUAL_CLASH: Code = Code("E0207");
/// An `#[aligned]` token can start an item of a `block`.
pub(crate) const ALIGNED_START: Code = Code("E0208");
/// Two tokens match the same text and neither wins.
pub(crate) const TOKEN_TIE: Code = Code("E0210");
/// A token matches the empty text.
pub(crate) const EMPTY_TOKEN: Code = Code("E0211");
/// Tokens beat each other in a circle.
pub(crate) const BEATS_CYCLE: Code = Code("E0212");
/// The tokens need too large an automaton.
pub(crate) const TOO_MANY_STATES: Code = Code("E0213");
/// A `#[tree]` rule needs Rust to parse.
pub const TREE_NEEDS_RUST: Code = Code("E0220");
/// `#[tree]` or `#[stream]` in a grammar that reads the user's tokens.
pub const NEEDS_TEXT: Code = Code("E0221");

/// No entry point reaches a rule.
pub(crate) const UNUSED_RULE: Code = Code("W0201");
/// No rule accepts a token.
pub(crate) const UNUSED_TOKEN: Code = Code("W0202");
/// A rule matches no input.
pub const UNMATCHABLE_RULE: Code = Code("W0203");
/// A token never wins the longest match.
pub(crate) const UNMATCHABLE_TOKEN: Code = Code("W0204");
/// A `#[stream]` rule needs Rust to parse, so its reader holds items back.
pub(crate) const STREAM_NEEDS_RUST: Code = Code("W0205");
/// What comes before an item leaves nothing for it to match.
pub(crate) const STARVED_ITEM: Code = Code("W0206");
/// No rule is `pub`.
pub(crate) const NO_ENTRY: Code = Code("W0207");
/// A skip can go on into a token's text.
pub(crate) const SWALLOWED_TOKEN: Code = Code("W0208");
