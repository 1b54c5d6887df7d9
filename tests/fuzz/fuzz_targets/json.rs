//! The JSON parser accepts what serde_json does, with the same value.

#![no_main]

use cfe_formats::json::{Value, parse_json};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = str::from_utf8(bytes) else { return };
    let theirs = serde_json::from_str(text.strip_prefix('\u{FEFF}').unwrap_or(text));
    match (parse_json(text), theirs) {
        (Ok(ours), Ok::<serde_json::Value, _>(theirs)) => assert_eq!(convert(&ours), theirs),
        (Err(error), Ok(_)) => panic!("only serde_json accepts it: {error}"),
        (Err(error), Err(_)) => drop(error.render()),
        // These are serde_json's own limits: 128 levels, and numbers that fit an `f64`.
        (Ok(_), Err(error)) => {
            let message = error.to_string();
            assert!(message.contains("recursion limit") || message.contains("number out of range"));
        }
    }
});

fn convert(value: &Value<'_>) -> serde_json::Value {
    match value {
        Value::Null => serde_json::Value::Null,
        Value::Bool(truth) => (*truth).into(),
        Value::Number(text) => text.parse().expect("a number"),
        Value::String(text) => text.as_ref().into(),
        Value::Array(items) => items.iter().map(convert).collect(),
        Value::Object(members) => {
            members.iter().map(|(name, item)| (name.as_ref(), convert(item))).collect()
        }
    }
}
