//! Lua 5.4.
//!
//! The parser checks syntax. What Lua's compiler checks beyond that is left to the caller: that a
//! `goto` has its label, a `break` its loop and a `...` its function, and that no constant is set.

mod expression;
mod literal;
mod statement;

pub use expression::{BinaryOp, Expr, Field, Function, Parameters, Suffix, Text, UnaryOp};
pub use statement::{Attribute, Block, Branch, FunctionName, GenericFor, Local, NumericFor, Stat};

mod parser {
    include!("../generated/lua.rs");
}

pub use parser::*;
