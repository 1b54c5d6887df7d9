//! One function of the program, and the state of its lowering.

use std::collections::BTreeMap;

use cfe_core::{ExprId, ExprKind, HoldId, Id, Rule, RuleId, RustCode, Symbol, SymbolSet};

use super::expr::Want;
use super::known::{Follow, Known};
use super::{Key, Lowering};
use crate::facts::Facts;
use crate::ir::{
    Arm, Block, Body, Function, Inline, Label, Local, Mode, Resumption, Step, Subject, Test, Value,
    Variable,
};

/// Bounds on the copies that splitting a recursive choice makes.
const MAX_SPLIT_SITES: usize = 6;
const MAX_SPLIT_LEAVES: usize = 24;

pub(super) struct Builder<'l, 'f, 'g> {
    pub(super) lowering: &'l mut Lowering<'f, 'g>,
    pub(super) facts: &'f Facts<'g>,
    pub(super) key: Key,
    pub(super) body: Body<'g>,
    /// The block being written.
    pub(super) steps: Vec<Step<'g>>,
    pub(super) known: Known,
    /// The user's variables that are in scope.
    pub(super) scope: Vec<&'g str>,
    pub(super) holds: BTreeMap<HoldId, Hold>,
    /// The loop that a call in last place of each rule goes round again.
    pub(super) loops: BTreeMap<RuleId, Label>,
    pub(super) state: Option<Local>,
    pub(super) carriers: Vec<Local>,
    pub(super) resumption: Option<Resumption>,
    /// The alternatives that have functions of their own.
    pub(super) parts: Vec<ExprId>,
    pub(super) sequence_start: Option<Local>,
    used_marks: Vec<Local>,
    labels: usize,
}

/// A value that was parsed before the choice that uses it.
#[derive(Clone, Copy)]
pub(super) struct Hold {
    pub(super) value: Option<Local>,
    pub(super) start: Local,
}

impl<'l, 'f, 'g> Builder<'l, 'f, 'g> {
    pub(super) fn new(lowering: &'l mut Lowering<'f, 'g>, key: Key, known: Known) -> Self {
        Self {
            facts: lowering.facts,
            lowering,
            key,
            body: Body::default(),
            steps: Vec::new(),
            known,
            scope: Vec::new(),
            holds: BTreeMap::new(),
            loops: BTreeMap::new(),
            state: None,
            carriers: Vec::new(),
            resumption: None,
            parts: Vec::new(),
            sequence_start: None,
            used_marks: Vec::new(),
            labels: 0,
        }
    }

    pub(super) fn function(mut self) -> Function<'g> {
        let Key { rule: id, part, mode, .. } = self.key;
        let (grammar, calls) = (self.facts.grammar, &self.facts.calls);
        let rule = &grammar.rules[id];
        let runs_rust = mode != Mode::Recognise;
        let parameters = if runs_rust { &rule.parameters[..] } else { &[] };
        let stores = grammar.stores.iter().enumerate();
        let stores = stores.filter(|&(index, _)| runs_rust && calls.takes_store(id, index));
        self.scope.extend(parameters.iter().chain(&grammar.stores).map(|known| &*known.name));
        self.body.reserved.extend(&self.scope);

