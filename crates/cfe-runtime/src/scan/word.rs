//! Eight bytes at a time, in safe code, for every other processor.

use super::{Class, Vector};

const ONES: u64 = u64::from_le_bytes([1; 8]);
const HIGH_BITS: u64 = ONES * 0x80;

pub(super) struct Word;

impl Vector for Word {
    const WIDTH: usize = 8;
    const BITS: u32 = 8;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn stops(class: &Class, bytes: &[u8], pos: usize) -> Option<u64> {
        let word = u64::from_le_bytes(*bytes.get(pos..)?.first_chunk()?);
        let mut listed = 0;
        for &(low, high) in class.ranges {
            listed |= at_least(word, u64::from(low)) & !at_least(word, u64::from(high) + 1);
        }
        Some(HIGH_BITS & if class.negated { listed } else { !listed })
    }
}

/// Sets the high bit of each byte that is at least `bound`, which is at most 256.
#[cfg_attr(not(debug_assertions), inline(always))]
fn at_least(word: u64, bound: u64) -> u64 {
    // Without their high bits, bytes cannot carry into their neighbours.
    let low_bits = word & !HIGH_BITS;
    if bound <= 0x80 {
        (low_bits + ONES * (0x80 - bound)) | word
    } else {
        (low_bits + ONES * (0x100 - bound)) & word
    }
}
