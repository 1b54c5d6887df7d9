//! Choosing a branch by the next symbol, with as little work as gives the right answer.
//!
//! Over tokens there are three ways, the cheapest first:
//!
//! 1. The tokens have no rivals, so their bytes are compared, or only the first if that is a token.
//! 2. Every wrong token is an error whichever branch meets it, and the first byte tells the
//!    branches apart. Then the byte decides, and the branch scans its token itself.
//! 3. The token is scanned, and it decides.

use cfe_core::{ExprId, SymbolSet};

use super::Reader;
use super::function::Builder;
use super::known::{Follow, Known, Pending};
use crate::facts::{Facts, Names, Start};
use crate::ir::{Arm, Block, Condition, Lookahead, Recogniser, Step, Subject, Test, Value};

/// A branch that is taken on one of its symbols.
#[derive(Clone)]
pub(super) struct Case<'g> {
    pub(super) symbols: SymbolSet,
    pub(super) start: Start,
    /// What must hold as well.
    pub(super) gates: Vec<Condition<'g>>,
}

/// What happens on any other symbol.
pub(super) enum Otherwise {
    Fail,
    /// There is one more branch, from where this can come next.
    Go(Follow),
    /// The same as [`Self::Fail`], but the one case needs to know its token for certain.
    FailNow,
}

/// A way out of a decision: a case by its index, or else the [`Otherwise`].
struct Exit<'g> {
    index: Option<usize>,
    case: Case<'g>,
    test: Test,
    /// Whether the next symbol is known to be one of the case's on the way out.
    is_certain: bool,
}

struct Plan<'g> {
    subject: Subject,
    arms: Vec<Exit<'g>>,
    /// Where every other symbol goes, unless to an error.
    rest: Option<Exit<'g>>,
}

impl<'g> Case<'g> {
    pub(super) fn of(facts: &Facts<'g>, expr: ExprId) -> Self {
        let symbols = facts.checked.type_of(expr).first.clone();
        Self { symbols, start: facts.starts.of(expr).clone(), gates: Vec::new() }
    }
}