        let value = rule.value.as_ref().filter(|_| mode == Mode::Full);
        let want = value.map_or(Want::Nothing, |ty| Want::Value(Some(ty)));
        let follow = Follow { local: None, contextual: self.key.contextual.clone() };
        if part.is_none() {
            self.parts = self.nested_alternatives(rule);
        }
        let whole = self.block(|this| match part {
            Some(part) => this.expr(part, want, &follow),
            None => this.whole_rule(want, &follow),
        });
        self.steps = whole.steps;
        let result = self.settle(whole.value, want);
        self.forget();
        self.body.block = Block { steps: self.steps, value: result };
        Function {
            rule: id,
            part,
            resumption: self.resumption,
            mode,
            value,
            takes_depth: calls.takes_depth(id),
            stores: stores.map(|(_, store)| store).collect(),
            parameters,
            carriers: self.carriers,
            state: self.state,
            inline: Inline::Default,
            body: self.body,
        }
    }

    fn whole_rule(&mut self, want: Want<'g>, follow: &Follow) -> Value<'g> {
        let (grammar, calls) = (self.facts.grammar, &self.facts.calls);
        let group = calls.group(self.key.rule);
        let body = grammar.rules[self.key.rule].body;
        if !calls.inside(grammar, body).into_iter().any(|expr| calls.is_jump(expr)) {
            return self.expr(body, want, follow);
        }
        self.state = (group.len() > 1).then(|| self.mutable("rule"));
        if self.key.mode != Mode::Recognise {
            let parameters = &grammar.rules[self.key.rule].parameters;
            self.carriers = parameters.iter().map(|_| self.mutable("argument")).collect();
        }
        self.tail_loop(group, want, |this| {
            this.steps.push(Step::Parameters(this.carriers.clone()));
            let Some(state) = this.state else { return this.expr(body, want, follow) };
            let lower = |&member: &RuleId| {
                this.known = Known::default();
                let block = this.block(|this| this.expr(grammar.rules[member].body, want, follow));
                (block, this.known.clone())
            };
            let mut members: Vec<_> = group.iter().map(lower).collect();
            this.join(&mut members);
            let arm =
                |(index, (block, _))| Arm::new(Test::of(SymbolSet::single(index as Symbol)), block);
            let mut arms: Vec<_> = members.into_iter().enumerate().map(arm).collect();
            let last = arms.pop().map(|arm| arm.block).unwrap_or_default();
            this.yielded(want, Value::choice(Subject::State(state), arms, last))
        })
    }

    /// A recursive choice is split, so that its other alternatives need no call: those that
    /// recurse get functions of their own, and what is left can be inlined.
    fn nested_alternatives(&self, rule: &'g Rule) -> Vec<ExprId> {
        let (grammar, calls, id) = (self.facts.grammar, &self.facts.calls, self.key.rule);
        let exprs = calls.inside(grammar, rule.body);
        let recurses = |&expr: &ExprId| match grammar.exprs[expr].kind {
            ExprKind::Call(callee, _) => calls.share_cycle(id, callee),
            ExprKind::Operand { .. } => true,
            _ => false,
        };
        let ExprKind::Union(alternatives) = &grammar.exprs[rule.body].kind else {
            return Vec::new();
        };
        let (nested, leaves): (Vec<_>, Vec<_>) = alternatives
            .iter()
            .partition(|&&side| calls.inside(grammar, side).iter().any(recurses));
        let size: usize = leaves.iter().map(|&leaf| calls.inside(grammar, leaf).len()).sum();
        if !(1..=MAX_SPLIT_LEAVES).contains(&size)
            || calls.sites(id) > MAX_SPLIT_SITES
            || !rule.parameters.is_empty()
            || exprs.iter().any(|&expr| calls.is_jump(expr))
        {
            return Vec::new();
        }
        let is_call = |side: &ExprId| matches!(grammar.exprs[*side].kind, ExprKind::Call(..));
        nested.into_iter().filter(|side| !is_call(side) || calls.enters_loop(*side)).collect()
    }

    /// What `write` writes, apart from the current block.
    pub(super) fn block(&mut self, write: impl FnOnce(&mut Self) -> Value<'g>) -> Block<'g> {
        let outer = std::mem::take(&mut self.steps);
        let value = write(self);
        Block::new(std::mem::replace(&mut self.steps, outer), value)
    }

    pub(super) fn temporary(&mut self, name: &'static str) -> Local {
        self.body.variables.push(Variable::Temporary(name))
    }

    pub(super) fn mutable(&mut self, name: &'static str) -> Local {
        self.body.variables.push(Variable::Mutable(name))
    }

    pub(super) fn label(&mut self) -> Label {
        self.labels += 1;
        Label::from_index(self.labels)
    }

    /// Evaluates `value` now, into a new variable.
    pub(super) fn bind(&mut self, name: &'static str, value: Value<'g>) -> Local {
        let local = self.temporary(name);
        self.steps.push(Step::Let(local, None, value));
        local
    }

    /// Evaluates `value` now, so that more steps can come before it is used.
    pub(super) fn settle(&mut self, value: Value<'g>, want: Want<'g>) -> Value<'g> {
        match want {
            _ if value.is_constant() || value.is_jump() => value,
            Want::Nothing => self.yielded(want, value),
            Want::Value(ty) => {
                let local = self.temporary("value");
                self.steps.push(Step::Let(local, ty, value));
                Value::Local(local)
            }
        }
    }

    /// Evaluates `value` for its effects.
    pub(super) fn discard(&mut self, value: Value<'g>) {
        if !value.is_constant() {
            self.steps.push(Step::Discard(value));
        }
    }

    /// Gives `value` if it is wanted, and otherwise evaluates it here.
    pub(super) fn yielded(&mut self, want: Want<'g>, value: Value<'g>) -> Value<'g> {
        if want.is_value() || value.is_jump() {
            return value;
        }
        self.discard(value);
        Value::Unit
    }

    /// Runs `write` with a variable for where `expr` starts, which is only set if it is used.
    pub(super) fn marked<T>(
        &mut self,
        expr: ExprId,
        write: impl FnOnce(&mut Self, Local) -> T,
    ) -> T {
        if let Some(hold) = self.leftmost_hold(expr) {
            return write(self, hold.start);
        }
        let (start, index) = (self.temporary("start"), self.steps.len());
        let result = write(self, start);
        if self.used_marks.contains(&start) {
            self.steps.insert(index, Step::Let(start, None, Value::Mark));
        }
        result
    }

    pub(super) fn use_mark(&mut self, start: Local) -> Local {
        self.used_marks.push(start);
        start
    }

    fn leftmost_hold(&self, mut expr: ExprId) -> Option<Hold> {
        loop {
            match &self.facts.grammar.exprs[expr].kind {
                ExprKind::Held(hold) => return self.holds.get(hold).copied(),
                _ if self.holds.is_empty() => return None,
                kind => expr = *kind.children().first()?,
            }
        }
    }

    /// Prepares for `code`, which is in the innermost sequence, to run next.
    pub(super) fn admit(&mut self, code: impl IntoIterator<Item = &'g RustCode>) {
        let mut wants_span = false;
        for code in code {
            self.body.reserved.extend(code.mentions.iter().map(String::as_str));
            wants_span |= code.mentions.contains("span") && !self.scope.contains(&"span");
        }
        if let Some(start) = self.sequence_start.filter(|_| wants_span) {
            let start = self.use_mark(start);
            self.steps.push(Step::LetSpan(start));
        }
    }
}
