//! Scans over runs of one class of bytes. This is the only module with `unsafe`.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod sse2;
#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod word;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use sse2 as native;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use word as native;

/// Past this many ranges, looking each byte up in a table is quicker than comparing vectors.
const MAX_VECTOR_RANGES: usize = 8;

/// A set of bytes. Generated code holds each in a `const`, so its scan is specialised to it.
#[derive(Debug)]
pub struct Class {
    ranges: &'static [(u8, u8)],
    /// Whether `ranges` are the bytes outside the class.
    negated: bool,
    members: [bool; 256],
}

impl Class {
    /// The bytes in these inclusive ranges.
    pub const fn of(ranges: &'static [(u8, u8)]) -> Self {
        Self { ranges, negated: false, members: table(ranges, [false; 256]) }
    }

    /// The bytes outside these inclusive ranges.
    pub const fn except(ranges: &'static [(u8, u8)]) -> Self {
        Self { ranges, negated: true, members: table(ranges, [true; 256]) }
    }

    /// The end of the run of members that starts at `pos`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&self, bytes: &[u8], pos: usize) -> usize {
        if self.ranges.len() > MAX_VECTOR_RANGES {
            return self.run_scalar(bytes, pos);
        }
        native::run(self, bytes, pos)
    }

    #[inline]
    fn run_scalar(&self, bytes: &[u8], mut pos: usize) -> usize {
        while bytes.get(pos).is_some_and(|&byte| self.members[usize::from(byte)]) {
            pos += 1;
        }
        pos
    }

    /// For the last few bytes of the input, which do not fill a vector.
    #[cold]
    #[inline(never)]
    fn run_tail(&self, bytes: &[u8], pos: usize) -> usize {
        self.run_scalar(bytes, pos)
    }
}

const fn table(ranges: &[(u8, u8)], outside: [bool; 256]) -> [bool; 256] {
    let mut members = outside;
    let mut index = 0;
    while index < ranges.len() {
        let mut byte = ranges[index].0 as usize;
        while byte <= ranges[index].1 as usize {
            members[byte] = !outside[byte];
            byte += 1;
        }
        index += 1;
    }
    members
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    /// Checks every scan against the definition of the class.
    fn check(class: &Class, bytes: &[u8], pos: usize) {
        let listed =
            |byte: &u8| class.ranges.iter().any(|(low, high)| (low..=high).contains(&byte));
        let rest = bytes.iter().skip(pos);
        let end = pos + rest.take_while(|byte| listed(byte) != class.negated).count();
        let ends =
            [class.run(bytes, pos), word::run(class, bytes, pos), class.run_scalar(bytes, pos)];
        assert_eq!(ends, [end; 3], "{:?} from {pos} in {bytes:?}", class.ranges);
    }

    #[test]
    fn scans_agree_at_every_length_and_alignment() {
        let classes = [
            (Class::of(&[(b'0', b'9')]), b'7', b':'),
            (Class::of(&[(b'\t', b'\n'), (b'\r', b'\r'), (b' ', b' ')]), b' ', 0xA0),
            (Class::except(&[(0, 0x1F), (b'"', b'"'), (b'\\', b'\\')]), 0xE9, b'"'),
            (Class::except(&[]), 0xFF, 0),
        ];
        for (class, member, stop) in &classes {
            for start in 0..=17 {
                for length in 0..=50 {
                    for trailing in [0, 1, 7, 8, 15, 16, 17] {
                        let mut bytes = alloc::vec![*member; start + length];
                        bytes.extend((0..trailing).map(|at| if at == 0 { stop } else { member }));
                        check(class, &bytes, start);
                    }
                }
            }
            check(class, b"past the end", 99);
        }
    }

    #[test]
    fn scans_agree_on_every_byte_of_random_classes() {
        let mut random = fastrand::Rng::with_seed(2);
        let edges = [0, 1, 0x7E, 0x7F, 0x80, 0x81, 0xFE, 0xFF];
        for round in 0..300 {
            let mut bound = || if random.bool() { random.u8(..) } else { edges[random.usize(..8)] };
            let ranges: Vec<_> = (0..=round % 10)
                .map(|_| (bound(), bound()))
                .map(|(a, b)| if round % 3 == 0 { (a, a) } else { (a.min(b), a.max(b)) })
                .collect();
            let ranges = ranges.leak();
            let bytes: Vec<u8> = (0..=255).chain(0..32).collect();
            for class in [Class::of(ranges), Class::except(ranges)] {
                (0..=255).for_each(|pos| check(&class, &bytes[..pos + 20], pos));
            }
        }
    }
}
