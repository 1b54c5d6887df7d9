//! Items from input that arrives in chunks.
//!
//! The generated parser runs actions, so it is started on an item only when it is certain not to
//! reach the end of the buffer. There are three ways to know that, cheapest first: by counting
//! [`Lines`], by a generated recogniser, and by the machine, which alone can pause. Where none
//! can follow an item, the stream waits for more than the item may take.

mod bounds;
mod buffer;
mod framer;
mod items;
mod lines;
mod read;
mod window;

use alloc::vec::Vec;
use core::ops::Range;

pub use items::items;
pub use lines::Lines;
pub use read::{Pump, Read};
pub use window::{Window, shifted};

use crate::machine::Text;
use crate::machine::tables::{Address, Set, Tables};
use crate::position::BYTE_ORDER_MARK;
use crate::v1::errors::Expected;
use crate::{Error, ErrorKind};
use bounds::Bounds;
use buffer::{Buffer, Chunked};
use framer::{Framer, Verdict};

const DEFAULT_LIMIT: usize = 16 << 20;

/// A rule with `#[stream]`.
#[derive(Debug)]
pub struct StreamRule<S: ?Sized + 'static> {
    /// Its grammar.
    pub tables: &'static Tables<S>,
    /// The code for one item.
    pub address: Address,
    /// What an item can start with.
    pub first: Set,
    /// Present if items span few lines.
    pub lines: Option<Lines>,
    /// Present if the tokens are plain, and no scan reads far past the end of its token.
    pub recogniser: Option<Recogniser<S>>,
}

/// The generated parser for an item, without its actions.
#[derive(Debug)]
pub struct Recogniser<S: ?Sized> {
    /// The end of the last token of the item after a position, if there is an item.
    pub function: fn(&S, usize) -> Option<usize>,
    /// How many bytes a scan can read past the end of its token.
    pub overrun: usize,
}

#[derive(Debug)]
enum Status {
    Searching,
    /// The parser can be given the text up to here.
    Ready(usize),
    /// The same, but what it gives may be out of [`Bounds`].
    Unframed(usize),
    Failed(Error),
    Done,
}

/// A stream of one rule's items.
#[derive(Debug)]
pub struct Stream<S: Chunked + ?Sized> {
    rule: &'static StreamRule<S>,
    buffer: Buffer<S>,
    framer: Framer<S>,
    status: Status,
    limit: usize,
    /// Items that start before this are whole, going by the lines up to `counted`.
    safe: usize,
    counted: usize,
    continuations: Vec<Expected>,
}

impl<S: Chunked + ?Sized> Stream<S> {
    /// A stream with no input yet.
    pub fn new(rule: &'static StreamRule<S>) -> Self {
        let (buffer, framer, status) = (Buffer::new(), Framer::new(rule), Status::Searching);
        let (limit, continuations) = (DEFAULT_LIMIT, Vec::new());
        Self { rule, buffer, framer, status, limit, safe: 0, counted: 0, continuations }
    }

    /// Sets the most bytes that an item, with the lookahead that settles its end, may take.
    pub fn set_limit(&mut self, limit: usize) {
        (self.limit, self.safe, self.counted) = (limit, 0, 0);
        if matches!(self.status, Status::Searching | Status::Ready(_) | Status::Unframed(_)) {
            self.framer.restart(self.framer.start, &self.buffer.until(usize::MAX));
            self.status = Status::Searching;
        }
    }

    /// Adds input, unless the stream has ended.
    pub fn push(&mut self, chunk: &[u8]) {
        if matches!(self.status, Status::Failed(_) | Status::Done) {
            return;
        }
        if (usize::MAX - self.buffer.end()) / 2 < chunk.len().max(DEFAULT_LIMIT) {
            let message = "the stream is too long for its offsets to fit in `usize`";
            return self.break_off(|span| Error::new(ErrorKind::Limit, span, message.into()));
        }
        self.framer.release();
        self.buffer.release(self.framer.start);
        self.buffer.push(chunk);
    }

    /// Says that there is no more input.
    pub fn finish(&mut self) {
        self.buffer.finish();
    }

    /// Ends the stream with an error at the end of what has arrived.
    fn break_off(&mut self, error: impl FnOnce(Range<usize>) -> Error) {
        let span = self.buffer.point(self.buffer.end());
        self.status = Status::Failed(self.buffer.place(error(span)));
    }

    /// Whether it has given its last item or its error.
    pub fn is_done(&self) -> bool {
        matches!(self.status, Status::Done)
    }

    /// Whether it has nothing to report until there is more input.
    #[inline]
    fn is_hungry(&mut self) -> bool {
        if matches!(self.status, Status::Searching) {
            let is_safe = self.framer.start < self.safe;
            self.status = if is_safe { Status::Ready(self.counted) } else { self.search() };
        }
        matches!(self.status, Status::Searching)
    }

