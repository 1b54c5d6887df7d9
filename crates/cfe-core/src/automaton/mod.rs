//! Deterministic automata for sets of tokens.

mod minimise;
mod nfa;
mod subsets;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use crate::{IdVec, Lexicon, SymbolSet, TokenId, define_id, graph};
pub(crate) use subsets::Subsets;

/// The most states that the tokens of one grammar may need, before they are minimised.
pub(crate) const MAX_STATES: usize = 20_000;

define_id!(
    /// A state of a [`Dfa`].
    pub StateId
);

/// A minimal automaton over characters or bytes.
///
/// States are numbered breadth first from [`Dfa::START`], and each but that one can reach an
/// accepting one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    /// The states.
    pub states: IdVec<StateId, State>,
}

/// A state of a [`Dfa`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct State {
    /// The token that wins the text read so far.
    pub accept: Option<TokenId>,
    /// Disjoint sets in order of their least symbol, one for each target.
    pub edges: Vec<(SymbolSet, StateId)>,
}

/// An automaton would pass the limit on states, or be as costly to build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManyStates;

impl Dfa {
    /// The state before any input.
    pub const START: StateId = StateId(0);

    /// The automaton for longest match among `tokens`.
    ///
    /// If it succeeds for a set of tokens, it succeeds for every subset.
    pub fn build(lexicon: &Lexicon, tokens: &SymbolSet) -> Result<Dfa, TooManyStates> {
        let subsets = Subsets::build(lexicon, tokens)?;
        let over_classes = subsets.states.map(|subset| State {
            accept: lexicon.winner(&subset.matches),
            edges: subset.edges.clone(),
        });
        let mut states = minimise::minimise(&over_classes);
        // Many states share an edge such as "any letter but `e`", which is slow to spell out.
        let mut spelled = BTreeMap::new();
        for state in states.ids() {
            for (set, _) in &mut states[state].edges {
                let symbols = spelled.entry(set.clone()).or_insert_with(|| subsets.symbols(set));
                set.clone_from(symbols);
            }
        }
        Ok(Dfa { states })
    }

    /// The states that each state has an edge to.
    pub fn targets(&self) -> graph::Graph<StateId> {
        self.states.map(|state| state.edges.iter().map(|edge| edge.1).collect())
    }

    /// The least automaton whose longest match is `token` exactly where this one's is.
    ///
    /// Another token keeps its states only where it can outgrow a match of `token`.
    pub fn narrowed(&self, token: TokenId) -> Dfa {
        let matches = self.states.ids().filter(|&state| self.states[state].accept == Some(token));
        let mut states = self.states.map(|state| State { accept: None, ..state.clone() });
        for state in graph::postorder(&self.targets(), matches) {
            states[state].accept = self.states[state].accept;
        }
        Dfa { states: minimise::minimise(&states) }
    }
}
