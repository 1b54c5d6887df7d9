//! What lowering needs to know about a grammar beyond its types.

mod calls;
mod fields;
mod starts;
mod trailing;
mod values;

use std::collections::BTreeSet;

use cfe_core::{Checked, ExprId, ExprKind, Grammar, IdVec, RuleId, SymbolSet};

pub(crate) use calls::Calls;
pub(crate) use starts::{DEDENT_NAME, Names, Start, Starts};
pub(crate) use values::Values;

pub(crate) struct Facts<'g> {
    pub(crate) checked: &'g Checked,
    pub(crate) grammar: &'g Grammar,
    pub(crate) calls: Calls,
    pub(crate) starts: Starts<'g>,
    /// For each rule, the tokens that it looks for where it could also end.
    pub(crate) trailing: IdVec<RuleId, SymbolSet>,
    /// The repeated items whose runs follow one another closely.
    pub(crate) fields: BTreeSet<ExprId>,
    pub(crate) has_layout: bool,
}

impl<'g> Facts<'g> {
    pub(crate) fn new(checked: &'g Checked) -> Self {
        let grammar = checked.grammar();
        Self {
            checked,
            grammar,
            calls: Calls::new(grammar),
            starts: Starts::new(checked),
            trailing: trailing::tokens(checked),
            fields: fields::find(grammar),
            has_layout: grammar.exprs.values().any(|e| matches!(e.kind, ExprKind::Layout(..))),
        }
    }

    pub(crate) fn values(&self) -> Values<'_, 'g> {
        Values { grammar: self.grammar, calls: &self.calls }
    }
}
