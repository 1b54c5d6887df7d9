//! Guarded recursion: no rule may reach itself before a symbol is consumed.

use super::faults::{Fault, FaultKind};
use super::infer::Typing;
use super::skeleton::{Form, NodeId};
use crate::{IdVec, Progress, RuleId, graph};

/// One fault for each group of rules that reach each other without consuming.
pub(crate) fn left_recursion(typing: &Typing) -> Vec<Fault> {
    let calls = leading_calls(typing);
    let cycles = graph::cycles(&callees(&calls));
    let fault = |cycle: Vec<RuleId>| {
        let steps = cycle.iter().zip(cycle.iter().cycle().skip(1));
        let call = |(&from, &to)| calls[from].iter().find(|(_, callee)| *callee == to);
        let cycle: Vec<NodeId> = steps.filter_map(call).map(|&(node, _)| node).collect();
        Fault { site: cycle[0], kind: FaultKind::LeftRecursion(cycle) }
    };
    cycles.into_iter().map(fault).collect()
}

/// Every call that lies on a left-recursive cycle.
pub(crate) fn recursive_calls(typing: &Typing) -> Vec<NodeId> {
    let calls = leading_calls(typing);
    let group = graph::components(&callees(&calls));
    let cyclic =
        |&&(node, callee): &&(NodeId, RuleId)| group[typing.nodes[node].rule] == group[callee];
    calls.values().flatten().filter(cyclic).map(|&(node, _)| node).collect()
}

type Calls = IdVec<RuleId, Vec<(NodeId, RuleId)>>;

fn callees(calls: &Calls) -> graph::Graph<RuleId> {
    calls.map(|calls| calls.iter().map(|&(_, callee)| callee).collect())
}

/// The calls that each rule can make before it has consumed anything, in the order written.
fn leading_calls(typing: &Typing) -> Calls {
    let of_rule = |rule| {
        let mut calls = Vec::new();
        let mut pending = vec![typing.body(rule)];
        while let Some(node) = pending.pop() {
            let form = &typing.nodes[node].form;
            calls.extend(form.callee().map(|callee| (node, callee)));
            let leading = match form {
                Form::Sequence(items) => {
                    let guards = |&item: &NodeId| typing.types[item].progress == Progress::Certain;
                    items.iter().position(guards).map_or(&items[..], |guard| &items[..=guard])
                }
                Form::Extern(_) | Form::Repeat { max: Some(0), .. } => &[],
                form => form.children(),
            };
            pending.extend(leading.iter().rev());
        }
        calls
    };
    typing.bodies.ids().map(of_rule).collect()
}
