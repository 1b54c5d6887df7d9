//! Keeps longest match linear for token sets that can scan far ahead and then back up.
//!
//! This is Reps's memoisation, paid for only where it is needed: input is scanned at full speed
//! the first time, and states are remembered only when it is scanned again.

use alloc::vec::Vec;

use crate::scan::Class;

/// The pairs of a looping state and a position from which no token ends.
#[derive(Clone, Debug)]
pub struct DeadEnds {
    states: usize,
    /// Earlier scans have read the input up to here.
    frontier: usize,
    /// The furthest position of any scan, the current one included.
    reached: usize,
    /// The position of the first bits of `visited`.
    base: usize,
    visited: Vec<u64>,
}

impl DeadEnds {
    /// A memo for a scanner with this many looping states that accept nothing.
    pub const fn new(states: usize) -> Self {
        Self { states, frontier: 0, reached: 0, base: 0, visited: Vec::new() }
    }

    /// Starts a scan.
    #[inline]
    pub fn start(&mut self, start: usize) {
        if start >= self.frontier {
            self.visited.clear();
            self.base = start;
        }
    }

    /// Runs over `class` if the input is new. Otherwise the scanner goes a byte at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&self, class: &Class, bytes: &[u8], pos: usize) -> usize {
        if pos < self.frontier { pos } else { class.run(bytes, pos) }
    }

    /// Whether a scan has failed from `state` at `pos`. If not, this one is noted as being there.
    #[inline]
    pub fn contains(&mut self, state: usize, pos: usize) -> bool {
        self.reached = self.reached.max(pos);
        pos < self.frontier && self.visit((pos - self.base) * self.states + state)
    }

    fn visit(&mut self, bit: usize) -> bool {
        if self.visited.len() <= bit / 64 {
            self.visited.resize(bit / 64 + 1, 0);
        }
        let before = self.visited[bit / 64];
        self.visited[bit / 64] |= 1 << (bit % 64);
        before == self.visited[bit / 64]
    }

    /// Ends a scan whose token is `start..end`. What it visited up to there was no dead end.
    #[inline]
    pub fn finish(&mut self, start: usize, end: usize) {
        let last = ((end + 1 - self.base) * self.states).min(self.visited.len() * 64);
        for bit in (start - self.base) * self.states..last {
            self.visited[bit / 64] &= !(1 << (bit % 64));
        }
        self.frontier = self.reached;
    }
}
