//! The parts of the benchmark. Each fills the block of its name in `docs/benchmarks.md`.

mod csv;
mod json;
mod paper;

use crate::inputs::Inputs;
use crate::report::Findings;
use anyhow::Result;

pub struct Bench {
    pub inputs: Inputs,
    pub rounds: usize,
}

pub struct Section {
    pub name: &'static str,
    pub run: fn(&Bench) -> Result<Findings>,
}

pub const SECTIONS: &[Section] = &[
    Section { name: "json-validate", run: json::validate },
    Section { name: "json-owned", run: json::owned },
    Section { name: "csv", run: csv::count_fields },
    Section { name: "paper", run: paper::speeds },
    Section { name: "sizes", run: paper::sizes },
];
