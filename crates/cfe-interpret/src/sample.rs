//! Random words of a grammar.

use cfe_core::{Checked, ExprId, ExprKind, IdVec, RuleId, SymbolSet};
use fastrand::Rng;

use crate::outlook::Outlook;
use crate::spelling::{Speller, Vocabulary};
use crate::{Error, Parser, RustKind, RustUse};

/// How often to start a word again that ran into a dead end or did not parse.
const ATTEMPTS: usize = 300;

/// The most symbols after which a word takes the shortest way to its end.
const MAX_FUEL: usize = 80;

/// A word whose shortest derivation has more steps than this is refused.
const MAX_COST: u64 = 4_000_000;

/// The cost of what has no word, or none without Rust.
const NEVER: u64 = u64::MAX;

/// A word of the language.
#[derive(Clone, Debug)]
pub struct Sample {
    /// The word. It is UTF-8 unless the grammar reads bytes.
    pub text: Vec<u8>,
    /// The guards and fallible actions that might still refuse it.
    pub unchecked: Vec<RustUse>,
}

/// Draws words, each of which [`Parser`] accepts. The same seed gives the same words.
pub struct Sampler<'g> {
    parser: Parser<'g>,
    vocabulary: Vocabulary,
    /// The number of expressions in the smallest derivation of each expression.
    costs: IdVec<ExprId, u64>,
    rule: RuleId,
    rng: Rng,
}

impl<'g> Sampler<'g> {
    /// A sampler for `rule`.
    pub fn new(checked: &'g Checked, rule: RuleId, seed: u64) -> Result<Self, Error> {
        let parser = Parser::new(checked)?;
        let vocabulary = Vocabulary::new(checked.grammar());
        let costs = least_costs(&parser.outlook, &vocabulary);
        let sampler = Self { parser, vocabulary, costs, rule, rng: Rng::with_seed(seed) };
        match sampler.costs[checked.grammar().rules[rule].body] {
            NEVER => {
                Err(sampler.left_out().first().map_or(Error::NoWord, |&c| Error::NeedsRust(c)))
            }
            ..=MAX_COST => Ok(sampler),
            _ => Err(Error::TooLarge),
        }
    }

    /// The parts that the rule reaches and no word uses, since only Rust knows what they match.
    pub fn left_out(&self) -> Vec<RustUse> {
        let Outlook { grammar, shapes, .. } = &self.parser.outlook;
        let mut seen = grammar.exprs.map(|_| false);
        let mut pending = vec![grammar.rules[self.rule].body];
        let mut found = Vec::new();
        while let Some(expr) = pending.pop() {
            if std::mem::replace(&mut seen[expr], true) {
                continue;
            }
            pending.extend(shapes[expr].steps.iter().flatten().chain(&shapes[expr].rounds));
            found.extend(RustUse::steering(&grammar.exprs[expr], None));
            if let (ExprKind::Symbols { set, .. }, Some(lexicon)) =
                (&grammar.exprs[expr].kind, &grammar.lexicon)
            {
                let tokens = lexicon.tokens.iter().filter(|(id, _)| set.contains(id.symbol()));
                let ends = tokens.filter_map(|(_, token)| token.then.as_ref());
                let kind = RustKind::Then;
                found.extend(ends.map(|code| RustUse { span: code.span, kind, offset: None }));
            }
        }
        found.sort();
        found.dedup();
        found
    }

    /// The next word.
    pub fn word(&mut self) -> Result<Sample, Error> {
        let mut work = 0;
        for attempt in 0..ATTEMPTS {
            // Short words meet fewer dead ends.
            let fuel = self.rng.usize(..=MAX_FUEL / (1 + attempt / 10));
            if let Some(text) = self.draw(fuel, &mut work)
                && let Ok(tree) = self.parser.parse(self.rule, &text)
                && tree.too_deep.is_none()
            {
                return Ok(Sample { text, unchecked: tree.unchecked });
            }
            if work > MAX_COST {
                break;
            }
        }
        Err(Error::NoWord)
    }

    /// Follows the grammar at random. `None` is a dead end.
    fn draw(&mut self, fuel: usize, work: &mut u64) -> Option<Vec<u8>> {
        let Parser { outlook, lexer, .. } = &mut self.parser;
        let body = outlook.grammar.rules[self.rule].body;
        let deadline = *work + 20_000 + 4 * self.costs[body];
        let mut walk = Walk {
            outlook,
            costs: &self.costs,
            rng: self.rng.fork(),
            speller: Speller::new(outlook.grammar, &self.vocabulary, lexer, self.rng.fork()),
            stack: vec![(body, 0)],
            declined: SymbolSet::new(),
            fuel,
        };
        while !walk.stack.is_empty() {
            *work += 1;
            walk.step().filter(|()| *work < deadline)?;
        }
        Some(walk.speller.finish())
    }
}

