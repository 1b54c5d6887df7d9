//! The types of expressions.

use crate::SymbolSet;

/// What the checker knows about a language.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Type {
    /// Whether the empty word matches.
    pub null: bool,
    /// The symbols that can start a word.
    pub first: SymbolSet,
    /// The symbols that can continue a complete, non-empty word into a longer one.
    pub flast: SymbolSet,
    /// If `null`: the part of `first` that competes with what follows. It is all of `first` unless
    /// `greedy` or a computed count settles the matter.
    pub contested: SymbolSet,
}

impl Type {
    /// Whether the language has no word.
    pub fn is_bottom(&self) -> bool {
        !self.null && self.first.is_empty()
    }
}
