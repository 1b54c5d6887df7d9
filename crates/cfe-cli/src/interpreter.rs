//! Says what the interpreter could not do, and where.

use cfe_core::{Code, Diagnostic, RuleId};
use cfe_interpret::{Error, RustKind, RustUse};
use cfe_runtime::Locator;

use crate::failure::Failure;
use crate::files::File;
use crate::grammar::Written;
use crate::report;

const CANNOT_RUN: Code = Code("E0901");
const NOT_RUN: Code = Code("W0901");

/// Reports an error that is not the fault of `input`. Without an input, words were being drawn.
pub(crate) fn stopped(
    written: &Written,
    rule: RuleId,
    error: Error,
    input: Option<&File>,
) -> Failure {
    let rule = &written.grammar.rules[rule];
    let (place, name) = (written.place(rule.span), &rule.name);
    match error {
        Error::NeedsRust(code) => {
            let (noun, effect) = describe(code.kind);
            let message = format!("cannot run {noun} without compiling it");
            let diagnostic =
                reached(Diagnostic::new(CANNOT_RUN, message, code.span, effect), code, input)
                    .help("compile the grammar with `cfe generate` or `cfe_build::compile`");
            report::diagnostics(&[diagnostic], &written.sources);
            Failure::Undecided
        }
        Error::TooLarge => Failure::Trouble(format!(
            "{place}: running `{name}` here takes more work than the interpreter allows itself"
        )),
        Error::NoWord | Error::Syntax(_) => {
            report::error(&format!("{place}: found no word that `{name}` accepts"));
            Failure::Rejected
        }
    }
}

/// Warns of Rust code that could have changed the result.
pub(crate) fn warn_not_run(
    written: &Written,
    codes: impl IntoIterator<Item = RustUse>,
    input: Option<&File>,
) {
    let can_refuse =
        |code: &RustUse| matches!(code.kind, RustKind::Guard | RustKind::FallibleAction);
    let (refusing, steering): (Vec<_>, Vec<_>) = codes.into_iter().partition(can_refuse);
    let refused = if input.is_some() { "the input" } else { "some of the words" };
    let groups = [
        (refusing, format!("the compiled parser may still refuse {refused}")),
        (steering, "no word uses the parts of the grammar that need it".to_owned()),
    ];
    let warnings = groups.into_iter().filter_map(|(codes, consequence)| {
        let (first, others) = codes.split_first()?;
        let message = format!("Rust code was not run, so {consequence}");
        let mut warning = Diagnostic::new(NOT_RUN, message, first.span, describe(first.kind).1);
        for code in others {
            warning = warning.label(code.span, describe(code.kind).1);
        }
        Some(warning)
    });
    report::diagnostics(&Vec::from_iter(warnings), &written.sources);
}

fn reached(diagnostic: Diagnostic, code: RustUse, input: Option<&File>) -> Diagnostic {
    let Some((input, offset)) = input.zip(code.offset) else { return diagnostic };
    let position = Locator::new(&input.bytes).locate(offset);
    diagnostic
        .note(format!("it is reached at {}:{}:{}", input.name, position.line, position.column))
}

/// What the code is called, and what it decides.
fn describe(kind: RustKind) -> (&'static str, &'static str) {
    match kind {
        RustKind::Guard => ("a guard", "this can end the parse"),
        RustKind::FallibleAction => ("an `=>?` action", "this can end the parse"),
        RustKind::Count => ("a computed count", "this says how many to read"),
        RustKind::Extern => ("an `extern` rule", "this function does the parsing"),
        RustKind::Then => ("a `then` function", "this says where the token ends"),
        RustKind::ExternalTokens => ("your own lexer", "the input is made of these, not of text"),
    }
}
