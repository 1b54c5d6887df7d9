//! TOML 1.1.
//!
//! Dotted keys nest tables without nesting the grammar, so a document can be as deep as it is
//! long. Nothing here recurses through tables, which is why they are not `Clone` or `PartialEq`.

use std::borrow::Cow;

mod datetime;
mod scalar;
mod table;
mod tagged;

pub use datetime::{Date, Datetime, Time};
use table::Key;
pub use table::Table;

mod parser {
    include!("../generated/toml.rs");
}

pub use parser::*;

/// A TOML value. Only a string with an escape or a CRLF is copied from the input.
#[derive(Debug)]
pub enum Value<'i> {
    /// A string of any of the four kinds. A line break in it is always LF.
    String(Cow<'i, str>),
    /// An integer.
    Integer(i64),
    /// A float.
    Float(f64),
    /// `true` or `false`.
    Boolean(bool),
    /// A date, a time or both.
    Datetime(Datetime),
    /// An array, also of tables.
    Array(Vec<Value<'i>>),
    /// A table, also an inline one.
    Table(Table<'i>),
}
