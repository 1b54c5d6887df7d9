//! A shortest word of every node, by Knuth's generalisation of Dijkstra's algorithm.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Speller;
use crate::typing::{Form, NodeId, Typing};
use crate::{IdVec, Symbol, SymbolSet};

/// The length of a word, with a surcharge for what an example had better avoid.
pub(super) type Cost = u64;

/// The surcharge for what cannot be spelled for certain, or cannot come in the middle of a word.
pub(super) const AWKWARD: Cost = 1000;

/// The longest word that is worth showing.
const MAX_LENGTH: usize = 500;

/// The most nodes that are visited for one word. Empty ones add nothing to its length.
const MAX_VISITS: usize = 100 * MAX_LENGTH;

/// A part of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    Symbol(Symbol),
    /// The end of an `offside` or `block` item.
    Dedent,
    /// Whatever else an `extern` rule reads.
    Unknown,
    /// The end of this node, which goes on wherever it can.
    Greedy(NodeId),
}

pub(crate) struct Words<'a> {
    pub(crate) typing: &'a Typing,
    pub(crate) speller: &'a Speller<'a>,
    /// `None` where there is no word.
    pub(super) costs: IdVec<NodeId, Option<Cost>>,
    /// The child, or the body of the callee, that gave each node its word.
    via: IdVec<NodeId, Option<NodeId>>,
}

impl<'a> Words<'a> {
    pub(crate) fn new(typing: &'a Typing, speller: &'a Speller<'a>) -> Self {
        let (costs, via) = (typing.nodes.map(|_| None), typing.nodes.map(|_| None));
        let mut words = Words { typing, speller, costs, via };
        let call_sites = typing.call_sites();
        let mut waiting = typing.nodes.map(|node| (node.form.children().len(), 0));
        let seed = |node| Some((Reverse(words.own_cost(node)?), node, None));
        let mut queue: BinaryHeap<_> = typing.nodes.ids().filter_map(seed).collect();
        while let Some((Reverse(cost), node, via)) = queue.pop() {
            if words.costs[node].is_some() {
                continue;
            }
            (words.costs[node], words.via[node]) = (Some(cost), via);
            let rule = typing.nodes[node].rule;
            let users = match &typing.nodes[node].parent {
                None if node == typing.body(rule) => &call_sites[rule],
                parent => parent.as_slice(),
            };
            for &user in users {
                let total = match typing.nodes[user].form {
                    Form::Sequence(_) => {
                        let (left, sum) = &mut waiting[user];
                        (*left, *sum) = (*left - 1, cost.saturating_add(*sum));
                        Some(*sum).filter(|_| *left == 0)
                    }
                    Form::Repeat { min: min @ 1.., .. } => Some(cost.saturating_mul(min.into())),
                    Form::Repeat { .. } | Form::Counted(_) | Form::Extern(_) => None,
                    Form::Layout(_) => Some(cost.saturating_add(AWKWARD)),
                    _ => Some(cost),
                };
                queue.extend(total.map(|total| (Reverse(total), user, Some(node))));
            }
        }
        words
    }

    /// The cost of a node that needs no other's word.
    fn own_cost(&self, node: NodeId) -> Option<Cost> {
        let leaf = || Some(self.speller.cheapest(&self.typing.types[node].first)?.0);
        match &self.typing.nodes[node].form {
            Form::Symbols(_) | Form::End => leaf(),
            Form::Extern(_) => Some(leaf()? + AWKWARD),
            Form::Sequence(items) if items.is_empty() => Some(0),
            Form::Repeat { min: 0, .. } | Form::Counted(_) => Some(0),
            _ => None,
        }
    }

    /// Shortest words of `nodes`, one after another. `None` if there is none, or it is very long.
    pub(crate) fn word(&self, nodes: &[NodeId]) -> Option<Vec<Piece>> {
        let mut word = Vec::new();
        let mut pending: Vec<Result<NodeId, Piece>> = nodes.iter().rev().copied().map(Ok).collect();
        for _ in 0..MAX_VISITS {
            let node = match pending.pop() {
                _ if word.len() > MAX_LENGTH => break,
                None => return Some(word),
                Some(Ok(node)) => node,
                Some(Err(piece)) => {
                    word.push(piece);
                    continue;
                }
            };
            pending.extend(self.closing(node).map(Err));
            match &self.typing.nodes[node].form {
                Form::Symbols(_) | Form::End | Form::Extern(_) => {
                    let (_, symbol) = self.speller.cheapest(&self.typing.types[node].first)?;
                    word.push(Piece::Symbol(symbol));
                }
                Form::Sequence(items) => pending.extend(items.iter().rev().copied().map(Ok)),
                Form::Repeat { item, min, .. } => {
                    pending.extend(rounds(*item, *min as usize).map(Ok))
                }
                Form::Counted(_) => {}
                _ => pending.push(Ok(self.via[node]?)),
            }
        }
        None
    }

    /// What ends every word of `node`.
    pub(super) fn closing(&self, node: NodeId) -> Option<Piece> {
        match self.typing.nodes[node].form {
            Form::Layout(_) => Some(Piece::Dedent),
            Form::Extern(_) => Some(Piece::Unknown),
            Form::Greedy(inner) => Some(Piece::Greedy(inner)),
            Form::Operand(rule) => Some(Piece::Greedy(self.typing.body(rule))),
            _ => None,
        }
    }

    /// Whether, on the way to the first symbol of `after`, a greedy part might take a symbol that
    /// is meant for what follows it.
    pub(crate) fn is_preempted(&self, [before, after]: &[Vec<Piece>; 2]) -> bool {
        let first = after.iter().position(|piece| matches!(piece, Piece::Symbol(_)));
        let mut next = SymbolSet::END;
        before.iter().chain(first.map_or(&after[..], |first| &after[..=first])).rev().any(|piece| {
            match *piece {
                Piece::Greedy(node) => self.typing.types[node].open().contains(next),
                Piece::Symbol(symbol) => {
                    next = symbol;
                    false
                }
                Piece::Dedent | Piece::Unknown => false,
            }
        })
    }

    /// The options, repetitions and choices that let `node` match the empty word.
    pub(crate) fn empty_because(&self, node: NodeId) -> Vec<NodeId> {
        const MAX_STEPS: usize = 1000;
        let mut causes = Vec::new();
        let mut pending = Vec::from_iter(Some(node).filter(|&node| self.costs[node] == Some(0)));
        for _ in 0..MAX_STEPS {
            let Some(node) = pending.pop() else { break };
            match &self.typing.nodes[node].form {
                Form::Sequence(items) => pending.extend(items.iter().rev()),
                Form::Repeat { min: 0, .. } | Form::Counted(_) => causes.push(node),
                Form::Union(_) if self.via[node].is_some_and(|side| self.is_epsilon(side)) => {
                    causes.push(node);
                }
                _ => pending.extend(self.via[node]),
            }
        }
        causes
    }

    fn is_epsilon(&self, node: NodeId) -> bool {
        self.typing.types[node].first.is_empty()
    }
}

/// `item`, `count` times, or often enough to make a word too long.
pub(super) fn rounds(item: NodeId, count: usize) -> impl Iterator<Item = NodeId> {
    std::iter::repeat_n(item, count.min(MAX_LENGTH + 1))
}
