//! Operator tables and left recursion: a first value, and a loop that builds on it.

use cfe_core::{ExprId, Fixity, HoldId, Precedence};

use super::Key;
use super::decide::Case;
use super::expr::Want;
use super::function::{Builder, Hold};
use super::known::{Follow, Pending};
use crate::facts::Names;
use crate::ir::{Block, Condition, Local, Resumption, Step, Value};

/// Unoptimised, a function's frame has room for all of its branches at once. More operators than
/// this get a function of their own, which is not on the stack while a nested atom is parsed.
const MAX_UNSPLIT_OPERATORS: usize = 5;

/// An infix or postfix operator.
struct Operator {
    expr: ExprId,
    level: usize,
    /// The slot that says where an operator of its level ended, if they do not chain.
    closes: Option<usize>,
}

impl<'g> Builder<'_, '_, 'g> {
    pub(super) fn fold(
        &mut self,
        expr: ExprId,
        hold: HoldId,
        seed: ExprId,
        step: ExprId,
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        let again = self.or_first_of(step, follow);
        let steps = self.alternatives(step, want);
        self.marked(expr, |this, start| {
            let first = this.expr(seed, want, &again);
            let left = this.hold(hold, start, first, want);
            let cases = steps.iter().map(|&step| Case::of(this.facts, step)).collect();
            this.looped(None, |this, label| {
                this.or_leave(cases, label, follow, |this, index| {
                    this.apply(steps[index], left, want, &again)
                })
            });
            left.map_or(Value::Unit, Value::Local)
        })
    }

    pub(super) fn precedence(
        &mut self,
        expr: ExprId,
        table: &'g Precedence,
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        let min_level = self.temporary("min_level");
        let operators = self.operators(table);
        let again =
            operators.iter().fold(follow.opaque(), |all, op| self.or_first_of(op.expr, &all));
        let climb = |this: &mut Self, left: Option<Local>| {
            let cases = operators.iter().map(|operator| this.case(operator, min_level)).collect();
            this.looped(None, |this, label| {
                this.or_leave(cases, label, &follow.opaque(), |this, index| {
                    this.apply(operators[index].expr, left, want, &again);
                    this.steps.extend(operators[index].closes.map(Step::Close));
                })
            });
            this.note_unchained(&operators, min_level);
            left.map_or(Value::Unit, Value::Local)
        };
        if self.key.part == Some(expr) {
            let (start, left) =
                (self.temporary("start"), want.is_value().then(|| self.mutable("left")));
            self.holds.insert(table.hold, Hold { value: left, start });
            self.resumption = Some(Resumption { min_level, start, left });
            return climb(self, left);
        }

        self.state = Some(min_level);
        let prefixes = table.levels.iter().filter(|level| level.fixity == Fixity::Prefix);
        let mut operands = self.alternatives(table.atom, want);
        let prefixes = prefixes.flat_map(|level| &level.operators);
        operands.extend(prefixes.flat_map(|&prefix| self.alternatives(prefix, want)));
        let rule = &self.facts.grammar.rules[self.key.rule];
        let is_split = operators.len() > MAX_UNSPLIT_OPERATORS
            && rule.body == expr
            && rule.parameters.is_empty();
        self.marked(expr, |this, start| {
            let first = this.union(&operands, want, &again);
            let left = this.hold(table.hold, start, first, want);
            if !is_split {
                return climb(this, left);
            }
            let start = this.use_mark(start);
            this.resume(expr, Resumption { min_level, start, left }, want)
        })
    }

    /// The last item of an operator: this same function, from a higher level.
    pub(super) fn operand(&mut self, expr: ExprId, min_level: usize, want: Want<'g>) -> Value<'g> {
        let function = self.lowering.function_ids[&Key { part: None, ..self.key.clone() }];
        let target = crate::ir::Target { function, state: Some(min_level) };
        let has_value = self.facts.grammar.rules[self.key.rule].value.is_some();
        self.invoke(expr, target, &[], if has_value { want } else { Want::Nothing })
    }

    fn operators(&mut self, table: &Precedence) -> Vec<Operator> {
        let mut operators = Vec::new();
        for (level, own) in
            table.levels.iter().enumerate().filter(|(_, l)| l.fixity != Fixity::Prefix)
        {
            let slots = &mut self.lowering.closable_levels;
            let closes = (own.fixity == Fixity::None).then(|| {
                slots.iter().position(|&slot| slot == (table.hold, level)).unwrap_or_else(|| {
                    slots.push((table.hold, level));
                    slots.len() - 1
                })
            });
            let live =
                own.operators.iter().filter(|&&op| !self.facts.checked.type_of(op).is_bottom());
            operators.extend(live.map(|&expr| Operator { expr, level, closes }));
        }
        operators
    }

    fn case(&self, operator: &Operator, min_level: Local) -> Case<'g> {
        let mut case = Case::of(self.facts, operator.expr);
        case.gates.push(Condition::AtMost(min_level, operator.level));
        if let Some(slot) = operator.closes {
            case.gates.push(Condition::Open(slot));
            case.start.names = Names::new();
        }
        case
    }

    /// Any other operator could continue the input at this level or an enclosing one, but an error
    /// may list one that does not chain only if it was open.
    fn note_unchained(&mut self, operators: &[Operator], min_level: Local) {
        for level in operators.chunk_by(|first, second| first.level == second.level) {
            let (Some(slot), Pending::Names(_)) = (level[0].closes, &self.known.pending) else {
                continue;
            };
            let names = |operator: &Operator| &self.facts.starts.of(operator.expr).names;
            let all = level.iter().fold(Names::new(), |all, operator| all.union(names(operator)));
            let absent = Block::new(vec![Step::Absent(self.lowering.option(all))], Value::Unit);
            let if_open = Value::If(Condition::Open(slot), Box::new(absent));
            self.steps.push(Step::when(Condition::AtMost(min_level, level[0].level), if_open));
        }
    }

    /// Keeps `first` as the left operand.
    fn hold(
        &mut self,
        hold: HoldId,
        start: Local,
        first: Value<'g>,
        want: Want<'g>,
    ) -> Option<Local> {
        let value = if let Want::Value(ty) = want {
            let left = self.mutable("left");
            self.steps.push(Step::Let(left, ty, first));
            Some(left)
        } else {
            self.discard(first);
            None
        };
        self.holds.insert(hold, Hold { value, start });
        value
    }

    fn apply(&mut self, operator: ExprId, left: Option<Local>, want: Want<'g>, follow: &Follow) {
        let Some(left) = left else { return self.run(operator, follow) };
        let value = self.expr(operator, want, follow);
        self.steps.push(Step::Assign(left, value));
    }
}
