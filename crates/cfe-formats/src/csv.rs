//! Comma-separated values.

use std::borrow::Cow;

mod parser {
    include!("generated/csv.rs");
}

pub use parser::*;

/// The text of a quoted field.
fn unquote(quoted: &str) -> Cow<'_, str> {
    let text = &quoted[1..quoted.len() - 1];
    if text.contains('"') { Cow::Owned(text.replace("\"\"", "\"")) } else { Cow::Borrowed(text) }
}
