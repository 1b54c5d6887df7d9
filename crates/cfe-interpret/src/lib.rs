//! Runs a grammar without compiling it: one parse, every derivation, or random words.
//!
//! It shares nothing with the generator or with the token automata of the core, so that it can
//! judge them. Nothing here recurses on the input.
//!
//! This crate is internal to cfe and has no stable API.

mod automaton;
mod chart;
mod derivation;
mod error;
mod layout;
mod lexer;
mod outlook;
mod predictive;
mod sample;
mod shape;
mod spelling;
mod tree;

pub use derivation::{Derivation, Derivations, Enumerator, Step};
pub use error::{Error, RustKind, RustUse, SyntaxError};
pub use predictive::Parser;
pub use sample::{Sample, Sampler};
pub use tree::{Event, Leaf, Nesting, Tree};
