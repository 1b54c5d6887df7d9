//! Repetition: by the next symbol, by a count, or by columns.

use cfe_core::{ExprId, ExprKind, Layout, Progress, RustCode, SymbolSet};

use super::Reader;
use super::decide::{Case, Otherwise};
use super::expr::Want;
use super::function::Builder;
use super::known::{Follow, Known, Pending};
use crate::alphabet::Alphabet;
use crate::facts::{DEDENT_NAME, Names};
use crate::ir::{Block, Condition, Failure, Label, Limit, Local, Place, Rounds, Step, Value};

impl<'g> Builder<'_, '_, 'g> {
    pub(super) fn repeat(
        &mut self,
        item: ExprId,
        min: u32,
        max: Option<u32>,
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        let items = self.new_vec(want, None);
        let again = self.or_first_of(item, follow);
        let is_leaf = self.class(item).is_some()
            || match &self.facts.grammar.exprs[item].kind {
                ExprKind::Call(_, arguments) => {
                    arguments.is_empty() && !self.facts.calls.enters_loop(item)
                }
                kind => matches!(kind, ExprKind::Symbols { .. }),
            };
        match (min, max) {
            _ if max == Some(0) || self.facts.checked.type_of(item).is_bottom() => {}
            (1, Some(1)) => self.round(item, items, follow),
            (0, None) => self.star(item, items, follow),
            (1, None) if is_leaf => {
                self.round(item, items, &again);
                self.star(item, items, follow);
            }
            (1, None) => self.looped(None, |this, label| {
                this.round(item, items, &again);
                this.unless_another(Case::of(this.facts, item), label, follow)
            }),
            _ => {
                let inner = if max == Some(1) { follow.opaque() } else { again.opaque() };
                let counter = (min > 0 && max != Some(min)).then(|| self.temporary("round"));
                let rounds = Rounds { counter, limit: max.map_or(Limit::None, Limit::Fixed) };
                self.looped(Some(rounds), |this, label| {
                    if max != Some(min) {
                        let forced = counter.map(|counter| (counter, min));
                        this.leave_unless_forced(item, forced, label, follow);
                    }
                    this.round(item, items, &inner);
                    Known::default()
                });
            }
        }
        items.map_or(Value::Unit, Value::Local)
    }

    pub(super) fn counted(
        &mut self,
        expr: ExprId,
        item: ExprId,
        count: &'g RustCode,
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        self.forget();
        self.admit([count]);
        let count = self.bind("count", Value::Count(count));
        let is_bytes = matches!(self.lowering.reader, Reader::Symbols(Alphabet::Bytes));
        if is_bytes && !want.is_value() && self.class(item) == Some(SymbolSet::range(0..=0xFF)) {
            let truncated = Failure::Truncated(self.facts.starts.of(expr).names.clone());
            self.steps.push(Step::when(Condition::FewerBytes(count), Value::Fail(truncated)));
            self.steps.push(Step::Advance(Place::AfterCount(count)));
            return Value::Unit;
        }
        let items = self.new_vec(want, Some(count));
        let again = self.or_first_of(item, follow).opaque();
        self.looped(Some(Rounds { counter: None, limit: Limit::Computed(count) }), |this, _| {
            if this.facts.checked.type_of(item).progress == Progress::Certain {
                this.round(item, items, &again);
            } else {
                let (before, start) =
                    (this.bind("before", Value::Position), this.bind("start", Value::Mark));
                this.round(item, items, &again);
                let stalled = Failure::Rejected("a counted item consumed no input", start);
                this.steps.push(Step::when(Condition::Stalled(before), Value::Fail(stalled)));
            }
            Known::default()
        });
        items.map_or(Value::Unit, Value::Local)
    }

    pub(super) fn layout(
        &mut self,
        layout: Layout,
        item: ExprId,
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        if self.facts.checked.type_of(item).null {
            self.require(item);
        }
        let scope = self.bind("scope", Value::Scope);
        if layout == Layout::Offside {
            self.steps.push(Step::StartItem(scope, 0));
            let value = self.expr(item, want, &follow.opaque());
            let value = self.settle(value, want);
            self.end_item(scope);
            return value;
        }
        let items = self.new_vec(want, None);
        let again = self.or_first_of(item, follow).opaque();
        self.looped(None, |this, label| {
            this.steps.push(Step::StartItem(scope, 1));
            this.round(item, items, &again);
            this.end_item(scope);
            let mut case = Case::of(this.facts, item);
            case.symbols = case.symbols.difference(&SymbolSet::single(SymbolSet::END));
            case.gates.push(Condition::Aligned(scope));
            this.unless_another(case, label, follow)
        });
        items.map_or(Value::Unit, Value::Local)
    }

    fn end_item(&mut self, scope: Local) {
        let pending = self.known.pending.clone();
        let dedent = self.fail(&Names::single(DEDENT_NAME));
        self.steps.extend([Step::when(Condition::Visible, dedent), Step::EndItem(scope)]);
        self.known = Known::pending(Pending::Names(pending.names()));
    }

    fn new_vec(&mut self, want: Want<'g>, count: Option<Local>) -> Option<Local> {
        let Want::Value(ty) = want else { return None };
        let items = self.mutable("items");
        self.steps.push(Step::Let(items, ty, Value::NewVec(count)));
        Some(items)
    }

