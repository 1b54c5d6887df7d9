//! The experiment of Krishnaswami and Yallop: generated code, unstaged combinators, and yacc with
//! lex, on six formats.

use super::Bench;
use crate::chart::{self, Series};
use crate::inputs::{ARITH, CSV, Input, JSON, PGN, PPM, SEXP, Source};
use crate::race::{self, Speeds, entrant};
use crate::report::{Findings, Table, Target};
use crate::{combinators, parsers};
use anyhow::Result;
use cfe_bench_peers::paper as lalrpop;

const LALRPOP: &str = "lalrpop + logos";

struct Format {
    name: &'static str,
    sources: &'static [Source],
    race: fn(&[Input], usize) -> Result<Speeds>,
}

macro_rules! format_named {
    ($name:ident, $sources:expr) => {
        Format {
            name: stringify!($name),
            sources: $sources,
            race: |inputs, rounds| {
                let entrants = [
                    entrant!("cfe", parsers::$name),
                    entrant!(LALRPOP, lalrpop::$name),
                    entrant!("cfe-combinators", combinators::$name),
                ];
                race::run(&entrants, inputs, rounds)
            },
        }
    };
}

const FORMATS: [Format; 6] = [
    format_named!(arith, &[ARITH]),
    format_named!(pgn, &[PGN]),
    format_named!(ppm, &[PPM]),
    format_named!(sexp, &[SEXP]),
    format_named!(json, &JSON),
    format_named!(csv, &[CSV]),
];

pub fn speeds(bench: &Bench) -> Result<Findings> {
    let mut races = Vec::new();
    for format in &FORMATS {
        let speeds = (format.race)(&bench.inputs.load(format.sources)?, bench.rounds)?;
        races.push(speeds.averaged(format.name));
    }
    let speeds = races.into_iter().reduce(Speeds::join).expect("there are formats");
    // CSV is not among the paper's five.
    let leads = speeds.leads(LALRPOP).into_iter().filter(|(format, _)| *format != CSV.name);
    let targets = leads.map(|(format, lead)| {
        Target::at_least(2.0, format!("The paper's {format}: speed ÷ {LALRPOP}"), lead)
    });
    Ok(Findings::new([speeds.table()])
        .with_chart(speeds.chart("The paper's benchmarks, in MB/s"))
        .with_targets(targets))
}

/// Time against the size of a seeded input.
pub fn sizes(bench: &Bench) -> Result<Findings> {
    const BYTES: [usize; 5] = [250_000, 500_000, 1_000_000, 1_500_000, 2_050_000];
    let mut table = Table::new(["cfe, in ms a MB", "0.25 MB", "0.5 MB", "1 MB", "1.5 MB", "2 MB"]);
    let mut panels = Vec::new();
    for format in &FORMATS {
        let source = format.sources.last().expect("every format has an input");
        let inputs = BYTES.map(|bytes| Input::seeded(format.name, source.generator, bytes));
        let speeds = (format.race)(&inputs, bench.rounds.div_ceil(3))?;
        let (_, ours) = &speeds.rows()[0];
        table.push(format.name, ours.iter().map(|speed| format!("{:.2}", 1e3 / speed)));
        let series = speeds.rows().iter().map(|(name, speeds)| -> Series {
            let sizes = inputs.iter().map(Input::megabytes);
            (name, sizes.zip(speeds).map(|(size, speed)| (size, 1e3 * size / speed)).collect())
        });
        panels.push((format.name, series.collect()));
    }
    Ok(Findings::new([table])
        .with_chart(chart::lines("Time in ms against input size in MB", &panels)))
}
