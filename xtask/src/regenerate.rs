//! Writes, or checks, the parsers that are checked in.

use std::fs;

use cfe_build::internal::{self, Freshness, Mode, Options, Style};

use crate::{Outcome, files, root};

const GRAMMARS: &str = "grammars";
const PARSERS: &str = "crates/cfe-formats/src/generated";

pub(crate) fn run(mode: Mode) -> Outcome {
    let parsers = root().join(PARSERS);
    let (mut stale, mut expected) = (Vec::new(), Vec::new());
    for grammar in files::find(&root().join(GRAMMARS), "cfe")? {
        let loaded = internal::load(&grammar)?;
        if !loaded.warnings.is_empty() {
            return Err(internal::render(&loaded.warnings, &loaded.sources, Style::Plain).into());
        }
        let parser = parsers.join(grammar.with_extension("rs").file_name().unwrap_or_default());
        let source = internal::generate(&loaded, &Options::default())?;
        if internal::update_file(&parser, &source, mode)? != Freshness::Fresh {
            stale.push(parser.clone());
        }
        expected.push(parser);
    }
    for orphan in
        files::find(&parsers, "rs")?.into_iter().filter(|parser| !expected.contains(parser))
    {
        if mode == Mode::Write {
            fs::remove_file(&orphan)?;
        }
        stale.push(orphan);
    }

    let verb = if mode == Mode::Write { "updated" } else { "stale:" };
    for parser in &stale {
        println!("{verb} {}", parser.strip_prefix(root()).unwrap_or(parser).display());
    }
    if mode == Mode::Check && !stale.is_empty() {
        return Err("run `cargo xtask regenerate`".into());
    }
    println!("{} parsers are up to date", expected.len());
    Ok(())
}
