//! The start of a list.

use alloc::vec::Vec;

/// A list of `first`, with the room that a first `push` would make by a slower way.
#[inline]
pub fn list<T>(first: T) -> Vec<T> {
    let mut items = Vec::with_capacity(if size_of::<T>() <= 1024 { 4 } else { 1 });
    items.push(first);
    items
}
