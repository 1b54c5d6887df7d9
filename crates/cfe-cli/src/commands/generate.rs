//! `cfe generate`

use std::io::Write;
use std::path::PathBuf;

use cfe_build::internal::{self, Freshness, Options};

use crate::failure::Failure;
use crate::{files, grammar, report};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The grammar
    #[arg(value_hint = clap::ValueHint::FilePath)]
    grammar: PathBuf,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write nothing, and fail if FILE is stale
    #[arg(long, requires = "output")]
    check: bool,
    /// The Rust path of cfe-runtime, if it is renamed or re-exported
    #[arg(long, value_name = "PATH", default_value_t = Options::default().runtime_path)]
    runtime_path: String,
}

pub(crate) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let output = arguments.output.as_deref().unwrap_or("-".as_ref());
    if arguments.check && files::is_standard(output) {
        return Err(Failure::Trouble("`--check` needs a file to compare with".to_owned()));
    }
    let loaded = grammar::read(&arguments.grammar)?.and_then(internal::check)?;
    report::diagnostics(&loaded.warnings, &loaded.sources);
    let options = Options { runtime_path: arguments.runtime_path.clone() };
    let rust = internal::generate(&loaded, &options)?;
    if !arguments.check {
        let grammars = Vec::from_iter(loaded.imports.iter().chain([&arguments.grammar]));
        return files::write(output, &rust, &grammars, out);
    }
    if files::compare(output, &rust)? == Freshness::Stale {
        let state = if output.exists() { "stale" } else { "missing" };
        let name = output.display();
        report::error(&format!("`{name}` is {state}; run the same command without `--check`"));
        return Err(Failure::Rejected);
    }
    Ok(())
}
