//! Lowers each form of expression, or hands it to the module that does.

use std::collections::BTreeSet;

use cfe_core::{ExprId, ExprKind, HoldId, Item, RuleKind, RustText, SymbolSet};

use super::Reader;
use super::decide::{Case, Otherwise};
use super::function::{Builder, Hold};
use super::known::{Follow, Known};
use crate::facts::Names;
use crate::ir::{Failure, Mode, Step, Value};

/// How many rules deep a class is looked for. It only bounds the work on long chains.
const MAX_CLASS_DEPTH: usize = 8;

/// What is done with the value of an expression.
#[derive(Clone, Copy)]
pub(super) enum Want<'g> {
    Nothing,
    /// It is used, and has this type if that is known.
    Value(Option<&'g RustText>),
}

impl Want<'_> {
    pub(super) fn is_value(self) -> bool {
        matches!(self, Self::Value(_))
    }

    /// The same for a part of the value.
    pub(super) fn part(self) -> Self {
        if self.is_value() { Self::Value(None) } else { Self::Nothing }
    }
}

impl<'g> Builder<'_, '_, 'g> {
    /// Writes the steps that parse `expr`. What it gives must be used before any more are written.
    pub(super) fn expr(&mut self, expr: ExprId, want: Want<'g>, follow: &Follow) -> Value<'g> {
        if self.parts.contains(&expr) {
            return self.call_part(expr, want);
        }
        if self.facts.checked.type_of(expr).is_bottom() {
            return self.fail(&Names::new());
        }
        if !want.is_value() && self.class(expr).is_some() {
            return self.take(expr, want, follow);
        }
        match &self.facts.grammar.exprs[expr].kind {
            ExprKind::Symbols { .. } => self.take(expr, want, follow),
            ExprKind::End => self.end(expr),
            ExprKind::Sequence(sequence) => self.sequence(expr, sequence, want, follow),
            ExprKind::Union(_) => self.union(&self.alternatives(expr, want), want, follow),
            &ExprKind::Optional(inner) => self.optional(inner, want, follow),
            &ExprKind::Repeat { item, min, max } => self.repeat(item, min, max, want, follow),
            ExprKind::Counted { item, count } => self.counted(expr, *item, count, want, follow),
            ExprKind::Call(rule, arguments) => self.call(expr, *rule, arguments, want, follow),
            &ExprKind::Slice(inner) if want.is_value() => self.marked(expr, |this, start| {
                this.run(inner, follow);
                Value::Matched(this.use_mark(start))
            }),
            &ExprKind::Slice(inner) | &ExprKind::Greedy(inner) => self.expr(inner, want, follow),
            ExprKind::Typed(inner, ty) => {
                self.typed(*inner, ty, want, |this, want| this.expr(*inner, want, follow))
            }
            &ExprKind::Layout(layout, item) => self.layout(layout, item, want, follow),
            ExprKind::Extern { function, .. } => self.external(expr, function, want, follow),
            ExprKind::Precedence(table) => self.precedence(expr, table, want, follow),
            &ExprKind::Operand { min_level } => self.operand(expr, min_level, want),
            &ExprKind::Factored { hold, prefix, rest } => self.marked(expr, |this, start| {
                let prefix_want = this.hold_want(hold, rest, want);
                let value = this.expr(prefix, prefix_want, &this.before(rest, follow));
                let value = match value {
                    Value::Local(local) => Some(local),
                    value if prefix_want.is_value() => Some(this.bind("common", value)),
                    value => {
                        this.discard(value);
                        None
                    }
                };
                this.holds.insert(hold, Hold { value, start });
                this.expr(rest, want, follow)
            }),
            &ExprKind::Fold { hold, seed, step } => self.fold(expr, hold, seed, step, want, follow),
            ExprKind::Held(hold) => match self.holds[hold].value {
                Some(value) if want.is_value() => Value::Local(value),
                _ => Value::Unit,
            },
        }
    }

    /// Parses `expr` for its effects.
    pub(super) fn run(&mut self, expr: ExprId, follow: &Follow) {
        let value = self.expr(expr, Want::Nothing, follow);
        self.discard(value);
    }

    pub(super) fn fail(&mut self, expected: &Names) -> Value<'g> {
        let known = std::mem::replace(&mut self.known, Known::unreachable());
        Value::Fail(Failure::Expected(known.pending.names().union(expected)))
    }

