//! The tagged JSON of the toml-test suite.

use std::io::{self, Write};
use std::iter::Enumerate;
use std::slice::Iter;

use super::table::Entry;
use super::{Datetime, Table, Value};
use crate::json::separator;

/// What is left to write of a table or an array.
enum Open<'t, 'i> {
    Table(Enumerate<Iter<'t, Entry<'i>>>),
    Array(Enumerate<Iter<'t, Value<'i>>>),
}

impl Table<'_> {
    /// Writes the table as JSON, with each scalar as `{"type": …, "value": …}`.
    pub fn write_tagged(&self, out: &mut impl Write) -> io::Result<()> {
        let mut stack = vec![Open::table(self, out)?];
        while let Some(open) = stack.last_mut() {
            match open.advance(out)? {
                Some(value) => stack.extend(begin(value, out)?),
                None => drop(stack.pop()),
            }
        }
        Ok(())
    }
}

impl<'t, 'i> Open<'t, 'i> {
    fn table(table: &'t Table<'i>, out: &mut impl Write) -> io::Result<Self> {
        out.write_all(b"{").map(|()| Self::Table(table.entries().iter().enumerate()))
    }

    fn array(items: &'t [Value<'i>], out: &mut impl Write) -> io::Result<Self> {
        out.write_all(b"[").map(|()| Self::Array(items.iter().enumerate()))
    }

    /// Writes up to the next value and gives it, or else writes the closing bracket.
    fn advance(&mut self, out: &mut impl Write) -> io::Result<Option<&'t Value<'i>>> {
        match self {
            Self::Table(entries) => {
                let Some((index, (name, value))) = entries.next() else {
                    return out.write_all(b"}").map(|()| None);
                };
                out.write_all(separator(index))?;
                serde_json::to_writer(&mut *out, name)?;
                out.write_all(b":").map(|()| Some(value))
            }
            Self::Array(items) => match items.next() {
                Some((index, value)) => out.write_all(separator(index)).map(|()| Some(value)),
                None => out.write_all(b"]").map(|()| None),
            },
        }
    }
}

/// Writes a scalar, or opens a table or an array.
fn begin<'t, 'i>(value: &'t Value<'i>, out: &mut impl Write) -> io::Result<Option<Open<'t, 'i>>> {
    let (tag, text) = match value {
        Value::Table(table) => return Open::table(table, out).map(Some),
        Value::Array(items) => return Open::array(items, out).map(Some),
        Value::String(text) => ("string", text.to_string()),
        Value::Integer(number) => ("integer", number.to_string()),
        Value::Float(number) => ("float", format!("{number:?}").to_lowercase()),
        Value::Boolean(truth) => ("bool", truth.to_string()),
        Value::Datetime(datetime) => (datetime_tag(datetime), datetime.to_string()),
    };
    write!(out, r#"{{"type":"{tag}","value":"#)?;
    serde_json::to_writer(&mut *out, &text)?;
    out.write_all(b"}").map(|()| None)
}

fn datetime_tag(datetime: &Datetime) -> &'static str {
    match datetime {
        Datetime::Offset(..) => "datetime",
        Datetime::Local(..) => "datetime-local",
        Datetime::Date(_) => "date-local",
        Datetime::Time(_) => "time-local",
    }
}
