//! Why a build failed.

use std::path::PathBuf;
use std::{fmt, io};

use crate::internal::{Failure, Style, render};

/// Everything that went wrong in [`Config::compile`](crate::Config::compile).
///
/// Both `Display` and `Debug` print the diagnostics, so `?` and `unwrap` show them as they are.
pub struct Error {
    pub(crate) problems: Vec<Problem>,
}

pub(crate) enum Problem {
    Grammar(Failure),
    Unwritable(PathBuf, io::Error),
    Setup(String),
}

impl From<Failure> for Problem {
    fn from(failure: Failure) -> Self {
        Self::Grammar(failure)
    }
}

impl Error {
    pub(crate) fn report(&self, style: Style) -> String {
        let reports = self.problems.iter().map(|problem| match problem {
            Problem::Grammar(Failure::Rejected(rejected)) => {
                render(&rejected.diagnostics, &rejected.sources, style).trim_end().to_owned()
            }
            Problem::Grammar(failure) => format!("error: {failure}"),
            Problem::Unwritable(path, error) => {
                format!("error: cannot write `{}`: {error}", path.display())
            }
            Problem::Setup(message) => format!("error: {message}"),
        });
        reports.collect::<Vec<_>>().join("\n\n")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.report(Style::Plain))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}\n")
    }
}

impl std::error::Error for Error {}
