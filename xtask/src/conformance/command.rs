//! Runs `cfe-formats` as a process. Linking it would keep `regenerate` from compiling just when a
//! checked-in parser is broken.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::command::{cargo, output};
use crate::{Outcome, root};

pub(super) struct Formats(PathBuf);

pub(super) enum Answer {
    Accepted(Vec<u8>),
    Rejected(String),
}

impl Formats {
    pub(super) fn build() -> Outcome<Self> {
        let mut build = cargo();
        build.current_dir(root()).args(["build", "--quiet", "--package", "cfe-formats"]);
        let report = output(build.args(["--message-format", "json-render-diagnostics"]))?;
        let messages = report.lines().map(serde_json::from_str::<Value>);
        let mut executables = messages.flatten().filter_map(|message| {
            message.get("executable").and_then(Value::as_str).map(PathBuf::from)
        });
        Ok(Self(executables.next().ok_or("cfe-formats has no executable")?))
    }

    /// A crash or a failure to read is an error, never a rejection.
    pub(super) fn run(&self, format: &str, file: &Path) -> Outcome<Answer> {
        let output = Command::new(&self.0).arg(format).arg(file).output()?;
        let message = String::from_utf8_lossy(&output.stderr).into_owned();
        match output.status.code() {
            Some(0) => Ok(Answer::Accepted(output.stdout)),
            Some(1) => Ok(Answer::Rejected(message)),
            _ => Err(format!("{}: {message}", output.status).into()),
        }
    }

    /// What is printed for a file that must be accepted.
    pub(super) fn value(&self, format: &str, file: &Path) -> Outcome<Value> {
        match self.run(format, file)? {
            Answer::Accepted(json) => Ok(serde_json::from_slice(&json)?),
            Answer::Rejected(message) => Err(message.into()),
        }
    }
}
