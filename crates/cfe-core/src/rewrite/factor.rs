//! `p a ∨ p b = p (a ∨ b)`

use std::collections::BTreeMap;

use super::head::{Behind, Head, heads};
use super::{Rewriter, signature};
use crate::{ExprId, ExprKind, RuleId};

/// The most prefixes taken out of one alternative. Each nests the rest one level deeper.
const MAX_PREFIXES: usize = 64;

/// An alternative, and the signatures of its heads that can move, outermost first.
struct Side {
    alternative: ExprId,
    heads: Vec<(String, ExprId)>,
}

impl Rewriter<'_> {
    /// Factors every union in `rule`, from the outside in.
    pub(super) fn factor_choices(&mut self, rule: RuleId) {
        let mut pending = vec![(self.grammar.rules[rule].body, 0)];
        while let Some((expr, prefixes)) = pending.pop() {
            if matches!(self.grammar.exprs[expr].kind, ExprKind::Union(_))
                && prefixes < MAX_PREFIXES
            {
                self.factor(expr);
            }
            let kind = &self.grammar.exprs[expr].kind;
            let prefixes = prefixes + usize::from(matches!(kind, ExprKind::Factored { .. }));
            pending.extend(kind.children().into_iter().map(|child| (child, prefixes)));
        }
    }

    fn factor(&mut self, union: ExprId) {
        let mut groups: Vec<Vec<Side>> = Vec::new();
        let mut by_start = BTreeMap::new();
        for alternative in self.alternatives(union) {
            let side = self.side(alternative);
            let index = match side.heads.last() {
                Some((start, _)) => *by_start.entry(start.clone()).or_insert(groups.len()),
                None => groups.len(),
            };
            groups.resize_with(groups.len().max(index + 1), Vec::new);
            groups[index].push(side);
        }
        if groups.iter().all(|group| group.len() == 1) {
            return;
        }
        let sides: Vec<_> = groups.iter().map(|group| self.merge(group)).collect();
        self.grammar.exprs[union].kind = match sides[..] {
            [only] => self.grammar.exprs[only].kind.clone(),
            _ => ExprKind::Union(sides),
        };
    }

    fn side(&self, alternative: ExprId) -> Side {
        let heads = heads(self.grammar, alternative).into_iter().filter(|head| self.can_move(head));
        let heads = heads.map(|head| (signature(self.grammar, head.expr), head.expr)).collect();
        Side { alternative, heads }
    }

    /// Whether no Rust could tell that `head` was parsed before its alternative began.
    fn can_move(&self, head: &Head) -> bool {
        let kinds = self.grammar.walk(head.expr).into_iter().map(|e| &self.grammar.exprs[e].kind);
        let mut code = kinds.clone().flat_map(ExprKind::code);
        match head.behind {
            Behind::Nothing => {
                !code.any(|code| head.scope.iter().any(|&name| code.mentions.contains(name)))
            }
            Behind::Rust => {
                let calls_rust =
                    |kind: &_| matches!(kind, ExprKind::Call(rule, _) if self.runs_rust[*rule]);
                code.next().is_none() && !kinds.clone().any(calls_rust)
            }
            Behind::Position => false,
        }
    }

    /// One alternative for a group that starts alike, with their largest common head in front.
    fn merge(&mut self, group: &[Side]) -> ExprId {
        if let [only] = group {
            return only.alternative;
        }
        let in_every_side = |(wanted, _): &(String, ExprId)| {
            let find = |side: &Side| Some(side.heads.iter().find(|(text, _)| text == wanted)?.1);
            group.iter().map(find).collect::<Option<Vec<_>>>()
        };
        let copies = group[0].heads.iter().find_map(in_every_side).expect("a group shares a head");
        let prefix = self.add(self.grammar.exprs[copies[0]].kind.clone(), copies[0]);
        let hold = self.fresh_hold();
        for copy in copies {
            self.grammar.exprs[copy].kind = ExprKind::Held(hold);
        }
        let rest = self.add_union(group.iter().map(|side| side.alternative).collect());
        self.add(ExprKind::Factored { hold, prefix, rest }, group[0].alternative)
    }
}
