//! A predictive parser that is driven by tables, runs no actions and keeps its own stack.
//!
//! Generated parsers are recursive, so they can be neither paused nor copied. This one can: a
//! stream pauses it between chunks, and a tree tries repairs on copies of it.

mod route;
mod scanner;
mod stack;
mod step;
pub(crate) mod tables;
mod terminals;

pub(crate) use scanner::{Lexeme, Refusal, Scan, Scanner, Text};
pub(crate) use stack::Machine;
pub(crate) use step::{Lookahead, Observer, Outcome};
pub(crate) use terminals::{END, NOTHING, Terminal, Terminals};
