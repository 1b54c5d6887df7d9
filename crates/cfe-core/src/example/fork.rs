//! The two ways in which a parser could go on at a conflict.

use super::paths::{Parts, Path, Place};
use super::words::{Piece, Words};
use crate::typing::{Fault, FaultKind, Form, NodeId, Origin};
use crate::{Grammar, RuleKind, Symbol};

/// One way to take the next symbol.
#[derive(Clone)]
pub(crate) struct Branch {
    pub(crate) symbol: Symbol,
    /// From the site of the fault to the node that is begun.
    pub(crate) approach: Path,
    /// From the node that is begun to the leaf that takes the symbol.
    pub(crate) start: Path,
}

/// Both branches. Where a sequence has no place to split, the first is the one that goes on.
pub(crate) type Fork = [Branch; 2];

impl Branch {
    pub(crate) fn begun(&self) -> NodeId {
        self.start[0].node
    }

    pub(crate) fn leaf(&self) -> NodeId {
        self.start[self.start.len() - 1].node
    }

    /// The node at which the parser chooses this branch.
    pub(crate) fn decision(&self) -> NodeId {
        self.approach[self.approach.len() - 1].node
    }
}

impl Words<'_> {
    /// The fork of an overlap, at which each party takes its one of `symbols`.
    pub(crate) fn fork(&self, fault: &Fault, symbols: [Symbol; 2]) -> Option<Fork> {
        let [left, right] = fault.parties();
        let at = |done| Place { node: fault.site, done };
        let places = match &self.typing.nodes[fault.site].form {
            Form::Sequence(items) => {
                let index = |party| items.iter().position(|&item| item == party);
                [at(index(left)?), at(index(right)?)]
            }
            Form::Union(_) => [at(0), at(0)],
            _ => [at(0), at(1)],
        };
        let (inside, taker) = match fault.kind {
            FaultKind::SameStart(..) => (Vec::new(), left),
            FaultKind::NoSplit(..) => self.path_to_end(left, symbols[0])?,
            _ => return None,
        };
        let branch = |approach, begun, symbol| {
            Some(Branch { symbol, approach, start: self.path_to_start(begun, symbol)? })
        };
        let goes_on = branch([vec![places[0]], inside].concat(), taker, symbols[0])?;
        Some([goes_on, branch(vec![places[1]], right, symbols[1])?])
    }

    /// The places around `node` in a shortest input of a `pub` rule, or else of the nearest rule.
    pub(crate) fn context(&self, grammar: &Grammar, node: NodeId) -> Path {
        if matches!(self.typing.nodes[node].origin, Origin::Entry | Origin::Stream) {
            return Path::new();
        }
        let rules = || grammar.rules.iter();
        let public = rules().filter(|(_, rule)| rule.entry.is_some());
        let named = rules().filter(|(_, rule)| rule.kind == RuleKind::Named);
        let from = |roots: Vec<_>| self.explore(&roots, Parts::All, |_| true).path_to(node);
        from(public.map(|(id, _)| self.typing.body(id)).collect())
            .or_else(|| from(named.map(|(id, _)| self.typing.body(id)).collect()))
            .unwrap_or_default()
    }

    /// The input from the conflict on, if the parser takes `branch`.
    pub(crate) fn word_from(&self, context: &[Place], branch: &Branch) -> Option<Vec<Piece>> {
        let rest = self.word_after(&[context, &branch.approach, &branch.start].concat())?;
        let skipped = self.word_before(&branch.start)?;
        Some([skipped, vec![Piece::Symbol(branch.symbol)], rest].concat())
    }
}
