//! Why a conversion stopped.

use std::io;

use cfe_runtime::{Error, ErrorKind};

use super::encoding::ADVICE;

/// Why [`Format::convert`](super::Format::convert) stopped.
#[derive(Debug)]
pub enum Failure {
    /// The input is not in the format. The message starts with the line and column.
    Rejected(String),
    /// The input could not be read.
    Read(io::Error),
    /// The output could not be written.
    Write(io::Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::Io => Self::Read(io::Error::other(error.message())),
            ErrorKind::Encoding => Self::Rejected(format!("{}\n{ADVICE}", error.render())),
            _ => Self::Rejected(error.render()),
        }
    }
}

/// Reading is done in few places, which say so; any other I/O is writing.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}
