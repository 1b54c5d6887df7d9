//! The automata of the machine's lexer.
//!
//! One serves the tokens that are always active, and each contextual token has its own. So their
//! size does not depend on how many sets of contextual tokens can be active together.

use std::collections::BTreeMap;

use cfe_core::{Dfa, Id, Lexicon, Role, SymbolSet, TokenId};

use super::alphabet::Alphabet;
use super::sets::terminal;

#[derive(Default)]
pub(super) struct Automata {
    /// The main one comes first. A grammar without tokens has none.
    pub(super) all: Vec<Dfa>,
    /// The row at which each contextual token starts.
    pub(super) starts: BTreeMap<TokenId, u32>,
}

impl Automata {
    pub(super) fn new(lexicon: &Lexicon) -> Self {
        let build = |tokens: &SymbolSet| {
            Dfa::build(lexicon, tokens).expect("the checker has built the automaton of all tokens")
        };
        let main = build(&lexicon.with_role(Role::Ordinary).union(&lexicon.with_role(Role::Skip)));
        let mut row = 1 + main.states.len();
        let mut automata = Self { all: vec![main], starts: BTreeMap::new() };
        for token in lexicon.with_role(Role::Contextual).iter() {
            let own = build(&SymbolSet::single(token));
            automata.starts.insert(TokenId::from_symbol(token), row as u32);
            row += own.states.len();
            automata.all.push(own);
        }
        automata
    }

    /// The label of every edge.
    pub(super) fn labels(&self) -> impl Iterator<Item = &SymbolSet> {
        let states = self.all.iter().flat_map(|automaton| automaton.states.values());
        states.flat_map(|state| &state.edges).map(|(label, _)| label)
    }

    /// The rows of all states, as pairs of a count and a value.
    pub(super) fn matrix(&self, alphabet: &Alphabet) -> Vec<u32> {
        if self.all.is_empty() {
            return Vec::new();
        }
        let mut runs = vec![1 + alphabet.len as u32, 0];
        let mut classes = BTreeMap::new();
        let mut first_row = 1;
        for automaton in &self.all {
            for state in automaton.states.values() {
                let mut row = vec![0; 1 + alphabet.len];
                row[0] = state.accept.map_or(0, terminal);
                for (label, target) in &state.edges {
                    for &class in
                        &*classes.entry(label).or_insert_with(|| alphabet.classes_of(label))
                    {
                        row[1 + class as usize] = (first_row + target.index()) as u32;
                    }
                }
                for value in row {
                    match &mut runs[..] {
                        [.., count, last] if *last == value => *count += 1,
                        _ => runs.extend([1, value]),
                    }
                }
            }
            first_row += automaton.states.len();
        }
        runs
    }
}
