//! S-expressions.

mod parser {
    include!("generated/sexp.rs");
}

pub use parser::*;
