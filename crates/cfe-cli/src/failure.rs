//! Why a command stopped, and the exit status that says so.

use std::io;
use std::process::ExitCode;

use cfe_build::internal::{self, Rejected};

use crate::report;

/// Why a command stopped.
#[derive(Debug)]
pub(crate) enum Failure {
    /// A grammar or an input was rejected, and the reason has been printed.
    Rejected,
    /// There is no verdict, and the reason has been printed.
    Undecided,
    /// Bad usage or I/O.
    Trouble(String),
    /// Nobody reads the output any more.
    ClosedPipe,
}

impl Failure {
    /// Prints what has not been printed yet.
    pub(crate) fn report(self) -> ExitCode {
        match self {
            Self::ClosedPipe => ExitCode::SUCCESS,
            Self::Rejected => ExitCode::from(1),
            Self::Undecided => ExitCode::from(2),
            Self::Trouble(message) => {
                report::error(&message);
                ExitCode::from(2)
            }
        }
    }
}

/// Only writes to standard output use `?` on an [`io::Error`]. Files are named in their errors.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Trouble(format!("cannot write to standard output: {error}")),
        }
    }
}

/// Prints the diagnostics.
impl From<Rejected> for Failure {
    fn from(rejected: Rejected) -> Self {
        report::diagnostics(&rejected.diagnostics, &rejected.sources);
        Self::Rejected
    }
}

impl From<internal::Failure> for Failure {
    fn from(failure: internal::Failure) -> Self {
        match failure {
            internal::Failure::Rejected(rejected) => rejected.into(),
            other => Self::Trouble(other.to_string()),
        }
    }
}
