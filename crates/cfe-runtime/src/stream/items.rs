//! Items from input that is all in memory.

use core::iter::{self, FusedIterator};

use crate::Error;

/// What `parse` gives from `start` until `end` or an error. It also gives where the next one starts.
pub fn items<T>(
    start: usize,
    end: usize,
    mut parse: impl FnMut(usize) -> Result<(T, usize), Error>,
) -> impl FusedIterator<Item = Result<T, Error>> {
    let mut next = Some(start);
    let item = move || {
        let result = parse(next.take().filter(|&start| start < end)?);
        next = result.as_ref().ok().map(|&(_, start)| start);
        Some(result.map(|(item, _)| item))
    };
    iter::from_fn(item).fuse()
}
