//! Thompson's construction: token patterns as one nondeterministic automaton.

use std::collections::BTreeMap;

use super::{MAX_STATES, TooManyStates};
use crate::{Definition, IdVec, Lexicon, Pattern, SymbolSet, TokenId, define_id};

/// The most parts that the patterns may have once their counts are written out.
const MAX_PARTS: usize = 10 * MAX_STATES;

define_id!(pub(super) NodeId);

pub(super) enum Node {
    /// Reads a symbol of the set with this index.
    Read(usize, NodeId),
    Fork(Vec<NodeId>),
    Accept(TokenId),
}

pub(super) struct Nfa {
    pub(super) nodes: IdVec<NodeId, Node>,
    pub(super) starts: Vec<NodeId>,
    /// The distinct sets that nodes read.
    pub(super) sets: Vec<SymbolSet>,
}

impl Nfa {
    pub(super) fn build(lexicon: &Lexicon, tokens: &SymbolSet) -> Result<Nfa, TooManyStates> {
        let mut builder = Builder::default();
        let mut starts = Vec::new();
        for token in tokens.iter().map(TokenId::from_symbol) {
            let mut next = builder.nodes.push(Node::Accept(token));
            match &lexicon.tokens[token].definition {
                Definition::Literal(text, case) => {
                    for &symbol in text.iter().rev() {
                        builder.count_part()?;
                        let set = builder.intern(case.variants(symbol));
                        next = builder.nodes.push(Node::Read(set, next));
                    }
                }
                Definition::Pattern(pattern) => next = builder.pattern(pattern, next)?,
                Definition::External { .. } => continue,
            }
            starts.push(next);
        }
        let mut sets = vec![SymbolSet::new(); builder.sets.len()];
        for (set, index) in builder.sets {
            sets[index] = set;
        }
        Ok(Nfa { nodes: builder.nodes, starts, sets })
    }
}

#[derive(Default)]
struct Builder {
    nodes: IdVec<NodeId, Node>,
    sets: BTreeMap<SymbolSet, usize>,
    /// Spares the copies of a counted Unicode class from being compared range by range.
    sets_by_address: BTreeMap<*const SymbolSet, usize>,
    parts: usize,
}

impl Builder {
    /// The node that matches `pattern` and goes on to `next`.
    fn pattern(&mut self, pattern: &Pattern, next: NodeId) -> Result<NodeId, TooManyStates> {
        self.count_part()?;
        match pattern {
            Pattern::Symbols(set) => {
                let known = self.sets_by_address.get(&std::ptr::from_ref(set)).copied();
                let index = known.unwrap_or_else(|| self.intern(set.clone()));
                self.sets_by_address.insert(set, index);
                Ok(self.nodes.push(Node::Read(index, next)))
            }
            Pattern::Sequence(items) => {
                items.iter().try_rfold(next, |next, item| self.pattern(item, next))
            }
            Pattern::Union(sides) => {
                let starts = sides.iter().map(|side| self.pattern(side, next));
                let fork = Node::Fork(starts.collect::<Result<_, _>>()?);
                Ok(self.nodes.push(fork))
            }
            Pattern::Repeat { item, min, max: Some(max) } => {
                let optional = (*min..*max).try_fold(next, |rest, _| {
                    let round = self.pattern(item, rest)?;
                    Ok(self.nodes.push(Node::Fork(vec![round, next])))
                })?;
                (0..*min).try_fold(optional, |rest, _| self.pattern(item, rest))
            }
            Pattern::Repeat { item, min, max: None } => {
                let again = self.nodes.push(Node::Fork(Vec::new()));
                let round = self.pattern(item, again)?;
                self.nodes[again] = Node::Fork(vec![round, next]);
                let last = if *min == 0 { again } else { round };
                (1..*min).try_fold(last, |rest, _| self.pattern(item, rest))
            }
        }
    }

    fn intern(&mut self, set: SymbolSet) -> usize {
        let fresh = self.sets.len();
        *self.sets.entry(set).or_insert(fresh)
    }

    fn count_part(&mut self) -> Result<(), TooManyStates> {
        self.parts += 1;
        if self.parts > MAX_PARTS { Err(TooManyStates) } else { Ok(()) }
    }
}
