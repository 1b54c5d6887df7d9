//! The state of the machine.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::Observer;
use super::tables::{Address, Program};
use crate::v1::layout::Margin;

/// The registers. A call saves them all.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Frame {
    pub(super) address: Address,
    /// The number of open calls that count toward `max_depth`.
    pub(super) depth: u32,
    /// The least level of operator, the count of a repetition, or the column of a block.
    pub(super) argument: usize,
    pub(super) margin: Margin,
    pub(super) open_nodes: usize,
}

/// A parse in progress. A fork reads the frames of its original in place, so it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Machine<'s> {
    pub(super) program: &'static Program,
    pub(super) frame: Frame,
    /// The bottom of the stack.
    shared: &'s [Frame],
    own: Vec<Frame>,
    /// The levels whose `none` operator has ended since the last symbol.
    pub(super) banned: Vec<Address>,
    /// Whether the lookahead starts an item of a block. It is left of the margin that it sets.
    pub(super) starts_item: bool,
    /// Whether a count, a column or a ban has ruled out tokens since the lookahead was scanned.
    pub(super) is_stale: bool,
}

impl Machine<'_> {
    pub(crate) fn new(program: &'static Program, address: Address) -> Self {
        let frame = Frame { address, ..Frame::default() };
        let (shared, own, banned) = Default::default();
        Self { program, frame, shared, own, banned, starts_item: false, is_stale: false }
    }

    /// Starts afresh, but keeps the memory.
    pub(crate) fn restart(&mut self, address: Address) {
        self.frame = Frame { address, ..Frame::default() };
        self.shared = &[];
        self.own.clear();
        self.forget_lookahead();
    }

    #[inline]
    pub(super) fn forget_lookahead(&mut self) {
        self.banned.clear();
        (self.starts_item, self.is_stale) = (false, false);
    }

    pub(crate) fn fork(&self) -> Machine<'_> {
        if !self.shared.is_empty() {
            return self.clone();
        }
        let banned = self.banned.clone();
        Machine { shared: &self.own, own: Vec::new(), banned, ..*self }
    }

    pub(crate) fn height(&self) -> usize {
        self.shared.len() + self.own.len()
    }

    pub(crate) fn open_nodes(&self) -> usize {
        self.frame.open_nodes
    }

    pub(crate) fn margin(&self) -> usize {
        self.frame.margin.strict()
    }

    #[inline]
    pub(super) fn save(&mut self) {
        self.own.push(self.frame);
    }

    /// Goes back to the saved registers, and closes the nodes that were opened since.
    #[inline]
    pub(super) fn restore(&mut self, observer: &mut impl Observer) {
        let saved = self.own.pop().or_else(|| self.shared.split_off_last().copied());
        let saved = saved.expect("the tables pair each restore with a save");
        observer.close(self.frame.open_nodes - saved.open_nodes);
        self.frame = saved;
    }

    /// The same, but it goes on from where it is.
    pub(super) fn leave(&mut self) {
        let address = self.frame.address;
        self.restore(&mut ());
        self.frame.address = address;
    }

    /// An order on forks of one machine, in which those that are equal accept the same input.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        let common = self.shared.len().min(other.shared.len());
        let heights = self.height().cmp(&other.height());
        heights.then_with(|| self.down_to(common).cmp(other.down_to(common)))
    }

    fn down_to(&self, height: usize) -> impl Iterator<Item = (Address, usize, Margin)> {
        let frames = self.shared[height..].iter().chain(&self.own).chain([&self.frame]);
        frames.rev().map(|frame| (frame.address, frame.argument, frame.margin))
    }
}
