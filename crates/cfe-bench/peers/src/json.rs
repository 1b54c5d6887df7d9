//! Strict JSON. Each module has `validate`, which builds nothing, and `tree`.

pub mod lalrpop;
pub mod logos;
pub mod peg;
pub mod pest;
pub mod serde;
pub mod winnow;
