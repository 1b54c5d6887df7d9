//! Sequences: their labels, locals, guards and actions.

use std::collections::BTreeMap;

use cfe_core::{ActionKind, Binding, ExprId, ExprKind, Item, Sequence};

use super::expr::Want;
use super::function::Builder;
use super::known::Follow;
use crate::ir::{Condition, Failure, Local, Mode, Step, Value, Variable};

/// An item, and what becomes of its value.
struct Planned<'g> {
    item: &'g Item,
    /// Its label, if Rust uses that.
    label: Option<&'g Binding>,
    /// Whether it is, or is a part of, the sequence's value.
    is_yielded: bool,
    follow: Follow,
}

impl<'g> Builder<'_, '_, 'g> {
    pub(super) fn sequence(
        &mut self,
        expr: ExprId,
        sequence: &'g Sequence,
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        let items = self.plan_items(sequence, want, follow);
        let (outer_scope, outer_start) = (self.scope.len(), self.sequence_start);
        let write = |this: &mut Self| {
            this.marked(expr, |this, start| {
                this.sequence_start = Some(start);
                this.items(sequence, &items, start, want)
            })
        };
        let binds =
            |planned: &Planned| planned.label.is_some() || matches!(planned.item, Item::Let(..));
        let value = if items.iter().any(binds) {
            let scope = Value::Block(Box::new(self.block(write)));
            // The variables of a scan end with the block that they are in.
            if self.known.scanned.take().is_some() && !self.known.is_unreachable() {
                self.known.next = None;
            }
            self.yielded(want, scope)
        } else {
            write(self)
        };
        self.scope.truncate(outer_scope);
        self.sequence_start = outer_start;
        value
    }

    fn plan_items(
        &self,
        sequence: &'g Sequence,
        want: Want<'g>,
        follow: &Follow,
    ) -> Vec<Planned<'g>> {
        let (starts, runs_rust) = (&self.facts.starts, self.key.mode != Mode::Recognise);
        let yielded = match sequence.action {
            None if want.is_value() => sequence.value_items(),
            _ => Vec::new(),
        };
        let live = self.facts.values().live_labels(sequence);
        let mut follow =
            if starts.is_noisy_action(sequence) { follow.opaque() } else { follow.clone() };
        let mut planned = Vec::new();
        for (item, is_live) in sequence.items.iter().zip(live).rev() {
            let (label, is_yielded, before) = match item {
                Item::Parse(label, expr) => {
                    let label = label.as_ref().filter(|_| is_live && runs_rust);
                    (label, yielded.contains(expr), self.before(*expr, &follow))
                }
                _ if !runs_rust => continue,
                _ if starts.is_noisy_item(item) => (None, false, follow.opaque()),
                _ => (None, false, follow.clone()),
            };
            let follow = std::mem::replace(&mut follow, before);
            planned.push(Planned { item, label, is_yielded, follow });
        }
        planned.reverse();
        planned
    }

    fn items(
        &mut self,
        sequence: &'g Sequence,
        items: &[Planned<'g>],
        start: Local,
        want: Want<'g>,
    ) -> Value<'g> {
        let action = sequence.action.as_ref().filter(|_| self.key.mode != Mode::Recognise);
        let is_tuple = items.iter().filter(|planned| planned.is_yielded).count() > 1;
        let mut values = BTreeMap::new();
        let mut index = 0;
        while let Some(&Planned { item, label, is_yielded, ref follow }) = items.get(index) {
            let unused = items[index..].iter().map_while(|planned| match *planned.item {
                Item::Parse(_, expr) if planned.label.is_none() && !planned.is_yielded => {
                    Some(expr)
                }
                _ => None,
            });
            let taken = self.take_text(unused);
            index += taken.max(1);
            match item {
                _ if taken > 0 => {}
                &Item::Parse(_, expr) => {
                    let is_whole = is_yielded && !is_tuple;
                    let is_tail = index == items.len() && action.is_none();
                    let own_want = match (label, is_yielded) {
                        (None, false) => Want::Nothing,
                        (None, true) if is_whole => want,
                        _ => Want::Value(None),
                    };
                    let value = self.expr(expr, own_want, follow);
                    if let Some(label) = label {
                        let local = self.name(label, expr, value);
                        values.extend(is_yielded.then_some((index, Value::Local(local))));
                    } else if is_tail && (is_whole || values.is_empty() && value.is_jump()) {
                        return value;
                    } else if !is_yielded {
                        self.discard(value);
                    } else {
                        values.insert(index, self.settle(value, own_want));
                    }
                }
                Item::Let(binding, ty, code) => {
                    self.admit([code]);
                    let local = self.declare(binding);
                    self.steps.push(Step::Let(local, ty.as_ref(), Value::Rust(code)));
                }
                Item::Guard(code, message) => {
                    let failure = Value::Fail(Failure::Rejected(message, self.use_mark(start)));
                    let is_false = Condition::Rust(code).negated();
                    self.admit([code]);
                    self.steps.push(Step::when(is_false, failure));
                }
            }
        }
        if let Some(action) = action {
            let ty = if let Want::Value(ty) = want { ty } else { None };
            let value = match action.kind {
                ActionKind::Plain => Value::Rust(&action.code),
                ActionKind::Fallible => Value::Tried(&action.code, ty, self.use_mark(start)),
            };
            self.admit([&action.code]);
            return self.yielded(want, value);
        }
        let mut values: Vec<_> = values.into_values().collect();
        if is_tuple { Value::Tuple(values) } else { values.pop().unwrap_or_default() }
    }

    /// Gives the value of `expr` its label.
    fn name(&mut self, label: &'g Binding, expr: ExprId, value: Value<'g>) -> Local {
        let local = self.declare(label);
        let is_leaf = match self.facts.grammar.exprs[expr].kind {
            ExprKind::Symbols { .. } | ExprKind::Operand { .. } => true,
            ExprKind::Call(..) => !self.facts.calls.enters_loop(expr),
            _ => false,
        };
        // If no Rust has run since the value was bound, it can have had the name all along.
        if let Value::Local(bound) = &value
            && (is_leaf || matches!(self.steps.last(), Some(Step::Let(last, ..)) if last == bound))
            && matches!(self.body.variables[*bound], Variable::Temporary(_))
            && self.holds.values().all(|hold| hold.value != Some(*bound))
        {
            self.body.variables[*bound] = Variable::User(label);
            return *bound;
        }
        self.steps.push(Step::Let(local, None, value));
        local
    }

    fn declare(&mut self, binding: &'g Binding) -> Local {
        self.scope.push(&binding.name);
        self.body.reserved.insert(&binding.name);
        self.body.variables.push(Variable::User(binding))
    }
}
