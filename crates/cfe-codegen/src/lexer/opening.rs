//! How the words of a token begin, without building its automaton.

use cfe_core::{Definition, Pattern, SymbolSet};

#[derive(Default)]
pub(super) struct Opening {
    /// At least the symbols that can start a word.
    pub(super) first: SymbolSet,
    /// The symbols that are a word by themselves.
    pub(super) whole: SymbolSet,
    is_null: bool,
}

impl Opening {
    pub(super) fn of_token(definition: &Definition) -> Self {
        match definition {
            Definition::Literal(text, case) => {
                let first = case.variants(text[0]);
                let whole = if text.len() == 1 { first.clone() } else { SymbolSet::new() };
                Self { first, whole, is_null: false }
            }
            Definition::Pattern(pattern) => Self::of(pattern),
            Definition::External { .. } => Self::default(),
        }
    }

    fn of(pattern: &Pattern) -> Self {
        let empty = Self { is_null: true, ..Self::default() };
        match pattern {
            Pattern::Symbols(set) => {
                Self { first: set.clone(), whole: set.clone(), is_null: false }
            }
            Pattern::Sequence(items) => items.iter().map(Self::of).fold(empty, Self::then),
            Pattern::Union(sides) => sides.iter().map(Self::of).fold(Self::default(), Self::or),
            Pattern::Repeat { max: Some(0), .. } => empty,
            Pattern::Repeat { item, min, .. } => {
                let Self { first, whole, is_null } = Self::of(item);
                let whole = if is_null || *min <= 1 { whole } else { SymbolSet::new() };
                Self { first, whole, is_null: is_null || *min == 0 }
            }
        }
    }

    fn or(self, other: Self) -> Self {
        Self {
            first: self.first.union(&other.first),
            whole: self.whole.union(&other.whole),
            is_null: self.is_null || other.is_null,
        }
    }

    fn then(self, next: Self) -> Self {
        let when = |condition, set| if condition { set } else { SymbolSet::new() };
        Self {
            first: self.first.union(&when(self.is_null, next.first)),
            whole: when(next.is_null, self.whole).union(&when(self.is_null, next.whole)),
            is_null: self.is_null && next.is_null,
        }
    }
}
