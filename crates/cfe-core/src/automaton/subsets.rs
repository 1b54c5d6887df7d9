//! The subset construction, over classes of symbols that no pattern tells apart.

use std::collections::{BTreeMap, BTreeSet};

use super::nfa::{Nfa, Node, NodeId};
use super::{MAX_STATES, StateId, TooManyStates};
use crate::{Id, IdVec, Lexicon, Symbol, SymbolSet, TokenId};

/// The most steps spent on one automaton. It stops those whose states are few but huge.
const MAX_STEPS: usize = 200 * MAX_STATES;

/// An automaton that knows every token that matches a text, not only the winner.
pub(crate) struct Subsets {
    /// Numbered breadth first. Edges hold indices into `classes`.
    pub(crate) states: IdVec<StateId, Subset>,
    /// Disjoint sets of symbols, in order of their least.
    pub(crate) classes: Vec<SymbolSet>,
}

pub(crate) struct Subset {
    /// In order of their ids.
    pub(crate) matches: Vec<TokenId>,
    pub(crate) edges: Vec<(SymbolSet, StateId)>,
}

impl Subsets {
    pub(crate) fn build(lexicon: &Lexicon, tokens: &SymbolSet) -> Result<Self, TooManyStates> {
        let nfa = Nfa::build(lexicon, tokens)?;
        let mut budget = Budget(MAX_STEPS);
        let mut classes = Vec::new();
        let mut members = vec![Vec::new(); nfa.sets.len()];
        for (class, (symbols, sets)) in (0..).zip(partition(nfa.sets.iter(), &mut budget)?) {
            classes.push(symbols);
            sets.into_iter().for_each(|set| members[set].push(class));
        }
        let mut builder = Builder {
            nfa: &nfa,
            sets: members.into_iter().map(SymbolSet::from_iter).collect(),
            ids: BTreeMap::new(),
            found: IdVec::default(),
            seen_in: nfa.nodes.map(|_| 0),
            closures: 0,
            budget,
        };
        builder.state_for(nfa.starts.clone())?;
        let mut states = IdVec::default();
        while states.len() < builder.found.len() {
            states.push(builder.expand(StateId::from_index(states.len()))?);
        }
        Ok(Self { states, classes })
    }

    /// The state after `symbol`.
    pub(crate) fn step(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        let (class, _) = (0..).zip(&self.classes).find(|(_, class)| class.contains(symbol))?;
        let edge = self.states[state].edges.iter().find(|(classes, _)| classes.contains(class));
        edge.map(|&(_, target)| target)
    }

    /// The symbols in a set of classes.
    pub(crate) fn symbols(&self, classes: &SymbolSet) -> SymbolSet {
        let sets = classes.iter().map(|class| &self.classes[class as usize]);
        SymbolSet::from_ranges(sets.flat_map(SymbolSet::ranges))
    }
}

struct Budget(usize);

impl Budget {
    fn spend(&mut self, steps: usize) -> Result<(), TooManyStates> {
        self.0 = self.0.checked_sub(steps).ok_or(TooManyStates)?;
        Ok(())
    }
}

struct Builder<'a> {
    nfa: &'a Nfa,
    /// The classes in each of the automaton's sets.
    sets: Vec<SymbolSet>,
    ids: BTreeMap<Vec<NodeId>, StateId>,
    found: IdVec<StateId, Vec<NodeId>>,
    /// The number of the last closure that visited each node.
    seen_in: IdVec<NodeId, usize>,
    closures: usize,
    budget: Budget,
}

impl Builder<'_> {
    fn expand(&mut self, state: StateId) -> Result<Subset, TooManyStates> {
        let mut matches = Vec::new();
        let mut reads: BTreeMap<usize, Vec<NodeId>> = BTreeMap::new();
        for node in std::mem::take(&mut self.found[state]) {
            match self.nfa.nodes[node] {
                Node::Read(set, next) => reads.entry(set).or_default().push(next),
                Node::Accept(token) => matches.push(token),
                Node::Fork(_) => {}
            }
        }
        let parts = partition(reads.keys().map(|&set| &self.sets[set]), &mut self.budget)?;
        let targets: Vec<_> = reads.into_values().collect();
        let mut edges = Vec::new();
        for (classes, sets) in parts {
            let nodes = sets.iter().flat_map(|&set| &targets[set]).copied().collect();
            edges.push((classes, self.state_for(nodes)?));
        }
        Ok(Subset { matches, edges })
    }

    /// The state for the nodes that `pending` reach without reading.
    fn state_for(&mut self, mut pending: Vec<NodeId>) -> Result<StateId, TooManyStates> {
        self.closures += 1;
        let mut closure = Vec::new();
        while let Some(node) = pending.pop() {
            self.budget.spend(1)?;
            if std::mem::replace(&mut self.seen_in[node], self.closures) != self.closures {
                match &self.nfa.nodes[node] {
                    Node::Fork(targets) => pending.extend_from_slice(targets),
                    Node::Read(..) | Node::Accept(_) => closure.push(node),
                }
            }
        }
        closure.sort_unstable();
        if let Some(&state) = self.ids.get(&closure) {
            return Ok(state);
        }
        if self.found.len() == MAX_STATES {
            return Err(TooManyStates);
        }
        let state = self.found.push(closure.clone());
        self.ids.insert(closure, state);
        Ok(state)
    }
}

/// Splits the union of `sets` by which of them hold a symbol: each part, in order of its least
/// symbol, with the positions of those sets.
fn partition<'a>(
    sets: impl Iterator<Item = &'a SymbolSet>,
    budget: &mut Budget,
) -> Result<Vec<(SymbolSet, Vec<usize>)>, TooManyStates> {
    let mut boundaries: Vec<(Symbol, usize)> = Vec::new();
    for (index, set) in sets.enumerate() {
        for range in set.ranges() {
            boundaries.extend([(*range.start(), index), (range.end() + 1, index)]);
        }
    }
    boundaries.sort_unstable();
    let mut inside = BTreeSet::new();
    let mut parts: BTreeMap<Vec<usize>, Vec<_>> = BTreeMap::new();
    for pair in boundaries.windows(2) {
        let ((low, index), (next, _)) = (pair[0], pair[1]);
        if !inside.remove(&index) {
            inside.insert(index);
        }
        if low < next && !inside.is_empty() {
            budget.spend(inside.len())?;
            parts.entry(inside.iter().copied().collect()).or_default().push(low..=next - 1);
        }
    }
    let parts = parts.into_iter().map(|(sets, ranges)| (SymbolSet::from_ranges(ranges), sets));
    let mut parts: Vec<_> = parts.collect();
    parts.sort_unstable();
    Ok(parts)
}
