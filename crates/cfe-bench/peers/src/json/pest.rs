//! pest, with a walk over its pairs for the tree.

use crate::work::json::{Json, number, string};
use pest::Parser;
use pest::iterators::Pair;

#[derive(pest_derive::Parser)]
#[grammar = "json/json.pest"]
struct Grammar;

pub fn validate(input: &str) -> Option<()> {
    Grammar::parse(Rule::valid, input).ok().map(drop)
}

pub fn tree(input: &str) -> Option<Json> {
    let document = Grammar::parse(Rule::tree, input).ok()?.next()?;
    document.into_inner().next().map(value)
}

fn value(pair: Pair<Rule>) -> Json {
    match pair.as_rule() {
        Rule::null => Json::Null,
        Rule::yes => Json::Bool(true),
        Rule::no => Json::Bool(false),
        Rule::number => number(pair.as_str()),
        Rule::string => Json::String(string(pair.as_str())),
        Rule::array => Json::Array(pair.into_inner().map(value).collect()),
        Rule::object => {
            let mut parts = pair.into_inner();
            let mut members = Vec::with_capacity(parts.len() / 2);
            while let (Some(key), Some(item)) = (parts.next(), parts.next()) {
                members.push((string(key.as_str()), value(item)));
            }
            Json::Object(members)
        }
        other => unreachable!("{other:?} is not a value"),
    }
}
