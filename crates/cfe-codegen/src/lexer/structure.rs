//! Turns an automaton into nested loops and blocks, after Ramsey's "Beyond Relooper".
//!
//! A state with one way in is written where that edge is taken. One with several follows a block
//! that the edges break out of. An automaton that is too tangled for this gets numbered states.

use cfe_core::graph::{self, Graph};
use cfe_core::{Dfa, Id, IdVec, StateId, Symbol, SymbolSet};

use crate::ir::{Arm, Block, Body, Label, Local, Step, Subject, Test, Value, Variable};

/// Deeper code would be harder to read than numbered states.
const MAX_NESTING: usize = 40;

/// A branch with more states than this goes after its choice, so that long tokens do not nest.
const MAX_NESTED_STATES: usize = 3;

#[derive(Default)]
pub(super) struct Node<'g> {
    pub(super) steps: Vec<Step<'g>>,
    pub(super) edges: Vec<Edge<'g>>,
}

pub(super) struct Edge<'g> {
    pub(super) test: Test,
    pub(super) steps: Vec<Step<'g>>,
    pub(super) target: StateId,
}

type Nodes<'g> = IdVec<StateId, Node<'g>>;

/// What the scan gives when it stops in a state.
type Outcome<'a, 'g> = &'a dyn Fn(StateId) -> Value<'g>;

pub(super) fn structure<'g>(
    nodes: impl Fn() -> Nodes<'g>,
    outcome: Outcome<'_, 'g>,
    body: &mut Body<'g>,
) -> Block<'g> {
    let nested = Nester::new(nodes(), outcome).and_then(|mut nester| nester.tree(Dfa::START, 0));
    nested.unwrap_or_else(|| {
        numbered(nodes(), outcome, body.variables.push(Variable::Mutable("state")))
    })
}

fn is_final(node: &Node<'_>) -> bool {
    node.steps.is_empty() && node.edges.is_empty()
}

fn stop<'g>(outcome: Outcome<'_, 'g>, state: StateId) -> Value<'g> {
    Value::Return(Box::new(outcome(state)))
}

fn numbered<'g>(mut nodes: Nodes<'g>, outcome: Outcome<'_, 'g>, state: Local) -> Block<'g> {
    let finals = nodes.map(is_final);
    let mut arms = Vec::new();
    for id in nodes.ids().filter(|&id| !finals[id]) {
        let Node { mut steps, edges } = std::mem::take(&mut nodes[id]);
        let arm = |Edge { test, mut steps, target }| {
            if finals[target] {
                return Arm::new(test, Block::new(steps, stop(outcome, target)));
            }
            steps.push(Step::Assign(state, Value::Number(target.index())));
            Arm::new(test, Block::new(steps, Value::Unit))
        };
        let edges = edges.into_iter().map(arm).collect();
        steps.push(Step::Discard(Value::choice(
            Subject::Byte,
            edges,
            Block::of(stop(outcome, id)),
        )));
        let test = Test::of(SymbolSet::single(id.index() as Symbol));
        arms.push(Arm::new(test, Block::new(steps, Value::Unit)));
    }
    let last = arms.pop().map(|arm| arm.block).unwrap_or_default();
    let round = Block::of(Value::choice(Subject::State(state), arms, last));
    let start = Step::Let(state, None, Value::Number(Dfa::START.index()));
    Block::new(vec![start], Value::Loop(Label::from_index(0), None, Box::new(round)))
}

struct Nester<'a, 'g> {
    nodes: Nodes<'g>,
    outcome: Outcome<'a, 'g>,
    finals: IdVec<StateId, bool>,
    /// In reverse postorder. An edge that does not go to a higher rank closes a loop.
    ranks: IdVec<StateId, usize>,
    is_loop: IdVec<StateId, bool>,
    is_merge: IdVec<StateId, bool>,
    /// The merge states that each state immediately dominates, the last in rank first.
    merges: Graph<StateId>,
    /// The number of states that each one dominates.
    sizes: IdVec<StateId, usize>,
}

impl<'a, 'g> Nester<'a, 'g> {
    /// Fails if a loop has two ways in.
    fn new(nodes: Nodes<'g>, outcome: Outcome<'a, 'g>) -> Option<Self> {
        let finals = nodes.map(is_final);
        let targets =
            |node: &Node| node.edges.iter().map(|e| e.target).filter(|&t| !finals[t]).collect();
        let successors: Graph<StateId> = nodes.map(targets);
        let predecessors = graph::reversed(&successors);
        let order = graph::postorder(&successors, [Dfa::START]);
        let mut ranks = nodes.map(|_| 0);
        order.iter().rev().enumerate().for_each(|(rank, &state)| ranks[state] = rank);

        let mut dominators = nodes.map(|_| Dfa::START);
        let meet = |dominators: &IdVec<StateId, StateId>, mut first, mut second| {
            while first != second {
                let later = if ranks[first] > ranks[second] { &mut first } else { &mut second };
                *later = dominators[*later];
            }
            first
        };
        let (mut is_loop, mut is_merge) = (nodes.map(|_| false), nodes.map(|_| false));
        for &state in order.iter().rev() {
            let forward =
                || predecessors[state].iter().copied().filter(|&p| ranks[p] < ranks[state]);
            is_merge[state] = forward().count() > 1;
            is_loop[state] = forward().count() < predecessors[state].len();
            let dominator = forward().reduce(|first, second| meet(&dominators, first, second));
            dominators[state] = dominator.unwrap_or(Dfa::START);
        }
        let (mut merges, mut sizes) = (nodes.map(|_| Vec::new()), nodes.map(|_| 1));
        for &state in &order {
            let mut backward = predecessors[state].iter().filter(|&&p| ranks[p] >= ranks[state]);
            if backward.any(|&source| meet(&dominators, source, state) != state) {
                return None;
            }
            if state != Dfa::START {
                sizes[dominators[state]] += sizes[state];
                merges[dominators[state]].extend(is_merge[state].then_some(state));
            }
        }
        Some(Self { nodes, outcome, finals, ranks, is_loop, is_merge, merges, sizes })
    }

