//! The `cfe-formats` command.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

use cfe_formats::command::{Failure, Format};

const REJECTED: u8 = 1;
const TROUBLE: u8 = 2;

fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    match arguments.as_slice() {
        [flag] if flag == "-h" || flag == "--help" => show(&usage()),
        [flag] if flag == "-V" || flag == "--version" => {
            show(concat!("cfe-formats ", env!("CARGO_PKG_VERSION")))
        }
        [name, file] => match name.to_str().and_then(Format::named) {
            Some(format) => run(format, Path::new(file)),
            None => fail(TROUBLE, &format!("unknown format `{}`\n\n{}", name.display(), usage())),
        },
        _ => fail(TROUBLE, &format!("expected a format and a file\n\n{}", usage())),
    }
}

fn run(format: Format, file: &Path) -> ExitCode {
    let is_stdin = file == Path::new("-");
    let name = if is_stdin { Path::new("<stdin>") } else { file }.display();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let warn = |message: &str| drop(writeln!(io::stderr(), "warning: {name}: {message}"));
    let result = if is_stdin {
        format.convert(io::stdin().lock(), &mut out, warn)
    } else {
        File::open(file)
            .map_err(Failure::Read)
            .and_then(|file| format.convert(file, &mut out, warn))
    };
    // The items that a stream gave before its error come before the message.
    let flushed = out.flush().map_err(Failure::Write);
    match result.and(flushed) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Rejected(message)) => fail(REJECTED, &format!("{name}:{message}")),
        Err(Failure::Read(error)) => fail(TROUBLE, &format!("cannot read {name}: {error}")),
        Err(Failure::Write(error)) => write_failed(&error),
    }
}

fn usage() -> String {
    let formats = Format::ALL.map(|(name, _)| name).join(", ");
    format!(
        "Usage: cfe-formats FORMAT FILE\n\n\
         Parses FILE, or standard input if it is `-`, and prints JSON.\n\
         Formats: {formats}\n\
         Exit status: 0 accepted, 1 rejected, 2 bad usage or I/O"
    )
}

fn show(text: &str) -> ExitCode {
    writeln!(io::stdout(), "{text}")
        .map_or_else(|error| write_failed(&error), |()| ExitCode::SUCCESS)
}

fn write_failed(error: &io::Error) -> ExitCode {
    match error.kind() {
        io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        _ => fail(TROUBLE, &format!("cannot write the output: {error}")),
    }
}

fn fail(status: u8, message: &str) -> ExitCode {
    // If standard error is closed too, the status is all that is left to tell.
    let _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::from(status)
}
