//! The value of a derivation, and the actions that it runs, straight from the language's definition.

use std::fmt::{self, Debug};
use std::ops::Range;

use cfe_core::{
    ExprKind, Grammar, HoldId, Input, Item, Layout, RuleId, RuleKind, RustCode, Sequence,
};
use cfe_interpret::Step;

use crate::recorder::{self, Counter};

/// What a compiled parser must report for a derivation.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Evaluation {
    pub(crate) result: Result<String, Refusal>,
    /// The offset after the last symbol.
    pub(crate) end: Option<usize>,
    pub(crate) log: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Refusal {
    Guard,
    Action(Range<usize>),
}

/// A Rust value, as `Debug` prints it.
#[derive(Clone)]
enum Value {
    Printed(String),
    List(Vec<Value>),
}

impl Debug for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Printed(text) => out.write_str(text),
            Self::List(items) => items.fmt(out),
        }
    }
}

fn printed(value: impl Debug) -> Value {
    Value::Printed(format!("{value:?}"))
}

fn tuple(mut values: Vec<Value>) -> Value {
    if values.len() == 1 {
        return values.remove(0);
    }
    Value::Printed(format!(
        "({})",
        Vec::from_iter(values.iter().map(|v| format!("{v:?}"))).join(", ")
    ))
}

/// A value and the offset at which its text starts.
type Placed = (Value, usize);

/// Evaluates `steps`, after which the next symbol is at `next`.
pub(crate) fn evaluate(
    grammar: &Grammar,
    rule: RuleId,
    input: &[u8],
    steps: &[Step],
    next: usize,
) -> Evaluation {
    let (end, variables, holds, counter) = Default::default();
    let mut evaluator = Evaluator { grammar, input, steps, next, end, variables, holds, counter };
    let has_value = grammar.rules[rule].value.is_some();
    let result = evaluator.expr().map(|(value, _)| if has_value { value } else { printed(()) });
    let result = result.map(|value| format!("{value:?}"));
    Evaluation { result, end: evaluator.end, log: recorder::take_log() }
}

struct Evaluator<'a> {
    grammar: &'a Grammar,
    input: &'a [u8],
    steps: &'a [Step],
    next: usize,
    end: Option<usize>,
    variables: Vec<(String, Value)>,
    /// A left operand has no name here, since it is always the innermost.
    holds: Vec<(Option<HoldId>, Placed)>,
    counter: Counter,
}

