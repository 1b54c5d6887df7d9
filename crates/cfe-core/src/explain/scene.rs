//! The example of an error.

use super::Explainer;
use crate::example::{Fork, Piece, Place};
use crate::typing::{Fault, FaultKind, NodeId};
use crate::{Diagnostic, Example, Symbol, SymbolSet};

/// The most symbols of one overlap that are searched for an ambiguity.
const MAX_CANDIDATES: usize = 3;

/// An overlap, seen from an entry point.
pub(super) struct Scene {
    /// All the symbols that both parties can take.
    pub(super) overlap: SymbolSet,
    pub(super) fork: Option<Fork>,
    pub(super) sight: Option<Sight>,
}

/// An input that reaches a fault.
pub(super) struct Sight {
    example: Example,
    /// Whether it was found to have two derivations.
    pub(super) is_ambiguous: bool,
    /// The input that takes the other branch.
    pub(super) other: Option<String>,
    is_exact: bool,
    has_counts: bool,
}

/// How many derivations a word is known to have, if nothing rules one out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Derivations {
    One,
    Several,
}

impl Explainer<'_> {
    pub(super) fn overlap(&self, fault: &Fault) -> SymbolSet {
        let [left, right] = fault.parties().map(|party| self.type_of(party));
        match fault.kind {
            FaultKind::SameStart(..) => left.first.intersection(&right.first),
            FaultKind::NoSplit(..) => left.open().intersection(&right.first),
            _ => SymbolSet::new(),
        }
    }

    /// Forks at the plainest symbols of an overlap.
    pub(super) fn forks(&self, fault: &Fault) -> impl Iterator<Item = Fork> {
        let mut overlap = self.overlap(fault);
        let symbols = std::iter::from_fn(move || {
            let (_, symbol) = self.words.speller.cheapest(&overlap)?;
            overlap = overlap.difference(&SymbolSet::single(symbol));
            Some(symbol)
        });
        symbols.take(MAX_CANDIDATES).filter_map(|symbol| self.words.fork(fault, [symbol; 2]))
    }

    /// Shows an ambiguous input if it finds one, and else one input for each branch.
    pub(super) fn scene(&self, fault: &Fault) -> Scene {
        let context = self.words.context(self.grammar, fault.site);
        let forks: Vec<_> = self.forks(fault).collect();
        let before =
            |fork: &Fork| self.words.word_before(&[&context[..], &fork[0].approach].concat());
        let ambiguous = |fork: &Fork| {
            let word = [before(fork)?, self.words.shared_word(&context, fork)?];
            let sight = self.sight(fault.site, &context, &word, Derivations::Several, None);
            sight.filter(|sight| sight.is_ambiguous)
        };
        let undecided = |fork: &Fork| {
            let [first, second] = fork.each_ref().map(|branch| {
                let word = [before(fork)?, self.words.word_from(&context, branch)?];
                self.sight(fault.site, &context, &word, Derivations::One, None)
            });
            let (mut first, other) = (first?, second?);
            first.other =
                Some(other.input()).filter(|text| other.is_exact && *text != first.input());
            Some(first)
        };
        let (fork, sight) = (forks.iter().find_map(|fork| Some((fork, ambiguous(fork)?))))
            .or_else(|| forks.iter().find_map(|fork| Some((fork, undecided(fork)?))))
            .unzip();
        Scene { overlap: self.overlap(fault), fork: fork.or(forks.first()).cloned(), sight }
    }

    /// A shortest input that has a word of `node` just after the mark.
    pub(super) fn sight_of(&self, node: NodeId, derivations: Derivations) -> Option<Sight> {
        self.sight_around(node, self.words.word(&[node])?, derivations)
    }

    /// A shortest input that has `word` for `node`, just after the mark.
    pub(super) fn sight_around(
        &self,
        node: NodeId,
        word: Vec<Piece>,
        derivations: Derivations,
    ) -> Option<Sight> {
        let context = self.words.context(self.grammar, node);
        let after = [word, self.words.word_after(&context)?].concat();
        self.sight(node, &context, &[self.words.word_before(&context)?, after], derivations, None)
    }

    /// Spells a word. The token after the mark is written as `text`, if that is given.
    pub(super) fn sight(
        &self,
        site: NodeId,
        context: &[Place],
        word: &[Vec<Piece>; 2],
        derivations: Derivations,
        text: Option<&[Symbol]>,
    ) -> Option<Sight> {
        let rule = self.typing.nodes[context.first().map_or(site, |place| place.node)].rule;
        if context.is_empty() && self.typing.nodes[site].parent.is_some() {
            // The site lies in a sequence that has no word.
            return None;
        }
        let spelling = self.words.speller.spell(&word[0], text, &word[1])?;
        let is_exact = spelling.is_exact && !self.words.is_preempted(word);
        let is_ambiguous = derivations == Derivations::Several
            && is_exact
            && self.words.is_undisputed(&word.concat());
        let name = self.grammar.rules[rule].name.clone();
        Some(Sight {
            example: Example { rule: name, before: spelling.before, after: spelling.after },
            is_ambiguous,
            other: None,
            is_exact,
            has_counts: self.grammar.steering_rust(rule).is_some(),
        })
    }

    /// Puts `sight` into `error`, which it calls ambiguous only if the input proves it.
    pub(super) fn show(&self, error: &mut Diagnostic, sight: Option<&Sight>) {
        let Some(sight) = sight else { return };
        let input = self.notation.quote(&sight.input());
        let mut notes = Vec::new();
        if sight.is_ambiguous {
            error.message = format!("ambiguous grammar: {}", error.message);
            notes.push(format!("{input} can be parsed in two ways"));
        } else if let Some(other) = &sight.other {
            let other = self.notation.quote(other);
            notes.push(format!("{input} goes one way and {other} the other, and one symbol of lookahead cannot tell them apart"));
        }
        if sight.has_counts {
            notes
                .push("the example does not run the Rust that decides how much is read".to_owned());
        } else if !sight.is_exact {
            notes.push(
                "the example is a sketch: `greedy`, layout or longest match may read it differently"
                    .to_owned(),
            );
        }
        error.notes.splice(0..0, notes);
        error.example = Some(sight.example.clone());
    }
}

impl Sight {
    fn input(&self) -> String {
        format!("{}{}", self.example.before, self.example.after)
    }
}
