//! `cfe check`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use cfe_build::internal::{self, Options};
use cfe_core::{Diagnostic, Label, Severity, Sources};
use serde_json::{Value, json};

use super::Format;
use crate::failure::Failure;
use crate::{grammar, report};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The grammars
    #[arg(required = true, value_hint = clap::ValueHint::FilePath)]
    grammars: Vec<PathBuf>,
    /// How to print diagnostics: text to standard error, or JSON to standard output
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub(crate) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let (mut verdict, mut written) = (Ok(()), Ok(()));
    for path in &arguments.grammars {
        let (diagnostics, sources) = match diagnose(path) {
            Ok(found) => found,
            Err(failure) => {
                failure.report();
                verdict = Err(Failure::Undecided);
                continue;
            }
        };
        if diagnostics.iter().any(|diagnostic| diagnostic.severity() == Severity::Error) {
            verdict = verdict.and(Err(Failure::Rejected));
        }
        match arguments.format {
            Format::Text => report::diagnostics(&diagnostics, &sources),
            // The exit status covers every grammar, even if the reader has gone.
            Format::Json => {
                written = written.and_then(|()| write_json(&diagnostics, &sources, out))
            }
        }
    }
    verdict.and(written.map_err(Failure::from))
}

/// All that a build would say, so the generator runs too: it has limits of its own.
fn diagnose(path: &Path) -> Result<(Vec<Diagnostic>, Sources), Failure> {
    let mut loaded = match grammar::read(path)?.and_then(internal::check) {
        Ok(loaded) => loaded,
        Err(rejected) => return Ok((rejected.diagnostics, rejected.sources)),
    };
    if let Err(internal::Failure::Rejected(refusal)) =
        internal::generate(&loaded, &Options::default())
    {
        loaded.warnings.extend(refusal.diagnostics);
    }
    Ok((loaded.warnings, loaded.sources))
}

fn write_json(
    diagnostics: &[Diagnostic],
    sources: &Sources,
    out: &mut impl Write,
) -> io::Result<()> {
    for diagnostic in diagnostics {
        let labels = [&diagnostic.primary].into_iter().chain(&diagnostic.secondary);
        let mut object = label(&diagnostic.primary, sources);
        object["severity"] = json!(match diagnostic.severity() {
            Severity::Error => "error",
            Severity::Warning => "warning",
        });
        object["code"] = json!(diagnostic.code.0);
        object["message"] = json!(diagnostic.message);
        object["labels"] = labels.map(|own| label(own, sources)).collect();
        object["notes"] = json!(diagnostic.notes);
        object["help"] = json!(diagnostic.help);
        if let Some(example) = &diagnostic.example {
            object["example"] = json!(format!("{}{}", example.before, example.after));
            object["example_offset"] = json!(example.before.len());
            object["example_rule"] = json!(example.rule);
        }
        writeln!(out, "{object}")?;
    }
    Ok(())
}

fn label(Label { span, message }: &Label, sources: &Sources) -> Value {
    let source = &sources[span.file];
    let (start, end) = (source.locate(span.start), source.locate(span.end));
    json!({
        "message": message,
        "file": source.name(),
        "line": start.line,
        "column": start.column,
        "end_line": end.line,
        "end_column": end.column,
    })
}
