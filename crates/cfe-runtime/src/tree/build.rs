//! Turns the log of a parse into the elements of a tree.

use alloc::vec::Vec;

use super::log::{ERROR, Entry, Log, TEXT};
use super::{Element, Shape};
use crate::machine::tables::Kind;

pub(super) fn build<K: Copy>(mut log: Log, root: Kind, kinds: &[K]) -> Vec<Element<K>> {
    unwrap_operands(&mut log);
    let (elements, open) = Default::default();
    let mut builder = Builder { kinds, elements, open, offset: 0, is_in_text: false };
    builder.open(root);
    let is_anchor =
        |entry: &Entry| matches!(entry, Entry::Token(..) | Entry::Replaced(..) | Entry::Missing);
    for run in log.split_inclusive(is_anchor) {
        match run.split_last() {
            Some((anchor, between)) if is_anchor(anchor) => {
                builder.between_tokens(between);
                builder.anchor(*anchor);
            }
            _ => builder.between_tokens(run),
        }
    }
    while !builder.open.is_empty() {
        builder.close();
    }
    builder.elements
}

/// Opens the node of each operator before its left operand, and leaves the root to the builder.
fn unwrap_operands(log: &mut Log) {
    let mut open = Vec::new();
    for index in 0..log.len() {
        match log[index] {
            Entry::Open(kind, _) => {
                log[index] = Entry::Open(kind, usize::from(!open.is_empty()));
                open.push(index);
            }
            Entry::Wrap => {
                log[index] = Entry::Close(1);
                if let Some(Entry::Open(_, count)) = open.last().map(|&at| &mut log[at]) {
                    *count += 1;
                }
            }
            Entry::Close(nodes) => {
                open.truncate(open.len() - nodes);
                log[index] = Entry::Close(nodes - usize::from(open.is_empty()));
            }
            _ => {}
        }
    }
}

struct Builder<'k, K> {
    kinds: &'k [K],
    elements: Vec<Element<K>>,
    open: Vec<usize>,
    offset: usize,
    /// Whether the last thing done was to add a `TEXT` token, which more text then joins.
    is_in_text: bool,
}

impl<K: Copy> Builder<'_, K> {
    /// Puts trivia and dropped tokens in the outermost node that they can be in, so that no other
    /// node starts or ends with them.
    fn between_tokens(&mut self, entries: &[Entry]) {
        let (mut depth, mut least, mut split) = (self.open.len(), self.open.len(), 0);
        for (index, entry) in entries.iter().enumerate() {
            match entry {
                Entry::Open(_, nodes) => depth += nodes,
                Entry::Close(nodes) => depth -= nodes,
                _ => {}
            }
            if depth <= least {
                (least, split) = (depth, index + 1);
            }
        }
        self.structure(&entries[..split]);
        self.loose_text(entries);
        self.structure(&entries[split..]);
    }

    fn structure(&mut self, entries: &[Entry]) {
        for entry in entries {
            match *entry {
                Entry::Open(kind, nodes) => (0..nodes).for_each(|_| self.open(kind)),
                Entry::Close(nodes) => (0..nodes).for_each(|_| self.close()),
                _ => {}
            }
        }
    }

    fn loose_text(&mut self, entries: &[Entry]) {
        let is_dropped = |entry: &Entry| matches!(entry, Entry::Dropped(..));
        let (first, last) =
            (entries.iter().position(is_dropped), entries.iter().rposition(is_dropped));
        for (index, entry) in entries.iter().enumerate() {
            if Some(index) == first {
                self.open(ERROR);
            }
            match *entry {
                Entry::Trivia(kind, end) => self.token(kind, Shape::Trivia, end),
                Entry::Dropped(kind, end) => self.token(kind, Shape::Token, end),
                _ => {}
            }
            if Some(index) == last {
                self.close();
            }
        }
    }

    fn anchor(&mut self, entry: Entry) {
        if let Entry::Token(kind, end) = entry {
            return self.token(kind, Shape::Token, end);
        }
        self.open(ERROR);
        if let Entry::Replaced(kind, end) = entry {
            self.token(kind, Shape::Token, end);
        }
        self.close();
    }

    fn push(&mut self, kind: Kind, shape: Shape) {
        let (kind, after) = (self.kinds[kind as usize], self.elements.len() + 1);
        let parent = self.open.last().copied().unwrap_or_default();
        self.elements.push(Element { kind, shape, start: self.offset, after, parent });
    }

    fn token(&mut self, kind: Kind, shape: Shape, end: usize) {
        if !(self.is_in_text && kind == TEXT) {
            self.push(kind, shape);
        }
        (self.offset, self.is_in_text) = (end, kind == TEXT);
    }

    fn open(&mut self, kind: Kind) {
        self.push(kind, Shape::Branch);
        self.open.push(self.elements.len() - 1);
        self.is_in_text = false;
    }

    fn close(&mut self) {
        if let Some(index) = self.open.pop() {
            self.elements[index].after = self.elements.len();
        }
        self.is_in_text = false;
    }
}
