//! A small language like Miranda, with the offside rule.

use serde::Serialize;

mod parser {
    include!("generated/miranda.rs");
}

pub use parser::*;

/// `name parameters = body`
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Definition<'i> {
    /// What is defined.
    pub name: &'i str,
    /// Its parameters, if it is a function.
    pub parameters: Vec<&'i str>,
    /// Its value.
    pub body: Expr<'i>,
}

/// An expression.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Expr<'i> {
    /// A variable.
    Var(&'i str),
    /// A number.
    Num(u64),
    /// A function and then its arguments. It is flat, so that length is not depth.
    Apply(Vec<Expr<'i>>),
    /// `result where definitions`
    Where {
        /// The value of the whole.
        result: Box<Expr<'i>>,
        /// The local definitions.
        definitions: Vec<Definition<'i>>,
    },
}

impl<'i> Expr<'i> {
    fn apply(self, arguments: Vec<Self>) -> Self {
        if arguments.is_empty() {
            return self;
        }
        Self::Apply(std::iter::once(self).chain(arguments).collect())
    }

    fn within(self, locals: Option<Vec<Definition<'i>>>) -> Self {
        match locals {
            Some(definitions) => Self::Where { result: Box::new(self), definitions },
            None => self,
        }
    }
}
