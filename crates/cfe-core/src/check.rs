//! The checker.

use crate::{Diagnostic, ExprId, Grammar, IdVec, Type};

/// A grammar that is unambiguous and needs one symbol of lookahead. Only [`check`] makes one.
#[derive(Clone, Debug)]
pub struct Checked {
    grammar: Grammar,
    types: IdVec<ExprId, Type>,
    warnings: Vec<Diagnostic>,
}

/// Applies the rewrites that `grammar` asks for, then checks it.
///
/// On failure it gives every error and warning, in source order.
pub fn check(_grammar: Grammar) -> Result<Checked, Vec<Diagnostic>> {
    todo!()
}

impl Checked {
    /// The grammar, after its rewrites.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The type of an expression in some rule.
    pub fn type_of(&self, expr: ExprId) -> &Type {
        &self.types[expr]
    }

    /// The warnings, in source order.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}
