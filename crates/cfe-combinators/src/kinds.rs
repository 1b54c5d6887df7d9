//! Sets of token kinds, and tables indexed by them.

use std::ops::RangeInclusive;

use crate::Token;
use crate::token::describe;

/// The kind of the next token, or [`END`].
pub(crate) type Lookahead = u64;

/// What follows the last token. It is no token's kind.
pub(crate) const END: Lookahead = Lookahead::MAX;

/// The kinds that a leaf of a grammar accepts.
pub(crate) struct Kinds {
    /// In order, and apart.
    pub(crate) ranges: Vec<RangeInclusive<u32>>,
    /// What a parse error calls them.
    pub(crate) names: Vec<String>,
    /// The names of kinds that [`Token::name_of`] does not know.
    pub(crate) samples: Vec<(u32, String)>,
}

impl Kinds {
    pub(crate) fn of<T: Token>(tokens: impl IntoIterator<Item = T>) -> Self {
        let mut tokens: Vec<T> = tokens.into_iter().collect();
        tokens.sort_by_key(T::kind);
        tokens.dedup_by_key(|token| token.kind());
        let mut kinds = Kinds { ranges: Vec::new(), names: Vec::new(), samples: Vec::new() };
        for run in tokens.chunk_by(|a, b| a.kind() + 1 == b.kind()) {
            let (low, high) = (run[0].kind(), run[run.len() - 1].kind());
            kinds.ranges.push(low..=high);
            // A run of letters reads well as a range. A run of `if`, `else` and `while` does not.
            match T::name_of(low).zip(T::name_of(high)) {
                Some((first, last)) if run.len() > 2 && last.ends_with('\'') => {
                    kinds.names.push(format!("{first}..={last}"));
                }
                _ => {
                    kinds.names.extend(run.iter().map(describe));
                    kinds.samples.extend(run.iter().map(|token| (token.kind(), describe(token))));
                }
            }
        }
        kinds
    }

    pub(crate) fn complement(self) -> Self {
        let mut ranges = Vec::new();
        let mut next = Some(0);
        for range in &self.ranges {
            ranges.extend(
                next.filter(|next| next < range.start()).map(|next| next..=range.start() - 1),
            );
            next = range.end().checked_add(1);
        }
        ranges.extend(next.map(|next| next..=u32::MAX));
        let name = match self.names[..] {
            [] => "any token".to_owned(),
            _ => format!("any token but {}", self.names.join(", ")),
        };
        Kinds { ranges, names: vec![name], samples: self.samples }
    }
}

/// A number for some kinds.
pub(crate) struct Table {
    /// One more than the number of each small kind, or zero.
    small: Box<[u32; 256]>,
    ranges: Vec<(RangeInclusive<u32>, u32)>,
}

impl Table {
    /// The ranges must not overlap.
    pub(crate) fn new(entries: impl IntoIterator<Item = (RangeInclusive<u32>, u32)>) -> Self {
        let mut ranges: Vec<_> = entries.into_iter().collect();
        ranges.sort_by_key(|(range, _)| *range.start());
        let mut small = Box::new([0; 256]);
        for (range, number) in &ranges {
            range
                .clone()
                .take_while(|&kind| kind < 256)
                .for_each(|kind| small[kind as usize] = number + 1);
        }
        Table { small, ranges }
    }

    #[inline]
    pub(crate) fn get(&self, next: Lookahead) -> Option<usize> {
        match u8::try_from(next) {
            Ok(kind) => (self.small[usize::from(kind)] as usize).checked_sub(1),
            Err(_) => self.search(next),
        }
    }

    fn search(&self, next: Lookahead) -> Option<usize> {
        let kind = u32::try_from(next).ok()?;
        let index = self.ranges.partition_point(|(range, _)| *range.end() < kind);
        let (range, number) = self.ranges.get(index)?;
        range.contains(&kind).then_some(*number as usize)
    }
}
