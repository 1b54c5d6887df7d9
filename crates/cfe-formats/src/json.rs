//! JSON.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::digits::hexadecimal;

mod parser {
    include!("generated/json.rs");
}

pub use parser::*;

/// A JSON value. Only a string with an escape is copied from the input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value<'i> {
    /// `null`
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number as it was written, so no digit is lost. `str::parse::<f64>` reads any of them.
    Number(&'i str),
    /// A string, with its escapes replaced.
    String(Cow<'i, str>),
    /// An array.
    Array(Vec<Value<'i>>),
    /// An object's members in their order. A repeated name is kept.
    Object(Vec<(Cow<'i, str>, Value<'i>)>),
}

impl Value<'_> {
    /// Writes the value as JSON with no white space.
    pub fn write_to(&self, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Null => out.write_all(b"null"),
            Self::Bool(value) => write!(out, "{value}"),
            Self::Number(text) => out.write_all(text.as_bytes()),
            Self::String(text) => Ok(serde_json::to_writer(out, text)?),
            Self::Array(items) => {
                out.write_all(b"[")?;
                for (index, item) in items.iter().enumerate() {
                    out.write_all(separator(index))?;
                    item.write_to(out)?;
                }
                out.write_all(b"]")
            }
            Self::Object(members) => {
                out.write_all(b"{")?;
                for (index, (name, item)) in members.iter().enumerate() {
                    out.write_all(separator(index))?;
                    serde_json::to_writer(&mut *out, name)?;
                    out.write_all(b":")?;
                    item.write_to(out)?;
                }
                out.write_all(b"}")
            }
        }
    }
}

/// What goes before the item at `index` of an array or object.
pub(crate) fn separator(index: usize) -> &'static [u8] {
    if index == 0 { b"" } else { b"," }
}

/// Replaces the escapes in `text`, which the grammar has found to be well formed.
pub(crate) fn unescape(mut text: &str) -> Result<String, &'static str> {
    let mut out = String::with_capacity(text.len());
    // Escapes come close together, where a plain loop beats the setup of a faster search.
    while let Some(backslash) = text.bytes().position(|byte| byte == b'\\') {
        out.push_str(&text[..backslash]);
        let escape = &text.as_bytes()[backslash..];
        let (character, length) = match escape[1] {
            b'b' => ('\x08', 2),
            b'f' => ('\x0C', 2),
            b'n' => ('\n', 2),
            b'r' => ('\r', 2),
            b't' => ('\t', 2),
            b'u' => unicode_escape(escape).ok_or("this string has half of a surrogate pair")?,
            itself => (char::from(itself), 2),
        };
        out.push(character);
        text = &text[backslash + length..];
    }
    out.push_str(text);
    Ok(out)
}

/// The character that one `\uXXXX` or a pair of them spells, and their length.
fn unicode_escape(text: &[u8]) -> Option<(char, usize)> {
    let escapes = text.chunks(6).take_while(|escape| escape.starts_with(b"\\u"));
    let units = escapes.map(|escape| hexadecimal(&escape[2..]) as u16);
    let character = char::decode_utf16(units).next()?.ok()?;
    Some((character, 6 * character.len_utf16()))
}
