//! `cargo xtask conformance`: the `cfe-formats` command against public test suites and against
//! Lua's own compiler.

mod command;
mod figures;
mod lua;
mod suites;

use std::path::Path;

use crate::{Outcome, root};
use command::Formats;

pub(crate) fn run(arguments: &[&str]) -> Outcome {
    let tallies = match arguments {
        [] => corpora(&root().join("../shared/corpora"))?,
        ["--corpora", directory] => corpora(Path::new(directory))?,
        ["--lua", directory] => lua::compare(&Formats::build()?, Path::new(directory))?,
        _ => return Err("usage: cargo xtask conformance [--corpora DIR | --lua DIR]".into()),
    };
    for Tally { name, passed, failed } in &tallies {
        println!("{name}: {passed} of {}", passed + failed);
    }
    let passed: usize = tallies.iter().map(|tally| tally.passed).sum();
    let failed: usize = tallies.iter().map(|tally| tally.failed).sum();
    println!("conformance: {passed} passed, {failed} failed");
    if let Some(empty) = tallies.iter().find(|tally| tally.passed + tally.failed == 0) {
        return Err(format!("found no cases of \"{}\"", empty.name).into());
    }
    if failed > 0 { Err("some cases failed".into()) } else { Ok(()) }
}

fn corpora(directory: &Path) -> Outcome<Vec<Tally>> {
    if !directory.is_dir() {
        let path = directory.display();
        return Err(format!("there are no corpora in {path}; name them with --corpora DIR").into());
    }
    let formats = Formats::build()?;
    let mut tallies = suites::run(&formats, directory)?;
    tallies.push(figures::run(&formats, directory)?);
    Ok(tallies)
}

/// The cases of one kind.
struct Tally {
    name: &'static str,
    passed: usize,
    failed: usize,
}

impl Tally {
    fn new(name: &'static str) -> Self {
        Self { name, passed: 0, failed: 0 }
    }

    fn record(&mut self, case: &Path, verdict: Outcome) {
        match verdict {
            Ok(()) => self.passed += 1,
            Err(reason) => {
                self.failed += 1;
                println!("FAILED {}: {reason}", case.display());
            }
        }
    }
}
