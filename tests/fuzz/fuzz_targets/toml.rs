//! The TOML parser accepts what the toml crate does, with the same value.

#![no_main]

use cfe_formats::toml::{Table, Value, parse_toml};
use cfe_runtime::Error;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = str::from_utf8(bytes) else { return };
    // A line break in a string may be kept or normalised, and the two parsers differ.
    let normalised = text.replace("\r\n", "\n");
    if normalised.contains("\r\n") {
        return;
    }
    match (parse_toml(text), normalised.parse::<toml::Table>()) {
        (Ok(ours), Ok(theirs)) => assert!(same_table(&ours, &theirs), "{ours:?}\n{theirs:?}"),
        (Err(error), Ok(_)) => assert!(breaks_a_line_at_equals(text, &error), "{error}"),
        (Err(error), Err(_)) => drop(error.render()),
        (Ok(_), Err(error)) => assert!(error.message().contains("recurs"), "{error}"),
    }
});

/// In an inline table the toml crate allows a line break beside `=`. The specification does not.
fn breaks_a_line_at_equals(text: &str, error: &Error) -> bool {
    let (before, after) = text.split_at(error.offset());
    let is_at_equals = error.expected().contains(&"`=`") || error.expected().contains(&"INTEGER");
    before.contains('{') && after.starts_with(['\r', '\n']) && is_at_equals
}

fn same_table(ours: &Table<'_>, theirs: &toml::Table) -> bool {
    ours.entries().len() == theirs.len()
        && theirs.iter().all(|(key, theirs)| ours.get(key).is_some_and(|ours| same(ours, theirs)))
}

fn same(ours: &Value<'_>, theirs: &toml::Value) -> bool {
    match (ours, theirs) {
        (Value::String(ours), toml::Value::String(theirs)) => ours == theirs,
        (Value::Integer(ours), toml::Value::Integer(theirs)) => ours == theirs,
        (Value::Float(ours), toml::Value::Float(theirs)) => ours.to_bits() == theirs.to_bits(),
        (Value::Boolean(ours), toml::Value::Boolean(theirs)) => ours == theirs,
        // One instant has several spellings, so theirs is printed and read back.
        (Value::Datetime(ours), toml::Value::Datetime(theirs)) => {
            let document = format!("k = {theirs}");
            let table = parse_toml(&document).expect("a date or time");
            matches!(table.get("k"), Some(Value::Datetime(again)) if again == ours)
        }
        (Value::Array(ours), toml::Value::Array(theirs)) => {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| same(a, b))
        }
        (Value::Table(ours), toml::Value::Table(theirs)) => same_table(ours, theirs),
        _ => false,
    }
}
