//! Feeds a stream from a reader.

#[cfg(feature = "std")]
pub use std::io::Read;

use alloc::vec::Vec;

use super::{Chunked, Stream};

/// Stands in for `std::io::Read`, so that generated code also builds without `std`.
#[cfg(not(feature = "std"))]
pub trait Read: sealed::NeedsStd {}

#[cfg(not(feature = "std"))]
mod sealed {
    pub trait NeedsStd {}
}

/// A reader, and room for one chunk.
#[derive(Debug)]
#[cfg_attr(not(feature = "std"), expect(dead_code))]
pub struct Pump<R> {
    reader: R,
    chunk: Vec<u8>,
}

impl<R: Read> Pump<R> {
    /// Reads nothing yet.
    pub fn new(reader: R) -> Self {
        Self { reader, chunk: Vec::new() }
    }

    /// Reads until `stream` has an item, an error or its end to report, and no further.
    #[cfg(feature = "std")]
    #[inline]
    pub fn fill<S: Chunked + ?Sized>(&mut self, stream: &mut Stream<S>) {
        while stream.is_hungry() {
            self.read(stream);
        }
    }

    /// Without `std` there is no reader to call this with.
    #[cfg(not(feature = "std"))]
    pub fn fill<S: Chunked + ?Sized>(&mut self, _: &mut Stream<S>) {}

    #[cfg(feature = "std")]
    fn read<S: Chunked + ?Sized>(&mut self, stream: &mut Stream<S>) {
        // The item that a chunk cuts is read the slow way, so a fast reader gets large chunks.
        const SIZES: core::ops::Range<usize> = 8 << 10..256 << 10;
        if self.chunk.is_empty() {
            self.chunk.resize(SIZES.start, 0);
        }
        match self.reader.read(&mut self.chunk) {
            Ok(0) => stream.finish(),
            Ok(length) => {
                stream.push(&self.chunk[..length]);
                if length == self.chunk.len() {
                    self.chunk.resize(SIZES.end.min(2 * length), 0);
                }
            }
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Err(error) => stream.break_off(|span| crate::Error::io(&error, span)),
        }
    }
}
