//! The figures in `expected.tsv`: a file, what is computed from it, and the value.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::{Value, json};

use super::Tally;
use super::command::Formats;
use super::suites::equal;
use crate::{Outcome, files};

/// Figures about what a format does not keep. Any other that is missing is a failure.
const NOT_PRINTED: [(&str, &[&str]); 3] = [
    ("sexp", &["lists", "max_depth"]),
    ("arith", &["value_wrapping_i63", "tokens", "max_paren_depth", "max_depth"]),
    ("pgn", &["move_numbers"]),
];

pub(super) fn run(formats: &Formats, corpora: &Path) -> Outcome<Tally> {
    let table = String::from_utf8(files::read(&corpora.join("expected.tsv"))?)?;
    let mut tally = Tally::new("figures in expected.tsv");
    let mut computed = BTreeMap::new();
    for row in table.lines().skip(1) {
        let [file, name, value] = Vec::from_iter(row.split('\t'))[..] else {
            return Err(format!("this row of expected.tsv needs three columns: {row}").into());
        };
        let format = file.split('/').next().unwrap_or_default();
        if NOT_PRINTED.iter().any(|(known, names)| *known == format && names.contains(&name)) {
            continue;
        }
        let path = corpora.join(file);
        let verdict = match computed.entry(file).or_insert_with(|| figures(formats, format, &path))
        {
            Ok(figures) => {
                equal(&figures[name], &value.parse()?).map_err(|why| format!("{name}: {why}"))
            }
            Err(error) => Err(error.to_string()),
        };
        tally.record(&path, verdict.map_err(Into::into));
    }
    Ok(tally)
}

fn figures(formats: &Formats, format: &str, file: &Path) -> Outcome<Value> {
    let printed = formats.value(format, file)?;
    Ok(match format {
        "json" => json_figures(&printed),
        "csv" => csv_figures(&serde_json::from_value::<Vec<Vec<String>>>(printed)?),
        _ => printed,
    })
}

fn csv_figures(records: &[Vec<String>]) -> Value {
    let widths = || records.iter().map(Vec::len);
    json!({
        "records": records.len(),
        "fields": widths().sum::<usize>(),
        "fields_per_record": widths().min().filter(|&least| widths().all(|width| width == least)),
    })
}

fn json_figures(root: &Value) -> Value {
    let (mut all, mut level, mut max_depth) = (Vec::new(), vec![root], 0);
    while !level.is_empty() {
        max_depth += usize::from(level.iter().any(|value| value.is_array() || value.is_object()));
        all.extend_from_slice(&level);
        let items = level.iter().filter_map(|value| value.as_array()).flatten();
        let members =
            level.iter().filter_map(|value| value.as_object()).flat_map(|map| map.values());
        level = items.chain(members).collect();
    }
    let count = |test: fn(&Value) -> bool| all.iter().filter(|value| test(value)).count();
    let keys: usize = all.iter().filter_map(|value| value.as_object()).map(|map| map.len()).sum();
    json!({
        "size": keys + all.len() - count(Value::is_object) - count(Value::is_array),
        "objects": count(Value::is_object),
        "arrays": count(Value::is_array),
        "keys": keys,
        "strings": count(Value::is_string),
        "numbers": count(Value::is_number),
        "booleans": count(Value::is_boolean),
        "nulls": count(Value::is_null),
        "max_depth": max_depth,
    })
}
