//! Calls of rules, and the loops that calls in last place become.

use cfe_core::{ExprId, Progress, RuleId, RuleKind, RustCode};

use super::Key;
use super::expr::Want;
use super::function::Builder;
use super::known::{Follow, Known, Pending};
use crate::facts::Names;
use crate::ir::{Block, Call, Mode, Resumption, Step, Target, Value};

impl<'g> Builder<'_, '_, 'g> {
    pub(super) fn call(
        &mut self,
        expr: ExprId,
        id: RuleId,
        arguments: &'g [RustCode],
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        let rule = &self.facts.grammar.rules[id];
        let arguments = if self.key.mode == Mode::Recognise { &[] } else { arguments };
        if self.facts.calls.enters_loop(expr) {
            let lower = |this: &mut Self, want| {
                this.tail_loop(&[id], want, |this| this.expr(rule.body, want, follow))
            };
            return match &rule.value {
                Some(ty) => self.typed(rule.body, ty, want, lower),
                None => lower(self, want),
            };
        }
        if rule.kind == RuleKind::InPlace || self.facts.calls.is_jump(expr) {
            return self.jump(id, arguments);
        }
        let group = self.facts.calls.group(id);
        let needs_type = |&member: &RuleId| self.needs_type(self.facts.grammar.rules[member].body);
        let mode = match self.key.mode {
            Mode::Recognise => Mode::Recognise,
            _ if want.is_value() || rule.value.is_none() || group.iter().any(needs_type) => {
                Mode::Full
            }
            _ => Mode::Valueless,
        };
        let target = self.lowering.target(id, mode, &follow.contextual);
        let want = if rule.value.is_some() { want } else { Want::Nothing };
        self.invoke(expr, target, arguments, want)
    }

    /// Calls an alternative that has a function of its own.
    pub(super) fn call_part(&mut self, part: ExprId, want: Want<'g>) -> Value<'g> {
        let is_settled = self.known.pending == Pending::Moot && self.known.scanned.is_none();
        let known = if is_settled { self.known.clone() } else { Known::default() };
        let function = self.lowering.function(Key { part: Some(part), ..self.key.clone() }, known);
        let others = self.others(part);
        self.bind_result(Call::of_part(function, others), want)
    }

    /// Calls the function that applies the operators of `table`.
    pub(super) fn resume(&mut self, table: ExprId, from: Resumption, want: Want<'g>) -> Value<'g> {
        self.forget();
        let key = Key { part: Some(table), ..self.key.clone() };
        let call = Call::of_part(self.lowering.function(key, Known::default()), Names::new());
        self.bind_result(Call { resumption: Some(from), ..call }, want)
    }

    pub(super) fn invoke(
        &mut self,
        expr: ExprId,
        target: Target,
        arguments: &'g [RustCode],
        want: Want<'g>,
    ) -> Value<'g> {
        self.admit(arguments);
        let others = self.others(expr);
        let deepens = self.facts.calls.deepens(expr);
        self.bind_result(Call { target, arguments, resumption: None, deepens, others }, want)
    }

    /// The pending names that a call of `expr` is to add if it fails at once.
    fn others(&mut self, expr: ExprId) -> Names {
        if self.facts.checked.type_of(expr).progress != Progress::Certain {
            self.forget();
        }
        self.hand_over().difference(&self.facts.starts.of(expr).names)
    }

    fn bind_result(&mut self, call: Call<'g>, want: Want<'g>) -> Value<'g> {
        let result = want.is_value().then(|| self.temporary("value"));
        self.steps.push(Step::Call(result, call));
        result.map_or(Value::Unit, Value::Local)
    }

    fn jump(&mut self, rule: RuleId, arguments: &'g [RustCode]) -> Value<'g> {
        self.forget();
        if !arguments.is_empty() {
            self.admit(arguments);
            self.steps.push(Step::Rebind(self.carriers.clone(), arguments));
        }
        let index = self.facts.calls.group(self.key.rule).iter().position(|&member| member == rule);
        if let Some((state, index)) = self.state.zip(index) {
            self.steps.push(Step::Assign(state, Value::Number(index)));
        }
        self.known = Known::unreachable();
        Value::Continue(self.loops[&rule])
    }

    /// What `write` writes, in a loop that a jump to one of `rules` goes round again.
    pub(super) fn tail_loop(
        &mut self,
        rules: &[RuleId],
        want: Want<'g>,
        write: impl FnOnce(&mut Self) -> Value<'g>,
    ) -> Value<'g> {
        self.forget();
        let label = self.label();
        self.loops.extend(rules.iter().map(|&rule| (rule, label)));
        let Block { steps, value } = self.block(write);
        let last = if value.is_jump() { value } else { Value::Break(label, Box::new(value)) };
        if !self.known.is_unreachable() {
            self.known = Known::pending(self.known.pending.clone());
        }
        self.yielded(want, Value::Loop(label, None, Box::new(Block::new(steps, last))))
    }
}
