//! The dedicated JSON libraries. Their trees are their own.

use serde::de::IgnoredAny;

pub fn serde_json_validate(input: &str) -> Option<()> {
    serde_json::from_str::<IgnoredAny>(input).ok().map(drop)
}

pub fn serde_json_tree(input: &str) -> Option<serde_json::Value> {
    serde_json::from_str(input).ok()
}

pub fn sonic_validate(input: &str) -> Option<()> {
    sonic_rs::from_str::<IgnoredAny>(input).ok().map(drop)
}

pub fn sonic_tree(input: &str) -> Option<sonic_rs::Value> {
    sonic_rs::from_str(input).ok()
}

/// Converts the result of [`sonic_tree`], to compare it.
pub fn from_sonic(tree: &sonic_rs::Value) -> serde_json::Value {
    serde_json::to_value(tree).expect("it is JSON")
}