    /// The code of `root` and the states that it dominates. Fails if that nests too deeply.
    fn tree(&mut self, root: StateId, nesting: usize) -> Option<Block<'g>> {
        if !self.is_loop[root] {
            return self.chain(root, nesting);
        }
        let mut round = self.chain(root, nesting + 1)?;
        drop_last_jumps(&mut round, loop_label(root));
        Some(Block::of(Value::Loop(loop_label(root), None, Box::new(round))))
    }

    /// `state`, then each state that the last one falls into.
    fn chain(&mut self, mut state: StateId, nesting: usize) -> Option<Block<'g>> {
        let mut steps = Vec::new();
        loop {
            let merges = std::mem::take(&mut self.merges[state]);
            let next = match self.within(state, &merges, nesting, &mut steps)? {
                Ok(next) => next,
                Err(last) => return Some(Block::new(steps, last)),
            };
            if self.is_loop[next] {
                return Some(Block::new(steps, Value::Block(Box::new(self.tree(next, nesting)?))));
            }
            state = next;
        }
    }

    /// Writes `state` inside a block for each of `merges`. Gives the state that comes after, or
    /// else the last value.
    fn within(
        &mut self,
        state: StateId,
        merges: &[StateId],
        nesting: usize,
        steps: &mut Vec<Step<'g>>,
    ) -> Option<Result<StateId, Value<'g>>> {
        if nesting > MAX_NESTING {
            return None;
        }
        let Some((&merge, earlier)) = merges.split_first() else {
            return self.choice(state, nesting, steps);
        };
        let mut inner = Vec::new();
        let last = match self.within(state, earlier, nesting + 1, &mut inner)? {
            Ok(next) => Value::Block(Box::new(self.tree(next, nesting + 1)?)),
            Err(last) => last,
        };
        let mut block = Block::new(inner, last);
        drop_last_jumps(&mut block, block_label(merge));
        steps.push(Step::Discard(Value::Labelled(block_label(merge), Box::new(block))));
        Some(Ok(merge))
    }

    fn choice(
        &mut self,
        state: StateId,
        nesting: usize,
        steps: &mut Vec<Step<'g>>,
    ) -> Option<Result<StateId, Value<'g>>> {
        let Node { steps: own, edges } = std::mem::take(&mut self.nodes[state]);
        steps.extend(own);
        let otherwise = stop(self.outcome, state);
        if edges.is_empty() {
            return Some(Err(otherwise));
        }
        let inner = edges.iter().map(|edge| edge.target).filter(|&t| self.jump(state, t).is_none());
        let is_only = edges.len() == 1;
        let largest = inner.max_by_key(|&target| self.sizes[target]);
        let after = largest.filter(|&target| is_only || self.sizes[target] > MAX_NESTED_STATES);

        let (mut arms, mut afterwards) = (Vec::new(), Vec::new());
        let mut last = None;
        for Edge { test, steps, target } in edges {
            let jump = self.jump(state, target);
            if is_only || Some(target) == after {
                (afterwards, last) = (steps, jump);
                arms.push(Arm::new(test, Block::default()));
            } else {
                let value = match jump {
                    Some(jump) => jump,
                    None => Value::Block(Box::new(self.tree(target, nesting + 1)?)),
                };
                arms.push(Arm::new(test, Block::new(steps, value)));
            }
        }
        let choice = Value::choice(Subject::Byte, arms, Block::of(otherwise));
        if after.is_none() && last.is_none() {
            return Some(Err(choice));
        }
        steps.push(Step::Discard(choice));
        steps.extend(afterwards);
        Some(after.ok_or(last.unwrap_or_default()))
    }

    /// How an edge gets to its target, unless the target is written in its place.
    fn jump(&self, source: StateId, target: StateId) -> Option<Value<'g>> {
        if self.finals[target] {
            Some(stop(self.outcome, target))
        } else if self.ranks[target] <= self.ranks[source] {
            Some(Value::Continue(loop_label(target)))
        } else {
            self.is_merge[target].then(|| Value::leave(block_label(target)))
        }
    }
}

fn loop_label(state: StateId) -> Label {
    Label::from_index(2 * state.index())
}

fn block_label(state: StateId) -> Label {
    Label::from_index(2 * state.index() + 1)
}

/// Removes the jumps to `label` that go where the end of `block` would.
fn drop_last_jumps(block: &mut Block<'_>, label: Label) {
    match &mut block.value {
        Value::Break(target, _) | Value::Continue(target) if *target == label => {
            block.value = Value::Unit;
        }
        Value::Choice(choice) => {
            choice.arms.iter_mut().for_each(|arm| drop_last_jumps(&mut arm.block, label));
        }
        _ => {}
    }
}
