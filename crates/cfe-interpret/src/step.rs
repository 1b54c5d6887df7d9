//! The steps that a parse is made of.

use std::ops::Range;

use cfe_core::{ExprId, TokenId};

/// One token, character or byte.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Leaf {
    /// The token, in a grammar that has them.
    pub token: Option<TokenId>,
    /// Its place in the input.
    pub span: Range<usize>,
    /// The expression that matched it.
    pub expr: ExprId,
}

/// One step of a derivation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// An expression begins. The parts of a table or an operand are an atom or a prefix operator,
    /// then each operator that is applied to it.
    Enter(ExprId),
    /// The innermost expression is this symbol.
    Leaf(Leaf),
    /// The innermost expression ends.
    Exit,
}

/// Takes the steps of a parse as they happen.
pub(crate) trait Observer {
    fn observe(&mut self, step: Step);
}

impl Observer for Vec<Step> {
    fn observe(&mut self, step: Step) {
        self.push(step);
    }
}
