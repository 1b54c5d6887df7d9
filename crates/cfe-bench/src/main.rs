//! Measures cfe against its peers. `docs/benchmarks.md` gives the method.

mod chart;
mod combinators;
mod consumers;
mod inputs;
mod page;
mod parsers;
mod probe;
mod race;
mod report;
mod sections;
mod seeded;
mod timing;
mod values;

use anyhow::{Result, bail, ensure};
use inputs::Inputs;
use sections::{Bench, Cores, SECTIONS, Section};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

const USAGE: &str = "\
usage: cargo xtask bench [--corpora DIR] [--rounds N] [--write] [FILTER]...

  --corpora DIR  read the public inputs from DIR; otherwise they are made from a seed
  --rounds N     take the median of N rounds (default 15)
  --write        run every section, then rewrite docs/benchmarks.md and its charts
  FILTER         run only the sections whose names contain it";

fn main() -> Result<()> {
    ensure!(!cfg!(debug_assertions), "the benchmark must be built with --release");
    let mut arguments = pico_args::Arguments::from_env();
    if arguments.contains(["-h", "--help"]) {
        println!("{}", usage());
        return Ok(());
    }
    if let Some(name) = arguments.opt_value_from_str::<_, String>(probe::OPTION)? {
        return probe::answer(&name, arguments);
    }
    let bench = Bench {
        inputs: Inputs::new(arguments.opt_value_from_str("--corpora")?)?,
        rounds: arguments.opt_value_from_str("--rounds")?.map_or(15, NonZeroUsize::get),
    };
    let write = arguments.contains("--write");
    let filters: Vec<_> = arguments.finish().iter().map(|f| f.to_string_lossy().into()).collect();
    ensure!(!write || filters.is_empty(), "--write takes no filter: the page shows one whole run");

    timing::settle_allocator();
    let mut results = Vec::new();
    for section in select(&filters)? {
        println!("## {}\n", section.name);
        if section.cores == Cores::One {
            timing::pin();
        }
        let findings = (section.run)(&bench)?;
        println!("{}", findings.tables_text());
        results.push((section.name, findings));
    }
    results.sort_by_key(|(name, _)| SECTIONS.iter().position(|section| section.name == *name));
    println!("## targets\n\n{}", report::targets(&results));
    if write { page::rewrite(&bench, &results) } else { Ok(()) }
}

fn select(filters: &[String]) -> Result<Vec<&'static Section>> {
    let selects = |filter: &String, section: &Section| section.name.contains(filter.as_str());
    if let Some(filter) = filters.iter().find(|f| !SECTIONS.iter().any(|s| selects(f, s))) {
        bail!("`{filter}` is neither an option nor part of a section's name\n\n{}", usage());
    }
    let wanted = |s: &&Section| filters.is_empty() || filters.iter().any(|f| selects(f, s));
    let mut sections: Vec<_> = SECTIONS.iter().filter(wanted).collect();
    sections.sort_by_key(|section| section.cores);
    Ok(sections)
}

fn usage() -> String {
    let names: Vec<_> = SECTIONS.iter().map(|section| section.name).collect();
    format!("{USAGE}\n\nsections: {}", names.join(" "))
}

/// A path from the top of the repository.
fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}
