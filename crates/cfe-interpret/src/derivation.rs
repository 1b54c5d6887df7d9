//! Hutton's list of successes: the derivations of an input, read off a chart.

use cfe_core::{ExprKind, Grammar, RuleId, TokenId};

use crate::chart::{Chart, ItemId};
use crate::lexer::{Cursor, Lexer};
use crate::outlook::Outlook;
use crate::step::Observer;
use crate::tree::Builder;
use crate::{Error, Leaf, Step, Tree};

/// The bound on the steps of all derivations of one input.
const MAX_STEPS: usize = 16_000_000;

/// One way to parse an input.
#[derive(Clone, Debug)]
pub struct Derivation {
    /// Every expression that takes part.
    pub steps: Vec<Step>,
    /// Only the rules and symbols.
    pub tree: Tree,
}

/// The derivations of an input.
#[derive(Clone, Debug)]
pub struct Derivations {
    /// At least one, unless none was asked for. No two have the same steps.
    pub found: Vec<Derivation>,
    /// Whether there are others, perhaps without end.
    pub has_more: bool,
}

/// Finds every derivation, in any grammar. `greedy`, `precedence` and layout rule out those that
/// they forbid.
pub struct Enumerator<'g> {
    outlook: Outlook<'g>,
    lexer: Lexer<'g>,
}

impl<'g> Enumerator<'g> {
    /// An enumerator for `grammar`, unless it reads the user's own tokens.
    pub fn new(grammar: &'g Grammar) -> Result<Self, Error> {
        Ok(Self { lexer: Lexer::new(grammar)?, outlook: Outlook::infer(grammar) })
    }

    /// Up to `limit` derivations of all of `input` as `rule`.
    pub fn derive(
        &mut self,
        rule: RuleId,
        input: &[u8],
        limit: usize,
    ) -> Result<Derivations, Error> {
        let grammar = self.outlook.grammar;
        let cursor = Cursor::start(grammar, input);
        let offset = cursor.offset();
        let mut chart = Chart::new(&self.outlook);
        chart.fill(&mut self.lexer, grammar.rules[rule].body, cursor)?;
        let mut choices = Choices::default();
        let mut derivations = Derivations { found: Vec::new(), has_more: true };
        let mut budget = MAX_STEPS;
        while derivations.has_more && derivations.found.len() < limit {
            let Some(steps) = read_off(&chart, grammar, &mut choices, budget) else {
                return if derivations.found.is_empty() {
                    Err(Error::TooLarge)
                } else {
                    Ok(derivations)
                };
            };
            budget -= steps.len();
            let mut tree = Builder::new(&self.outlook, offset);
            steps.iter().for_each(|step| tree.observe(step.clone()));
            derivations.found.push(Derivation { steps, tree: tree.finish(rule) });
            derivations.has_more = choices.turn();
        }
        Ok(derivations)
    }

    /// The offsets of the symbols of `input` that one symbol of lookahead cannot place: each can be
    /// reached in several ways. The end counts as a symbol, and the input need not be a whole word.
    pub fn forks(&mut self, rule: RuleId, input: &[u8]) -> Result<Vec<usize>, Error> {
        let grammar = self.outlook.grammar;
        let mut chart = Chart::new(&self.outlook);
        chart.forks = Some(Vec::new());
        match chart.fill(&mut self.lexer, grammar.rules[rule].body, Cursor::start(grammar, input)) {
            Ok(()) | Err(Error::Syntax(_)) => Ok(chart.forks.unwrap_or_default()),
            Err(error) => Err(error),
        }
    }
}

/// An odometer over the choices that make one derivation.
#[derive(Default)]
struct Choices {
    /// The option taken and the number of options, at each choice in turn.
    dials: Vec<(usize, usize)>,
    read: usize,
}

impl Choices {
    fn pick<T: Copy>(&mut self, options: &[T]) -> Option<T> {
        if options.len() < 2 {
            return options.first().copied();
        }
        if self.read == self.dials.len() {
            self.dials.push((0, options.len()));
        }
        self.read += 1;
        Some(options[self.dials[self.read - 1].0])
    }

    /// Moves to the next derivation, if there is one.
    fn turn(&mut self) -> bool {
        self.read = 0;
        while let Some((taken, options)) = self.dials.pop() {
            if taken + 1 < options {
                self.dials.push((taken + 1, options));
                return true;
            }
        }
        false
    }
}

/// The derivation that `choices` names, unless it has more steps than `budget`.
fn read_off(
    chart: &Chart<'_>,
    grammar: &Grammar,
    choices: &mut Choices,
    budget: usize,
) -> Option<Vec<Step>> {
    // Links point backwards, so the steps come out last first.
    let mut steps = vec![Step::Exit];
    let mut pending: Vec<ItemId> = vec![choices.pick(&chart.finished)?];
    while let Some(item) = pending.pop() {
        let item = &chart.items[item];
        if let Some((before, last)) = choices.pick(&item.links) {
            pending.extend([before, last]);
            steps.push(Step::Exit);
        } else {
            let goal = &chart.goals[item.progress.goal];
            if let ExprKind::Symbols { .. } = grammar.exprs[goal.expr].kind {
                let token = goal.first.symbol.filter(|_| grammar.lexicon.is_some());
                let (token, span) =
                    (token.map(TokenId::from_symbol), goal.first.start..goal.first.end);
                steps.push(Step::Leaf(Leaf { token, span, expr: goal.expr }));
            }
            steps.push(Step::Enter(goal.expr));
        }
        if steps.len() > budget {
            return None;
        }
    }
    steps.reverse();
    Some(steps)
}
