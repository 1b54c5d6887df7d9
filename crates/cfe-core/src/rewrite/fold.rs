//! `μx. b ∨ x a = b a*`

use super::Rewriter;
use super::head::{Behind, heads};
use crate::{ExprId, ExprKind, Item, RuleId, Sequence};

impl Rewriter<'_> {
    /// Turns the alternatives of `rule` that start with a call of it into the steps of a loop.
    pub(super) fn fold_left_recursion(&mut self, rule: RuleId) {
        let body = self.grammar.rules[rule].body;
        let (mut seeds, mut steps, mut calls) = (Vec::new(), Vec::new(), Vec::new());
        let mut is_used = false;
        for alternative in self.alternatives(body) {
            match heads(self.grammar, alternative).pop() {
                Some(head) if head.behind == Behind::Nothing && self.repeats(rule, head.expr) => {
                    is_used |= head.is_used;
                    calls.push(head.expr);
                    steps.push(alternative);
                }
                _ => seeds.push(alternative),
            }
        }
        if seeds.is_empty() || steps.is_empty() {
            return;
        }
        let hold = self.fresh_hold();
        for call in calls {
            self.grammar.exprs[call].kind = ExprKind::Held(hold);
        }
        let (mut seed, mut step) = (self.add_union(seeds), self.add_union(steps));
        // The held value stands for a call, so it has the rule's type and not the body's.
        match self.grammar.rules[rule].value.clone() {
            Some(ty) => seed = self.add(ExprKind::Typed(seed, ty), seed),
            None if is_used => (seed, step) = (self.without_value(seed), self.without_value(step)),
            None => {}
        }
        self.grammar.exprs[body].kind = ExprKind::Fold { hold, seed, step };
    }

    /// Whether `expr` calls `rule` and passes its parameters on unchanged.
    fn repeats(&self, rule: RuleId, expr: ExprId) -> bool {
        let ExprKind::Call(callee, arguments) = &self.grammar.exprs[expr].kind else {
            return false;
        };
        let is_padding = |c: char| c == '{' || c == '}' || c.is_whitespace();
        let passed = arguments.iter().map(|argument| argument.text.trim_matches(is_padding));
        let parameters = self.grammar.rules[rule].parameters.iter();
        *callee == rule && passed.eq(parameters.map(|parameter| &parameter.name))
    }

    /// `expr eps`, which yields `()`.
    fn without_value(&mut self, expr: ExprId) -> ExprId {
        let epsilon = self.add(ExprKind::Sequence(Sequence::default()), expr);
        let items = vec![Item::Parse(None, expr), Item::Parse(None, epsilon)];
        self.add(ExprKind::Sequence(Sequence { items, action: None }), expr)
    }
}