    /// Parses `item` once, and adds its value to `items`.
    fn round(&mut self, item: ExprId, items: Option<Local>, follow: &Follow) {
        let Some(items) = items else { return self.run(item, follow) };
        let value = self.expr(item, Want::Value(None), follow);
        self.steps.push(Step::Push(items, value));
    }

    fn star(&mut self, item: ExprId, items: Option<Local>, follow: &Follow) {
        let want = if items.is_some() { Want::Value(None) } else { Want::Nothing };
        let sides = self.alternatives(item, want);
        let mut cases: Vec<_> = sides.iter().map(|&side| Case::of(self.facts, side)).collect();
        let run = if items.is_none() { self.take_run(&sides, &mut cases) } else { None };
        let run = run.map(|run| self.through_window(item, run));
        if let (Some(run), true) = (&run, cases.iter().all(|case| case.symbols.is_empty())) {
            self.forget();
            self.steps.push(Step::Advance(run.clone()));
            self.known.pending = Pending::Names(self.facts.starts.of(item).names.clone());
            return;
        }
        let again = self.or_first_of(item, follow);
        self.looped(None, |this, label| {
            this.steps.extend(run.map(Step::Advance));
            this.or_leave(cases, label, follow, |this, index| {
                this.round(sides[index], items, &again)
            })
        });
    }

    /// Takes the symbols that one vector scan can pass over out of `cases`, and gives that scan.
    fn take_run(&self, sides: &[ExprId], cases: &mut [Case<'g>]) -> Option<Place> {
        let Reader::Symbols(alphabet) = self.lowering.reader else { return None };
        let classes = sides.iter().filter_map(|&side| self.class(side));
        let all = classes.fold(SymbolSet::new(), |all, class| all.union(&class));
        let run = alphabet.run(&all);
        let passed = all.difference(&run.rest);
        cases.iter_mut().for_each(|case| case.symbols = case.symbols.difference(&passed));
        (!run.bytes.is_empty()).then(|| Place::run(run.bytes))
    }

    /// `run`, or if `item` makes up a field, the scan that keeps what it saw for the next one.
    fn through_window(&mut self, item: ExprId, run: Place) -> Place {
        match run {
            Place::Run(bytes) if self.facts.fields.contains(&item) => {
                let next = self.lowering.windows.len();
                let window = *self.lowering.windows.entry(bytes.clone()).or_insert(next);
                Place::FieldRun(bytes, window)
            }
            run => run,
        }
    }

    /// A loop around what `write` writes. That gives what is known once the loop has been left.
    pub(super) fn looped(
        &mut self,
        rounds: Option<Rounds>,
        write: impl FnOnce(&mut Self, Label) -> Known,
    ) {
        self.forget();
        let (label, mut after) = (self.label(), Known::default());
        let round = self.block(|this| {
            after = write(this, label);
            this.forget();
            Value::Unit
        });
        self.steps.push(Step::Discard(Value::Loop(label, rounds, Box::new(round))));
        self.known = after;
    }

    /// Has `each` write the cases, and otherwise leaves the loop. Gives what is known on leaving.
    pub(super) fn or_leave(
        &mut self,
        cases: Vec<Case<'g>>,
        label: Label,
        follow: &Follow,
        mut each: impl FnMut(&mut Self, usize),
    ) -> Known {
        let mut after = Known::unreachable();
        let choice = self.decide(cases, &Otherwise::Go(follow.clone()), |this, case| {
            let Some(index) = case else {
                after = std::mem::replace(&mut this.known, Known::unreachable());
                return Value::leave(label);
            };
            each(this, index);
            Value::Unit
        });
        self.discard(choice);
        if let Some((_, scanners)) = after.scanned.take() {
            self.remember(&scanners);
            after.next = None;
        }
        after
    }

    /// Leaves the loop unless `case` is next. The next round lists its names again if it fails.
    fn unless_another(&mut self, case: Case<'g>, label: Label, follow: &Follow) -> Known {
        let names = case.start.names.clone();
        self.or_leave(vec![case], label, follow, |this, _| {
            if let Pending::Names(pending) = &mut this.known.pending {
                *pending = pending.difference(&names);
            }
        })
    }

    /// Leaves a bounded loop unless `item` is next, or its counter is still below the least count.
    fn leave_unless_forced(
        &mut self,
        item: ExprId,
        forced: Option<(Local, u32)>,
        label: Label,
        follow: &Follow,
    ) {
        let check = |this: &mut Self| {
            let case = Case::of(this.facts, item);
            let choice = this.decide(vec![case], &Otherwise::Go(follow.opaque()), |this, case| {
                if case.is_some() {
                    return Value::Unit;
                }
                this.forget();
                this.known = Known::unreachable();
                Value::leave(label)
            });
            this.discard(choice);
        };
        let Some((counter, min)) = forced else { return check(self) };
        let block: Block<'g> = self.block(|this| {
            check(this);
            this.forget();
            Value::Unit
        });
        self.discard(Value::If(Condition::AtLeast(counter, min as usize), Box::new(block)));
    }
}
