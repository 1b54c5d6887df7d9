//! Type inference: the least fixed point of the typing rules, with nothing checked on the way.

use std::ops::Deref;

use super::skeleton::{Form, NodeId, Origin, Reading, Skeleton};
use crate::{Grammar, IdVec, Type, graph};

/// A skeleton and the type of each of its nodes.
pub(crate) struct Typing {
    skeleton: Skeleton,
    pub(crate) types: IdVec<NodeId, Type>,
}

impl Deref for Typing {
    type Target = Skeleton;

    fn deref(&self) -> &Skeleton {
        &self.skeleton
    }
}

impl Typing {
    pub(crate) fn infer(grammar: &Grammar, reading: Reading) -> Typing {
        let skeleton = Skeleton::new(grammar, reading);
        let types = skeleton.nodes.map(|_| Type::BOTTOM);
        let mut typing = Typing { skeleton, types };
        typing.solve();
        for node in typing.nodes.ids() {
            if matches!(typing.nodes[node].origin, Origin::Entry | Origin::Stream) {
                typing.types[node] = typing.rule_for(node);
            }
        }
        typing
    }

    /// Sweeps the rules, callees first, and recomputes only the nodes whose inputs have changed.
    fn solve(&mut self) {
        let calls = self.calls();
        let order = graph::postorder(&calls, calls.ids());
        let mut call_sites = calls.map(|_| Vec::new());
        for &node in self.bodies.values().flatten() {
            if let Some(callee) = self.nodes[node].form.callee() {
                call_sites[callee].push(node);
            }
        }
        let mut stale = self.nodes.map(|_| true);
        let mut stale_rules = calls.map(|_| true);
        while stale_rules.values().any(|&stale| stale) {
            for &rule in &order {
                if !std::mem::take(&mut stale_rules[rule]) {
                    continue;
                }
                for &node in &self.skeleton.bodies[rule] {
                    if !std::mem::take(&mut stale[node]) {
                        continue;
                    }
                    let inferred = self.rule_for(node);
                    if inferred == self.types[node] {
                        continue;
                    }
                    self.types[node] = inferred;
                    if let Some(parent) = self.nodes[node].parent {
                        stale[parent] = true;
                        continue;
                    }
                    for &call in &call_sites[rule] {
                        stale[call] = true;
                        stale_rules[self.nodes[call].rule] = true;
                    }
                }
            }
        }
    }

    /// The typing rule for `node`, applied to the types known so far.
    fn rule_for(&self, node: NodeId) -> Type {
        let of = |node: &NodeId| &self.types[*node];
        match &self.nodes[node].form {
            Form::Symbols(set) => Type::symbols(set.clone()),
            Form::End => Type::end(),
            Form::Sequence(items) => match items.split_first() {
                None => Type::epsilon(),
                Some((head, rest)) => rest.iter().fold(of(head).clone(), |l, r| l.then(of(r))),
            },
            Form::Union(sides) => sides.iter().fold(Type::BOTTOM, |l, r| l.or(of(r))),
            Form::Repeat { item, min, max } => of(item).repeat(*min, *max),
            Form::Counted(item) => of(item).counted(),
            Form::Call(rule) => of(&self.body(*rule)).clone(),
            Form::Operand(rule) => of(&self.body(*rule)).greedy(),
            Form::Greedy(inner) => of(inner).greedy(),
            Form::Layout(inner) => of(inner).layout(),
            Form::Extern(starts) => of(starts).external(),
        }
    }
}
