//! Hopcroft's minimisation, splitting on whole sets of symbols at once.

use std::collections::BTreeMap;

use super::{Dfa, State, StateId};
use crate::{IdVec, SymbolSet, define_id, graph};

define_id!(BlockId);

type States = IdVec<StateId, State>;

/// The least automaton with the same winners, numbered breadth first.
pub(super) fn minimise(states: &States) -> States {
    let mut incoming = states.map(|_| Vec::new());
    for (source, state) in states.iter() {
        for (set, target) in &state.edges {
            incoming[*target].push((source, set));
        }
    }
    let sources = incoming.map(|edges| edges.iter().map(|&(source, _)| source).collect());
    let accepting = states.ids().filter(|&state| states[state].accept.is_some());
    let mut by_winner: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for live in graph::postorder(&sources, accepting) {
        by_winner.entry(states[live].accept).or_default().push(live);
    }

    let mut partition =
        Partition { block_of: states.map(|_| None), blocks: IdVec::default(), queue: Vec::new() };
    for members in by_winner.into_values() {
        let block = partition.add_block(members);
        partition.enqueue(block);
    }
    while let Some(splitter) = partition.queue.pop() {
        let mut ways_in: BTreeMap<StateId, SymbolSet> = BTreeMap::new();
        for &target in partition.dequeue(splitter) {
            for &(source, set) in &incoming[target] {
                let way = ways_in.entry(source).or_default();
                *way = way.union(set);
            }
        }
        partition.split_by(ways_in);
    }
    quotient(states, &partition.block_of)
}

struct Partition {
    /// States that lead to no token are in no block.
    block_of: IdVec<StateId, Option<BlockId>>,
    blocks: IdVec<BlockId, Block>,
    queue: Vec<BlockId>,
}

struct Block {
    /// May still list states that have moved out.
    members: Vec<StateId>,
    size: usize,
    queued: bool,
}

impl Partition {
    fn add_block(&mut self, members: Vec<StateId>) -> BlockId {
        let block = self.blocks.push(Block { size: members.len(), members, queued: false });
        for &state in &self.blocks[block].members {
            self.block_of[state] = Some(block);
        }
        block
    }

    fn enqueue(&mut self, block: BlockId) {
        if !std::mem::replace(&mut self.blocks[block].queued, true) {
            self.queue.push(block);
        }
    }

    fn dequeue(&mut self, id: BlockId) -> &[StateId] {
        let block = &mut self.blocks[id];
        block.queued = false;
        block.members.retain(|&state| self.block_of[state] == Some(id));
        &block.members
    }

    /// Separates states that enter the splitter on different symbols.
    fn split_by(&mut self, ways_in: BTreeMap<StateId, SymbolSet>) {
        let mut touched: BTreeMap<BlockId, BTreeMap<SymbolSet, Vec<StateId>>> = BTreeMap::new();
        for (state, way) in ways_in {
            if let Some(block) = self.block_of[state] {
                touched.entry(block).or_default().entry(way).or_default().push(state);
            }
        }
        for (block, groups) in touched {
            let mut parts = vec![block];
            for group in groups.into_values() {
                if group.len() < self.blocks[block].size {
                    self.blocks[block].size -= group.len();
                    parts.push(self.add_block(group));
                }
            }
            // The whole has been a splitter already, so one part follows from the others.
            if !self.blocks[block].queued {
                parts.sort_by_key(|&part| self.blocks[part].size);
                parts.pop();
            }
            parts.into_iter().for_each(|part| self.enqueue(part));
        }
    }
}

fn quotient(states: &States, block_of: &IdVec<StateId, Option<BlockId>>) -> States {
    let mut representatives: IdVec<StateId, StateId> = IdVec::from_iter([Dfa::START]);
    let mut numbers = BTreeMap::from([(block_of[Dfa::START], Dfa::START)]);
    let mut minimal = States::default();
    while let Some(&old) = representatives.values().as_slice().get(minimal.len()) {
        let mut merged: BTreeMap<StateId, SymbolSet> = BTreeMap::new();
        for (set, target) in &states[old].edges {
            if let block @ Some(_) = block_of[*target] {
                let number = numbers.entry(block).or_insert_with(|| representatives.push(*target));
                let edge = merged.entry(*number).or_default();
                *edge = edge.union(set);
            }
        }
        let mut edges: Vec<_> = merged.into_iter().map(|(target, set)| (set, target)).collect();
        edges.sort_unstable();
        minimal.push(State { accept: states[old].accept, edges });
    }
    minimal
}
