//! The part of a stream that has arrived and is still needed.

use alloc::string::String;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt::Debug;
#[cfg(not(feature = "simdutf8"))]
use core::str::from_utf8;

#[cfg(feature = "simdutf8")]
use simdutf8::basic::from_utf8;

use crate::excerpt::CONTEXT;
use crate::machine::Text;
use crate::position::character_start;
use crate::v1::cursor::Source;
use crate::{Error, Position};

/// `str` or `[u8]`, as something that arrives in chunks of bytes.
pub trait Chunked: Source + 'static {
    /// `String` or `Vec<u8>`.
    type Owned: Borrow<Self> + Default + Debug;

    /// Appends as much of `chunk` as is valid, and says why the rest is not.
    fn append(text: &mut Self::Owned, chunk: &[u8]) -> Option<Invalid>;

    /// Removes the first `length` bytes.
    fn remove(text: &mut Self::Owned, length: usize);
}

/// Why part of a chunk is not text.
#[derive(Clone, Copy, Debug)]
pub enum Invalid {
    /// This many bytes at its end are the start of a character.
    Incomplete(usize),
    /// It is not UTF-8.
    Malformed,
}

impl Chunked for str {
    type Owned = String;

    fn append(text: &mut String, chunk: &[u8]) -> Option<Invalid> {
        // Setting the last character aside saves validating the rest twice when it is cut short.
        let (most, last) = chunk.split_at(character_start(chunk, chunk.len().saturating_sub(1)));
        let rest = from_utf8(most).map_or(chunk, |most| {
            text.push_str(most);
            last
        });
        let valid = rest.utf8_chunks().next()?.valid();
        text.push_str(valid);
        let invalid = &rest[valid.len()..];
        Some(match str::from_utf8(invalid).err()?.error_len() {
            None => Invalid::Incomplete(invalid.len()),
            Some(_) => Invalid::Malformed,
        })
    }

    fn remove(text: &mut String, length: usize) {
        text.drain(..length);
    }
}

impl Chunked for [u8] {
    type Owned = Vec<u8>;

    fn append(text: &mut Vec<u8>, chunk: &[u8]) -> Option<Invalid> {
        text.extend_from_slice(chunk);
        None
    }

    fn remove(text: &mut Vec<u8>, length: usize) {
        text.drain(..length);
    }
}

#[derive(Debug)]
pub(super) struct Buffer<S: Chunked + ?Sized> {
    text: S::Owned,
    /// The position of its first byte.
    base: Position,
    /// The start of a character whose end has not arrived.
    partial: Vec<u8>,
    /// Where the input stopped being UTF-8. The text ends with U+FFFD there, so that it is clear
    /// whether an item ends before that place or would have gone on.
    pub(super) invalid_at: Option<usize>,
    pub(super) is_finished: bool,
}

impl<S: Chunked + ?Sized> Buffer<S> {
    pub(super) fn new() -> Self {
        let (text, partial) = Default::default();
        Self { text, base: Position::START, partial, invalid_at: None, is_finished: false }
    }

    pub(super) fn is_open(&self) -> bool {
        !self.is_finished && self.invalid_at.is_none()
    }

    /// The position after the last whole symbol.
    pub(super) fn end(&self) -> usize {
        self.base.offset + self.text.borrow().as_ref().len()
    }

    pub(super) fn push(&mut self, mut chunk: &[u8]) {
        while !self.partial.is_empty()
            && let Some(&byte) = chunk.split_off_first()
        {
            let mut character = core::mem::take(&mut self.partial);
            character.push(byte);
            self.append(&character);
        }
        self.append(chunk);
    }

    fn append(&mut self, chunk: &[u8]) {
        if !self.is_open() {
            return;
        }
        match S::append(&mut self.text, chunk) {
            None => {}
            Some(Invalid::Incomplete(length)) => {
                self.partial.extend(&chunk[chunk.len() - length..])
            }
            Some(Invalid::Malformed) => self.invalidate(),
        }
    }

    fn invalidate(&mut self) {
        self.invalid_at = Some(self.end());
        S::append(&mut self.text, "\u{FFFD}".as_bytes());
    }

    pub(super) fn finish(&mut self) {
        if self.is_open() && !self.partial.is_empty() {
            self.invalidate();
        }
        self.is_finished = self.invalid_at.is_none();
    }

    /// Lets go of the text before `position`, but for what an error would show of it.
    pub(super) fn release(&mut self, position: usize) {
        let bytes = self.text.borrow().as_ref();
        let unneeded = (position - self.base.offset).saturating_sub(CONTEXT + 4);
        let unneeded = character_start(bytes, unneeded);
        // Moving no more than is dropped keeps the total work linear.
        if unneeded >= bytes.len() - unneeded {
            self.base = self.base.after(&bytes[..unneeded]);
            S::remove(&mut self.text, unneeded);
        }
    }

    /// The text up to `end`, or as near to it as there is.
    #[inline]
    pub(super) fn until(&self, end: usize) -> Text<'_, S> {
        let (text, base) = (self.text.borrow(), self.base.offset);
        let all = text.as_ref().len();
        let mut length = all.min(end - base);
        while !text.can_split_at(length) {
            length -= 1;
        }
        Text { source: &text[0..length], base, is_last: self.is_finished && length == all }
    }

    /// Places an error whose span counts from the start of the buffer.
    #[cold]
    pub(super) fn place(&self, error: Error) -> Error {
        let bytes = self.text.borrow().as_ref();
        // How much has arrived beyond the fault depends on the chunks, so none of it is shown.
        let (span, bytes) = (error.span(), bytes.get(..error.span().end).unwrap_or(bytes));
        error.placed(self.base.after(bytes.get(..span.start).unwrap_or(bytes)), bytes)
    }

    /// The span, as [`Self::place`] takes it, of nothing at `position`.
    pub(super) fn point(&self, position: usize) -> core::ops::Range<usize> {
        position - self.base.offset..position - self.base.offset
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn released_text_takes_no_room_but_still_counts() {
        let mut buffer = Buffer::<str>::new();
        for _ in 0..10_000 {
            buffer.release(buffer.end());
            buffer.push("one\ntwö".as_bytes());
        }
        assert!(buffer.text.capacity() < 8 * CONTEXT);
        let error = Error::new(crate::ErrorKind::Limit, buffer.point(buffer.end()), String::new());
        let error = buffer.place(error);
        assert_eq!((error.offset(), error.line(), error.column()), (80_000, 10_001, 4));
    }
}
