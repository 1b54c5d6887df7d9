//! Terminals and sets of them.

use alloc::vec::Vec;

use super::tables::{Program, Set};

pub(crate) type Terminal = u32;

pub(crate) const END: Terminal = 0;
pub(super) const EMPTY: Terminal = 1;
pub(super) const FIRST_TOKEN: Terminal = 2;

/// Text that is no token, or a token that is offside. No set holds it.
pub(crate) const NOTHING: Terminal = Terminal::MAX;

#[inline]
fn has_bit(words: &[u32], terminal: Terminal) -> bool {
    words.get(terminal as usize / 32).is_some_and(|word| word >> (terminal % 32) & 1 == 1)
}

impl Program {
    #[inline]
    fn words(&self, set: Set) -> &'static [u32] {
        &self.sets[set as usize * self.set_words..][..self.set_words]
    }

    #[inline]
    pub(crate) fn contains(&self, set: Set, terminal: Terminal) -> bool {
        has_bit(self.words(set), terminal)
    }
}

/// A union of a program's sets.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Terminals(Vec<u32>);

impl Terminals {
    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    pub(crate) fn add(&mut self, program: &Program, set: Set) {
        self.0.resize(program.set_words, 0);
        self.0.iter_mut().zip(program.words(set)).for_each(|(word, more)| *word |= more);
    }

    pub(crate) fn add_all(&mut self, program: &Program) {
        self.0 = alloc::vec![u32::MAX; program.set_words];
    }

    pub(crate) fn contains(&self, terminal: Terminal) -> bool {
        has_bit(&self.0, terminal)
    }

    /// The members that stand for some text.
    pub(crate) fn tokens(&self) -> impl Iterator<Item = Terminal> {
        (FIRST_TOKEN..self.0.len() as u32 * 32).filter(|&terminal| self.contains(terminal))
    }
}
