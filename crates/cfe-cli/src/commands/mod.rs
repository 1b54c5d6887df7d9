//! One module for each command, with its arguments.

pub(crate) mod check;
pub(crate) mod diagram;
pub(crate) mod explain;
pub(crate) mod generate;
pub(crate) mod parse;
pub(crate) mod sample;
pub(crate) mod types;

/// Whom the output is for.
#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// For people
    #[default]
    Text,
    /// One JSON value a line
    Json,
}
