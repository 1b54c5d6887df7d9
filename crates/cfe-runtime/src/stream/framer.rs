//! Runs the machine over one item as it arrives, to learn when the parser can be given it.

use super::StreamRule;
use crate::machine::{END, Machine, NOTHING, Outcome, Scan, Scanner, Terminals, Text};
use crate::v1::cursor::Source;
use crate::v1::layout::column_after;

/// What the text at hand shows.
#[derive(Clone, Copy, Debug)]
pub(super) enum Verdict {
    /// Too little.
    Pending,
    /// Skipped text before the item has been passed.
    Skipped,
    /// There are no more items.
    Ended,
    /// The item ends at `end`, and the parser need not see beyond `horizon`.
    Whole { end: usize, horizon: usize },
    /// The item has an error, which shows in the text up to `end`.
    Faulty { end: usize },
    /// Only the item's Rust can tell where it ends.
    Opaque,
}

#[derive(Debug)]
pub(super) struct Framer<S: ?Sized + 'static> {
    rule: &'static StreamRule<S>,
    scanner: Scanner<S>,
    machine: Machine<'static>,
    scan: Scan,
    /// The contextual tokens for `scan`, once they are known.
    active: Terminals,
    is_surveyed: bool,
    /// Where the item starts, or the skipped text before it.
    pub(super) start: usize,
    /// The end of its last token.
    end: usize,
    /// The columns at `start` and of `scan`, if the grammar has layout.
    pub(super) start_column: usize,
    column: usize,
    /// Whether the machine has failed at the start of `scan`.
    has_failed: bool,
    /// Whether the machine has come to a part that it cannot follow.
    is_opaque: bool,
}

impl<S: Source + ?Sized> Framer<S> {
    pub(super) fn new(rule: &'static StreamRule<S>) -> Self {
        Self {
            rule,
            scanner: Scanner::new(rule.tables),
            machine: Machine::new(&rule.tables.program, rule.address),
            scan: Scan::default(),
            active: Terminals::default(),
            is_surveyed: false,
            start: 0,
            end: 0,
            start_column: 0,
            column: 0,
            has_failed: false,
            is_opaque: false,
        }
    }

    /// Starts on the item after `start`.
    #[inline]
    pub(super) fn restart(&mut self, start: usize, text: &Text<'_, S>) {
        self.start_column = self.column_at(self.start_column, self.start, start, text);
        (self.start, self.end, self.column) = (start, start, self.start_column);
        (self.is_surveyed, self.has_failed, self.is_opaque) = (false, false, false);
        self.machine.restart(self.rule.address);
        self.scan.restart(start);
    }

    #[inline]
    fn column_at(&self, column: usize, from: usize, to: usize, text: &Text<'_, S>) -> usize {
        if !self.rule.tables.program.has_layout {
            return 0;
        }
        column_after(column, from, text.slice(from, text.end()).as_ref(), to - from)
    }

    /// Whether it has not yet looked at the item.
    pub(super) fn is_fresh(&self) -> bool {
        !self.is_surveyed && self.end == self.start
    }

    /// Lets go of what it knows about earlier items.
    pub(super) fn release(&mut self) {
        self.scanner.forget(self.start);
    }

    /// Makes sure that the next verdict is not [`Verdict::Pending`] only to save work.
    pub(super) fn hurry(&mut self) {
        self.scan.hurry();
    }

    /// Goes as far as `text` allows.
    pub(super) fn advance(&mut self, text: &Text<'_, S>) -> Verdict {
        let lexicon = &self.rule.tables.lexicon;
        while !self.has_failed {
            if self.is_opaque {
                return Verdict::Opaque;
            }
            if !self.is_surveyed {
                self.survey();
            }
            let position = self.scan.start();
            let is_between_items = self.end == self.start;
            let Some(lexeme) = self.scanner.resume(&mut self.scan, text, &self.active) else {
                // An item that ends with no choice left is given out before anything follows it.
                match (!is_between_items).then(|| self.machine.settle(&mut ())) {
                    Some(Outcome::Halted) => {
                        return Verdict::Whole { end: self.end, horizon: self.end };
                    }
                    Some(Outcome::Opaque) => self.is_opaque = true,
                    _ => return Verdict::Pending,
                }
                continue;
            };
            let next = lexicon.lookahead(lexeme.terminal, self.scan.ordinary(), self.column);
            if lexicon.is_skip(lexeme.terminal) {
                if is_between_items {
                    self.restart(lexeme.end, text);
                    return Verdict::Skipped;
                }
            } else if is_between_items && lexeme.terminal == END {
                return Verdict::Ended;
            } else {
                match self.machine.step(next, &mut ()) {
                    Outcome::Took => (self.end, self.is_surveyed) = (lexeme.end, false),
                    Outcome::Stale => {
                        self.is_surveyed = false;
                        self.scan.restart(position);
                        continue;
                    }
                    Outcome::Opaque => self.is_opaque = true,
                    Outcome::Halted => {
                        let is_token = lexeme.terminal != NOTHING;
                        let horizon = if is_token { lexeme.end } else { text.end() };
                        return Verdict::Whole { end: self.end, horizon };
                    }
                    _ => {
                        // To describe the fault, the parser tries every token.
                        self.active.add_all(&self.rule.tables.program);
                        self.scan.restart(position);
                        self.has_failed = true;
                        break;
                    }
                }
            }
            self.column = self.column_at(self.column, position, lexeme.end, text);
            self.scan.restart(lexeme.end);
        }
        self.describable_fault(text).unwrap_or(Verdict::Pending)
    }

    fn survey(&mut self) {
        self.is_surveyed = true;
        if self.scanner.has_contextual() && self.machine.survey(&mut self.active) {
            self.active.add(&self.rule.tables.program, self.rule.first);
        }
    }

    /// The verdict on the fault, once enough has arrived to say what was found there.
    fn describable_fault(&mut self, text: &Text<'_, S>) -> Option<Verdict> {
        self.scanner.longest_match(&mut self.scan, text, &self.active)?;
        let (bytes, start) = (text.source.as_ref(), self.scan.start() - text.base);
        let found = (self.rule.tables.found)(bytes, start);
        let end = text.base + found.describe(bytes, start).0.end;
        (text.is_last || found.is_final(bytes, start)).then_some(Verdict::Faulty { end })
    }

    /// Whether `text` settles the first token after `position`. No token may be contextual.
    #[inline]
    pub(super) fn has_token_after(&mut self, mut position: usize, text: &Text<'_, S>) -> bool {
        let is_settled = loop {
            self.scan.restart(position);
            match self.scanner.resume(&mut self.scan, text, &self.active) {
                Some(skip) if self.rule.tables.lexicon.is_skip(skip.terminal) => {
                    position = skip.end;
                }
                lexeme => break lexeme.is_some(),
            }
        };
        self.scan.restart(self.start);
        is_settled
    }
}
