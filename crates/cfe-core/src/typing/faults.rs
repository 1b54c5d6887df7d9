//! The side conditions of the typing rules.

use super::infer::Typing;
use super::recursion;
use super::skeleton::{Form, NodeId, Origin};
use crate::{Progress, SymbolSet};

/// A side condition that does not hold.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fault {
    /// The union, sequence, repetition or call that is ill typed.
    pub(crate) site: NodeId,
    pub(crate) kind: FaultKind,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum FaultKind {
    /// These calls lead from a rule back to it before anything is consumed. The first is the site.
    LeftRecursion(Vec<NodeId>),
    /// This item must consume, and need not.
    EmptyItem(NodeId),
    /// Two alternatives match the empty word.
    BothEmpty(NodeId, NodeId),
    /// Two alternatives start alike.
    SameStart(NodeId, NodeId),
    /// The first could go on with what starts the second. In a repetition, both are its item.
    NoSplit(NodeId, NodeId),
}

/// The symbols that one symbol of lookahead cannot tell from some symbol of a set.
pub(crate) type Rivals<'a> = &'a dyn Fn(&SymbolSet) -> SymbolSet;

impl Fault {
    /// The two nodes at odds, in the order written. Some faults have only one.
    pub(crate) fn parties(&self) -> [NodeId; 2] {
        match self.kind {
            FaultKind::LeftRecursion(_) => [self.site; 2],
            FaultKind::EmptyItem(item) => [item; 2],
            FaultKind::BothEmpty(left, right)
            | FaultKind::SameStart(left, right)
            | FaultKind::NoSplit(left, right) => [left, right],
        }
    }
}

/// Every fault of a grammar.
pub(crate) fn find(typing: &Typing) -> Vec<Fault> {
    let cycles = recursion::left_recursion(typing);
    if cycles.is_empty() {
        return choices(typing);
    }
    // A left-recursive call clashes with its own base case. That is not a second mistake.
    let calls = recursion::recursive_calls(typing);
    let cut = typing.edited(calls.into_iter().map(|call| (call, Form::Union(Vec::new()))));
    [cycles, choices(&cut)].concat()
}

fn choices(typing: &Typing) -> Vec<Fault> {
    let mut faults = Vec::new();
    for site in parsed_nodes(typing) {
        faults.extend(emptiness(typing, site).map(|kind| Fault { site, kind }));
    }
    faults.extend(overlaps(typing, &SymbolSet::clone));
    faults
}

/// The places where the next symbol cannot decide.
pub(crate) fn overlaps(typing: &Typing, rivals: Rivals) -> Vec<Fault> {
    let mut faults = Vec::new();
    for site in parsed_nodes(typing) {
        let kinds = match typing.nodes[site].form {
            Form::Union(ref sides) => same_starts(typing, sides, rivals),
            Form::Sequence(ref items) => splits(typing, items, rivals),
            Form::Repeat { item, max: None | Some(2..), .. } | Form::Counted(item) => {
                splits(typing, &[item, item], rivals)
            }
            _ => continue,
        };
        faults.extend(kinds.into_iter().map(|kind| Fault { site, kind }));
    }
    faults
}

/// Every node but those that only give an `extern` rule its first set.
fn parsed_nodes(typing: &Typing) -> impl Iterator<Item = NodeId> {
    typing.nodes.ids().filter(|&node| {
        !matches!(typing.nodes[typing.body(typing.nodes[node].rule)].form, Form::Extern(_))
            || !matches!(typing.nodes[node].origin, Origin::Written(_))
    })
}

/// `l ∨ r` needs `¬(l.null ∧ r.null)`, and `g*` needs a `g` that consumes.
fn emptiness(typing: &Typing, site: NodeId) -> Option<FaultKind> {
    let null = |node: NodeId| typing.types[node].null;
    let progress = |node: NodeId| typing.types[node].progress;
    let (item, allowed) = match typing.nodes[site].form {
        Form::Union(ref sides) => {
            let mut empty = sides.iter().copied().filter(|&side| null(side));
            return Some(FaultKind::BothEmpty(empty.next()?, empty.next()?));
        }
        Form::Repeat { min, max, .. } if max == Some(min) => return None,
        Form::Repeat { item, max: Some(1), .. } => (item, !null(item)),
        // A stream stops at the end of the input without trying its rule there.
        Form::Repeat { item, .. } if typing.nodes[site].origin == Origin::Stream => {
            (item, !null(item))
        }
        Form::Repeat { item, .. } | Form::Layout(item) => {
            (item, progress(item) == Progress::Certain)
        }
        Form::Counted(item) => (item, progress(item) <= Progress::UnlessCountIsZero),
        _ => return None,
    };
    (!allowed).then_some(FaultKind::EmptyItem(item))
}

/// `l ∨ r` needs `l.first ∩ r.first = ∅`.
fn same_starts(typing: &Typing, sides: &[NodeId], rivals: Rivals) -> Vec<FaultKind> {
    let first = |node: NodeId| &typing.types[node].first;
    let mut faults = Vec::new();
    let mut taken = SymbolSet::new();
    for &right in sides {
        let wanted = rivals(first(right));
        if taken.intersects(&wanted) {
            let left = sides.iter().find(|&&left| first(left).intersects(&wanted));
            faults.extend(left.map(|&left| FaultKind::SameStart(left, right)));
        }
        taken = taken.union(first(right));
    }
    faults
}

/// `l r` needs `(l.flast ∪ l.contested) ∩ r.first = ∅`.
fn splits(typing: &Typing, items: &[NodeId], rivals: Rivals) -> Vec<FaultKind> {
    let mut faults = Vec::new();
    let mut open = SymbolSet::new();
    for (index, &right) in items.iter().enumerate() {
        let r = &typing.types[right];
        let wanted = rivals(&r.first);
        if open.intersects(&wanted) {
            let goes_on = |&&left: &&NodeId| typing.types[left].open().intersects(&wanted);
            let left = items[..index].iter().rfind(goes_on);
            faults.extend(left.map(|&left| FaultKind::NoSplit(left, right)));
        }
        open = if r.null { open.union(&r.open()) } else { r.open() };
    }
    faults
}
