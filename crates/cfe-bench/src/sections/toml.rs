//! TOML to values.

use super::Bench;
use crate::inputs::Input;
use crate::race::{self, entrant};
use crate::report::{Findings, Target};
use crate::{parsers, seeded, values};
use anyhow::Result;
use cfe_bench_peers::toml;

pub fn values(bench: &Bench) -> Result<Findings> {
    const PEERS: [&str; 2] = ["toml crate, Table", "toml crate, DeTable"];
    let entrants = [
        entrant!("cfe", parsers::toml, |table| Some(values::toml_table(&table))),
        entrant!(PEERS[0], toml::owned, Some),
        entrant!(PEERS[1], toml::borrowed, toml::to_owned),
    ];
    for text in ["a = 1\na = 2", "[a]\n[a]", "a = {}\na.b = 1", "a = 2025-02-30"] {
        race::all_reject(&entrants, text, text)?;
    }
    let inputs = [
        Input::seeded("lock file", seeded::toml::lock_file, 500_000),
        Input::seeded("settings", seeded::toml::settings, 500_000),
    ];
    let speeds = race::run(&entrants, &inputs, bench.rounds)?;
    let lead = speeds.lead(PEERS[0]).min(speeds.lead(PEERS[1]));
    let target = Target::at_least(1.0, "TOML to values: speed ÷ the toml crate at its best", lead);
    Ok(Findings::new([speeds.table()]).with_targets([target]))
}