    /// Has `lower` parse `inner`, whose value is declared to be a `ty`.
    pub(super) fn typed(
        &mut self,
        inner: ExprId,
        ty: &'g RustText,
        want: Want<'g>,
        lower: impl FnOnce(&mut Self, Want<'g>) -> Value<'g>,
    ) -> Value<'g> {
        if !want.is_value() && !self.needs_type(inner) {
            return lower(self, want);
        }
        let value = lower(self, Want::Value(Some(ty)));
        let local = self.temporary("value");
        self.steps.push(Step::Let(local, Some(ty), value));
        self.yielded(want, Value::Local(local))
    }

    pub(super) fn needs_type(&self, expr: ExprId) -> bool {
        self.key.mode != Mode::Recognise && self.facts.values().needs_type(expr)
    }

    fn hold_want(&self, hold: HoldId, rest: ExprId, want: Want<'g>) -> Want<'g> {
        let mut wanted = BTreeSet::from_iter(want.is_value().then_some(rest));
        let is_used = self.key.mode != Mode::Recognise
            && self.facts.values().uses_hold(hold, rest, &mut wanted);
        if is_used { Want::Value(None) } else { Want::Nothing }
    }

    /// The sides of `expr` that can match, with the unions among them opened up.
    pub(super) fn alternatives(&self, expr: ExprId, want: Want<'g>) -> Vec<ExprId> {
        let (mut found, mut pending) = (Vec::new(), vec![expr]);
        while let Some(expr) = pending.pop() {
            if self.facts.checked.type_of(expr).is_bottom() {
                continue;
            }
            let is_whole =
                self.parts.contains(&expr) || !want.is_value() && self.class(expr).is_some();
            match &self.facts.grammar.exprs[expr].kind {
                _ if is_whole => found.push(expr),
                ExprKind::Union(sides) => pending.extend(sides.iter().rev()),
                ExprKind::Sequence(sequence) if sequence.action.is_none() => {
                    match sequence.items[..] {
                        [Item::Parse(_, only)] => pending.push(only),
                        _ => found.push(expr),
                    }
                }
                _ => found.push(expr),
            }
        }
        found
    }

    pub(super) fn union(&mut self, sides: &[ExprId], want: Want<'g>, follow: &Follow) -> Value<'g> {
        let (null, sides): (Vec<_>, Vec<_>) =
            sides.iter().partition(|&&side| self.facts.checked.type_of(side).null);
        let cases = sides.iter().map(|&side| Case::of(self.facts, side)).collect();
        let otherwise = match null.first() {
            Some(&side) => Otherwise::Go(self.before(side, follow)),
            None => Otherwise::Fail,
        };
        let choice = self.decide(cases, &otherwise, |this, case| {
            this.expr(case.map_or_else(|| null[0], |index| sides[index]), want, follow)
        });
        self.yielded(want, choice)
    }

    fn optional(&mut self, inner: ExprId, want: Want<'g>, follow: &Follow) -> Value<'g> {
        let sides = self.alternatives(inner, want);
        let cases = sides.iter().map(|&side| Case::of(self.facts, side)).collect();
        let choice = self.decide(cases, &Otherwise::Go(follow.clone()), |this, case| {
            match (case.map(|index| this.expr(sides[index], want.part(), follow)), want) {
                (Some(value), Want::Value(_)) if !value.is_jump() => Value::Some(Box::new(value)),
                (Some(value), _) => value,
                (None, Want::Value(_)) => Value::None,
                (None, Want::Nothing) => Value::Unit,
            }
        });
        self.yielded(want, choice)
    }

    /// The characters or bytes of `expr`, if it is just one of them by whatever name.
    pub(super) fn class(&self, expr: ExprId) -> Option<SymbolSet> {
        let is_symbols = matches!(self.lowering.reader, Reader::Symbols(_));
        let is_class = is_symbols && self.is_class(expr, MAX_CLASS_DEPTH);
        is_class.then(|| self.facts.checked.type_of(expr).first.clone())
    }

    fn is_class(&self, expr: ExprId, depth: usize) -> bool {
        let grammar = self.facts.grammar;
        match &grammar.exprs[expr].kind {
            ExprKind::Symbols { .. } => true,
            ExprKind::Union(sides) => sides.iter().all(|&side| self.is_class(side, depth)),
            ExprKind::Slice(inner) => self.is_class(*inner, depth),
            ExprKind::Sequence(sequence) => match (&sequence.items[..], &sequence.action) {
                (&[Item::Parse(_, only)], None) => self.is_class(only, depth),
                _ => false,
            },
            ExprKind::Call(rule, arguments) => {
                let rule = &grammar.rules[*rule];
                let is_plain = arguments.is_empty() && rule.kind != RuleKind::InPlace;
                is_plain && depth > 0 && self.is_class(rule.body, depth - 1)
            }
            _ => false,
        }
    }
}
