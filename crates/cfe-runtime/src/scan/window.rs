//! One scan that serves several runs in a row.

use super::{Class, MAX_VECTOR_RANGES, Native, Vector};

/// As many bytes as a mask has bits.
const WIDTH: usize = 64;

/// Which bytes of a stretch of the input end a run. It is for one class and one input.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    start: usize,
    stops: u64,
}

impl Window {
    /// Nothing has been seen.
    pub const EMPTY: Self = Self { start: 0, stops: 0 };

    /// The end of the run of `class` that starts at `pos`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&mut self, class: &Class, bytes: &[u8], mut pos: usize) -> usize {
        if Native::BITS != 1 || class.ranges.len() > MAX_VECTOR_RANGES {
            return class.run(bytes, pos);
        }
        let offset = pos.wrapping_sub(self.start);
        if offset < WIDTH && self.stops >> offset != 0 {
            return pos + (self.stops >> offset).trailing_zeros() as usize;
        }
        loop {
            match stops(class, bytes, pos) {
                Some(0) => pos += WIDTH,
                Some(stops) => {
                    *self = Self { start: pos, stops };
                    return pos + stops.trailing_zeros() as usize;
                }
                None => return class.run(bytes, pos),
            }
        }
    }
}

/// A bit for each of the [`WIDTH`] bytes from `pos` that is outside `class`, if so many are left.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stops(class: &Class, bytes: &[u8], pos: usize) -> Option<u64> {
    let stretch = bytes.get(pos..)?.first_chunk::<WIDTH>()?;
    let mut stops = 0;
    for vector in 0..WIDTH / Native::WIDTH {
        let offset = vector * Native::WIDTH;
        stops |= Native::stops(class, stretch, offset)? << offset;
    }
    Some(stops)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    #[test]
    fn a_window_agrees_with_the_scalar_scan_wherever_it_was_before() {
        const FIELD: Class = Class::except(&[(b',', b',')]);
        let mut random = fastrand::Rng::with_seed(3);
        for spacing in [1, 2, 8, 60, 200] {
            let byte = |_| if random.usize(..spacing) == 0 { b',' } else { b'x' };
            let bytes: Vec<u8> = (0..400).map(byte).collect();
            for before in (0..bytes.len()).step_by(7) {
                let mut window = Window::EMPTY;
                window.run(&FIELD, &bytes, before);
                for pos in 0..=bytes.len() {
                    let end = { window }.run(&FIELD, &bytes, pos);
                    assert_eq!(end, FIELD.run_scalar(&bytes, pos), "from {before}, then {pos}");
                }
            }
        }
    }
}
