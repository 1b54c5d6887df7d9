//! What several of the cases in `tests/run` share.

pub mod damage;
pub mod streams;
pub mod trees;
