//! What passes between a stream and the generated parser.

use alloc::vec::Vec;
use core::ops::Range;

use crate::v1::cursor::{Cursor, Source};
use crate::v1::errors::{Errors, Expected, Step};

/// What the parser is given for one item.
#[derive(Debug)]
pub struct Window<'i, S: ?Sized> {
    /// Text that holds the item.
    pub text: &'i S,
    /// As much of `text` as the scanners need.
    pub visible: &'i [u8],
    /// The number of bytes in the stream before `text`.
    pub base: usize,
    /// Where in `text` the item starts, or skipped text before it.
    pub start: usize,
    /// The column there, from 0, if the grammar has layout.
    pub column: usize,
    /// What the last item could have gone on with. An error at the start of this one lists it.
    pub(super) continuations: &'i mut Vec<Expected>,
}

impl<S: Source + ?Sized> Window<'_, S> {
    /// The item that was parsed from `start`, and the end of its last token.
    #[inline]
    pub fn finish<T, const OPTIONS: usize>(
        self,
        step: Step<(T, usize)>,
        start: usize,
        input: &Cursor<'_, S>,
        errors: &mut Errors<OPTIONS>,
        options: &[Expected; OPTIONS],
    ) -> Step<(T, usize)> {
        let (item, pos) = errors.or_end(step, start).inspect_err(|_| {
            self.continuations.iter().for_each(|names| errors.add_expected(start, names));
        })?;
        self.continuations.clear();
        self.continuations.extend(errors.absent_options(pos, options));
        Ok((item, input.token_end(pos)))
    }
}

/// `span` as it counts from the start of the stream.
#[inline]
pub fn shifted(span: Range<usize>, base: usize) -> Range<usize> {
    base + span.start..base + span.end
}
