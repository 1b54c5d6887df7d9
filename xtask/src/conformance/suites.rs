//! JSONTestSuite, toml-test and csv-spectrum.

use std::path::Path;

use serde_json::{Value, json};

use super::Tally;
use super::command::{Answer, Formats};
use crate::{Outcome, files};

type Judge = fn(&Formats, &str, &Path) -> Outcome;

/// What the cases are, their directory, how their names start, their format and their judge.
const SUITES: [(&str, &str, &str, &str, Judge); 6] = [
    ("JSON accepted, with serde_json's value", "json/conformance", "y_", "json", same_json),
    ("JSON rejected", "json/conformance", "n_", "json", rejected),
    ("JSON either accepted or rejected", "json/conformance", "i_", "json", survived),
    ("TOML accepted, with its value", "toml/valid", "", "toml", same_toml),
    ("TOML rejected", "toml/invalid", "", "toml", rejected),
    ("CSV accepted, with its records", "csv/conformance", "", "csv", same_csv),
];

pub(super) fn run(formats: &Formats, corpora: &Path) -> Outcome<Vec<Tally>> {
    let mut tallies = Vec::new();
    for (name, directory, prefix, format, judge) in SUITES {
        let mut tally = Tally::new(name);
        for file in files::find(&corpora.join(directory), format)? {
            if file.file_name().is_some_and(|name| name.to_string_lossy().starts_with(prefix)) {
                tally.record(&file, judge(formats, format, &file));
            }
        }
        tallies.push(tally);
    }
    Ok(tallies)
}

fn rejected(formats: &Formats, format: &str, file: &Path) -> Outcome {
    match formats.run(format, file)? {
        Answer::Accepted(_) => Err("it was accepted".into()),
        Answer::Rejected(_) => Ok(()),
    }
}

fn survived(formats: &Formats, format: &str, file: &Path) -> Outcome {
    formats.run(format, file).map(drop)
}

fn same_json(formats: &Formats, format: &str, file: &Path) -> Outcome {
    equal(&formats.value(format, file)?, &expected(file)?)
}

fn same_toml(formats: &Formats, format: &str, file: &Path) -> Outcome {
    equal(&canonical(formats.value(format, file)?)?, &canonical(expected(file)?)?)
}

/// The suite gives each record after the first as an object, with the first as its keys.
fn same_csv(formats: &Formats, format: &str, file: &Path) -> Outcome {
    let records: Vec<Vec<String>> = serde_json::from_value(formats.value(format, file)?)?;
    let (header, rows) = records.split_first().ok_or("there is no header")?;
    if rows.iter().any(|row| row.len() != header.len()) {
        return Err("the records differ in length".into());
    }
    let keyed = |row: &Vec<String>| Value::from_iter(header.iter().zip(row.iter().cloned()));
    equal(&rows.iter().map(keyed).collect(), &expected(file)?)
}

fn expected(case: &Path) -> Outcome<Value> {
    Ok(serde_json::from_slice(&files::read(&case.with_extension("json"))?)?)
}

pub(super) fn equal(found: &Value, expected: &Value) -> Outcome {
    if found == expected { Ok(()) } else { Err(format!("expected {expected}, got {found}").into()) }
}

/// Tagged TOML in which each float and each fraction of a second has one spelling.
fn canonical(tagged: Value) -> Outcome<Value> {
    if let (Some(tag), Some(text)) = (tagged["type"].as_str(), tagged["value"].as_str()) {
        let text = match (tag, text.split_once('.')) {
            ("float", _) => format!("{:?}", text.parse::<f64>()?),
            ("datetime" | "datetime-local" | "time-local", Some((whole, rest))) => {
                let zone = rest.trim_start_matches(|digit: char| digit.is_ascii_digit());
                format!("{whole}.{:0<9}{zone}", &rest[..rest.len() - zone.len()])
            }
            _ => text.to_owned(),
        };
        return Ok(json!({ "type": tag, "value": text }));
    }
    match tagged {
        Value::Array(items) => items.into_iter().map(canonical).collect(),
        Value::Object(members) => {
            members.into_iter().map(|(name, item)| Ok((name, canonical(item)?))).collect()
        }
        other => Err(format!("{other} has no tag").into()),
    }
}
