//! Turns pest's failures into messages about the language, and finds where to read on.

mod habits;
mod recovery;
mod unclosed;
mod unexpected;

use cfe_core::{Diagnostic, Span};
use pest::error::{Error, ErrorVariant, InputLocation};

use super::{Pair, Reader, Rule, matched};
use crate::{codes, limits};

/// The place in an item beyond which pest could not read.
struct Failure<'a> {
    /// The item up to that place.
    before: &'a str,
    /// The file from that place on.
    rest: &'a str,
    expected: &'a [Rule],
    /// All of `before`.
    span: Span,
}

/// The diagnostic, and the offset from which to read on.
pub(super) fn explain(reader: &Reader<'_>, error: &Error<Rule>) -> (Diagnostic, usize) {
    let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
    let (before, rest) = reader.text[reader.base..].split_at(offset);
    let (expected, forbidden) = match &error.variant {
        ErrorVariant::ParsingError { positives, negatives } => (&positives[..], &negatives[..]),
        ErrorVariant::CustomError { .. } => (&[][..], &[Rule::too_deep][..]),
    };
    let span = Span { file: reader.file, start: reader.base, end: reader.base + offset };
    let failure = Failure { before, rest, expected, span };
    let resume = || recovery::next_item(reader.text, span);

    if forbidden.contains(&Rule::too_deep) {
        (too_deep(failure.found()), resume())
    } else if rest.starts_with(['\u{FFFD}', '\0']) {
        let message = "the grammar has been saved in the wrong encoding";
        let error = Diagnostic::new(codes::ENCODING, message, failure.found(), "text is lost here");
        (error.help("type it again, and save the file as UTF-8"), reader.text.len())
    } else if let Some(error) = failure.unclosed_to_the_end() {
        (error, reader.text.len())
    } else if let Some(error) = habits::explain(&failure) {
        (error, resume())
    } else if let Some(next) = failure.next_item_without_semicolon() {
        let last = failure.lexemes(next).last().map_or(0, |last| last.as_span().end());
        let error = Diagnostic::new(codes::SYNTAX, "expected `;`", failure.at(last, 0), "");
        (error.help("end each item with `;`"), reader.base + next)
    } else {
        (failure.unclosed_on_its_line().unwrap_or_else(|| failure.unexpected()), resume())
    }
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    let message = format!("this is nested more than {} deep", limits::NESTING);
    Diagnostic::new(codes::LIMIT, message, span, "")
        .help("move the inner part into a rule or function of its own")
}

impl<'a> Failure<'a> {
    fn expects(&self, rule: Rule) -> bool {
        self.expected.contains(&rule)
    }

    /// The span of `length` bytes, `offset` bytes into the item.
    fn at(&self, offset: usize, length: usize) -> Span {
        let start = self.span.start + offset;
        Span { start, end: start + length, ..self.span }
    }

    /// The word, literal or mark that could not be read.
    fn found(&self) -> Span {
        let lexeme = matched(Rule::lexeme, self.rest).map_or("", |lexeme| lexeme.as_str());
        let arrow = ["=>?", "=>", "->"].into_iter().find(|&arrow| self.rest.starts_with(arrow));
        let first = if lexeme.starts_with('{') { "{" } else { arrow.unwrap_or(lexeme) };
        self.at(self.before.len(), first.lines().next().map_or(0, str::len))
    }

    /// The words, literals, blocks and marks in the first `length` bytes of the item.
    fn lexemes(&self, length: usize) -> impl Iterator<Item = Pair<'a>> {
        matched(Rule::lexemes, &self.before[..length]).into_iter().flat_map(Pair::into_inner)
    }

    /// The offsets of the `(` and `<` that are still open.
    fn open_brackets(&self) -> Vec<usize> {
        let mut open = Vec::new();
        for lexeme in self.lexemes(self.before.len()) {
            match lexeme.as_str() {
                "(" | "<" => open.push(lexeme.as_span().start()),
                ")" | ">" => drop(open.pop()),
                _ => {}
            }
        }
        open
    }
}