impl Evaluator<'_> {
    fn step(&mut self) -> &Step {
        self.steps.split_off_first().expect("every expression ends")
    }

    fn has_part(&self) -> bool {
        self.steps[0] != Step::Exit
    }

    fn next_symbol(&self) -> usize {
        let start =
            |step: &Step| if let Step::Leaf(leaf) = step { Some(leaf.span.start) } else { None };
        self.steps.iter().find_map(start).unwrap_or(self.next)
    }

    fn span(&self, start: usize) -> Range<usize> {
        start..self.end.unwrap_or(0).max(start)
    }

    fn slice(&self, start: usize) -> Value {
        let bytes = &self.input[self.span(start)];
        if self.grammar.input == Input::Bytes {
            printed(bytes)
        } else {
            printed(String::from_utf8_lossy(bytes))
        }
    }

    fn expr(&mut self) -> Result<Placed, Refusal> {
        let grammar = self.grammar;
        let &Step::Enter(expr) = self.step() else { panic!("an expression should begin") };
        let placed = match &grammar.exprs[expr].kind {
            ExprKind::Symbols { .. } => self.symbol(),
            ExprKind::End => (printed(()), self.next_symbol()),
            ExprKind::Sequence(sequence) => self.sequence(sequence)?,
            ExprKind::Optional(_) if self.has_part() => {
                let (value, start) = self.expr()?;
                (printed(Some(value)), start)
            }
            ExprKind::Optional(_) => (printed(None::<()>), self.next_symbol()),
            ExprKind::Repeat { .. } | ExprKind::Layout(Layout::Block, _) => {
                let (mut items, start) = (Vec::new(), self.next_symbol());
                while self.has_part() {
                    items.push(self.expr()?.0);
                }
                (Value::List(items), start)
            }
            ExprKind::Call(rule, arguments) => self.call(*rule, arguments)?,
            ExprKind::Slice(_) => {
                let (_, start) = self.expr()?;
                (self.slice(start), start)
            }
            ExprKind::Precedence(_) | ExprKind::Operand { .. } => self.fold(None)?,
            ExprKind::Factored { hold, .. } | ExprKind::Fold { hold, .. } => {
                self.fold(Some(*hold))?
            }
            ExprKind::Held(hold) => {
                let held = self.holds.iter().rfind(|(name, _)| name.is_none_or(|n| n == *hold));
                held.expect("a held value is in scope").1.clone()
            }
            _ => self.expr()?,
        };
        assert_eq!(*self.step(), Step::Exit);
        Ok(placed)
    }

    fn symbol(&mut self) -> Placed {
        let Step::Leaf(leaf) = self.step().clone() else { panic!("a symbol has a leaf") };
        self.end = Some(leaf.span.end);
        let bytes = &self.input[leaf.span.clone()];
        let value = match self.grammar.input {
            _ if leaf.token.is_some() => self.slice(leaf.span.start),
            Input::Bytes => printed(bytes[0]),
            _ => printed(String::from_utf8_lossy(bytes).chars().next().expect("it is not empty")),
        };
        (value, leaf.span.start)
    }

    /// Parts in turn, each of which is handed the value of the one before.
    fn fold(&mut self, hold: Option<HoldId>) -> Result<Placed, Refusal> {
        let (mut value, start) = self.expr()?;
        while self.has_part() {
            self.holds.push((hold, (value, start)));
            value = self.expr()?.0;
            self.holds.pop();
        }
        Ok((value, start))
    }

    fn call(&mut self, rule: RuleId, arguments: &[RustCode]) -> Result<Placed, Refusal> {
        let rule = &self.grammar.rules[rule];
        let values = arguments.iter().map(|code| self.run(code, 0));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        let outer = self.variables.len();
        self.variables.extend(rule.parameters.iter().map(|p| p.name.clone()).zip(values));
        let (value, start) = self.expr()?;
        self.variables.truncate(outer);
        let has_value = rule.value.is_some() || rule.kind == RuleKind::InPlace;
        Ok((if has_value { value } else { printed(()) }, start))
    }

    fn sequence(&mut self, sequence: &Sequence) -> Result<Placed, Refusal> {
        let (outer, wanted) = (self.variables.len(), sequence.value_items());
        let (mut values, mut start) = (Vec::new(), None);
        for item in &sequence.items {
            match item {
                Item::Parse(label, expr) => {
                    let (value, own_start) = self.expr()?;
                    start.get_or_insert(own_start);
                    self.variables.extend(label.iter().map(|l| (l.name.clone(), value.clone())));
                    values.extend(wanted.contains(expr).then_some(value));
                }
                Item::Let(label, _, code) => {
                    let value = self.run(code, 0)?;
                    self.variables.push((label.name.clone(), value));
                }
                Item::Guard(code, _) => drop(self.run(code, 0)?),
            }
        }
        let start = start.unwrap_or_else(|| self.next_symbol());
        let value = match &sequence.action {
            Some(action) => self.run(&action.code, start)?,
            None => tuple(values),
        };
        self.variables.truncate(outer);
        Ok((value, start))
    }

    fn variable(&mut self, name: &str) -> &mut Value {
        let variable = self.variables.iter_mut().rfind(|(own, _)| own == name);
        &mut variable.unwrap_or_else(|| panic!("the evaluator cannot run `{name}`")).1
    }

    /// Runs the little Rust that random grammars and the prelude have.
    fn run(&mut self, code: &RustCode, start: usize) -> Result<Value, Refusal> {
        let text = String::from_iter(code.text.split_whitespace());
        let mut value = printed(());
        for statement in text[1..text.len() - 1].split(';') {
            value = self.statement(statement, start)?;
        }
        Ok(value)
    }

    fn statement(&mut self, text: &str, start: usize) -> Result<Value, Refusal> {
        let (function, arguments) = match text {
            "" => return Ok(printed(())),
            "span" => return Ok(printed(self.span(start))),
            "counter.bump()" => return Ok(printed(self.counter.bump())),
            _ => match text.strip_suffix(')').and_then(|text| text.split_once('(')) {
                Some(call) => call,
                None => return Ok(self.variable(text).clone()),
            },
        };
        let mut arguments = arguments.split(',').map(|a| a.trim_matches(['&', '[', ']']));
        let is_recorded = matches!(function, "act" | "attempt" | "allow");
        let number = is_recorded.then(|| arguments.next()?.parse().ok()).flatten().unwrap_or(0);
        let values = arguments.filter(|a| !a.is_empty()).map(|a| self.statement(a, start));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        let seen = Vec::from_iter(values.iter().map(|value| value as &dyn Debug));
        Ok(match function {
            "" => tuple(values),
            "act" => printed(recorder::act(number, &seen)),
            "allow" => printed(recorder::allow(number, &seen).then_some(()).ok_or(Refusal::Guard)?),
            "attempt" => {
                let made = recorder::attempt(number, &seen);
                printed(made.map_err(|_| Refusal::Action(self.span(start)))?)
            }
            "Vec::new" | "cfe::Vec::new" => Value::List(Vec::new()),
            "items=cfe::list" => {
                *self.variable("items") = Value::List(values);
                printed(())
            }
            _ => match self.variable(function.trim_end_matches(".push")) {
                Value::List(items) => {
                    items.extend(values);
                    printed(())
                }
                Value::Printed(_) => panic!("the evaluator cannot run `{text}`"),
            },
        })
    }
}
