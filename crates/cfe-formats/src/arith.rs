//! Integer expressions, evaluated as they are parsed.

use cfe_runtime::Error;
use serde::Serialize;

use crate::Scope;

mod parser {
    include!("generated/arith.rs");
}

pub use parser::*;

/// What an expression comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Evaluation {
    /// Its value, with arithmetic that wraps.
    #[serde(rename = "value_wrapping_i64")]
    pub value: i64,
    /// How many literals, variables, operators, `let`s and `if`s it has.
    pub tree_nodes: usize,
}

/// Evaluates an expression with no variables bound.
pub fn evaluate(input: &str) -> Result<Evaluation, Error> {
    parse_exp(input, &mut Scope::default())
}

impl Evaluation {
    fn leaf(value: i64) -> Self {
        Self { value, tree_nodes: 1 }
    }

    fn combine(self, right: Self, operator: impl FnOnce(i64, i64) -> i64) -> Self {
        let tree_nodes = 1 + self.tree_nodes + right.tree_nodes;
        Self { value: operator(self.value, right.value), tree_nodes }
    }

    fn choose(self, yes: Self, no: Self) -> Self {
        let tree_nodes = 1 + self.tree_nodes + yes.tree_nodes + no.tree_nodes;
        Self { value: if self.value == 0 { no.value } else { yes.value }, tree_nodes }
    }
}
