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
        Typing::of(Skeleton::new(grammar, reading))
    }

    /// The typing that the grammar would have if some nodes had other forms.
    pub(crate) fn edited(&self, edits: impl IntoIterator<Item = (NodeId, Form)>) -> Typing {
        let mut skeleton = self.skeleton.clone();
        edits.into_iter().for_each(|(node, form)| skeleton.nodes[node].form = form);
        Typing::of(skeleton)
    }

    fn of(skeleton: Skeleton) -> Typing {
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
        let call_sites = self.call_sites();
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

    /// The items of a sequence up to the first that cannot be empty.
    pub(crate) fn leading<'a>(&self, items: &'a [NodeId]) -> &'a [NodeId] {
        let needed = items.iter().position(|&item| !self.types[item].null);
        needed.map_or(items, |last| &items[..=last])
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
