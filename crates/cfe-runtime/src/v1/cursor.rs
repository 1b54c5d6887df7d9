//! The input of a parser over text or bytes. The position itself lives in a local variable.

use core::ops::{Index, Range};

use super::bytes::byte;
use crate::position::BYTE_ORDER_MARK;
use crate::scan::{Class, Guess};

/// Counts nest, so the input that remains is no bound on all the open ones together.
pub(super) const MAX_CAPACITY: usize = 1024;

/// `str` or `[u8]`.
pub trait Source: AsRef<[u8]> + Index<Range<usize>, Output = Self> {
    /// Whether the source can be cut at `offset`.
    fn can_split_at(&self, offset: usize) -> bool;

    /// The character or byte at `offset`, and its length.
    fn symbol_at(&self, offset: usize) -> (u32, usize);
}

impl Source for str {
    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        self.is_char_boundary(offset)
    }

    #[inline]
    fn symbol_at(&self, offset: usize) -> (u32, usize) {
        let character = self[offset..].chars().next().unwrap_or_default();
        (character.into(), character.len_utf8())
    }
}

impl Source for [u8] {
    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        offset <= self.len()
    }

    #[inline]
    fn symbol_at(&self, offset: usize) -> (u32, usize) {
        (self[offset].into(), 1)
    }
}

/// How an `extern` rule says what it consumed: a length, or the input that is left.
pub trait Progress {
    /// The length, out of the `available` bytes that the function was given.
    fn length(self, available: usize) -> Option<usize>;
}

impl Progress for usize {
    fn length(self, _: usize) -> Option<usize> {
        Some(self)
    }
}

impl<S: Source + ?Sized> Progress for &S {
    fn length(self, available: usize) -> Option<usize> {
        available.checked_sub(self.as_ref().len())
    }
}

/// The input, and what was last skipped in it.
#[derive(Debug)]
pub struct Cursor<'i, S: ?Sized> {
    pub(crate) source: &'i S,
    /// What the parser may see. Layout cuts it short at an offside token.
    pub bytes: &'i [u8],
    skipped: Range<usize>,
    guess: Guess,
}

impl<'i, S: Source + ?Sized> Cursor<'i, S> {
    /// A cursor over all of `source`.
    #[inline]
    pub fn new(source: &'i S) -> Self {
        Self { source, bytes: source.as_ref(), skipped: 0..0, guess: Guess::default() }
    }

    /// All of the input, whatever layout hides.
    #[inline]
    pub fn all(&self) -> &'i [u8] {
        self.source.as_ref()
    }

    /// Where the input starts once a byte order mark is dropped.
    #[inline]
    pub fn after_bom(&self) -> usize {
        if self.bytes.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 }
    }

    /// The byte at `pos`, or 0xFF if there is none.
    #[inline(always)]
    fn byte(&self, pos: usize) -> u8 {
        byte(self.bytes, pos)
    }

    /// Whether there is a byte at `pos`.
    #[inline]
    pub fn has(&self, pos: usize) -> bool {
        pos < self.bytes.len()
    }

    /// Whether `pos` is the end of the whole input.
    #[inline]
    pub fn is_end(&self, pos: usize) -> bool {
        pos == self.source.as_ref().len()
    }

    /// The input from `start` to `end`.
    #[inline]
    pub fn slice(&self, start: usize, end: usize) -> &'i S {
        &self.source[start..end]
    }

    /// The input from `pos` on.
    #[inline]
    pub fn rest(&self, pos: usize) -> &'i S {
        self.slice(pos, self.source.as_ref().len())
    }

    /// The end of the run of `class` that starts at `pos`, in text that is being skipped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&mut self, class: &Class, pos: usize) -> usize {
        class.run_guessing(self.bytes, pos, &mut self.guess)
    }

    /// Records skipped text, so that spans can leave it out.
    #[inline(always)]
    pub fn skipped(&mut self, start: usize, end: usize) {
        self.skipped = start..end;
    }

    /// The end of the last token before `pos`, which is where the parser is.
    #[inline]
    pub fn token_end(&self, pos: usize) -> usize {
        if pos == self.skipped.end { self.skipped.start } else { pos }
    }

    /// What was parsed since `start`, without skipped text at its end.
    #[inline]
    pub fn span(&self, start: usize, pos: usize) -> Range<usize> {
        start..self.token_end(pos).max(start)
    }

    /// The text of [`Self::span`].
    #[inline]
    pub fn matched(&self, start: usize, pos: usize) -> &'i S {
        self.slice(start, self.token_end(pos).max(start))
    }

    /// The end of what a hand-written function consumed from `pos`, if it can be believed.
    pub(crate) fn claimed(&self, pos: usize, progress: impl Progress) -> Option<usize> {
        let length = progress.length(self.source.as_ref().len() - pos)?;
        pos.checked_add(length).filter(|&end| self.source.can_split_at(end))
    }

    /// How many of `count` items to make room for, given that each consumes some input.
    #[inline]
    pub fn capacity(&self, pos: usize, count: usize) -> usize {
        count.min(self.bytes.len().saturating_sub(pos)).min(MAX_CAPACITY)
    }
}

impl Cursor<'_, str> {
    /// The character at `pos`, which the parser has tested.
    #[inline]
    pub fn char(&self, pos: usize) -> char {
        match self.byte(pos) {
            ascii @ ..0x80 => char::from(ascii),
            _ => self.rest(pos).chars().next().unwrap_or_default(),
        }
    }
}
