//! One mistake, one error: groups the faults that have a cause in common.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::discriminant;

use super::Explainer;
use crate::example::Fork;
use crate::typing::{Fault, FaultKind, Form, NodeId, faults};
use crate::{Span, SymbolSet};

/// The most faults whose causes are traced.
const MAX_TRACED: usize = 256;

/// The most repairs that are tried. Each checks the whole grammar again.
const MAX_TRIALS: usize = 12;

pub(super) struct Mistake<'a> {
    pub(super) fault: &'a Fault,
    /// Faults that would go when it is mended.
    pub(super) echoes: Vec<&'a Fault>,
    /// The option or repetition that they all come from.
    pub(super) cause: Option<NodeId>,
    suspects: BTreeSet<NodeId>,
}

/// Faults that share one of these are the same mistake.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// The site and the first party.
    Party(NodeId, NodeId),
    /// Where the parties were written, which all copies of a template share.
    Text([Span; 2]),
    /// The leaves or decisions that are at odds in the end.
    Roots([NodeId; 2]),
    /// An option or repetition that cannot decide at the end of the input.
    AtEnd(NodeId),
}

impl<'a> Explainer<'a> {
    /// In source order.
    pub(super) fn mistakes(&self) -> Vec<Mistake<'a>> {
        let mut faults: Vec<_> = self.faults.iter().collect();
        let is_overlap =
            |fault: &Fault| matches!(fault.kind, FaultKind::SameStart(..) | FaultKind::NoSplit(..));
        faults.sort_by_cached_key(|fault| (is_overlap(fault), self.span(fault.parties()[1])));
        let mut mistakes: Vec<Mistake> = Vec::new();
        let mut known = BTreeMap::new();
        for (index, fault) in faults.into_iter().enumerate() {
            let fork = (index < MAX_TRACED).then(|| self.forks(fault).next()).flatten();
            let likenesses = self.likenesses(fault, fork.as_ref());
            let earlier = likenesses.iter().find_map(|likeness| known.get(likeness).copied());
            let mistake: usize = earlier.unwrap_or(mistakes.len());
            known.extend(likenesses.into_iter().map(|likeness| (likeness, mistake)));
            match mistakes.get_mut(mistake) {
                Some(mistake) => mistake.echoes.push(fault),
                None => {
                    let suspects = self.suspects(fault, fork.as_ref());
                    mistakes.push(Mistake { fault, echoes: Vec::new(), cause: None, suspects });
                }
            }
        }
        let mut tried = BTreeSet::new();
        while mistakes.len() > 1
            && tried.len() < MAX_TRIALS
            && let Some(suspect) = commonest_suspect(&mistakes, &tried)
        {
            tried.insert(suspect);
            self.merge_by_repair(&mut mistakes, suspect);
        }
        mistakes.sort_by_key(|mistake| self.span(mistake.fault.parties()[1]));
        mistakes
    }

    fn likenesses(&self, fault: &Fault, fork: Option<&Fork>) -> Vec<Likeness> {
        let parties = fault.parties();
        let roots = fork.and_then(|[left, right]| match fault.kind {
            FaultKind::NoSplit(..) => Some([left.decision(), right.leaf()]),
            _ => Some([left.leaf().min(right.leaf()), left.leaf().max(right.leaf())])
                .filter(|[first, second]| first != second),
        });
        let end_loop = match (&fault.kind, fork) {
            (FaultKind::EmptyItem(_), _) => Some(fault.site),
            (FaultKind::NoSplit(..), Some([left, _])) if left.symbol == SymbolSet::END => {
                Some(left.decision())
            }
            _ => None,
        };
        let text = Likeness::Text(parties.map(|party| self.span(party)));
        [Likeness::Party(fault.site, parties[0]), text]
            .into_iter()
            .chain(roots.map(Likeness::Roots))
            .chain(end_loop.map(Likeness::AtEnd))
            .collect()
    }

    /// The options, repetitions and empty alternatives that the fault depends on.
    fn suspects(&self, fault: &Fault, fork: Option<&Fork>) -> BTreeSet<NodeId> {
        let mut suspects = BTreeSet::new();
        let empty = match (&fault.kind, fork) {
            (FaultKind::LeftRecursion(calls), _) => self.false_guards(calls),
            (FaultKind::EmptyItem(_) | FaultKind::BothEmpty(..), _) => fault.parties().to_vec(),
            (_, None) => Vec::new(),
            (kind, Some(fork @ [left, right])) => {
                if matches!(kind, FaultKind::NoSplit(..)) {
                    suspects.insert(left.decision());
                }
                [self.skipped(&left.start), self.skipped(&right.start), self.between(fork)].concat()
            }
        };
        suspects.extend(empty.into_iter().flat_map(|node| self.words.empty_because(node)));
        suspects
    }

    /// The items that match nothing between the end of one party and the start of the other.
    pub(super) fn between(&self, [left, right]: &Fork) -> Vec<NodeId> {
        let inside = left.approach[1..].iter().flat_map(|&place| self.words.later(place));
        let gap = self.words.earlier(right.approach[0]).into_iter().skip(left.approach[0].done + 1);
        let is_past_decision = |node: &NodeId| self.type_of(*node).null;
        inside.chain(gap).filter(is_past_decision).collect()
    }

    /// Makes one of the mistakes that go away if `suspect` matches exactly once.
    fn merge_by_repair(&self, mistakes: &mut Vec<Mistake<'a>>, suspect: NodeId) {
        let once = |node: NodeId| match self.form(node) {
            Form::Union(sides) => Form::Union(
                sides.iter().copied().filter(|&side| !self.type_of(side).null).collect(),
            ),
            form => Form::Sequence(form.children().to_vec()),
        };
        // A template may have made several copies of what was written once.
        let text = |node: NodeId| {
            let span = self.typing.expr(node).map(|expr| self.grammar.exprs[expr].span);
            (
                span.filter(|span| Some(span.file) != self.grammar.prelude),
                discriminant(self.form(node)),
            )
        };
        let is_copy = |&node: &NodeId| {
            node == suspect || text(node).0.is_some() && text(node) == text(suspect)
        };
        let copies = self.typing.nodes.ids().filter(is_copy);
        let trial = self.typing.edited(copies.map(|node| (node, once(node))));
        if trial.types[suspect].is_bottom() {
            return;
        }
        let key = |fault: &Fault| (fault.site, fault.parties()[1]);
        let remaining: BTreeSet<_> = faults::find(&trial).iter().map(key).collect();
        let goes = |mistake: &Mistake| {
            let mut faults = mistake.echoes.iter().chain([&mistake.fault]);
            faults.all(|fault| !remaining.contains(&key(fault)))
        };
        if mistakes.iter().filter(|mistake| goes(mistake)).count() < 2 {
            return;
        }
        let mut gone: Vec<_> = mistakes.extract_if(.., |mistake| goes(mistake)).collect();
        let home = self.typing.nodes[suspect].rule;
        gone.sort_by_key(|mistake| {
            (
                !mistake.suspects.contains(&suspect),
                self.typing.nodes[mistake.fault.site].rule != home,
            )
        });
        let mut merged = gone.remove(0);
        merged.cause = Some(suspect);
        for other in gone {
            merged.echoes.extend([other.fault].into_iter().chain(other.echoes));
        }
        mistakes.push(merged);
    }
}

/// The untried suspect that most mistakes share.
fn commonest_suspect(mistakes: &[Mistake], tried: &BTreeSet<NodeId>) -> Option<NodeId> {
    let mut counts: BTreeMap<NodeId, usize> = BTreeMap::new();
    for &suspect in mistakes.iter().flat_map(|mistake| mistake.suspects.difference(tried)) {
        *counts.entry(suspect).or_default() += 1;
    }
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(suspect, _)| suspect)
}
