//! Which values are used. One that is not is never built.

use std::collections::BTreeSet;

use cfe_core::{ExprId, ExprKind, Grammar, HoldId, Item, RuleKind, RustCode, Sequence};

use super::Calls;

#[derive(Clone, Copy)]
pub(crate) struct Values<'f, 'g> {
    pub(super) grammar: &'g Grammar,
    pub(super) calls: &'f Calls,
}

impl<'g> Values<'_, 'g> {
    /// For each item, whether it has a label that the Rust after it needs.
    pub(crate) fn live_labels(self, sequence: &'g Sequence) -> Vec<bool> {
        let is_labelled = |item: &Item| matches!(item, Item::Parse(Some(_), _));
        let mut live = vec![false; sequence.items.len()];
        let Some(first) = sequence.items.iter().position(is_labelled) else { return live };
        let mut later: Vec<&RustCode> = sequence.action.iter().map(|action| &action.code).collect();
        for (index, item) in sequence.items.iter().enumerate().skip(first).rev() {
            match item {
                Item::Parse(label, expr) => {
                    // `_guard:e` keeps a value alive without naming it again.
                    live[index] = label.as_ref().is_some_and(|label| {
                        label.name.starts_with('_')
                            || later.iter().any(|code| code.mentions.contains(&label.name))
                    });
                    if index > first {
                        let inside = self.calls.inside(self.grammar, *expr).into_iter();
                        later.extend(inside.flat_map(|expr| self.grammar.exprs[expr].kind.code()));
                    }
                }
                Item::Let(_, _, code) | Item::Guard(code, _) => later.push(code),
            }
        }
        live
    }

    /// Whether the value of `expr` comes straight from an action, whose type rustc may be able to
    /// infer only from how it is used. Such a value is built under its declared type.
    pub(crate) fn needs_type(self, expr: ExprId) -> bool {
        let kind = &self.grammar.exprs[expr].kind;
        let parts = match kind {
            ExprKind::Sequence(Sequence { action: Some(_), .. }) | ExprKind::Extern { .. } => {
                return true;
            }
            ExprKind::Sequence(sequence) => sequence.value_items(),
            ExprKind::Call(rule, _) if self.calls.enters_loop(expr) => {
                let rule = &self.grammar.rules[*rule];
                debug_assert_eq!(rule.kind, RuleKind::InPlace);
                if rule.value.is_some() { Vec::new() } else { vec![rule.body] }
            }
            ExprKind::Slice(_) | ExprKind::Typed(..) => Vec::new(),
            // An operator's own Rust may want the value of its left operand.
            ExprKind::Precedence(_) | ExprKind::Fold { .. } => {
                let inside = self.grammar.walk(expr);
                return inside.iter().any(|&part| !self.grammar.exprs[part].kind.code().is_empty());
            }
            _ => kind.children(),
        };
        parts.into_iter().any(|part| self.needs_type(part))
    }

    /// Whether `expr` needs the held value, given the expressions whose own values are `wanted`.
    pub(crate) fn uses_hold(
        self,
        hold: HoldId,
        expr: ExprId,
        wanted: &mut BTreeSet<ExprId>,
    ) -> bool {
        let kind = &self.grammar.exprs[expr].kind;
        let is_wanted = wanted.contains(&expr);
        match kind {
            ExprKind::Held(held) => return is_wanted && *held == hold,
            ExprKind::Sequence(sequence) => {
                for (item, is_live) in sequence.items.iter().zip(self.live_labels(sequence)) {
                    if let (Item::Parse(_, part), true) = (item, is_live) {
                        wanted.insert(*part);
                    }
                }
                if is_wanted && sequence.action.is_none() {
                    wanted.extend(sequence.value_items());
                }
            }
            &ExprKind::Factored { hold: inner, prefix, rest } => {
                wanted.extend(is_wanted.then_some(rest));
                if self.uses_hold(inner, rest, wanted) {
                    wanted.insert(prefix);
                }
            }
            ExprKind::Slice(_) => {}
            ExprKind::Typed(inner, _) if self.needs_type(*inner) => drop(wanted.insert(*inner)),
            _ if is_wanted => wanted.extend(kind.children()),
            _ => {}
        }
        kind.children().into_iter().any(|part| self.uses_hold(hold, part, wanted))
    }
}
