//! The parts of the benchmark. Each fills the block of its name in `docs/benchmarks.md`.

mod builds;
mod csv;
mod json;
pub mod linear;
mod paper;
pub mod stream;
mod toml;

use crate::inputs::Inputs;
use crate::report::Findings;
use anyhow::Result;

pub struct Bench {
    pub inputs: Inputs,
    pub rounds: usize,
}

impl Bench {
    /// For measurements that take seconds, and so are steadier.
    pub fn long_rounds(&self) -> usize {
        self.rounds.div_ceil(5)
    }
}

pub struct Section {
    pub name: &'static str,
    pub cores: Cores,
    pub run: fn(&Bench) -> Result<Findings>,
}

/// In the order of running: a pin lasts, and child processes inherit it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cores {
    All,
    One,
}

/// In the order of the page.
pub const SECTIONS: &[Section] = &[
    Section { name: "json-validate", cores: Cores::One, run: json::validate },
    Section { name: "json-owned", cores: Cores::One, run: json::owned },
    Section { name: "json-borrowed", cores: Cores::One, run: json::borrowed },
    Section { name: "csv", cores: Cores::One, run: csv::count_fields },
    Section { name: "toml", cores: Cores::One, run: toml::values },
    Section { name: "paper", cores: Cores::One, run: paper::speeds },
    Section { name: "sizes", cores: Cores::One, run: paper::sizes },
    Section { name: "linear", cores: Cores::One, run: linear::tenfold },
    Section { name: "stream", cores: Cores::One, run: stream::gigabyte },
    Section { name: "generation", cores: Cores::All, run: builds::generation },
    Section { name: "clean-build", cores: Cores::All, run: builds::clean },
    Section { name: "grammar-growth", cores: Cores::All, run: builds::growth },
];
