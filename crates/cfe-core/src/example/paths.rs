//! Cheapest ways down from one node to another, and the words on either side of them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::words::{Cost, Piece, Words, rounds};
use crate::Symbol;
use crate::typing::{Form, NodeId};

/// A node, and how many of its items or rounds come before the one in question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub(crate) node: NodeId,
    pub(crate) done: usize,
}

/// Places, each inside the one before it.
pub(crate) type Path = Vec<Place>;

/// The nodes that a search reached, each with its cost and the place it was reached from.
pub(super) struct Reached(BTreeMap<NodeId, (Cost, Option<Place>)>);

impl Reached {
    /// The places around `node`.
    pub(super) fn path_to(&self, node: NodeId) -> Option<Path> {
        let around = std::iter::successors(self.0.get(&node)?.1, |place| self.0[&place.node].1);
        Some(around.collect::<Vec<_>>().into_iter().rev().collect())
    }

    /// The cheapest node for which `goal` gives a further cost, with what else it gives.
    fn cheapest<T>(&self, goal: impl Fn(NodeId) -> Option<(Cost, T)>) -> Option<(NodeId, T)> {
        let found = self.0.iter().rev().filter_map(|(&node, &(cost, _))| {
            goal(node).map(|(further, value)| (cost.saturating_add(further), node, value))
        });
        found.min_by_key(|&(cost, ..)| cost).map(|(_, node, value)| (node, value))
    }
}

/// Which parts of a node a search goes into.
#[derive(Clone, Copy)]
pub(super) enum Parts {
    All,
    /// Those that can take the first symbol.
    Leading,
    /// Those that can take the last.
    Trailing,
}

impl Words<'_> {
    /// The children of `node`, or the body that it calls, each with the place where it stands.
    pub(super) fn parts(&self, node: NodeId, which: Parts) -> Vec<(Place, NodeId)> {
        let at = |done, part| (Place { node, done }, part);
        match (&self.typing.nodes[node].form, which) {
            _ if self.costs[node].is_none() => Vec::new(),
            (Form::Sequence(items), _) => {
                let needed = items.iter().rposition(|&item| !self.typing.types[item].null);
                let range = match which {
                    Parts::All => 0..items.len(),
                    Parts::Leading => 0..self.typing.leading(items).len(),
                    Parts::Trailing => needed.unwrap_or(0)..items.len(),
                };
                range.map(|index| at(index, items[index])).collect()
            }
            (Form::Repeat { max: Some(0), .. } | Form::Extern(_), _) => Vec::new(),
            (&Form::Repeat { item, min, .. }, Parts::Trailing) => {
                vec![at(min.saturating_sub(1) as usize, item)]
            }
            (Form::Call(rule) | Form::Operand(rule), _) => vec![at(0, self.typing.body(*rule))],
            (form, _) => form.children().iter().map(|&part| at(0, part)).collect(),
        }
    }

    /// Goes down from `roots` through the nodes that `admits`, keeping the words around them short.
    pub(super) fn explore(
        &self,
        roots: &[NodeId],
        which: Parts,
        admits: impl Fn(NodeId) -> bool,
    ) -> Reached {
        let mut reached = BTreeMap::new();
        let mut queue: BinaryHeap<_> = roots.iter().map(|&root| (Reverse(0), root, None)).collect();
        while let Some((Reverse(cost), node, from)) = queue.pop() {
            if reached.contains_key(&node) {
                continue;
            }
            reached.insert(node, (cost, from));
            for (place, part) in
                self.parts(node, which).into_iter().filter(|&(_, part)| admits(part))
            {
                let cost_of = |node: NodeId| self.costs[node].unwrap_or(0);
                let beside: Cost = cost_of(node).saturating_sub(cost_of(part));
                queue.push((Reverse(beside.saturating_add(cost)), part, Some(place)));
            }
        }
        Reached(reached)
    }

    /// The way from `root` to a leaf that can take `symbol` first. The leaf is its last place.
    pub(super) fn path_to_start(&self, root: NodeId, symbol: Symbol) -> Option<Path> {
        let starts = |node: NodeId| self.typing.types[node].first.contains(symbol);
        let reached = self.explore(&[root], Parts::Leading, starts);
        let (leaf, ()) = reached.cheapest(|node| self.is_leaf(node).then_some((0, ())))?;
        Some([reached.path_to(leaf)?, vec![Place { node: leaf, done: 0 }]].concat())
    }

    /// The way from `root` to a decision between ending `root` and taking `symbol`, and the node
    /// that would take it. The decision is its last place.
    pub(super) fn path_to_end(&self, root: NodeId, symbol: Symbol) -> Option<(Path, NodeId)> {
        let types = &self.typing.types;
        let is_open = |node: NodeId| {
            types[node].flast.contains(symbol) || types[node].contested.contains(symbol)
        };
        let starts = |node: &NodeId| types[*node].first.contains(symbol);
        let reached = self.explore(&[root], Parts::Trailing, is_open);
        let (node, (done, taker)) = reached.cheapest(|node| {
            let (done, taker) = match &self.typing.nodes[node].form {
                Form::Repeat { item, min, max } if *max != Some(*min) => {
                    (*min as usize, Some(*item).filter(starts)?)
                }
                Form::Union(sides) => {
                    let empty = sides.iter().find(|&&side| types[side].null)?;
                    (0, *sides.iter().find(|&side| side != empty && starts(side))?)
                }
                _ => return None,
            };
            Some((self.costs[node]?, (done, taker)))
        })?;
        Some(([reached.path_to(node)?, vec![Place { node, done }]].concat(), taker))
    }

    pub(super) fn is_leaf(&self, node: NodeId) -> bool {
        matches!(self.typing.nodes[node].form, Form::Symbols(_) | Form::End | Form::Extern(_))
    }

    /// The items or rounds that come before a place.
    pub(crate) fn earlier(&self, Place { node, done }: Place) -> Vec<NodeId> {
        match &self.typing.nodes[node].form {
            Form::Sequence(items) => items[..done].to_vec(),
            Form::Repeat { item, .. } => rounds(*item, done).collect(),
            _ => Vec::new(),
        }
    }

    /// The items or rounds that must come after a place.
    pub(crate) fn later(&self, Place { node, done }: Place) -> Vec<NodeId> {
        match &self.typing.nodes[node].form {
            Form::Sequence(items) => items[done + 1..].to_vec(),
            Form::Repeat { item, min, .. } => {
                rounds(*item, (*min as usize).saturating_sub(done + 1)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// A shortest word that leads to the end of `path`.
    pub(crate) fn word_before(&self, path: &[Place]) -> Option<Vec<Piece>> {
        self.word(&path.iter().flat_map(|&place| self.earlier(place)).collect::<Vec<_>>())
    }

    /// A shortest word that finishes everything on `path`.
    pub(crate) fn word_after(&self, path: &[Place]) -> Option<Vec<Piece>> {
        let mut word = Vec::new();
        for &place in path.iter().rev() {
            word.extend(self.word(&self.later(place))?);
            word.extend(self.closing(place.node));
        }
        Some(word)
    }
}
