//! A bounded search for one word that both branches of a fork can finish with.
//!
//! It runs two parsers side by side, shortest input first, until the same is left for both to do.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use super::fork::Fork;
use super::paths::{Parts, Path, Place};
use super::words::{Cost, Piece, Words};
use crate::typing::{Form, NodeId};
use crate::{IdVec, Symbol, SymbolSet, define_id};

/// The most work spent on one search. Ambiguity is undecidable, so it has to stop somewhere.
const MAX_STEPS: usize = 4_000;

define_id!(FrameId);

/// What a parser has left to do. Equal stacks are the same frame.
type Stack = Option<FrameId>;

#[derive(Clone, Copy)]
struct Frame {
    /// The item or round that has just been finished.
    place: Place,
    below: Stack,
    /// Of a shortest word that empties the stack.
    cost: Cost,
}

struct Search<'a> {
    words: &'a Words<'a>,
    frames: IdVec<FrameId, Frame>,
    known: BTreeMap<(Place, Stack), FrameId>,
    steps_left: usize,
}

impl Words<'_> {
    /// The input from the conflict on, if one is found that has a derivation through each branch.
    pub(crate) fn shared_word(&self, context: &[Place], fork: &Fork) -> Option<Vec<Piece>> {
        let (frames, known) = Default::default();
        Search { words: self, frames, known, steps_left: MAX_STEPS }.run(context, fork)
    }

    /// Whether all of `word`'s derivations count: no `greedy`, level, column or Rust rules one out.
    pub(crate) fn is_undisputed(&self, word: &[Piece]) -> bool {
        let typing = self.typing;
        let has_any = |set: &SymbolSet| {
            let mut pieces = word.iter().chain([&Piece::Symbol(SymbolSet::END)]);
            pieces.any(|piece| matches!(piece, Piece::Symbol(symbol) if set.contains(*symbol)))
        };
        !typing.nodes.iter().any(|(id, node)| match node.form {
            Form::Greedy(inner) => has_any(&typing.types[inner].open()),
            Form::Operand(rule) => has_any(&typing.types[typing.body(rule)].open()),
            Form::Layout(_) | Form::Extern(_) => has_any(&typing.types[id].first),
            Form::Counted(_) => true,
            _ => false,
        })
    }
}

impl Search<'_> {
    fn run(&mut self, context: &[Place], fork: &Fork) -> Option<Vec<Piece>> {
        let [left, right] = fork.each_ref().map(|branch| {
            let stack = context.iter().chain(&branch.approach).fold(None, |s, &p| self.push(p, s));
            self.moves_into(branch.begun(), stack)
        });
        let mut moves = [left?, right?];
        let mut allowed = Some(SymbolSet::single(fork[0].symbol));
        let mut word: Vec<Symbol> = Vec::new();
        let (mut queue, mut seen) = (BinaryHeap::new(), BTreeSet::new());
        loop {
            for &(left_leaf, left) in &moves[0] {
                self.steps_left = self.steps_left.checked_sub(moves[1].len() / 8)?;
                for &(right_leaf, right) in &moves[1] {
                    let first = |leaf: NodeId| &self.words.typing.types[leaf].first;
                    let mut shared = first(left_leaf).intersection(first(right_leaf));
                    allowed.iter().for_each(|allowed| shared = shared.intersection(allowed));
                    if let Some((_, symbol)) = self.words.speller.cheapest(&shared)
                        && seen.insert((left, right))
                    {
                        let least = self
                            .cost(left)
                            .max(self.cost(right))
                            .saturating_add(word.len() as Cost);
                        queue.push(Reverse((least, [&word[..], &[symbol]].concat(), left, right)));
                    }
                }
            }
            allowed = None;
            let Reverse((_, longer, left, right)) = queue.pop()?;
            word = longer;
            if left == right || self.cost(left).max(self.cost(right)) == 0 {
                let rest = self.words.word_after(&self.path(left))?;
                return Some(word.into_iter().map(Piece::Symbol).chain(rest).collect());
            }
            moves = [self.moves(left)?, self.moves(right)?];
        }
    }

    fn cost(&self, stack: Stack) -> Cost {
        stack.map_or(0, |frame| self.frames[frame].cost)
    }

    fn path(&self, stack: Stack) -> Path {
        let frames = std::iter::successors(stack, |&frame| self.frames[frame].below);
        let mut path: Path = frames.map(|frame| self.frames[frame].place).collect();
        path.reverse();
        path
    }

    /// `below`, with whatever can come after `place` on top.
    fn push(&mut self, mut place: Place, below: Stack) -> Stack {
        match &self.words.typing.nodes[place.node].form {
            Form::Sequence(items) if place.done + 1 < items.len() => {}
            Form::Repeat { max: Some(max), .. } if place.done + 1 < *max as usize => {}
            Form::Repeat { min, max: None, .. } => {
                place.done = place.done.min(min.saturating_sub(1) as usize);
            }
            _ => return below,
        }
        if !self.known.contains_key(&(place, below)) {
            let later = self.words.later(place).into_iter();
            let costs = later.map(|node| self.words.costs[node].unwrap_or(Cost::MAX));
            let cost = costs.fold(self.cost(below), Cost::saturating_add);
            self.known.insert((place, below), self.frames.push(Frame { place, below, cost }));
        }
        Some(self.known[&(place, below)])
    }

    /// The leaves that can take the next symbol, each with the stack after it.
    fn moves(&mut self, mut stack: Stack) -> Option<Vec<(NodeId, Stack)>> {
        let typing = self.words.typing;
        let mut moves = Vec::new();
        while let Some(frame) = stack {
            let Frame { place, below, cost } = self.frames[frame];
            let next = match &typing.nodes[place.node].form {
                Form::Sequence(items) => typing.leading(&items[place.done + 1..]),
                form => form.children(),
            };
            for (done, &part) in (place.done + 1..).zip(next) {
                let after = self.push(Place { done, ..place }, below);
                moves.extend(self.moves_into(part, after)?);
            }
            stack = below.filter(|_| cost == self.cost(below) && cost < Cost::MAX);
        }
        Some(moves)
    }

    /// The leaves that can take the first symbol of `root`, each with the stack after it.
    fn moves_into(&mut self, root: NodeId, stack: Stack) -> Option<Vec<(NodeId, Stack)>> {
        let mut moves = Vec::new();
        let mut pending = vec![(root, stack)];
        while let Some((node, stack)) = pending.pop() {
            self.steps_left = self.steps_left.checked_sub(1)?;
            if self.words.is_leaf(node) {
                moves.push((node, stack));
            }
            for (place, part) in self.words.parts(node, Parts::Leading).into_iter().rev() {
                pending.push((part, self.push(place, stack)));
            }
        }
        Some(moves)
    }
}
