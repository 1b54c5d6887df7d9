//! The `cfe` command.

mod commands;
mod diagram;
mod failure;
mod files;
mod grammar;
mod interpreter;
mod rejection;
mod report;
mod tree;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use commands::{check, explain, generate, parse, sample, types};
use failure::Failure;

/// A parser generator for Rust whose grammars are unambiguous and parse in linear time
#[derive(Parser)]
#[command(name = "cfe", version, arg_required_else_help = true, after_help = CONVENTIONS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const CONVENTIONS: &str = "\
Exit status: 0 accepted, 1 a grammar or input was rejected, 2 bad usage or I/O.
A file named `-` is standard input, or after `-o` standard output.";

#[derive(Subcommand)]
enum Command {
    /// Report the errors and warnings of grammars
    Check(check::Arguments),
    /// Write a grammar's parser as Rust source
    Generate(generate::Arguments),
    /// Print each rule's null, first and flast
    Types(types::Arguments),
    /// Print the parse tree of an input, with nothing compiled
    Parse(parse::Arguments),
    /// Print random words of a grammar's language
    Sample(sample::Arguments),
    /// Draw a grammar as railroad diagrams
    Diagram(commands::diagram::Arguments),
    /// Explain an error code, with a wrong and a mended grammar
    Explain(explain::Arguments),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let outcome = cfe_build::internal::with_large_stack(|| {
        let mut out = BufWriter::new(io::stdout().lock());
        let outcome = run(&command, &mut out);
        outcome.and(out.flush().map_err(Failure::from))
    });
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(command: &Command, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        Command::Check(arguments) => check::run(arguments, out),
        Command::Generate(arguments) => generate::run(arguments, out),
        Command::Types(arguments) => types::run(arguments, out),
        Command::Parse(arguments) => parse::run(arguments, out),
        Command::Sample(arguments) => sample::run(arguments, out),
        Command::Diagram(arguments) => commands::diagram::run(arguments, out),
        Command::Explain(arguments) => explain::run(arguments, out),
        Command::Completions { shell } => {
            // The generator panics if a write fails, so it does not get the real output.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "cfe", &mut script);
            Ok(out.write_all(&script)?)
        }
    }
}
