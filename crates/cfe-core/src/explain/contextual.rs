//! Contextual tokens that could claim the same text at one decision.

use std::collections::{BTreeMap, BTreeSet};

use super::labels::annotate;
use super::scene::Derivations;
use super::tokens::winner_advice;
use super::{Explainer, MAX_ERRORS};
use crate::example::{Piece, Speller};
use crate::tokens::{Pairs, Survey};
use crate::typing::{Fault, FaultKind, Form, NodeId, Reading, Typing, faults};
use crate::{Diagnostic, Grammar, StateId, Symbol, SymbolSet, TokenId, codes};

/// A decision that accepts both of two rival tokens.
pub(super) struct Meeting {
    /// In the order of the parties.
    tokens: [TokenId; 2],
    text: StateId,
    /// Where both are in one set, both parties are the site.
    fault: Fault,
}

/// The first decision at which each pair meets, for at least one pair if any do.
pub(super) fn meetings(typing: &Typing, pairs: &Pairs) -> Vec<Meeting> {
    let mut rivals_of: BTreeMap<Symbol, Vec<Symbol>> = BTreeMap::new();
    for (a, b) in pairs.keys().flat_map(|&(a, b)| [(a, b), (b, a)]) {
        rivals_of.entry(a.symbol()).or_default().push(b.symbol());
    }
    let rivals_of: BTreeMap<_, SymbolSet> = rivals_of
        .into_iter()
        .map(|(token, others)| (token, others.into_iter().collect()))
        .collect();
    let rivals = |set: &SymbolSet| {
        let found = set.ranges().flat_map(|tokens| rivals_of.range(tokens));
        SymbolSet::from_ranges(found.flat_map(|(_, others)| others.ranges()))
    };
    let is_set =
        |&node: &NodeId| matches!(typing.nodes[node].form, Form::Symbols(_) | Form::Extern(_));
    let sets = typing.nodes.ids().filter(is_set).filter(|&node| typing.types[node].first.len() > 1);
    let sets = sets.map(|site| Fault { site, kind: FaultKind::SameStart(site, site) });
    let mut seen = BTreeSet::new();
    let meeting = |fault: Fault| {
        let [left, right] = fault.parties().map(|party| &typing.types[party]);
        let earlier = if matches!(fault.kind, FaultKind::NoSplit(..)) {
            left.open()
        } else {
            left.first.clone()
        };
        let a = earlier.intersection(&rivals(&right.first)).iter().next()?;
        let b = rivals_of[&a].intersection(&right.first).iter().next()?;
        let tokens @ [a, b] = [a, b].map(TokenId::from_symbol);
        let pair = (a.min(b), a.max(b));
        seen.insert(pair).then(|| Meeting { tokens, text: pairs[&pair], fault })
    };
    faults::overlaps(typing, &rivals).into_iter().chain(sets).filter_map(meeting).collect()
}

pub(crate) fn contextual_clashes(
    grammar: &Grammar,
    survey: &Survey,
    speller: &Speller,
) -> Vec<Diagnostic> {
    let rivals = survey.rivals();
    if rivals.is_empty() {
        return Vec::new();
    }
    let typing = Typing::infer(grammar, Reading::Lexical);
    let meetings = meetings(&typing, &rivals);
    if meetings.is_empty() {
        return Vec::new();
    }
    let explainer = Explainer::new(grammar, &typing, speller, &[]);
    meetings.iter().take(MAX_ERRORS).map(|meeting| explainer.clash(survey, meeting)).collect()
}

impl Explainer<'_> {
    fn clash(&self, survey: &Survey, Meeting { tokens, text, fault }: &Meeting) -> Diagnostic {
        let [first, second] = tokens.map(|token| survey.title(token));
        let quoted = survey.quote(*text);
        let fork = self.words.fork(fault, tokens.map(TokenId::symbol));
        let [left, right] = fork
            .as_ref()
            .map_or(fault.parties(), |fork| fork.each_ref().map(|branch| branch.leaf()));
        let message = format!("{first} and {second} could both claim {quoted} at one place");
        let mut error = self.error(
            codes::CONTEXTUAL_CLASH,
            message,
            right,
            &format!("{second} is accepted here"),
        );
        self.label(&mut error, left, &format!("{first} is accepted here"));
        if fork.as_ref().is_some_and(|fork| {
            fork.iter().any(|branch| self.rules_on(&branch.start).next().is_some())
        }) {
            fault
                .parties()
                .into_iter()
                .for_each(|party| self.hint(&mut error, party, "they meet here"));
        }
        for token in tokens
            .map(|token| &survey.lexicon.tokens[token])
            .into_iter()
            .filter(|token| token.name.is_some())
        {
            annotate(&mut error, token.span, &format!("this matches {quoted}"));
        }
        let context = self.words.context(self.grammar, fault.site);
        let word = || match &fork {
            Some([branch, _]) => {
                let before = self.words.word_before(&[&context[..], &branch.approach].concat())?;
                Some([before, self.words.word_from(&context, branch)?])
            }
            None => {
                let token = Piece::Symbol(tokens[0].symbol());
                Some([
                    self.words.word_before(&context)?,
                    [vec![token], self.words.word_after(&context)?].concat(),
                ])
            }
        };
        let text = survey.text(*text);
        let sight = word().and_then(|word| {
            self.sight(fault.site, &context, &word, Derivations::One, Some(&text))
        });
        self.show(&mut error, sight.as_ref());
        error
            .help(winner_advice(survey, *tokens))
            .help("or change the rules so that only one of them can come here")
    }
}
