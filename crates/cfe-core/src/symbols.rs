//! Sets of symbols.

use std::ops::RangeInclusive;

/// A Unicode scalar value, a byte, the index of a token, or [`SymbolSet::END`].
pub type Symbol = u32;

/// A set of symbols, as sorted ranges that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolSet {
    ranges: Vec<(Symbol, Symbol)>,
}

impl SymbolSet {
    /// The end of the input, which `eof` puts in first sets. No other set holds it.
    pub const END: Symbol = 0x20_0000;

    /// The empty set.
    pub const fn new() -> Self {
        Self { ranges: Vec::new() }
    }

    /// The set of one symbol.
    pub fn single(symbol: Symbol) -> Self {
        Self::range(symbol..=symbol)
    }

    /// The set of one range.
    pub fn range(range: RangeInclusive<Symbol>) -> Self {
        Self::from_ranges([range])
    }

    /// Every Unicode scalar value.
    pub fn all_chars() -> Self {
        Self::from_ranges([0..=0xD7FF, 0xE000..=0x10_FFFF])
    }

    /// The union of any ranges.
    pub fn from_ranges(ranges: impl IntoIterator<Item = RangeInclusive<Symbol>>) -> Self {
        let mut sorted: Vec<_> = ranges.into_iter().map(RangeInclusive::into_inner).collect();
        sorted.retain(|(low, high)| low <= high);
        sorted.sort_unstable();
        let mut set = Self::new();
        for range in sorted {
            set.append(range);
        }
        set
    }

    /// Adds a range that starts no lower than any in the set.
    fn append(&mut self, (low, high): (Symbol, Symbol)) {
        match self.ranges.last_mut() {
            Some(last) if low <= last.1.saturating_add(1) => last.1 = last.1.max(high),
            _ => self.ranges.push((low, high)),
        }
    }

    /// The ranges, in order.
    pub fn ranges(&self) -> impl ExactSizeIterator<Item = RangeInclusive<Symbol>> {
        self.ranges.iter().map(|&(low, high)| low..=high)
    }

    /// The symbols, in order.
    pub fn iter(&self) -> impl Iterator<Item = Symbol> {
        self.ranges().flatten()
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.ranges.iter().map(|(low, high)| (high - low) as usize + 1).sum()
    }

    /// Whether there are no symbols.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// The symbol, if there is exactly one.
    pub fn only(&self) -> Option<Symbol> {
        match self.ranges[..] {
            [(low, high)] if low == high => Some(low),
            _ => None,
        }
    }

    /// Whether `symbol` is in the set.
    pub fn contains(&self, symbol: Symbol) -> bool {
        let index = self.ranges.partition_point(|&(_, high)| high < symbol);
        self.ranges.get(index).is_some_and(|&(low, _)| low <= symbol)
    }

    /// The symbols in either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return if self.is_empty() { other } else { self }.clone();
        }
        let mut union = Self::new();
        let mut rest = other.ranges.iter().copied().peekable();
        for &range in &self.ranges {
            while let Some(earlier) = rest.next_if(|next| next.0 < range.0) {
                union.append(earlier);
            }
            union.append(range);
        }
        rest.for_each(|range| union.append(range));
        union
    }

    /// The symbols in both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self { ranges: self.overlaps(other).collect() }
    }

    /// The symbols that are not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        let mut gaps = Self::new();
        let mut next = Some(0);
        for &(low, high) in &other.ranges {
            gaps.ranges.extend(next.filter(|&next| next < low).map(|next| (next, low - 1)));
            next = high.checked_add(1);
        }
        gaps.ranges.extend(next.map(|next| (next, Symbol::MAX)));
        self.intersection(&gaps)
    }

    /// Whether the sets share a symbol.
    pub fn intersects(&self, other: &Self) -> bool {
        self.overlaps(other).next().is_some()
    }

    /// Whether every symbol is also in `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.overlaps(other).eq(self.ranges.iter().copied())
    }

    fn overlaps<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (Symbol, Symbol)> + 'a {
        let (mut left, mut right) = (&self.ranges[..], &other.ranges[..]);
        std::iter::from_fn(move || {
            loop {
                let (a, b) = (*left.first()?, *right.first()?);
                if a.1 < b.1 {
                    left = &left[1..];
                } else {
                    right = &right[1..];
                }
                let (low, high) = (a.0.max(b.0), a.1.min(b.1));
                if low <= high {
                    return Some((low, high));
                }
            }
        })
    }
}

impl FromIterator<Symbol> for SymbolSet {
    fn from_iter<Symbols: IntoIterator<Item = Symbol>>(symbols: Symbols) -> Self {
        Self::from_ranges(symbols.into_iter().map(|symbol| symbol..=symbol))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(bits: u8) -> SymbolSet {
        (0..8).filter(|bit| bits >> bit & 1 == 1).collect()
    }

    #[test]
    fn operations_agree_with_bit_sets() {
        for a in 0..=255 {
            for b in 0..=255 {
                assert_eq!(set(a).union(&set(b)), set(a | b));
                assert_eq!(set(a).intersection(&set(b)), set(a & b));
                assert_eq!(set(a).difference(&set(b)), set(a & !b));
                assert_eq!(set(a).intersects(&set(b)), a & b != 0);
                assert_eq!(set(a).is_subset(&set(b)), a & !b == 0);
            }
            assert_eq!(set(a).len(), a.count_ones() as usize);
            assert!((0..8).all(|bit| set(a).contains(bit) == (a >> bit & 1 == 1)));
        }
    }
}
