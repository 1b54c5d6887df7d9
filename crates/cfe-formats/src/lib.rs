//! Checked-in parsers generated from the bundled grammars.
//!
//! Each module holds one format: its parser, the types that it yields, and the helpers that its
//! grammar calls. [`command`] is the `cfe-formats` command without its arguments.
//!
//! ```
//! use cfe_formats::json::{Value, parse_json};
//!
//! assert_eq!(parse_json("[1e3]")?, Value::Array(vec![Value::Number("1e3")]));
//! # Ok::<(), cfe_runtime::Error>(())
//! ```

pub mod arith;
pub mod command;
pub mod csv;
pub mod json;
pub mod jsonl;
pub mod lambda;
pub mod lua;
pub mod miranda;
pub mod msgpack;
pub mod pgn;
pub mod ppm;
pub mod sexp;
pub mod toml;

mod digits;
mod scope;

use digits::decimal;
pub use scope::Scope;