fn least_costs(outlook: &Outlook<'_>, vocabulary: &Vocabulary) -> IdVec<ExprId, u64> {
    let mut costs = outlook.grammar.exprs.map(|_| NEVER);
    let order = outlook.bottom_up();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for &expr in &order {
            let shape = &outlook.shapes[expr];
            let least =
                |parts: &Vec<ExprId>| parts.iter().map(|&p| costs[p]).min().unwrap_or(NEVER);
            let cost = match &outlook.grammar.exprs[expr].kind {
                ExprKind::Symbols { set, .. } if vocabulary.spellable(set).is_empty() => NEVER,
                ExprKind::Counted { .. } | ExprKind::Extern { .. } => NEVER,
                _ => {
                    let rounds = (shape.min > 0).then(|| (least(&shape.rounds), shape.min as u64));
                    let mut parts = shape.steps.iter().map(|parts| (least(parts), 1)).chain(rounds);
                    let sum = parts.try_fold(1, |sum, (cost, times)| {
                        (cost != NEVER).then(|| (sum + cost * times).min(MAX_COST + 1))
                    });
                    sum.unwrap_or(NEVER)
                }
            };
            changed |= cost != costs[expr];
            costs[expr] = cost;
        }
    }
    costs
}

/// One random derivation.
struct Walk<'w, 'g> {
    outlook: &'w Outlook<'g>,
    costs: &'w IdVec<ExprId, u64>,
    rng: Rng,
    speller: Speller<'w, 'g>,
    /// Each open expression and the number of its parts that have begun.
    stack: Vec<(ExprId, usize)>,
    /// The symbols that the parser would not read as they are meant, if one came next.
    declined: SymbolSet,
    fuel: usize,
}

impl Walk<'_, '_> {
    fn step(&mut self) -> Option<()> {
        let (expr, done) = self.stack.pop()?;
        let kind = &self.outlook.grammar.exprs[expr].kind;
        let shape = &self.outlook.shapes[expr];
        let moves = shape.moves(done);
        if let (ExprKind::Layout(..), 1..) = (kind, done) {
            self.declined = self.declined.intersection(&SymbolSet::single(SymbolSet::END));
        }
        let goes_on = !moves.may_end || self.wants_another_round(kind);
        let part = if goes_on { self.choose(moves.parts) } else { None };
        if !matches!(kind, ExprKind::Layout(..)) {
            let others = Vec::from_iter(moves.parts.iter().copied().filter(|&p| Some(p) != part));
            self.declined = self.declined.union(&self.outlook.first_of(&others));
        }
        let Some(part) = part else {
            return moves.may_end.then(|| self.leave(expr))?;
        };
        match kind {
            ExprKind::Layout(..) if shape.is_looping(done) => self.speller.next_item(),
            ExprKind::Layout(layout, _) => self.speller.open(*layout),
            _ => {}
        }
        self.stack.extend([(expr, shape.advance(done)), (part, 0)]);
        Some(())
    }

    fn wants_another_round(&mut self, kind: &ExprKind) -> bool {
        // Each operand is a loop of its own, so operators must be rare to leave room for the rest.
        let percent = match kind {
            ExprKind::Precedence(_) | ExprKind::Operand { .. } => 25,
            ExprKind::Optional(_) => 55,
            _ => 65,
        };
        self.fuel > 0 && self.rng.u8(..100) < percent
    }

    fn choose(&mut self, parts: &[ExprId]) -> Option<ExprId> {
        let mut viable = Vec::from_iter(parts.iter().copied().filter(|&part| {
            let start = &self.outlook.starts[part];
            self.costs[part] <= MAX_COST && (start.null || !start.first.is_subset(&self.declined))
        }));
        if self.fuel == 0 {
            let least = viable.iter().map(|&part| self.costs[part]).min()?;
            viable.retain(|&part| self.costs[part] == least);
        }
        self.rng.choice(viable)
    }

    fn leave(&mut self, expr: ExprId) -> Option<()> {
        match &self.outlook.grammar.exprs[expr].kind {
            ExprKind::Symbols { set, .. } => {
                self.speller.write(&set.difference(&std::mem::take(&mut self.declined)))?;
                self.fuel = self.fuel.saturating_sub(1);
            }
            ExprKind::End => self.declined = SymbolSet::range(0..=SymbolSet::END - 1),
            ExprKind::Layout(..) => self.speller.close(),
            _ => {}
        }
        let rivals = self.outlook.first_of(&self.outlook.shapes[expr].rivals);
        self.declined = self.declined.union(&rivals);
        Some(())
    }
}
