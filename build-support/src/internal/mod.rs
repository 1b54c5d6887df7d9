//! The one driver of the pipeline. It is for cfe's own tools, and has no stable API.
//!
//! ```text
//! read → Unchecked → check → Loaded → generate → Rust source → update_file
//! ```

mod output;
mod render;
mod stack;

use std::fs::File;
use std::path::{Path, PathBuf};
use std::{fmt, io};

use cfe_core::{Checked, Diagnostic, Grammar, Sources};

pub use cfe_codegen::Options;
pub use cfe_syntax::{Root, read_bytes};
pub use output::{Freshness, Mode, update_file};
pub use render::{Style, render};
pub use stack::with_large_stack;

/// A grammar that has been read, and may be ill typed.
#[derive(Debug)]
pub struct Unchecked {
    /// The grammar.
    pub grammar: Grammar,
    /// The texts that its spans point into.
    pub sources: Sources,
    /// The warnings so far.
    pub warnings: Vec<Diagnostic>,
    /// The files that it imports.
    pub imports: Vec<PathBuf>,
}

/// A grammar that has been accepted.
#[derive(Debug)]
pub struct Loaded {
    /// The grammar.
    pub checked: Checked,
    /// The texts that its spans point into.
    pub sources: Sources,
    /// The warnings of every pass, in source order.
    pub warnings: Vec<Diagnostic>,
    /// The files that it imports.
    pub imports: Vec<PathBuf>,
}

/// A grammar that has errors. It displays as its diagnostics, without colour.
pub struct Rejected {
    /// The errors and warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
    /// The texts that their spans point into.
    pub sources: Sources,
    /// The files that it imports or tries to.
    pub imports: Vec<PathBuf>,
}

/// Why a step gave nothing.
#[derive(Debug)]
pub enum Failure {
    /// The root file cannot be read.
    Unreadable(PathBuf, io::Error),
    /// The grammar has errors.
    Rejected(Rejected),
    /// [`Options::runtime_path`], which this holds, is not a Rust path.
    RuntimePath(String),
}

/// Reads and checks the grammar in a file.
pub fn load(path: &Path) -> Result<Loaded, Failure> {
    Ok(check(read_file(path, &path.to_string_lossy())?)?)
}

/// Reads and checks a text, as if it were in the file `name`.
pub fn load_text(name: &str, text: &str) -> Result<Loaded, Rejected> {
    check(read_text(name, text)?)
}

/// Reads the grammar in a file, which messages and generated code call `name`.
pub fn read_file(path: &Path, name: &str) -> Result<Unchecked, Failure> {
    let bytes = File::open(path).and_then(read_bytes);
    let bytes = bytes.map_err(|error| Failure::Unreadable(path.to_owned(), error))?;
    Ok(read(Root { name, path, bytes: &bytes })?)
}

/// Reads a text, as if it were in the file `name`.
pub fn read_text(name: &str, text: &str) -> Result<Unchecked, Rejected> {
    read(Root { name, path: Path::new(name), bytes: text.as_bytes() })
}

/// Reads a grammar and its imports, resolving names and expanding templates.
pub fn read(root: Root<'_>) -> Result<Unchecked, Rejected> {
    let cfe_syntax::Reading { grammar, diagnostics, sources, imports } =
        with_large_stack(|| cfe_syntax::read(root));
    match grammar {
        Some(grammar) => Ok(Unchecked { grammar, sources, warnings: diagnostics, imports }),
        None => Err(Rejected { diagnostics, sources, imports }),
    }
}

/// Rewrites and type-checks a grammar.
pub fn check(unchecked: Unchecked) -> Result<Loaded, Rejected> {
    let Unchecked { grammar, sources, warnings, imports } = unchecked;
    let joined = |later: &[Diagnostic]| {
        let mut all = [&warnings, later].concat();
        all.sort_by_key(|diagnostic| (diagnostic.primary.span.file, diagnostic.primary.span.start));
        all
    };
    match with_large_stack(|| cfe_core::check(grammar)) {
        Ok(checked) => {
            Ok(Loaded { warnings: joined(checked.warnings()), checked, sources, imports })
        }
        Err(errors) => Err(Rejected { diagnostics: joined(&errors), sources, imports }),
    }
}

/// The Rust source of a grammar's parser.
pub fn generate(loaded: &Loaded, options: &Options) -> Result<String, Failure> {
    let Loaded { checked, sources, imports, .. } = loaded;
    with_large_stack(|| cfe_codegen::generate(checked, sources, options)).map_err(|error| {
        match error {
            cfe_codegen::Error::RuntimePath => Failure::RuntimePath(options.runtime_path.clone()),
            cfe_codegen::Error::Refused(diagnostic) => Failure::Rejected(Rejected {
                diagnostics: vec![*diagnostic],
                sources: sources.clone(),
                imports: imports.clone(),
            }),
        }
    })
}

impl From<Rejected> for Failure {
    fn from(rejected: Rejected) -> Self {
        Self::Rejected(rejected)
    }
}

impl fmt::Display for Rejected {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(render(&self.diagnostics, &self.sources, Style::Plain).trim_end())
    }
}

/// As `Display`, so that `unwrap` shows the diagnostics.
impl fmt::Debug for Rejected {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}\n")
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unreadable(path, error) => {
                write!(formatter, "cannot read `{}`: {error}", path.display())
            }
            Self::Rejected(rejected) => rejected.fmt(formatter),
            Self::RuntimePath(path) => {
                write!(
                    formatter,
                    "the runtime path `{path}` is not a Rust path like `::cfe_runtime`"
                )
            }
        }
    }
}

impl std::error::Error for Rejected {}

impl std::error::Error for Failure {}
