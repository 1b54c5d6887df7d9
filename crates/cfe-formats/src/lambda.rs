//! λ-terms, with every bound variable given a name of its own.

use cfe_runtime::Error;
use serde::{Serialize, Serializer};

use crate::Scope;

mod parser {
    include!("generated/lambda.rs");
}

pub use parser::*;

/// A λ-term.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Term<'i> {
    /// A variable.
    Var(Name<'i>),
    /// An abstraction.
    Lam {
        /// The variable it binds.
        parameter: Name<'i>,
        /// Where that is bound.
        body: Box<Term<'i>>,
    },
    /// `f a b`, which means `(f a) b`. It is flat, so that length is not depth.
    App {
        /// What is applied. It is never itself an application.
        function: Box<Term<'i>>,
        /// At least one term.
        arguments: Vec<Term<'i>>,
    },
}

/// A variable after renaming.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name<'i> {
    /// One that no abstraction binds, as it was written.
    Free(&'i str),
    /// One that is bound by the abstraction with this number, counting from 0.
    Bound(usize),
}

/// Parses a term and numbers its bound variables from 0.
pub fn rename(input: &str) -> Result<Term<'_>, Error> {
    parse_term(input, &mut 0, &mut Scope::default())
}

fn fresh<'i>(count: &mut usize) -> Name<'i> {
    *count += 1;
    Name::Bound(*count - 1)
}

impl Term<'_> {
    fn apply(mut self, more: Vec<Self>) -> Self {
        match &mut self {
            Self::App { arguments, .. } => arguments.extend(more),
            _ if more.is_empty() => {}
            _ => return Self::App { function: Box::new(self), arguments: more },
        }
        self
    }
}

impl Serialize for Name<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Free(name) => serializer.serialize_str(name),
            // No written name starts with `_`, so none is captured.
            Self::Bound(number) => serializer.collect_str(&format_args!("_{number}")),
        }
    }
}
