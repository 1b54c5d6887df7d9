//! `cfe parse`

use std::collections::BTreeMap;
use std::io::Write;
use std::num::NonZero;
use std::path::PathBuf;

use cfe_core::{Input, RuleId};
use cfe_interpret::{Derivation, Enumerator, Error, Parser, Step, Tree};

use super::Format;
use crate::failure::Failure;
use crate::files::{self, File};
use crate::grammar::Written;
use crate::rejection::Rejection;
use crate::{interpreter, report, tree};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The grammar
    #[arg(value_hint = clap::ValueHint::FilePath)]
    grammar: PathBuf,
    /// The input
    #[arg(default_value = "-", value_hint = clap::ValueHint::FilePath)]
    file: PathBuf,
    /// The rule to parse the input as [default: the first `pub` rule]
    #[arg(long)]
    rule: Option<String>,
    /// How to print trees and errors
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// List every derivation; the grammar may have conflicts
    #[arg(long)]
    all: bool,
    /// The most derivations to list
    #[arg(long, value_name = "N", default_value = "100", requires = "all")]
    limit: NonZero<usize>,
}

pub(crate) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    if files::is_standard(&arguments.grammar) && files::is_standard(&arguments.file) {
        let message = "the grammar and the input cannot both be standard input";
        return Err(Failure::Trouble(message.to_owned()));
    }
    let written = Written::read(&arguments.grammar)?;
    let checked = if arguments.all { None } else { Some(written.check()?) };
    let rule = written.rule(arguments.rule.as_deref())?;
    let input = files::read_input(&arguments.file)?;
    let mut command =
        Command { format: arguments.format, written: &written, rule, input: &input, out };
    if let (Input::Text, Err(error)) = (&written.grammar.input, str::from_utf8(&input.bytes)) {
        return Err(command.reject(&Rejection::encoding(&input, error)));
    }
    let Some(checked) = checked else { return command.list(arguments.limit) };
    let tree = Parser::new(&checked).and_then(|mut parser| parser.parse(rule, &input.bytes));
    let tree = tree.map_err(|error| command.stop(error))?;
    if let Some(nesting) = tree.too_deep {
        return Err(command.reject(&Rejection::depth(&written.grammar, &input, nesting)));
    }
    command.print(checked.grammar(), &tree)?;
    command.out.flush()?;
    interpreter::warn_not_run(&written, tree.unchecked, Some(&input));
    Ok(())
}

struct Command<'a, W> {
    format: Format,
    written: &'a Written,
    rule: RuleId,
    input: &'a File,
    out: &'a mut W,
}

impl<W: Write> Command<'_, W> {
    fn list(&mut self, limit: NonZero<usize>) -> Result<(), Failure> {
        let grammar = &self.written.grammar;
        let derivations = Enumerator::new(grammar)
            .and_then(|mut chart| chart.derive(self.rule, &self.input.bytes, limit.get()))
            .map_err(|error| self.stop(error))?;
        let mut not_run = BTreeMap::new();
        for (index, derivation) in derivations.found.iter().enumerate() {
            if self.format == Format::Text {
                let previous = index.checked_sub(1).map(|index| &derivations.found[index]);
                let difference = previous.map(|previous| self.difference(previous, derivation));
                writeln!(self.out, "derivation {}{}", index + 1, difference.unwrap_or_default())?;
            }
            self.print(grammar, &derivation.tree)?;
            not_run.extend(derivation.tree.unchecked.iter().map(|code| (code.span, *code)));
        }
        self.out.flush()?;
        interpreter::warn_not_run(self.written, not_run.into_values(), Some(self.input));
        if derivations.has_more {
            let count = derivations.found.len();
            let remedy = if count == limit.get() { "; `--limit` lists more" } else { "" };
            report::note(&format!("there are more derivations than these {count}{remedy}"));
        }
        Ok(())
    }

    /// Where `next` parts from `previous`, since two derivations can have the same tree.
    fn difference(&self, previous: &Derivation, next: &Derivation) -> String {
        let pair = previous.steps.iter().zip(&next.steps).find(|(a, b)| a != b);
        let (verb, expr) = match pair {
            Some((_, Step::Enter(expr))) => ("takes", expr),
            Some((Step::Enter(expr), _)) => ("leaves out", expr),
            _ => return String::new(),
        };
        let place = self.written.place(self.written.grammar.exprs[*expr].span);
        format!(", which {verb} the part at {place}")
    }

    fn print(&mut self, grammar: &cfe_core::Grammar, parsed: &Tree) -> Result<(), Failure> {
        let input = &self.input.bytes;
        Ok(match self.format {
            Format::Text => tree::write_text(grammar, parsed, input, self.out),
            Format::Json => tree::write_json(grammar, parsed, input, self.out),
        }?)
    }

    fn stop(&mut self, error: Error) -> Failure {
        match error {
            Error::Syntax(error) => {
                self.reject(&Rejection::syntax(&self.written.grammar, self.input, error))
            }
            _ => interpreter::stopped(self.written, self.rule, error, Some(self.input)),
        }
    }

    fn reject(&mut self, rejection: &Rejection<'_>) -> Failure {
        report::error(&rejection.text());
        if self.format == Format::Json {
            // The verdict stands even if nobody reads it.
            _ = writeln!(self.out, "{}", rejection.json());
        }
        Failure::Rejected
    }
}
