//! The types of expressions, and the rules that combine them.
//!
//! These rules only compute. What makes a combination ill typed is in `typing::faults`.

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
    pub(crate) contested: SymbolSet,
    /// Whether a match consumes input. `eof` does not, although it is not `null`.
    pub progress: Progress,
}

/// Whether every match consumes input, from the strongest promise to the weakest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Progress {
    /// It does.
    #[default]
    Certain,
    /// It does unless a computed count is zero.
    UnlessCountIsZero,
    /// It need not.
    Uncertain,
}

impl Type {
    /// `⊥`
    pub(crate) const BOTTOM: Type = Type {
        null: false,
        first: SymbolSet::new(),
        flast: SymbolSet::new(),
        contested: SymbolSet::new(),
        progress: Progress::Certain,
    };

    /// Whether the language has no word.
    pub fn is_bottom(&self) -> bool {
        !self.null && self.first.is_empty()
    }

    /// The symbols on which a complete match could also go on. None of them may follow it.
    pub(crate) fn open(&self) -> SymbolSet {
        self.flast.union(&self.contested)
    }

    /// `ε`
    pub(crate) fn epsilon() -> Type {
        Type { null: true, progress: Progress::Uncertain, ..Type::BOTTOM }
    }

    /// One symbol of `set`.
    pub(crate) fn symbols(set: SymbolSet) -> Type {
        Type { first: set, ..Type::BOTTOM }
    }

    /// `eof`
    pub(crate) fn end() -> Type {
        Type { progress: Progress::Uncertain, ..Type::symbols(SymbolSet::single(SymbolSet::END)) }
    }

    /// `l ∨ r`
    pub(crate) fn or(&self, r: &Type) -> Type {
        let l = self;
        Type {
            null: l.null || r.null,
            first: l.first.union(&r.first),
            flast: l.flast.union(&r.flast),
            contested: when(l.null, || l.contested.union(&r.first))
                .union(&when(r.null, || r.contested.union(&l.first))),
            progress: l.progress.max(r.progress),
        }
    }

    /// `l r`
    pub(crate) fn then(&self, r: &Type) -> Type {
        let l = self;
        if l.is_bottom() || r.is_bottom() {
            return Type::BOTTOM;
        }
        Type {
            null: l.null && r.null,
            first: l.first.union(&when(l.null, || r.first.clone())),
            flast: r.flast.union(&when(r.null, || r.contested.union(&l.flast))),
            contested: when(l.null && r.null, || l.contested.union(&r.contested)),
            progress: l.progress.min(r.progress),
        }
    }

    /// `g{min,max}`, which is `g … g (g (g …)?)?`. Past two rounds the type stays the same.
    pub(crate) fn repeat(&self, min: u32, max: Option<u32>) -> Type {
        let g = self;
        let optional = |g: &Type| g.or(&Type::epsilon());
        match (min, max) {
            (_, Some(0)) => Type::epsilon(),
            (0, _) => optional(&g.repeat(1, max)),
            (_, Some(1)) => g.clone(),
            _ if max == Some(min) => g.then(g),
            _ => g.then(&optional(g)),
        }
    }

    /// `g{rust}`: the count decides, so the next symbol does not have to.
    pub(crate) fn counted(&self) -> Type {
        Type {
            null: true,
            first: self.first.clone(),
            flast: self.open(),
            contested: SymbolSet::new(),
            progress: Progress::UnlessCountIsZero,
        }
    }

    /// `greedy<g>`: it goes on wherever it can, so it competes with nothing.
    pub(crate) fn greedy(&self) -> Type {
        Type { null: self.null, progress: self.progress, ..Type::symbols(self.first.clone()) }
    }

    /// `offside<g>` and `block<g>`: columns decide where they end, except at the end of the input.
    pub(crate) fn layout(&self) -> Type {
        let flast = self.flast.intersection(&SymbolSet::single(SymbolSet::END));
        Type { flast, ..Type::symbols(self.first.clone()) }
    }

    /// `extern … starts g`: the function must consume, and decides where it ends.
    pub(crate) fn external(&self) -> Type {
        Type::symbols(self.first.difference(&SymbolSet::single(SymbolSet::END)))
    }
}

/// The paper's `b ⇒ S`.
fn when(condition: bool, set: impl FnOnce() -> SymbolSet) -> SymbolSet {
    if condition { set() } else { SymbolSet::new() }
}
