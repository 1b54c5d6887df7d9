//! Compiled parsers against the interpreter: acceptance, errors, values, the order of actions, trees
//! and streams.

use cfe_core::{ActionKind, Checked, ExprKind, Grammar, Item, RuleId};
use cfe_interpret::{Error, Event, Found, Parser, Prefix, Step, Tree};

use crate::evaluate::{Evaluation, Refusal, evaluate};
use crate::verdict::{Fault, Tally, agree};

/// What is generated for a rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Parse,
    Prefix,
    Tree,
    Iter,
    /// The feed, in chunks of several sizes, and the reader, against the iterator.
    Cuts,
}

pub(crate) struct Referee<'g> {
    grammar: &'g Grammar,
    parser: Parser<'g>,
    pub(crate) tally: Tally,
}

/// What the interpreter makes of one input.
struct Reference<'r> {
    grammar: &'r Grammar,
    input: &'r [u8],
    whole: Result<Tree, Error>,
    prefix: Result<(Prefix, Evaluation), Error>,
}

impl<'g> Referee<'g> {
    pub(crate) fn new(checked: &'g Checked) -> Self {
        let parser = Parser::new(checked).expect("the portable dialect needs no Rust");
        Self { grammar: checked.grammar(), parser, tally: Tally::default() }
    }

    pub(crate) fn judge(
        &mut self,
        rule: RuleId,
        input: &[u8],
        answers: impl Iterator<Item = (Function, String)>,
    ) -> Result<(), Fault> {
        let grammar = self.grammar;
        let prefix = self.parser.parse_prefix(rule, input).map(|prefix| {
            let evaluation = evaluate(grammar, rule, input, &prefix.steps, prefix.next);
            (prefix, evaluation)
        });
        let reference = Reference { grammar, input, whole: self.parser.parse(rule, input), prefix };
        for (function, answer) in answers {
            self.tally.count(&format!("{function:?}: {}", word(&answer, 0)));
            let Some(right) = reference.right(function, &answer) else { continue };
            let part = if word(&right, 1) == word(&answer, 1) { "details" } else { "result" };
            let kind =
                format!("{function:?}: {} for {}, {part}", word(&answer, 0), word(&right, 0));
            agree(&kind, right, answer).map_err(|mut fault| {
                fault.detail = format!("rule: {}\n{}", grammar.rules[rule].name, fault.detail);
                fault.on(input)
            })?;
        }
        Ok(())
    }
}

fn word(text: &str, index: usize) -> &str {
    text.split(' ').nth(index).unwrap_or_default()
}

impl Reference<'_> {
    /// What `function` must give, unless the language leaves room for `answer`.
    fn right(&self, function: Function, answer: &str) -> Option<String> {
        let failure = match function {
            Function::Cuts => return Some("Same".to_owned()),
            Function::Prefix => self.prefix.as_ref().err(),
            _ => self.whole.as_ref().err(),
        };
        match word(answer, 0) {
            // Which calls count toward the limit is the generator's choice, within bounds.
            "Depth" if self.most_nesting() > self.grammar.max_depth as usize => return None,
            // So is how many actions run before a syntax error.
            "Rejected" if failure.is_some() && can_refuse(self.grammar) => return None,
            _ => {}
        }
        let evaluation = match (failure, &self.prefix) {
            (Some(Error::Syntax(error)), _) => {
                let place = format!("Syntax {} ", error.span.start);
                // A parser that takes `eof` gives up other branches, and need not list them all.
                let has_eof = self.grammar.exprs.values().any(|e| matches!(e.kind, ExprKind::End));
                let is_open = has_eof && error.span.start == self.input.len();
                let is_right = is_open && answer.starts_with(&place);
                let is_blamed = match error.found {
                    Found::Offside | Found::Misplaced(_) => true,
                    Found::Symbol => false,
                    // The interpreter does not say where text that is no token stands.
                    Found::NoToken => answer.ends_with(" misplaced"),
                };
                let blame = if is_blamed { " misplaced" } else { "" };
                return (!is_right).then(|| format!("{place}{:?}{blame}", error.expected));
            }
            (None, Ok((_, evaluation))) => evaluation,
            _ => panic!("the interpreter gave {failure:?}"),
        };
        let is_too_deep = self.whole.as_ref().is_ok_and(|tree| tree.too_deep.is_some());
        let outcome = match (&evaluation.result, function, &self.whole) {
            (Ok(_), ..) | (_, Function::Tree, _) if is_too_deep => "Depth".to_owned(),
            (_, Function::Tree, Ok(tree)) => {
                return Some(format!("Ok {} after ", self.nodes(tree)));
            }
            (Ok(value), Function::Prefix, _) => {
                let has_mark = self.grammar.skip_bom && self.input.starts_with(b"\xEF\xBB\xBF");
                let end = evaluation.end.unwrap_or(if has_mark { 3 } else { 0 });
                format!("Ok {value}, {} left", self.input.len() - end)
            }
            (Ok(value), ..) => format!("Ok {value}"),
            (Err(Refusal::Action(span)), ..) => format!("Rejected {span:?}"),
            (Err(Refusal::Guard), ..) => format!("Rejected {}", word(answer, 1)),
        };
        Some(format!("{outcome} after {}", evaluation.log))
    }

    /// The nodes that are not empty, below the root.
    fn nodes(&self, tree: &Tree) -> String {
        let nodes = tree.events[1..].iter().filter_map(|event| match event {
            Event::Enter(rule, span) if !span.is_empty() => {
                Some(format!("{}@{span:?},", self.grammar.rules[*rule].name))
            }
            _ => None,
        });
        nodes.collect()
    }

    /// The most calls and operands that are ever open, which no count of nesting can pass.
    fn most_nesting(&self) -> usize {
        let Ok((prefix, _)) = &self.prefix else {
            return self.input.len() * self.grammar.rules.len() + 1;
        };
        let (mut depths, mut deepest) = (vec![0], 0);
        for step in &prefix.steps {
            match step {
                Step::Enter(expr) => {
                    let kind = &self.grammar.exprs[*expr].kind;
                    let nests = matches!(kind, ExprKind::Call(..) | ExprKind::Operand { .. });
                    let depth = depths[depths.len() - 1] + usize::from(nests);
                    deepest = deepest.max(depth);
                    depths.push(depth);
                }
                Step::Leaf(_) => {}
                Step::Exit => _ = depths.pop(),
            }
        }
        deepest
    }
}

fn can_refuse(grammar: &Grammar) -> bool {
    grammar.exprs.values().any(|expr| match &expr.kind {
        ExprKind::Sequence(sequence) => {
            sequence.items.iter().any(|item| matches!(item, Item::Guard(..)))
                || sequence.action.iter().any(|action| action.kind == ActionKind::Fallible)
        }
        _ => false,
    })
}
