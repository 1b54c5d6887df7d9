//! Deterministic automata for sets of tokens.

use crate::{IdVec, Lexicon, SymbolSet, TokenId, define_id};

define_id!(
    /// A state of a [`Dfa`].
    pub StateId
);

/// A minimal automaton over characters or bytes.
///
/// States are numbered breadth first from [`Dfa::START`], and each can reach an accepting one.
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

/// An automaton would be larger than the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManyStates;

impl Dfa {
    /// The state before any input.
    pub const START: StateId = StateId(0);

    /// The automaton for longest match among `tokens`.
    pub fn build(_lexicon: &Lexicon, _tokens: &SymbolSet) -> Result<Dfa, TooManyStates> {
        todo!()
    }
}
