//! Brings the libraries' own trees to one form, so that they can be compared. None of it is timed.

use cfe_bench_peers::serde_json::{self, Value};
use cfe_bench_peers::toml;
use cfe_bench_peers::work::json::Json;
use cfe_formats::{json as cfe_json, toml as cfe_toml};

/// A JSON value whose numbers need not agree in their last bits, which serde_json does not round
/// exactly.
pub struct Document(pub Value);

impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        alike(&self.0, &other.0)
    }
}

fn alike(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Number(a), Value::Number(b)) => {
            a.as_f64().zip(b.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= a.abs() * 1e-15)
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| alike(a, b))
        }
        (Value::Object(a), Value::Object(b)) => {
            a.keys().eq(b.keys()) && a.values().zip(b.values()).all(|(a, b)| alike(a, b))
        }
        _ => left == right,
    }
}

impl From<cfe_json::Value<'_>> for Document {
    fn from(value: cfe_json::Value) -> Self {
        let mut text = Vec::new();
        value.write_to(&mut text).expect("a vector takes every byte");
        Self(serde_json::from_slice(&text).expect("it wrote JSON"))
    }
}

impl From<Json> for Document {
    fn from(tree: Json) -> Self {
        let convert = |tree| Self::from(tree).0;
        Self(match tree {
            Json::Null => Value::Null,
            Json::Bool(truth) => truth.into(),
            Json::Number(number) => number.into(),
            Json::String(text) => text.into(),
            Json::Array(items) => items.into_iter().map(convert).collect(),
            Json::Object(members) => members.into_iter().map(|(k, v)| (k, convert(v))).collect(),
        })
    }
}

pub fn toml_table(table: &cfe_toml::Table) -> toml::Table {
    table.entries().iter().map(|(key, value)| (key.to_string(), toml_value(value))).collect()
}

fn toml_value(value: &cfe_toml::Value) -> toml::Value {
    use cfe_toml::Value::*;
    match value {
        String(text) => text.as_ref().into(),
        Integer(number) => (*number).into(),
        Float(number) => (*number).into(),
        Boolean(truth) => (*truth).into(),
        Datetime(when) => toml::Value::Datetime(when.to_string().parse().expect("it is RFC 3339")),
        Array(items) => toml::Value::Array(items.iter().map(toml_value).collect()),
        Table(table) => toml_table(table).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn only_the_last_bits_of_a_number_may_differ() {
        assert!(alike(&json!({ "a": [0.1 + 0.2, 1] }), &json!({ "a": [0.3, 1.0] })));
        assert!(!alike(&json!({ "a": [0.300000000001] }), &json!({ "a": [0.3] })));
        assert!(!alike(&json!({ "a": [1] }), &json!({ "b": [1] })));
        assert!(!alike(&json!([1]), &json!([1, 2])));
    }
}