    /// Runs `parse` on the next item if all of it has arrived. `parse` also gives the item's end.
    #[inline]
    pub fn next_item<'i, T>(
        &'i mut self,
        parse: impl FnOnce(Window<'i, S>) -> Result<(T, usize), Error>,
    ) -> Option<Result<T, Error>> {
        if self.is_hungry() {
            return None;
        }
        let (horizon, bounds) = match core::mem::replace(&mut self.status, Status::Done) {
            Status::Ready(horizon) => (horizon, None),
            Status::Unframed(horizon) => (horizon, Some(self.bounds())),
            Status::Failed(error) => return Some(Err(error)),
            Status::Searching | Status::Done => return None,
        };
        // What a `then` function looks at is unknown, so it is shown all that it saw before.
        let has_functions = !self.rule.tables.extensions.is_empty();
        let text =
            self.buffer.until(if has_functions { self.reach().max(horizon) } else { horizon });
        let window = Window {
            text: text.source,
            visible: text.source.as_ref().split_at(horizon - text.base).0,
            base: text.base,
            start: self.framer.start - text.base,
            column: self.framer.start_column,
            continuations: &mut self.continuations,
        };
        let result = parse(window);
        if let Some(bounds) = bounds {
            let end = result.as_ref().map_or_else(|error| error.span().end, |&(_, end)| end);
            if let Some(error) = bounds.exceeded(text.base + end, &self.buffer) {
                return Some(Err(error));
            }
        }
        Some(match result {
            Ok((item, end)) => {
                self.framer.restart(text.base + end, &text);
                self.status = Status::Searching;
                Ok(item)
            }
            Err(error) => Err(self.buffer.place(error)),
        })
    }

    fn search(&mut self) -> Status {
        if self.framer.start == 0 && !self.pass_byte_order_mark() {
            return Status::Searching;
        }
        let valid = self.buffer.invalid_at.unwrap_or(usize::MAX);
        if let Some(horizon) = self.shortcut(self.reach().min(valid)) {
            return Status::Ready(horizon);
        }
        loop {
            let text = self.buffer.until(self.reach());
            let is_full = text.end() < self.buffer.end();
            if is_full || !self.buffer.is_open() {
                self.framer.hurry();
            }
            return match self.framer.advance(&text) {
                Verdict::Skipped => continue,
                Verdict::Ended => Status::Done,
                // Cutting the text short saves the parser from repeating, for each item, a long
                // scan that came to nothing.
                Verdict::Whole { end, horizon } if end <= valid => Status::Ready(horizon),
                Verdict::Faulty { end } if end <= valid => Status::Ready(text.end()),
                Verdict::Opaque => self.unframed(),
                Verdict::Pending if is_full => {
                    Status::Failed(self.bounds().too_large(&self.buffer))
                }
                Verdict::Pending if self.buffer.is_open() => Status::Searching,
                _ => Status::Failed(bounds::invalid_text(valid, &self.buffer)),
            };
        }
    }

    /// Waits for the limit and as much again, so that a token that starts within the limit is whole.
    fn unframed(&self) -> Status {
        let horizon = self.reach().saturating_add(self.limit.max(char::MAX.len_utf8() * 2));
        if self.buffer.is_open() && self.buffer.end() <= horizon {
            return Status::Searching;
        }
        Status::Unframed(self.buffer.until(horizon).end())
    }

    fn bounds(&self) -> Bounds {
        Bounds { start: self.framer.start, limit: self.limit }
    }

    /// How far the next item may go.
    fn reach(&self) -> usize {
        self.framer.start.saturating_add(self.limit)
    }

    /// Says whether enough has arrived to tell if there is one.
    fn pass_byte_order_mark(&mut self) -> bool {
        let (text, lexicon) = (self.buffer.until(usize::MAX), &self.rule.tables.lexicon);
        let bytes = text.source.as_ref();
        if let start @ 1.. = lexicon.start(bytes) {
            self.framer.restart(start, &text);
            return true;
        }
        !(lexicon.skip_bom && self.buffer.is_open() && BYTE_ORDER_MARK.starts_with(bytes))
    }

    /// The end of some text before `end` that holds the item, if there is a quick way to tell.
    fn shortcut(&mut self, end: usize) -> Option<usize> {
        let start = self.framer.start;
        let text = Text { is_last: false, ..self.buffer.until(end.max(start)) };
        // No byte is searched twice, and the new ones are left until they are worth a search.
        let from = self.counted.max(start);
        if let Some(lines) = &self.rule.lines
            && text.end().saturating_sub(from) > from - start
        {
            let last = lines.last_safe_start(text.slice(from, text.end()).as_ref());
            self.counted = text.end();
            if let Some(last) = last {
                self.safe = from + last + 1;
                return Some(self.counted);
            }
        }
        let recogniser = self.rule.recogniser.as_ref().filter(|_| self.framer.is_fresh())?;
        let end = text.base + (recogniser.function)(text.source, start - text.base)?;
        let is_whole = end > start
            && text.end() - end > recogniser.overrun
            && self.framer.has_token_after(end, &text);
        is_whole.then_some(text.end())
    }
}
