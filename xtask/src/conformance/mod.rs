//! `cargo xtask conformance`: the `cfe-formats` command against public test suites and against
//! Lua's own compiler.

mod command;
mod figures;
mod lua;
mod suites;

use std::path::{Path, PathBuf};
use std::{fs, io};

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

/// The files at any depth in `directory` that have `extension`, sorted. Links are not followed.
fn files(directory: &Path, extension: &str) -> Outcome<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(directory).map_err(|error| unreadable(directory, &error))? {
        let entry = entry?;
        let (kind, path) = (entry.file_type()?, entry.path());
        if kind.is_dir() {
            found.extend(files(&path, extension)?);
        } else if kind.is_file() && path.extension().is_some_and(|found| found == extension) {
            found.push(path);
        }
    }
    found.sort();
    Ok(found)
}

fn read(path: &Path) -> Outcome<Vec<u8>> {
    Ok(fs::read(path).map_err(|error| unreadable(path, &error))?)
}

fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}", path.display())
}
