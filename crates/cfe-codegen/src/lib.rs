//! Turns a checked grammar into Rust source.
//!
//! This crate is internal to cfe and has no stable API.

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
pub fn generate(
    _grammar: &Checked,
    _sources: &Sources,
    _options: &Options,
) -> Result<String, Error> {
    todo!()
}
