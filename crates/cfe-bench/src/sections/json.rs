//! JSON: validating it, and building trees.

use super::Bench;
use crate::inputs::JSON;
use crate::parsers;
use crate::race::{self, Entrant, Speeds, entrant};
use crate::report::{Findings, Target};
use crate::values::Document;
use anyhow::Result;
use cfe_bench_peers::json::{lalrpop, logos, peg, pest, serde, winnow};

const LOGOS: &str = "logos + recursive descent";
const LALRPOP: &str = "lalrpop + logos";

const SONIC_VALIDATE: &str = "sonic-rs IgnoredAny";

/// The one corner that a peer is allowed to cut: sonic-rs skips such an escape unread.
const BAD_ESCAPE: &str = r#"["\u12g4"]"#;

/// Texts that only a parser which cuts a corner accepts.
const NEAR_MISSES: [&str; 13] = [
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
            entrant!(SONIC_VALIDATE, serde::sonic_validate),
        ],
    )?;
    let worst = speeds.leads(SERDE).into_iter().map(|(_, lead)| lead).fold(f64::MAX, f64::min);
    let both = speeds.leads("winnow").into_iter().zip(speeds.leads("peg"));
    let better = race::geometric_mean(both.map(|((_, winnow), (_, peg))| winnow.min(peg)));
    // sonic-rs is not built as it asks to be, and the headline has no room to say so.
    let mut headline = speeds.ranking("Validating");
    headline.rows.retain(|(name, _)| *name != SONIC_VALIDATE);
    Ok(Findings::new([speeds.table()])
        .with_headline(headline)
        .with_chart(speeds.chart("Validating JSON, in MB/s"))
        .with_targets([
            Target::at_least(2.0, "JSON, validate: speed ÷ serde_json", speeds.lead(SERDE)),
            Target::at_least(1.3, "JSON, validate: speed ÷ serde_json, on the worst file", worst),
            Target::at_least(2.5, "JSON, validate: speed ÷ the better of winnow and peg", better),
        ]))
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
    Ok(Findings::new([speeds.table()])
        .with_headline(speeds.ranking("Building the same tree"))
        .with_chart(speeds.chart("JSON to the same owned tree, in MB/s"))
        .with_targets(targets))
}

pub fn borrowed(bench: &Bench) -> Result<Findings> {
    const SERDE: &str = "serde_json Value";
    let speeds = run(
        bench,
        &[
            entrant!("cfe", parsers::json_borrowed, Document::from),
            entrant!("cfe, the owned tree", parsers::json_owned, Document::from),
            entrant!(SERDE, serde::serde_json_tree, Document),
            entrant!("sonic-rs Value", serde::sonic_tree, |tree| Document(serde::from_sonic(
                &tree
            ))),
        ],
    )?;
    let lead = speeds.lead(SERDE);
    let target = Target::at_least(1.8, "JSON, borrowed tree: speed ÷ serde_json", lead);
    Ok(Findings::new([speeds.table()]).with_targets([target]))
}

fn run<R: PartialEq>(bench: &Bench, entrants: &[Entrant<R>]) -> Result<Speeds> {
    for text in NEAR_MISSES {
        race::all_reject(entrants, text, text)?;
    }
    let strict = entrants.iter().filter(|entrant| entrant.name != SONIC_VALIDATE);
    race::all_reject(strict, BAD_ESCAPE, BAD_ESCAPE)?;
    race::run(entrants, &bench.inputs.load(&JSON)?, bench.rounds)
}
