//! Scans over runs of one class of bytes. This is the only module with `unsafe`.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod sse2;
mod window;
#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod word;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use sse2::Sse2 as Native;
pub use window::Window;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use word::Word as Native;

/// Past this many ranges, looking each byte up in a table is quicker than comparing vectors.
const MAX_VECTOR_RANGES: usize = 8;

/// A run shorter than this is too likely to be chance for its length to be guessed again.
const MIN_GUESSED_RUN: usize = 3;

/// A way to test several bytes at once.
trait Vector {
    /// How many bytes.
    const WIDTH: usize;
    /// How many bits of a mask stand for one byte.
    const BITS: u32;

    /// A mask of the bytes from `pos` on that are outside `class`, unless too few are left.
    fn stops(class: &Class, bytes: &[u8], pos: usize) -> Option<u64>;
}

/// A set of bytes. Generated code holds each in a `const`, so its scan is specialised to it.
#[derive(Debug)]
pub struct Class {
    ranges: &'static [(u8, u8)],
    /// Whether `ranges` are the bytes outside the class.
    negated: bool,
    members: [bool; 256],
}

/// Where in its last vector the previous run of a class stopped.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Guess(u32);

impl Class {
    /// The bytes in these inclusive ranges.
    pub const fn of(ranges: &'static [(u8, u8)]) -> Self {
        Self { ranges, negated: false, members: table(ranges, [false; 256]) }
    }

    /// The bytes outside these inclusive ranges.
    pub const fn except(ranges: &'static [(u8, u8)]) -> Self {
        Self { ranges, negated: true, members: table(ranges, [true; 256]) }
    }

    /// Whether `byte` is a member.
    #[inline(always)]
    pub fn contains(&self, byte: u8) -> bool {
        self.members[usize::from(byte)]
    }

    /// The end of the run of members that starts at `pos`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&self, bytes: &[u8], pos: usize) -> usize {
        self.run_with::<Native>(bytes, pos, None)
    }

    /// The same for runs that are often empty or of one byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn short_run(&self, bytes: &[u8], pos: usize) -> usize {
        // A branch that the processor predicts costs less than waiting for a vector's result.
        if !self.has(bytes, pos) {
            return pos;
        }
        if !self.has(bytes, pos + 1) {
            return pos + 1;
        }
        self.run_with::<Native>(bytes, pos + 2, None)
    }

    /// The same for runs that tend to be as long as the last, as indentation does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn run_guessing(&self, bytes: &[u8], pos: usize, guess: &mut Guess) -> usize {
        self.run_with::<Native>(bytes, pos, Some(guess))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run_with<V: Vector>(
        &self,
        bytes: &[u8],
        mut pos: usize,
        guess: Option<&mut Guess>,
    ) -> usize {
        if self.ranges.len() > MAX_VECTOR_RANGES {
            return self.run_scalar(bytes, pos);
        }
        let start = pos;
        let stops = loop {
            match V::stops(self, bytes, pos) {
                Some(0) => pos += V::WIDTH,
                Some(stops) => break stops,
                None => return self.run_tail(bytes, pos),
            }
        };
        let end = |bit: u32| pos + (bit / V::BITS) as usize;
        let Some(Guess(guess)) = guess else { return end(stops.trailing_zeros()) };
        // While guesses hold, the next position does not depend on the vector, and the processor
        // goes on ahead. The test is spelled so that the compiler cannot merge the two ways.
        if stops << (63 - *guess) == 1 << 63 {
            return end(*guess);
        }
        let bit = stops.trailing_zeros();
        *guess = if end(bit) - start < MIN_GUESSED_RUN { 63 } else { bit };
        end(bit)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has(&self, bytes: &[u8], pos: usize) -> bool {
        bytes.get(pos).is_some_and(|&byte| match *self.ranges {
            [(low, high)] => (low <= byte && byte <= high) != self.negated,
            _ => self.contains(byte),
        })
    }

    #[inline]
    fn run_scalar(&self, bytes: &[u8], mut pos: usize) -> usize {
        while self.has(bytes, pos) {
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
        let by_word = |guess| class.run_with::<word::Word>(bytes, pos, guess);
        let mut ends =
            Vec::from([class.run(bytes, pos), by_word(None), class.run_scalar(bytes, pos)]);
        ends.push(class.short_run(bytes, pos));
        // Each guess is wrong at first for most runs, and then right.
        let (mut native, mut word) = (Guess(bytes.len() as u32 % 16), Guess(pos as u32 % 64));
        for _ in 0..2 {
            ends.push(class.run_guessing(bytes, pos, &mut native));
            ends.push(class.run_with::<word::Word>(bytes, pos, Some(&mut word)));
        }
        ends.push({ Window::EMPTY }.run(class, bytes, pos));
        assert_eq!(ends, [end; 9], "{:?} from {pos} in {bytes:?}", class.ranges);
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
                for length in (0..=50).chain(60..=68).chain(126..=130) {
                    for trailing in [0, 1, 7, 8, 15, 16, 17, 64] {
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
