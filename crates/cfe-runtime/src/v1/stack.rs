//! Keeps nesting within a budget of stack, however many rules and how large values a level takes.

/// With the default limit, this leaves room for the caller on a thread of 2 MiB.
const BYTES_PER_LEVEL: usize = 6656;
const LEAST_LEVELS: u32 = 256;

/// Shallower input is never refused for its stack.
const FIRST_REFUSED_LEVEL: u32 = 8;

/// More than one level takes. A sanitiser moves locals to the heap, and a distance far past the
/// budget means that and not a deep stack.
const LARGEST_STEP: usize = 256 << 10;

/// Where the stack was at the first level.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gauge(usize);

impl Gauge {
    pub(crate) const UNSET: Self = Self(0);

    /// Whether the levels up to `depth` have used up the budget for `limit` levels.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_spent(&mut self, depth: u32, limit: u32) -> bool {
        let local = core::mem::MaybeUninit::<u8>::uninit();
        let here = local.as_ptr().addr();
        if depth == 0 {
            self.0 = here;
        }
        let budget = (limit.max(LEAST_LEVELS) as usize).saturating_mul(BYTES_PER_LEVEL);
        // The depth goes up and down with the input, so a test of it first would be mispredicted.
        self.0.wrapping_sub(here).wrapping_sub(budget) < LARGEST_STEP && is_deep(depth)
    }
}

#[cold]
#[inline(never)]
fn is_deep(depth: u32) -> bool {
    depth >= FIRST_REFUSED_LEVEL
}
