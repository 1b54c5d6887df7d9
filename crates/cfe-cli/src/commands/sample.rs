//! `cfe sample`

use std::collections::BTreeSet;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use cfe_core::Input;
use cfe_interpret::Sampler;

use super::Format;
use crate::failure::Failure;
use crate::grammar::Written;
use crate::{interpreter, report};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The grammar
    #[arg(value_hint = clap::ValueHint::FilePath)]
    grammar: PathBuf,
    /// The rule to draw from [default: the first `pub` rule]
    #[arg(long)]
    rule: Option<String>,
    /// How many words to print
    #[arg(long, value_name = "N", default_value_t = 10)]
    count: u64,
    /// The same seed gives the same words
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How to print the words
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub(crate) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let written = Written::read(&arguments.grammar)?;
    let checked = written.check()?;
    let rule = written.rule(arguments.rule.as_deref())?;
    let stopped = |error| interpreter::stopped(&written, rule, error, None);
    let mut sampler = Sampler::new(&checked, rule, arguments.seed).map_err(stopped)?;
    let mut not_run = BTreeSet::from_iter(sampler.left_out());
    let is_terminal = io::stdout().is_terminal();
    for _ in 0..arguments.count {
        let sample = sampler.word().map_err(stopped)?;
        not_run.extend(sample.unchecked.into_iter().map(|code| code.anywhere()));
        match (arguments.format, &written.grammar.input) {
            (Format::Json, Input::Bytes) => {
                let text = String::from_iter(sample.text.into_iter().map(char::from));
                write!(out, "{}", serde_json::Value::from(text))?;
            }
            (Format::Json, _) => {
                write!(out, "{}", serde_json::Value::from(String::from_utf8_lossy(&sample.text)))?;
            }
            (Format::Text, _) if is_terminal => {
                write!(out, "{}", report::printable(&String::from_utf8_lossy(&sample.text)))?;
            }
            (Format::Text, _) => out.write_all(&sample.text)?,
        }
        writeln!(out)?;
    }
    out.flush()?;
    interpreter::warn_not_run(&written, not_run, None);
    Ok(())
}
