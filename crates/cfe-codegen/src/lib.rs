//! Turns a checked grammar into Rust source.
//!
//! This crate is internal to cfe and has no stable API.

mod alphabet;
mod emit;
mod facts;
mod inline;
mod ir;
mod lexer;
mod lower;
mod tables;

use cfe_core::{Checked, Diagnostic, Sources};

/// How to write a parser.
#[derive(Clone, Debug)]
pub struct Options {
    /// The Rust path of `cfe-runtime`.
    pub runtime_path: String,
}

impl Default for Options {
    fn default() -> Self {
        Self { runtime_path: "::cfe_runtime".to_owned() }
    }
}

/// Why no parser was written.
#[derive(Debug)]
pub enum Error {
    /// The grammar passes a limit of the generator.
    Refused(Box<Diagnostic>),
    /// [`Options::runtime_path`] is not a Rust path.
    RuntimePath,
}

/// The Rust source of the parser for `grammar`.
pub fn generate(grammar: &Checked, sources: &Sources, options: &Options) -> Result<String, Error> {
    let runtime = emit::runtime_path(&options.runtime_path).ok_or(Error::RuntimePath)?;
    let facts = facts::Facts::new(grammar);
    let mut program = lower::lower(&facts).map_err(Error::Refused)?;
    inline::choose(&mut program);
    let tables = tables::Tables::new(&facts);
    Ok(emit::source(&program, tables.as_ref(), &facts, sources, &runtime))
}
