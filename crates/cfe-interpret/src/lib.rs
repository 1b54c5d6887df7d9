//! Runs a grammar without compiling it: one parse, every derivation, or random words.
//!
//! It shares nothing with the generator or with the token automata of the core, so that it can
//! judge them. Nothing here recurses on the input.
//!
//! This crate is internal to cfe and has no stable API.

mod automaton;
mod chart;
mod context;
mod derivation;
mod error;
mod layout;
mod lexer;
mod nesting;
mod outlook;
mod predictive;
mod sample;
mod sets;
mod shape;
mod spelling;
mod step;
mod tree;

pub use derivation::{Derivation, Derivations, Enumerator};
pub use error::{Error, Found, RustKind, RustUse, SyntaxError};
pub use nesting::Nesting;
pub use predictive::{Parser, Prefix};
pub use sample::{Sample, Sampler};
pub use step::{Leaf, Step};
pub use tree::{Event, Tree};
