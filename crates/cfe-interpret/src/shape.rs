//! Every form of expression as one shape: some choices in turn, then a loop.

use cfe_core::{ExprId, ExprKind, Fixity, Grammar, IdVec, Layout, Precedence, RuleId};

/// The order in which an expression takes its parts. A leaf has none.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shape {
    /// One part of each, in turn.
    pub(crate) steps: Vec<Vec<ExprId>>,
    /// Then any of these, from `min` to `max` times.
    pub(crate) rounds: Vec<ExprId>,
    pub(crate) min: usize,
    pub(crate) max: Option<usize>,
    /// The rule that the expression was written in.
    pub(crate) rule: Option<RuleId>,
    /// For a `none` operator, all operators of its level.
    pub(crate) rivals: Vec<ExprId>,
}

/// What an expression may do next.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moves<'s> {
    /// It may go on with any one of these.
    pub(crate) parts: &'s [ExprId],
    pub(crate) may_end: bool,
}

impl Shape {
    /// What may come after `done` parts.
    pub(crate) fn moves(&self, done: usize) -> Moves<'_> {
        match done.checked_sub(self.steps.len()) {
            None => Moves { parts: &self.steps[done], may_end: false },
            Some(rounds) => Moves {
                parts: if self.max == Some(rounds) { &[] } else { &self.rounds },
                may_end: rounds >= self.min,
            },
        }
    }

    /// The count after one more part. It stops growing once no move depends on it.
    pub(crate) fn advance(&self, done: usize) -> usize {
        (done + 1).min(self.steps.len() + self.max.unwrap_or(self.min.max(1)))
    }

    /// Whether the part that comes after `done` others is a round of the loop.
    pub(crate) fn is_looping(&self, done: usize) -> bool {
        done >= self.steps.len()
    }

    fn in_turn(parts: impl IntoIterator<Item = ExprId>) -> Self {
        Self { steps: parts.into_iter().map(|part| vec![part]).collect(), ..Self::default() }
    }

    fn repeat(item: ExprId, min: u32, max: Option<u32>) -> Self {
        let (min, max) = (min as usize, max.map(|max| max as usize));
        Self { rounds: vec![item], min, max, ..Self::default() }
    }

    fn operand(table: &Precedence, min_level: usize) -> Self {
        let mut shape = Self { steps: vec![vec![table.atom]], ..Self::default() };
        for (index, level) in table.levels.iter().enumerate() {
            if level.fixity == Fixity::Prefix {
                shape.steps[0].extend(&level.operators);
            } else if index >= min_level {
                shape.rounds.extend(&level.operators);
            }
        }
        shape
    }

    fn of(grammar: &Grammar, expr: ExprId, table: Option<&Precedence>) -> Self {
        match &grammar.exprs[expr].kind {
            ExprKind::Symbols { .. } | ExprKind::End | ExprKind::Held(_) => Self::default(),
            ExprKind::Sequence(sequence) => Self::in_turn(sequence.parsed()),
            ExprKind::Union(parts) => Self { steps: vec![parts.clone()], ..Self::default() },
            ExprKind::Optional(item) => Self::repeat(*item, 0, Some(1)),
            ExprKind::Repeat { item, min, max } => Self::repeat(*item, *min, *max),
            ExprKind::Counted { item, .. } => Self::repeat(*item, 0, None),
            ExprKind::Call(rule, _) => Self::in_turn([grammar.rules[*rule].body]),
            ExprKind::Slice(inner)
            | ExprKind::Typed(inner, _)
            | ExprKind::Greedy(inner)
            | ExprKind::Layout(Layout::Offside, inner)
            | ExprKind::Extern { starts: inner, .. } => Self::in_turn([*inner]),
            ExprKind::Layout(Layout::Block, item) => {
                Self { rounds: vec![*item], ..Self::in_turn([*item]) }
            }
            ExprKind::Precedence(table) => Self::operand(table, 0),
            ExprKind::Operand { min_level } => {
                Self::operand(table.expect("an operand lies inside its table"), *min_level)
            }
            ExprKind::Factored { prefix, rest, .. } => Self::in_turn([*prefix, *rest]),
            ExprKind::Fold { seed, step, .. } => {
                Self { rounds: vec![*step], ..Self::in_turn([*seed]) }
            }
        }
    }
}

/// The shape of each expression in some rule of `grammar`.
pub(crate) fn shapes(grammar: &Grammar) -> IdVec<ExprId, Shape> {
    let mut shapes = grammar.exprs.map(|_| Shape::default());
    for (id, rule) in grammar.rules.iter() {
        let exprs = grammar.walk(rule.body);
        let table = exprs.iter().find_map(|&expr| match &grammar.exprs[expr].kind {
            ExprKind::Precedence(table) => Some(table),
            _ => None,
        });
        for expr in exprs {
            shapes[expr] = Shape { rule: Some(id), ..Shape::of(grammar, expr, table) };
        }
        let levels = table.iter().flat_map(|table| &table.levels);
        for level in levels.filter(|level| level.fixity == Fixity::None) {
            for &operator in &level.operators {
                shapes[operator].rivals.clone_from(&level.operators);
            }
        }
    }
    shapes
}
