//! JSON: validating it, and building trees.

use super::Bench;
use crate::inputs::JSON;
use crate::parsers;
use crate::race::{self, Entrant, Speeds, entrant};
use crate::report::{Findings, Target};
use anyhow::Result;
use cfe_bench_peers::json::{lalrpop, logos, peg, pest, serde, winnow};

const LOGOS: &str = "logos + recursive descent";
const LALRPOP: &str = "lalrpop + logos";

/// Texts that only a parser which cuts a corner accepts.
const NEAR_MISSES: [&str; 14] = [
    "[1,]",
    "[1 2]",
    "[01]",
    "[1.]",
    "[1e]",
    "[-]",
    "[nul]",
    "[1}",
    "{1:2}",
    r#"{"a":1,}"#,
    r#"{"a" 1}"#,
    "[\"\t\"]",
    r#"["\x"]"#,
    r#"["\u12g4"]"#,
];

pub fn validate(bench: &Bench) -> Result<Findings> {
    const SERDE: &str = "serde_json IgnoredAny";
    let speeds = run(
        bench,
        &[
            entrant!("cfe", parsers::json_validate),
            entrant!(SERDE, serde::serde_json_validate),
            entrant!(LOGOS, logos::validate),
            entrant!("winnow", winnow::validate),
            entrant!("peg", peg::validate),
            entrant!(LALRPOP, lalrpop::validate),
            entrant!("pest", pest::validate),
            entrant!("sonic-rs IgnoredAny", serde::sonic_validate),
        ],
    )?;
    let worst = speeds.leads(SERDE).into_iter().map(|(_, lead)| lead).fold(f64::MAX, f64::min);
    let both = speeds.leads("winnow").into_iter().zip(speeds.leads("peg"));
    let better = race::geometric_mean(both.map(|((_, winnow), (_, peg))| winnow.min(peg)));
    Ok(Findings {
        tables: vec![speeds.table()],
        chart: Some(speeds.chart("Validating JSON, in MB/s")),
        targets: vec![
            Target::at_least(2.0, "JSON, validate: speed ÷ serde_json", speeds.lead(SERDE)),
            Target::at_least(1.3, "JSON, validate: speed ÷ serde_json, on the worst file", worst),
            Target::at_least(2.5, "JSON, validate: speed ÷ the better of winnow and peg", better),
        ],
    })
}

pub fn owned(bench: &Bench) -> Result<Findings> {
    let speeds = run(
        bench,
        &[
            entrant!("cfe", parsers::json_owned),
            entrant!(LOGOS, logos::tree),
            entrant!("winnow", winnow::tree),
            entrant!("peg", peg::tree),
            entrant!(LALRPOP, lalrpop::tree),
            entrant!("pest", pest::tree),
        ],
    )?;
    let targets = [(LOGOS, 1.2), (LALRPOP, 1.5), ("pest", 7.0)].map(|(peer, least)| {
        Target::at_least(least, format!("JSON, owned tree: speed ÷ {peer}"), speeds.lead(peer))
    });
    Ok(Findings {
        tables: vec![speeds.table()],
        chart: Some(speeds.chart("JSON to the same owned tree, in MB/s")),
        targets: targets.into(),
    })
}

fn run<R: PartialEq>(bench: &Bench, entrants: &[Entrant<R>]) -> Result<Speeds> {
    for text in NEAR_MISSES {
        race::all_reject(entrants, text, text)?;
    }
    race::run(entrants, &bench.inputs.load(&JSON)?, bench.rounds)
}
