//! Token patterns as one nondeterministic automaton, whose sets of nodes are cached as they arise.

use std::collections::{BTreeSet, HashMap};

use cfe_core::{Definition, IdVec, Lexicon, Pattern, Role, Symbol, SymbolSet, TokenId, define_id};

use crate::Error;

/// Counted repetitions are unrolled, so a short pattern can ask for any number of nodes.
const MAX_NODES: usize = 4_000_000;

define_id!(NodeId);

define_id!(
    /// A non-empty set of nodes that some text leads to.
    pub(crate) StateId
);

enum Node {
    Read(SymbolSet, NodeId),
    Fork(Vec<NodeId>),
    Accept(TokenId),
}

struct State {
    nodes: Vec<NodeId>,
    winner: Option<TokenId>,
    /// The edges followed so far, sorted by symbol.
    edges: Vec<(Symbol, Option<StateId>)>,
}

pub(crate) struct Automaton<'g> {
    lexicon: &'g Lexicon,
    nodes: IdVec<NodeId, Node>,
    entries: IdVec<TokenId, NodeId>,
    states: IdVec<StateId, State>,
    by_nodes: HashMap<Vec<NodeId>, StateId>,
    by_contextual: HashMap<SymbolSet, Option<StateId>>,
}

/// What a token matches, as a pattern. A token of the user's own lexer matches no text.
pub(crate) fn pattern_of(definition: &Definition) -> Pattern {
    match definition {
        Definition::Literal(text, case) => {
            Pattern::Sequence(text.iter().map(|&s| Pattern::Symbols(case.variants(s))).collect())
        }
        Definition::Pattern(pattern) => pattern.clone(),
        Definition::External { .. } => Pattern::Union(Vec::new()),
    }
}

impl<'g> Automaton<'g> {
    pub(crate) fn new(lexicon: &'g Lexicon) -> Result<Self, Error> {
        let mut automaton = Self {
            lexicon,
            nodes: IdVec::default(),
            entries: IdVec::default(),
            states: IdVec::default(),
            by_nodes: HashMap::new(),
            by_contextual: HashMap::new(),
        };
        for (id, token) in lexicon.tokens.iter() {
            let accept = automaton.nodes.push(Node::Accept(id));
            let entry = automaton.compile(&pattern_of(&token.definition), accept)?;
            automaton.entries.push(entry);
        }
        Ok(automaton)
    }

    /// A node that matches `pattern` and goes on to `next`.
    fn compile(&mut self, pattern: &Pattern, next: NodeId) -> Result<NodeId, Error> {
        if self.nodes.len() > MAX_NODES {
            return Err(Error::TooLarge);
        }
        let node = match pattern {
            Pattern::Symbols(set) => Node::Read(set.clone(), next),
            Pattern::Sequence(parts) => {
                let first = parts.iter().try_rfold(next, |next, part| self.compile(part, next))?;
                Node::Fork(vec![first])
            }
            Pattern::Union(parts) => {
                let parts = parts.iter().map(|part| self.compile(part, next));
                Node::Fork(parts.collect::<Result<_, _>>()?)
            }
            Pattern::Repeat { item, min, max } => {
                let mut rest = self.nodes.push(Node::Fork(vec![next]));
                if max.is_none() {
                    self.nodes[rest] = Node::Fork(vec![self.compile(item, rest)?, next]);
                }
                for _ in *min..max.unwrap_or(*min) {
                    let again = self.compile(item, rest)?;
                    rest = self.nodes.push(Node::Fork(vec![again, next]));
                }
                Node::Fork(vec![(0..*min).try_fold(rest, |rest, _| self.compile(item, rest))?])
            }
        };
        Ok(self.nodes.push(node))
    }

    /// The state before a token, when of the contextual tokens only these are active.
    pub(crate) fn start(&mut self, contextual: &SymbolSet) -> Option<StateId> {
        if let Some(&state) = self.by_contextual.get(contextual) {
            return state;
        }
        let active = self.lexicon.tokens.iter().filter(|(id, token)| {
            token.role != Role::Contextual || contextual.contains(id.symbol())
        });
        let state = self.close(active.map(|(id, _)| self.entries[id]).collect());
        self.by_contextual.insert(contextual.clone(), state);
        state
    }

    /// The state after `symbol`, unless no token goes on with it.
    pub(crate) fn step(&mut self, from: StateId, symbol: Symbol) -> Option<StateId> {
        let state = &self.states[from];
        let place = match state.edges.binary_search_by_key(&symbol, |edge| edge.0) {
            Ok(known) => return state.edges[known].1,
            Err(place) => place,
        };
        let reached = state.nodes.iter().filter_map(|&node| match &self.nodes[node] {
            Node::Read(set, next) if set.contains(symbol) => Some(*next),
            _ => None,
        });
        let target = self.close(reached.collect());
        self.states[from].edges.insert(place, (symbol, target));
        target
    }

    /// The token that takes the text that led to `state`.
    pub(crate) fn winner(&self, state: StateId) -> Option<TokenId> {
        self.states[state].winner
    }

    /// The state of `pending` and of every node that forks lead to from there.
    fn close(&mut self, mut pending: Vec<NodeId>) -> Option<StateId> {
        let mut seen = BTreeSet::new();
        while let Some(node) = pending.pop() {
            if let (true, Node::Fork(targets)) = (seen.insert(node), &self.nodes[node]) {
                pending.extend(targets);
            }
        }
        seen.retain(|&node| !matches!(self.nodes[node], Node::Fork(_)));
        let nodes = Vec::from_iter(seen);
        if nodes.is_empty() {
            return None;
        }
        if let Some(&state) = self.by_nodes.get(&nodes) {
            return Some(state);
        }
        let winner = self.pick_winner(&nodes);
        let state = self.states.push(State { nodes: nodes.clone(), winner, edges: Vec::new() });
        self.by_nodes.insert(nodes, state);
        Some(state)
    }

    /// The first token that no other beats. Only an ill-typed grammar has none, or several that
    /// are not all skips.
    fn pick_winner(&self, nodes: &[NodeId]) -> Option<TokenId> {
        let tokens = Vec::from_iter(nodes.iter().filter_map(|&node| match self.nodes[node] {
            Node::Accept(token) => Some(token),
            _ => None,
        }));
        let is_beaten = |token| tokens.iter().any(|&other| self.lexicon.beats(other, token));
        tokens.iter().find(|&&token| !is_beaten(token)).or(tokens.first()).copied()
    }
}
