//! CSV: counting the fields of every record.

use super::Bench;
use crate::inputs::{CSV, Input};
use crate::race::{self, entrant};
use crate::report::{Findings, Target};
use crate::{parsers, seeded};
use anyhow::Result;

pub fn count_fields(bench: &Bench) -> Result<Findings> {
    const PEER: &str = "csv crate";
    let entrants = [entrant!("cfe", parsers::csv), entrant!(PEER, cfe_bench_peers::csv::shape)];
    let mut inputs = bench.inputs.load(&[CSV])?;
    inputs.push(Input::seeded("with quoted text", seeded::quoted_csv, 500_000));
    let speeds = race::run(&entrants, &inputs, bench.rounds)?;
    let (_, lead) = speeds.leads(PEER)[0];
    Ok(Findings::new([speeds.table()]).with_targets([Target::at_least(
        3.0,
        "CSV, count fields: speed ÷ the csv crate",
        lead,
    )]))
}
