//! TOML by the toml crate, with all its speed features on.

use toml::Spanned;
use toml::de::{DeTable, Deserializer};

pub use toml::{Table, Value};

/// The usual way: owned values, through serde.
pub fn owned(input: &str) -> Option<Table> {
    input.parse().ok()
}

/// The fastest way: strings are borrowed, and numbers are left as text.
pub fn borrowed(input: &str) -> Option<Spanned<DeTable<'_>>> {
    DeTable::parse(input).ok()
}

/// Converts the result of [`borrowed`], to compare it.
pub fn to_owned(table: Spanned<DeTable<'_>>) -> Option<Table> {
    serde::Deserialize::deserialize(Deserializer::from(table)).ok()
}
