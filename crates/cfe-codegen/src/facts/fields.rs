//! Finds the runs that follow one another closely, as the fields of a CSV record do.

use std::collections::BTreeSet;

use cfe_core::{ExprId, ExprKind, Grammar, IdVec, RuleId};

/// How many calls may lie between a repetition and its field.
const MAX_CALLS: usize = 3;

/// An item with more runs than this is no field.
const MAX_RUNS: usize = 8;

/// The items of the repetitions that, with at most one more symbol, are a round of another.
pub(super) fn find(grammar: &Grammar) -> BTreeSet<ExprId> {
    if grammar.lexicon.is_some() {
        return BTreeSet::new();
    }
    let mut rules = grammar.rules.map(|_| Shape::OTHER);
    for _ in 0..MAX_CALLS {
        rules = grammar.rules.map(|rule| Shape::of(grammar, &rules, rule.body));
    }
    let rounds = grammar.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::Repeat { item, max: None, .. } => Some(Shape::of(grammar, &rules, item)),
        _ => None,
    });
    rounds.flat_map(|round| round.runs).map(|(item, _)| item).collect()
}

#[derive(Clone)]
struct Shape {
    /// The fewest symbols that it takes.
    least: usize,
    /// Each repeated item, and whether no symbol or one must come with its run.
    runs: Vec<(ExprId, usize)>,
}

impl Shape {
    const OTHER: Self = Self::plain(2);

    const fn plain(least: usize) -> Self {
        Self { least, runs: Vec::new() }
    }

    fn of(grammar: &Grammar, rules: &IdVec<RuleId, Self>, expr: ExprId) -> Self {
        let kind = &grammar.exprs[expr].kind;
        let parts = || kind.children().into_iter().map(|part| Self::of(grammar, rules, part));
        let mut shape = match kind {
            ExprKind::Symbols { .. } => Self::plain(1),
            ExprKind::End => Self::plain(0),
            ExprKind::Call(rule, _) => rules[*rule].clone(),
            &ExprKind::Repeat { item, min, max: None } => {
                Self { least: min.min(2) as usize, runs: vec![(item, 0)] }
            }
            ExprKind::Optional(_) => parts().fold(Self::plain(0), Self::or),
            ExprKind::Union(_) => parts().fold(Self::OTHER, Self::or),
            ExprKind::Sequence(_)
            | ExprKind::Slice(_)
            | ExprKind::Typed(..)
            | ExprKind::Greedy(_) => parts().fold(Self::plain(0), Self::then),
            _ => Self::OTHER,
        };
        if shape.runs.len() > MAX_RUNS {
            shape.runs.clear();
        }
        shape
    }

    fn or(mut self, other: Self) -> Self {
        self.runs.extend(other.runs);
        Self { least: self.least.min(other.least), ..self }
    }

    fn then(self, next: Self) -> Self {
        let beside = |shape: &Self, other: &Self| {
            Vec::from_iter(shape.runs.iter().map(|&(item, own)| (item, own + other.least)))
        };
        let mut runs = [beside(&self, &next), beside(&next, &self)].concat();
        runs.retain(|&(_, others)| others <= 1);
        Self { least: (self.least + next.least).min(2), runs }
    }
}
