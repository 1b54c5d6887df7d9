//! Sixteen bytes at a time, with the SSE2 that every x86-64 processor has.

use core::arch::x86_64::{
    _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_min_epu8, _mm_movemask_epi8,
    _mm_or_si128, _mm_set1_epi8, _mm_setzero_si128,
};

use super::{Class, Vector};

pub(super) struct Sse2;

impl Vector for Sse2 {
    const WIDTH: usize = 16;
    const BITS: u32 = 1;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn stops(class: &Class, bytes: &[u8], pos: usize) -> Option<u64> {
        if pos >= bytes.len().saturating_sub(15) {
            return None;
        }
        // SAFETY: `pos + 15` is in bounds by the test above, and bytes need no alignment. Safe
        // slicing would add a test for overflow to every round of every scan.
        let block = unsafe { &*bytes.as_ptr().add(pos).cast::<[u8; 16]>() };
        let listed = listed(class.ranges, block);
        Some(u64::from(if class.negated { listed } else { listed ^ 0xFFFF }))
    }
}

/// A bit for each byte of `block` that is in one of the ranges.
#[cfg_attr(not(debug_assertions), inline(always))]
fn listed(ranges: &[(u8, u8)], block: &[u8; 16]) -> u32 {
    // SAFETY: this module is compiled only when SSE2 is enabled. The one load needs no alignment,
    // and reads exactly the 16 bytes that `block` borrows.
    unsafe {
        let block = _mm_loadu_si128(block.as_ptr().cast());
        let splat = |byte: u8| _mm_set1_epi8(byte.cast_signed());
        let mut listed = _mm_setzero_si128();
        for &(low, high) in ranges {
            let inside = if low == high {
                _mm_cmpeq_epi8(block, splat(low))
            } else if low == 0 {
                _mm_cmpeq_epi8(_mm_min_epu8(block, splat(high)), block)
            } else {
                // Move the range to the top of the signed bytes, where one comparison finds it.
                let shift = 0x7F_u8.wrapping_sub(high);
                let below = low.wrapping_add(shift).wrapping_sub(1);
                _mm_cmpgt_epi8(_mm_add_epi8(block, splat(shift)), splat(below))
            };
            listed = _mm_or_si128(listed, inside);
        }
        _mm_movemask_epi8(listed).cast_unsigned()
    }
}