impl<'g> Builder<'_, '_, 'g> {
    /// Has `branch` write each way that the next symbol can go, and gives the choice among them.
    pub(super) fn decide(
        &mut self,
        cases: Vec<Case<'g>>,
        otherwise: &Otherwise,
        mut branch: impl FnMut(&mut Self, Option<usize>) -> Value<'g>,
    ) -> Value<'g> {
        let mut expected =
            cases.iter().fold(Names::new(), |all, case| all.union(&case.start.names));
        let Plan { subject, arms, rest } = self.plan(cases, otherwise);
        let offered = expected.clone();
        if let Otherwise::Go(Follow { local: Some(local), .. }) = otherwise {
            expected = expected.union(local);
        }
        let before = self.known.clone();
        let known_after = |exit: &Exit<'g>| {
            let Case { symbols, start, .. } = &exit.case;
            let is_taken =
                exit.is_certain && !start.is_counted && !symbols.contains(SymbolSet::END);
            let pending = match exit.index {
                // A symbol that merely is no case's may still be wrong.
                _ if is_taken && (exit.index.is_some() || !exit.test.is_empty()) => Pending::Moot,
                Some(_) if !exit.is_certain => before.pending.with(&expected),
                _ => before.pending.with(&offered),
            };
            let scanned = before.scanned.clone().filter(|_| exit.is_certain);
            Known { next: exit.is_certain.then(|| symbols.clone()), scanned, pending }
        };
        if arms.is_empty() {
            let Some(only) = rest else { return self.fail(&expected) };
            self.known = known_after(&only);
            return branch(self, only.index);
        }
        let mut branches = Vec::new();
        for exit in arms.iter().chain(&rest) {
            self.known = known_after(exit);
            branches.push((self.block(|this| branch(this, exit.index)), self.known.clone()));
        }
        if rest.is_none() {
            self.known = before.clone();
            branches.push((Block::of(self.fail(&expected)), Known::unreachable()));
        }
        self.join(&mut branches);
        let mut blocks = branches.into_iter().map(|(block, _)| block);
        let arm =
            |(exit, block): (Exit<'g>, _)| Arm { test: exit.test, gates: exit.case.gates, block };
        let arms = arms.into_iter().zip(&mut blocks).map(arm).collect();
        Value::choice(subject, arms, blocks.next().unwrap_or_default())
    }

    fn plan(&mut self, cases: Vec<Case<'g>>, otherwise: &Otherwise) -> Plan<'g> {
        let exit = |index, case| Exit { index, case, test: Test::default(), is_certain: true };
        let mut arms: Vec<_> =
            cases.into_iter().enumerate().map(|(i, c)| exit(Some(i), c)).collect();
        let (mut rest, mut acceptable, mut is_total) = (None, SymbolSet::new(), true);
        if let Otherwise::Go(follow) = otherwise {
            let symbols = follow.local.clone().unwrap_or_default();
            let case = Case { symbols, start: Start::default(), gates: Vec::new() };
            rest = Some(Exit { is_certain: false, ..exit(None, case) });
            (acceptable, is_total) = (follow.contextual.clone(), follow.local.is_some());
        }
        let is_gated = arms.iter().any(|arm| !arm.case.gates.is_empty());
        let offered = arms.iter().fold(SymbolSet::new(), |all, arm| all.union(&arm.case.symbols));
        acceptable = acceptable.union(&offered);
        if let Some(rest) = &mut rest {
            rest.case.symbols = rest.case.symbols.difference(&offered);
        }

        let next = self.known.next.clone();
        if let Some(next) = &next {
            arms.iter_mut().for_each(|arm| arm.case.symbols = arm.case.symbols.intersection(next));
        }
        arms.retain(|arm| !arm.case.symbols.is_empty());
        match (&next, &mut rest) {
            _ if is_gated => {}
            (Some(next), _) if next.is_subset(&offered) && !arms.is_empty() => rest = arms.pop(),
            (Some(next), Some(rest)) => {
                (rest.case.symbols, rest.is_certain) = (next.difference(&offered), true);
            }
            _ => {}
        }
        let mut plan = Plan { subject: Subject::Byte, arms, rest };
        if plan.arms.is_empty() {
            return plan;
        }
        match (&self.lowering.reader, &self.known.scanned) {
            (_, Some((lookahead, _))) => plan.test_tokens(*lookahead),
            (Reader::Symbols(alphabet), _) => {
                plan.arms.iter_mut().for_each(|arm| arm.test = alphabet.test(&arm.case.symbols));
            }
            (Reader::UserTokens, _) => {
                let lookahead = self.lookahead();
                self.steps.push(Step::Peek(lookahead.token));
                self.known.scanned = Some((lookahead, Vec::new()));
                plan.test_tokens(lookahead);
            }
            (Reader::Tokens(_), _) => {
                let may_defer = is_total
                    && !is_gated
                    && next.is_none()
                    && !matches!(otherwise, Otherwise::FailNow);
                if !self.compare(&mut plan, &acceptable) {
                    if may_defer {
                        self.defer(&mut plan, &acceptable);
                    } else {
                        self.scan(&mut plan, &acceptable);
                    }
                }
            }
        }
        plan
    }

    /// Tests the bytes of each arm's tokens, if that is enough for all arms.
    fn compare(&mut self, plan: &mut Plan<'g>, acceptable: &SymbolSet) -> bool {
        let Reader::Tokens(lexer) = &mut self.lowering.reader else { return false };
        let tests = plan.arms.iter().map(|arm| lexer.test(&arm.case.symbols, acceptable));
        let Some(tests) = tests.collect::<Option<Vec<_>>>() else { return false };
        plan.arms.iter_mut().zip(tests).for_each(|(arm, test)| arm.test = test);
        true
    }

    /// Leaves as much scanning as it can to the branches.
    fn defer(&mut self, plan: &mut Plan<'g>, acceptable: &SymbolSet) {
        let Reader::Tokens(lexer) = &mut self.lowering.reader else { return };
        let exits = || plan.arms.iter().chain(&plan.rest);
        let leads: Vec<_> = exits().map(|exit| lexer.leads(&exit.case.symbols)).collect();
        let all = leads.iter().fold(SymbolSet::new(), |all, own| all.union(own));
        let are_apart = all.len() == leads.iter().map(SymbolSet::len).sum();
        let tests: Vec<_> =
            plan.arms.iter().map(|arm| lexer.test(&arm.case.symbols, acceptable)).collect();
        let can_wait = |exit: &Exit<'g>| !exit.case.start.is_noisy;
        let is_by_byte = are_apart
            && plan.arms.iter().zip(&tests).all(|(arm, test)| test.is_some() || can_wait(arm));

        // One large branch is best left to take whatever the others do not.
        let largest = (0..plan.arms.len()).max_by_key(|&index| plan.arms[index].case.symbols.len());
        let largest = largest.filter(|&index| {
            let arm = &plan.arms[index];
            let to_beat = match &plan.rest {
                _ if is_by_byte && (plan.arms.len() > 1 || plan.rest.is_none()) => usize::MAX,
                Some(rest) if rest.case.symbols.is_empty() => usize::MAX,
                Some(rest) => rest.case.symbols.len(),
                None => 1,
            };
            can_wait(arm) && tests[index].is_none() && arm.case.symbols.len() > to_beat
        });
        if let Some(index) = largest {
            let large = Exit { is_certain: false, ..plan.arms.remove(index) };
            let others = plan.rest.replace(large);
            plan.arms.extend(others.map(|others| Exit { is_certain: true, ..others }));
            if !self.compare(plan, acceptable) {
                self.scan(plan, acceptable);
            }
        } else if !is_by_byte {
            self.scan(plan, acceptable);
        } else if let ([_], None) = (&plan.arms[..], &plan.rest) {
            plan.rest = plan.arms.pop().map(|only| Exit { is_certain: false, ..only });
        } else {
            for ((arm, test), leads) in plan.arms.iter_mut().zip(tests).zip(leads) {
                arm.is_certain = test.is_some();
                arm.test = test.unwrap_or(Test::of(leads));
            }
        }
    }

    fn scan(&mut self, plan: &mut Plan<'g>, acceptable: &SymbolSet) {
        let tokens =
            plan.arms.iter().fold(SymbolSet::new(), |all, arm| all.union(&arm.case.symbols));
        // What is known may only be kept if this scan tells as much.
        let tokens = tokens.union(self.known.next.as_ref().unwrap_or(&SymbolSet::new()));
        let lookahead = self.lookahead();
        let Reader::Tokens(lexer) = &mut self.lowering.reader else { return };
        let mut recognisers = lexer.scan(&tokens, acceptable);
        let scanners: Vec<_> = recognisers.iter().filter_map(|(_, way)| way.scanner()).collect();
        if plan.rest.as_ref().is_some_and(|rest| !rest.is_certain) {
            self.remember(&scanners);
        } else if let [(test, Recogniser::Scanner(scanner))] = &mut recognisers[..] {
            *test = Test::default();
            *scanner = lexer.narrowed(&tokens, acceptable).unwrap_or(*scanner);
        }
        self.steps.push(Step::Scan(lookahead, recognisers));
        self.known.scanned = Some((lookahead, scanners));
        plan.test_tokens(lookahead);
    }

    /// Scans a token that is known to be one of `tokens`, to find its end.
    pub(super) fn rescan(&mut self, tokens: &SymbolSet) {
        self.scan(&mut Plan { subject: Subject::Byte, arms: Vec::new(), rest: None }, tokens);
    }

    fn lookahead(&mut self) -> Lookahead {
        Lookahead { token: self.temporary("token"), end: self.temporary("end") }
    }
}

impl Plan<'_> {
    fn test_tokens(&mut self, lookahead: Lookahead) {
        self.subject = Subject::Token(lookahead.token);
        for arm in &mut self.arms {
            arm.test = Test::of_tokens(&arm.case.symbols);
        }
    }
}
