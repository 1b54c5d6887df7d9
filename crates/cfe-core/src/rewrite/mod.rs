//! `#[rewrite]`: two equations that keep a rule's language, its values and the order of its Rust.

mod factor;
mod fold;
mod head;
mod signature;

use crate::{Expr, ExprId, ExprKind, Grammar, HoldId, Id, IdVec, Item, RuleId, Sequence, graph};
pub(crate) use signature::signature;

/// Rewrites every rule that asks for it.
pub(crate) fn apply(grammar: &mut Grammar) {
    let rules: Vec<_> = grammar.rules.ids().filter(|&rule| grammar.rules[rule].rewrite).collect();
    if !rules.is_empty() {
        apply_to(grammar, &rules);
    }
}

/// Rewrites `rules`, whether or not they ask for it.
pub(crate) fn apply_to(grammar: &mut Grammar, rules: &[RuleId]) {
    let mut rewriter = Rewriter::new(grammar);
    for &rule in rules {
        rewriter.fold_left_recursion(rule);
        rewriter.factor_choices(rule);
    }
}

struct Rewriter<'g> {
    grammar: &'g mut Grammar,
    holds: usize,
    /// Whether parsing each rule can run any of the grammar's Rust.
    runs_rust: IdVec<RuleId, bool>,
}

impl<'g> Rewriter<'g> {
    fn new(grammar: &'g mut Grammar) -> Self {
        let holds = grammar.exprs.values().filter_map(|expr| match &expr.kind {
            ExprKind::Precedence(table) => Some(table.hold.index() + 1),
            ExprKind::Factored { hold, .. } | ExprKind::Fold { hold, .. } => Some(hold.index() + 1),
            _ => None,
        });
        let holds = holds.max().unwrap_or(0);
        let has_code = |&rule: &RuleId| {
            let body = grammar.walk(grammar.rules[rule].body);
            body.into_iter().any(|expr| !grammar.exprs[expr].kind.code().is_empty())
        };
        let callers = graph::reversed(&grammar.calls());
        let mut runs_rust = grammar.rules.map(|_| false);
        for rule in graph::postorder(&callers, grammar.rules.ids().filter(has_code)) {
            runs_rust[rule] = true;
        }
        Self { grammar, holds, runs_rust }
    }

    fn fresh_hold(&mut self) -> HoldId {
        self.holds += 1;
        HoldId::from_index(self.holds - 1)
    }

    /// A new expression that claims to be written where `place` was.
    fn add(&mut self, kind: ExprKind, place: ExprId) -> ExprId {
        let Expr { span, expansion, .. } = self.grammar.exprs[place];
        self.grammar.exprs.push(Expr { kind, span, expansion })
    }

    /// A new union of `sides`, of which there is at least one.
    fn add_union(&mut self, sides: Vec<ExprId>) -> ExprId {
        let (first, last) = (sides[0], sides[sides.len() - 1]);
        let union = self.add(ExprKind::Union(sides), first);
        let exprs = &mut self.grammar.exprs;
        if exprs[first].expansion == exprs[last].expansion {
            exprs[union].span = exprs[first].span.to(exprs[last].span);
        }
        union
    }

    /// The sides of `expr`, through any unions and parentheses directly inside it.
    fn alternatives(&self, expr: ExprId) -> Vec<ExprId> {
        let mut found = Vec::new();
        let mut pending = vec![expr];
        while let Some(expr) = pending.pop() {
            match &self.grammar.exprs[expr].kind {
                ExprKind::Union(sides) => pending.extend(sides.iter().rev()),
                ExprKind::Sequence(Sequence { items, action: None }) => match items[..] {
                    [Item::Parse(_, only)] => pending.push(only),
                    _ => found.push(expr),
                },
                _ => found.push(expr),
            }
        }
        found
    }
}
