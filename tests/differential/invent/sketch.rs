//! A rough type, which only steers invention away from conflicts. Nothing is judged by it.

use cfe_core::{Fixity, Layout, Symbol, SymbolSet};

use crate::model::{Expr, Form, Template, sequence, star};

#[derive(Clone, Debug, Default)]
pub(crate) struct Sketch {
    pub(crate) null: bool,
    pub(crate) first: SymbolSet,
    /// What must not come next.
    pub(crate) clashes: SymbolSet,
    pub(crate) has_conflict: bool,
}

impl Sketch {
    /// The sketch of `expr`, given those of the rules.
    pub(crate) fn of(expr: &Expr, rules: &[Sketch]) -> Self {
        let starting = |first| Self { first, ..Self::default() };
        let parts = expr.parts.iter().map(|part| Self::of(part, rules));
        let inner = || Self::of(&expr.parts[0], rules);
        match &expr.form {
            Form::Class(_, set) => starting(set.clone()),
            Form::Text(text, case) => starting(case.variants(text[0])),
            Form::Token(index) => starting(SymbolSet::single(*index as Symbol)),
            Form::Eof => starting(SymbolSet::single(SymbolSet::END)),
            Form::Call(rule) => Self { has_conflict: false, ..rules[*rule].clone() },
            Form::Variable => Self::default(),
            Form::Union | Form::Level(_) => parts.fold(Self::default(), Self::or),
            Form::Optional => inner().or(Self::empty()),
            Form::Repeat(min, max) => {
                let item = inner();
                let has_conflict = item.null || item.clone().then(item.clone()).has_conflict;
                let again = if Some(*min) == *max { &item.clashes } else { &item.first };
                Self {
                    null: *min == 0 || item.null,
                    clashes: item.clashes.union(again),
                    has_conflict,
                    ..item
                }
            }
            Form::Greedy | Form::Layout(Layout::Offside | Layout::Block) => {
                Self { clashes: SymbolSet::new(), ..inner() }
            }
            Form::Template(Template::SepTrailing) => {
                let list = Self::of(&star(sequence(expr.parts.clone())), rules);
                Self { clashes: parts.fold(list.clashes, |all, p| all.union(&p.first)), ..list }
            }
            Form::Template(_) => Self::of(&expr.expanded().expect("it is a template"), rules),
            Form::Precedence => expr.parts[1..].iter().fold(inner(), |mut table, level| {
                let Self { first, has_conflict, .. } = Self::of(level, rules);
                let taken = match level.form {
                    Form::Level(Fixity::Prefix) => &mut table.first,
                    _ => &mut table.clashes,
                };
                table.has_conflict |= has_conflict || taken.intersects(&first);
                *taken = taken.union(&first);
                table
            }),
            _ => parts.fold(Self::empty(), Self::then),
        }
    }

    fn empty() -> Self {
        Self { null: true, ..Self::default() }
    }

    fn or(self, other: Self) -> Self {
        let (null, first) = (self.null || other.null, self.first.union(&other.first));
        let clashes = self.clashes.union(&other.clashes);
        let has_conflict = self.has_conflict
            || other.has_conflict
            || self.null && other.null
            || self.first.intersects(&other.first);
        let clashes = if null { clashes.union(&first) } else { clashes };
        Self { null, first, clashes, has_conflict }
    }

    fn then(self, next: Self) -> Self {
        Self {
            has_conflict: self.has_conflict
                || next.has_conflict
                || self.clashes.intersects(&next.first),
            null: self.null && next.null,
            first: if self.null { self.first.union(&next.first) } else { self.first },
            clashes: if next.null { self.clashes.union(&next.clashes) } else { next.clashes },
        }
    }
}
