//! Project tasks. Run them with `cargo xtask`.

mod bench;
mod command;
mod conformance;
mod files;
mod package;
mod regenerate;

use std::path::Path;
use std::process::ExitCode;

use cfe_build::internal::Mode;

const USAGE: &str = "\
usage: cargo xtask TASK

  regenerate [--check]   write the checked-in parsers, or fail if one is stale
  bench [OPTIONS]        measure cfe against its peers; `bench --help` lists the options
  package                package the crates, and use them from outside the checkout
  conformance            run cfe-formats on the public test suites, which `--corpora DIR` can name
  conformance --lua DIR  compare the Lua parser with luac5.4 on the files in DIR";

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments[..] {
        ["regenerate"] => regenerate::run(Mode::Write),
        ["regenerate", "--check"] => regenerate::run(Mode::Check),
        ["bench", ref options @ ..] => bench::run(options),
        ["package"] => package::run(),
        ["conformance", ref options @ ..] => conformance::run(options),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    outcome
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// The top of the checkout.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the checkout")
}
