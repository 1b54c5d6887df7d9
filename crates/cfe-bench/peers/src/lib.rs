//! The parsers that cfe is measured against, and the work that all of them share.
//!
//! Nothing here depends on cfe, so a change to the generator does not recompile it. Every parser
//! is a `fn(&str) -> Option<T>`. None is asked to describe a failure, and each uses the cheapest
//! error type that its library offers.

pub mod csv;
pub mod json;
pub mod paper;
pub mod tokens;
pub mod toml;
pub mod work;

pub use serde_json;
