//! Classes of the symbols that no set of a grammar tells apart.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use cfe_core::{Symbol, SymbolSet};

pub(super) struct Alphabet {
    /// The first symbol of each interval that no set splits.
    starts: Vec<Symbol>,
    /// The class of each interval.
    classes: Vec<u32>,
    pub(super) len: usize,
}

impl Alphabet {
    pub(super) fn new<'a>(sets: impl IntoIterator<Item = &'a SymbolSet>) -> Self {
        let sets: BTreeSet<_> = sets.into_iter().collect();
        let ranges = sets.iter().flat_map(|set| set.ranges());
        let bounds = ranges.flat_map(|range| [*range.start(), range.end() + 1]);
        let starts = Vec::from_iter(BTreeSet::from_iter(bounds.chain([0])));
        let mut alphabet = Self { classes: vec![0; starts.len()], starts, len: 1 };
        for set in sets {
            let mut split = BTreeMap::new();
            for interval in Vec::from_iter(alphabet.intervals(set)).into_iter().flatten() {
                let (class, fresh) = (&mut alphabet.classes[interval], alphabet.len + split.len());
                *class = *split.entry(*class).or_insert(fresh as u32);
            }
            alphabet.len += split.len();
        }
        let mut dense = BTreeMap::new();
        for class in &mut alphabet.classes {
            let fresh = dense.len() as u32;
            *class = *dense.entry(*class).or_insert(fresh);
        }
        alphabet.len = dense.len();
        alphabet
    }

    fn intervals(&self, set: &SymbolSet) -> impl Iterator<Item = Range<usize>> {
        let before = |symbol: Symbol| self.starts.partition_point(|&start| start < symbol);
        set.ranges().map(move |range| before(*range.start())..before(range.end() + 1))
    }

    /// The classes that make up `set`, which is a union of the sets that the alphabet was made from.
    pub(super) fn classes_of(&self, set: &SymbolSet) -> BTreeSet<u32> {
        self.intervals(set).flatten().map(|interval| self.classes[interval]).collect()
    }

    /// Each interval's first symbol and class.
    pub(super) fn pairs(&self) -> Vec<u32> {
        self.starts.iter().zip(&self.classes).flat_map(|(&start, &class)| [start, class]).collect()
    }
}
