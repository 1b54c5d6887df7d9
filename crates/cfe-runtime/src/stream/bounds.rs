//! How far an item may go, and the errors of one that goes further.

use alloc::format;

use super::buffer::{Buffer, Chunked};
use crate::{Error, ErrorKind};

/// An item's start, and the most bytes that it may take.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    pub(super) start: usize,
    pub(super) limit: usize,
}

impl Bounds {
    /// The error that replaces the result of a parse that got as far as `end`, if there is one.
    pub(super) fn exceeded<S: Chunked + ?Sized>(
        self,
        end: usize,
        buffer: &Buffer<S>,
    ) -> Option<Error> {
        let reach = self.start.saturating_add(self.limit);
        match buffer.invalid_at {
            Some(valid) if valid < end && valid < reach => Some(invalid_text(valid, buffer)),
            _ => (end > reach).then(|| self.too_large(buffer)),
        }
    }

    pub(super) fn too_large<S: Chunked + ?Sized>(self, buffer: &Buffer<S>) -> Error {
        let message = format!("an item is larger than the limit of {} bytes", self.limit);
        buffer.place(Error::new(ErrorKind::Limit, buffer.point(self.start), message))
    }
}

pub(super) fn invalid_text<S: Chunked + ?Sized>(position: usize, buffer: &Buffer<S>) -> Error {
    let hint = if position == 0 { ": it may be UTF-16, or not text" } else { "" };
    let message = format!("the input is not valid UTF-8{hint}");
    buffer.place(Error::new(ErrorKind::Encoding, buffer.point(position), message))
}
