//! Turns pest's failures into messages about the language.

use cfe_core::{Diagnostic, Span};
use pest::error::{Error, InputLocation};

use super::{Reader, Rule};
use crate::{codes, limits};

/// The diagnostic, and the offset from which to read on.
pub(super) fn explain(reader: &Reader<'_>, error: &Error<Rule>) -> (Diagnostic, usize) {
    let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
    let start = reader.base + offset;
    let span = Span { file: reader.file, start, end: start };
    (Diagnostic::new(codes::SYNTAX, "syntax error", span, ""), reader.text.len())
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    let message = format!("this is nested more than {} deep", limits::NESTING);
    Diagnostic::new(codes::LIMIT, message, span, "")
        .help("move the inner part into a rule or function of its own")
}
