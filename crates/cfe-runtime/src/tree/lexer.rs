//! Splits any input into tokens, also where it holds none.

use alloc::vec::Vec;

use super::log::{Entry, Record, TEXT};
use crate::machine::tables::{Kind, Tables};
use crate::machine::{Lexeme, Lookahead, Machine, NOTHING, Scan, Scanner, Terminals, Text};
use crate::v1::cursor::Source;
use crate::v1::layout::column_after;

/// A position, and its column if the grammar has layout.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Place {
    pub(super) offset: usize,
    pub(super) column: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub(super) lexeme: Lexeme,
    pub(super) lookahead: Lookahead,
    pub(super) kind: Kind,
    pub(super) start: Place,
    pub(super) end: Place,
}

/// Says which contextual tokens are active. It is asked only where one of them could start.
pub(super) trait Context {
    fn activate(&self, active: &mut Terminals);
}

impl Context for Machine<'_> {
    fn activate(&self, active: &mut Terminals) {
        self.survey(active);
    }
}

impl Context for Terminals {
    fn activate(&self, active: &mut Terminals) {
        active.clone_from(self);
    }
}

pub(super) struct Lexer<'i, S: ?Sized + 'static> {
    pub(super) tables: &'static Tables<S>,
    pub(super) text: Text<'i, S>,
    scanner: Scanner<S>,
    scan: Scan,
    active: Terminals,
    /// Whether a scan has depended on its context since this was last cleared.
    has_asked: bool,
    /// The token after one offset, with each active set that it has been found to depend on.
    remembered: (usize, Vec<(Option<Terminals>, Token)>),
}

impl<'i, S: Source + ?Sized> Lexer<'i, S> {
    pub(super) fn new(tables: &'static Tables<S>, source: &'i S) -> Self {
        let (scan, active, has_asked, remembered) = Default::default();
        let text = Text { source, base: 0, is_last: true };
        Self { tables, text, scanner: Scanner::new(tables), scan, active, has_asked, remembered }
    }

    /// The next token after `place`. The trivia before it go to `log`.
    pub(super) fn next(
        &mut self,
        mut place: Place,
        context: &impl Context,
        log: &mut impl Record,
    ) -> Token {
        loop {
            let token = self.token_at(place, context);
            if !self.tables.lexicon.is_skip(token.lexeme.terminal) {
                return token;
            }
            log.record(Entry::Trivia(token.kind, token.end.offset));
            place = token.end;
        }
    }

    pub(super) fn token_at(&mut self, start: Place, context: &impl Context) -> Token {
        let (lexicon, lexeme) = (&self.tables.lexicon, self.scan(start.offset, context));
        let lookahead = lexicon.lookahead(lexeme.terminal, self.scan.ordinary(), start.column);
        let is_junk = lexeme.terminal == NOTHING;
        let end = if is_junk { self.junk_end(start.offset, lexeme, context) } else { lexeme.end };
        let kind = lexicon.token(lexeme.terminal).map_or(TEXT, |token| token.2);
        Token { lexeme, lookahead, kind, start, end: self.advance(start, end) }
    }

    /// The same as [`Self::next`], for a place that many trials ask about in turn.
    pub(super) fn next_again(&mut self, place: Place, context: &impl Context) -> Token {
        if self.remembered.0 != place.offset {
            self.remembered.0 = place.offset;
            self.remembered.1.clear();
        }
        if let [(Some(_), _), ..] = self.remembered.1[..] {
            context.activate(&mut self.active);
        }
        let applies = |set: &Option<Terminals>| set.as_ref().is_none_or(|set| *set == self.active);
        if let Some((_, token)) = self.remembered.1.iter().find(|(set, _)| applies(set)) {
            return *token;
        }
        self.has_asked = false;
        let token = self.next(place, context, &mut ());
        self.remembered.1.push((self.has_asked.then(|| self.active.clone()), token));
        token
    }

    /// The place at `offset`, which is not before `place`.
    fn advance(&self, place: Place, offset: usize) -> Place {
        if !self.tables.program.has_layout {
            return Place { offset, column: 0 };
        }
        let rest = self.text.slice(place.offset, self.text.end()).as_ref();
        let column = column_after(place.column, place.offset, rest, offset - place.offset);
        Place { offset, column }
    }

    pub(super) fn scan(&mut self, offset: usize, context: &impl Context) -> Lexeme {
        if self.scanner.may_be_contextual(&self.text, offset) {
            context.activate(&mut self.active);
            self.has_asked = true;
        }
        self.scan.restart(offset);
        let lexeme = self.scanner.resume(&mut self.scan, &self.text, &self.active);
        lexeme.expect("a scan of the whole input never waits")
    }

    /// The end of the text from `start` on in which no token starts. A token that was begun and
    /// not finished is taken as far as it went on its line.
    fn junk_end(&mut self, mut start: usize, mut lexeme: Lexeme, context: &impl Context) -> usize {
        while lexeme.terminal == NOTHING {
            // A `then` function may have read everything to learn that its token is not closed.
            if lexeme.refusal.is_some() {
                return self.text.end();
            }
            let least = start + self.text.source.symbol_at(start).1;
            let begun = self.text.slice(least, lexeme.end.max(least)).as_ref();
            start = least + begun.iter().take_while(|byte| !b"\r\n".contains(byte)).count();
            lexeme = self.scan(start, context);
        }
        start
    }
}
