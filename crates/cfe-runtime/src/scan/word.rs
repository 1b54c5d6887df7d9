//! Eight bytes at a time, in safe code, for every other processor.

use super::Class;

const ONES: u64 = u64::from_le_bytes([1; 8]);
const HIGH_BITS: u64 = ONES * 0x80;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn run(class: &Class, bytes: &[u8], mut pos: usize) -> usize {
    while let Some(&block) = bytes.get(pos..).and_then(<[u8]>::first_chunk) {
        let word = u64::from_le_bytes(block);
        let mut listed = 0;
        for &(low, high) in class.ranges {
            listed |= at_least(word, u64::from(low)) & !at_least(word, u64::from(high) + 1);
        }
        let stops = HIGH_BITS & if class.negated { listed } else { !listed };
        if stops != 0 {
            return pos + stops.trailing_zeros() as usize / 8;
        }
        pos += 8;
    }
    class.run_tail(bytes, pos)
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
