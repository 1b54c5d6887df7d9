//! The contextual tokens that are active at each point of a predictive parse.

use std::collections::HashMap;

use cfe_core::{ExprId, IdVec, SymbolSet, define_id};

use crate::outlook::{Counts, Outlook};

define_id!(pub(crate) ContextId);

/// Sets of contextual tokens. Each frame keeps the one for what follows it, so that no token has
/// to look down the whole stack.
pub(crate) struct Contexts {
    pub(crate) sets: IdVec<ContextId, SymbolSet>,
    by_set: HashMap<SymbolSet, ContextId>,
    known: HashMap<(ExprId, usize, ContextId), ContextId>,
}

impl Contexts {
    pub(crate) const EMPTY: ContextId = ContextId(0);

    pub(crate) fn new() -> Self {
        let sets = IdVec::from_iter([SymbolSet::new()]);
        let by_set = HashMap::from([(SymbolSet::new(), Self::EMPTY)]);
        Self { sets, by_set, known: HashMap::new() }
    }

    /// The contextual tokens that can start the rest of the parse after `done` parts of `expr`,
    /// which those in `after` can follow.
    pub(crate) fn ahead(
        &mut self,
        outlook: &Outlook<'_>,
        expr: ExprId,
        done: usize,
        after: ContextId,
    ) -> ContextId {
        if outlook.contextual.is_empty() {
            return Self::EMPTY;
        }
        *self.known.entry((expr, done, after)).or_insert_with(|| {
            let rest = outlook.contextual_ahead(expr, done, Counts::Ignored);
            let set = if rest.null { rest.first.union(&self.sets[after]) } else { rest.first };
            *self.by_set.entry(set.clone()).or_insert_with(|| self.sets.push(set))
        })
    }
}
