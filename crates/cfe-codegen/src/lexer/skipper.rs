//! The code that drops the text between two tokens.

use cfe_core::{Dfa, Id, SymbolSet};

use super::{Family, Lexer, Purpose};
use crate::ir::{
    Arm, Block, Body, Inline, Label, Lookahead, Place, Recogniser, Skipper, SkipperId, Step,
    Subject, Test, Value, Variable,
};

impl<'g> Lexer<'g> {
    /// The skipper for a place where `acceptable` could be next.
    pub(crate) fn skipper(&mut self, acceptable: &SymbolSet) -> SkipperId {
        let leads = self.leads(&self.skips);
        let rivals = self.ordinary.union(&acceptable.intersection(&self.contextual));
        let active = self.skips.union(&self.starting_with(&rivals, &leads));
        if let Some(&id) = self.skipper_ids.get(&active) {
            return id;
        }
        let mut families = self.families(active.clone()).to_vec();
        families.retain(|family| family.tokens.intersects(&self.skips));
        let runs: Vec<_> = families.iter().map(|family| self.run(family)).collect();
        let mut body = Body::default();
        let label = Label::from_index(0);
        let arm = |(family, run): (&Family, &Option<SymbolSet>)| {
            let steps = match run {
                Some(class) => vec![Step::Advance(Place::SkippedRun(class.clone()))],
                None => self.skip_one(family, label, &mut body),
            };
            Arm::new(Test::of(family.leads.intersection(&leads)), Block::new(steps, Value::Unit))
        };
        let mut arms: Vec<_> = families.iter().zip(&runs).map(arm).collect();
        let is_one_run = matches!(runs[..], [Some(_)]);
        if is_one_run {
            body.block = arms.remove(0).block;
        } else {
            let choice = Value::choice(Subject::Byte, arms, Block::of(Value::leave(label)));
            let round = Block::new(vec![Step::Discard(choice)], Value::Unit);
            body.block.steps.push(Step::Discard(Value::Loop(label, None, Box::new(round))));
        }
        let runs = runs.iter().flatten().fold(SymbolSet::new(), |all, class| all.union(class));
        let singles = runs.intersection(&SymbolSet::range(0..=0x7F));
        let (inline, inline_text) = (Inline::Default, Inline::Default);
        let skipper = Skipper { leads, singles, is_one_run, inline, inline_text, body };
        let id = self.skippers.push(skipper);
        *self.skipper_ids.entry(active).or_insert(id)
    }

    pub(crate) fn has_skips(&self) -> bool {
        !self.skips.is_empty()
    }

    /// The bytes of the one class that `family` drops any run of, if that is all it does.
    fn run(&self, family: &Family) -> Option<SymbolSet> {
        if !family.tokens.is_subset(&self.skips) || self.has_then(family) {
            return None;
        }
        let dfa = self.automaton(&family.tokens);
        let edges = dfa.states.values().flat_map(|state| &state.edges);
        let all = edges.fold(SymbolSet::new(), |all, (set, _)| all.union(set));
        let first = &dfa.states[Dfa::START].edges;
        // Then every symbol is a skip by itself, and a longer one is only a run of them.
        let is_whole = first.iter().all(|&(_, target)| dfa.states[target].accept.is_some())
            && first.iter().map(|(set, _)| set.len()).sum::<usize>() == all.len();
        let run = self.alphabet.run(&all);
        let is_told_by_lead = run.rest.is_empty() && !family.leads.contains(super::SENTINEL);
        (is_whole && is_told_by_lead && family.leads.is_subset(&run.bytes)).then_some(run.bytes)
    }

    /// Drops one skip, or leaves the loop if a token or nothing is the longest match.
    fn skip_one(&mut self, family: &Family, label: Label, body: &mut Body<'g>) -> Vec<Step<'g>> {
        let [token, end] =
            ["token", "end"].map(|name| body.variables.push(Variable::Temporary(name)));
        let scanner = Recogniser::Scanner(self.scanner(&family.tokens, Purpose::Skips));
        let is_skip = Arm::new(Test::of(family.tokens.intersection(&self.skips)), Block::default());
        let stop = Block::of(Value::leave(label));
        vec![
            Step::Scan(Lookahead { token, end }, vec![(Test::default(), scanner)]),
            Step::Discard(Value::choice(Subject::Token(token), vec![is_skip], stop)),
            Step::Advance(Place::At(end)),
        ]
    }
}
