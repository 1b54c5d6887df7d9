//! The error for a token that the machine does not take.

use alloc::vec::Vec;

use super::lexer::Lexer;
use super::log::Record;
use super::parse::Run;
use crate::Error;
use crate::found::{DEDENT, END_OF_INPUT, Found};
use crate::machine::tables::{Set, Tables};
use crate::machine::{END, NOTHING, Observer, Outcome, Refusal, Terminals};
use crate::v1::cursor::Source;
use crate::v1::errors::{NOT_INDENTED, blame_indentation, overclaimed, too_deep};

/// What would have done instead.
#[derive(Default)]
struct Expectation {
    sets: Vec<Set>,
    names: Vec<&'static str>,
}

impl Observer for Expectation {
    fn missed(&mut self, set: Set) {
        self.sets.push(set);
    }

    fn missed_dedent(&mut self) {
        self.names.push(DEDENT);
    }
}

impl Record for Expectation {}

/// The error at the next token of `run`, without its line and column.
pub(super) fn describe<S: Source + ?Sized>(
    mut run: Run<'_>,
    lexer: &mut Lexer<'_, S>,
    earlier: &[Error],
) -> Error {
    let Tables { program, lexicon, .. } = lexer.tables;
    let (mut fault, mut expectation) = (run.peek(lexer, &mut ()), Expectation::default());
    let outcome = run.offer(&mut fault, lexer, &mut expectation);
    let (input, start) = (lexer.text.source.as_ref(), fault.start.offset);
    let found = match fault.lexeme.terminal {
        // The parser's own words make the first error the same as its own. They cost a scan that
        // remembers no dead ends, which would be quadratic if it were made for every error.
        _ if earlier.is_empty() || lexicon.tokens.is_empty() => (lexer.tables.found)(input, start),
        NOTHING if fault.lexeme.refusal.is_none() => Found::Stuck(fault.lexeme.end),
        _ => Found::Token(fault.lexeme.end),
    };
    let (span, mut found) = found.describe(input, start);
    if outcome == Outcome::TooDeep {
        return too_deep(span, program.max_depth);
    }
    if fault.lexeme.refusal == Some(Refusal::Overclaimed) {
        return overclaimed(span);
    }
    if run.machine.is_offside(fault.lookahead) {
        found.push_str(NOT_INDENTED);
    }
    let Expectation { sets, mut names } = expectation;
    let mut terminals = Terminals::default();
    for set in sets {
        terminals.add(program, set);
        names.extend(program.names.get(set as usize).copied().unwrap_or_default());
    }
    names.extend(terminals.tokens().filter_map(|token| Some(lexicon.token(token)?.0)));
    names.extend(terminals.contains(END).then_some(END_OF_INPUT));
    let error = Error::syntax(span, names, found);
    if !program.has_layout {
        return error;
    }
    let readings = [terminals, Terminals::default()].map(|active| {
        lexicon.token(lexer.scan(start, &active).terminal).map_or("", |token| token.0)
    });
    blame_indentation(error, &readings)
}
