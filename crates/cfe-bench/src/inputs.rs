//! The texts that are parsed: the public files if their directory was given, else seeded ones.

use crate::seeded::{self, Generator};
use anyhow::{Context, Result};
use std::path::PathBuf;

pub struct Input {
    pub name: String,
    pub text: String,
}

impl Input {
    pub fn seeded(name: &str, generator: Generator, bytes: usize) -> Self {
        Self { name: name.to_owned(), text: seeded::text(generator, bytes) }
    }

    pub fn megabytes(&self) -> f64 {
        self.text.len() as f64 / 1e6
    }
}

/// A public file, and how to make a text of a like shape and size.
pub struct Source {
    pub name: &'static str,
    file: &'static str,
    pub generator: Generator,
    bytes: usize,
}

const fn source(
    name: &'static str,
    file: &'static str,
    generator: Generator,
    kilobytes: usize,
) -> Source {
    Source { name, file, generator, bytes: kilobytes * 1000 }
}

pub const ARITH: Source = source("arith", "arith/bench/intexp.2097152", seeded::arith, 2097);
pub const CSV: Source = source("csv", "csv/bench/512k.csv", seeded::csv, 482);
pub const PGN: Source = source("pgn", "pgn/bench/1610-1899_2MB.pgn", seeded::pgn, 2048);
pub const PPM: Source =
    source("ppm", "ppm/bench/popl2019_twitter_avatar_226x226.ppm", seeded::ppm, 536);
pub const SEXP: Source = source("sexp", "sexp/bench/sexp.2097152", seeded::sexp, 2097);
pub const JSON: [Source; 3] = [
    source("canada", "json/bench/canada.json", seeded::json::outlines, 2251),
    source("citm_catalog", "json/bench/citm_catalog.json", seeded::json::catalogue, 1727),
    source("twitter", "json/bench/twitter.json", seeded::json::messages, 632),
];

pub struct Inputs {
    corpora: Option<PathBuf>,
}

impl Inputs {
    pub fn new(corpora: Option<PathBuf>) -> Result<Self> {
        let inputs = Self { corpora };
        if inputs.corpora.is_some() {
            // A missing file is reported now, not minutes into a run.
            inputs.load(&[ARITH, CSV, PGN, PPM, SEXP])?;
            inputs.load(&JSON)?;
        }
        Ok(inputs)
    }

    pub fn origin(&self) -> &'static str {
        if self.corpora.is_some() { "the public files, where there are any" } else { "all seeded" }
    }

    pub fn load(&self, sources: &[Source]) -> Result<Vec<Input>> {
        sources.iter().map(|source| self.load_one(source)).collect()
    }

    fn load_one(&self, source: &Source) -> Result<Input> {
        let Some(corpora) = &self.corpora else {
            let name = format!("{}-like", source.name);
            return Ok(Input::seeded(&name, source.generator, source.bytes));
        };
        let path = corpora.join(source.file);
        let text = std::fs::read_to_string(&path);
        let text = text.with_context(|| format!("cannot read {}", path.display()))?;
        Ok(Input { name: source.name.to_owned(), text })
    }
}
