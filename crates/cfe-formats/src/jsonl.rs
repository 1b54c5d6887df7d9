//! JSON Lines.

use crate::json::{Value, unescape};

mod parser {
    include!("generated/jsonl.rs");
}

pub use parser::*;
