//! What a parse has done, in a form that can be cut back when a repair reaches into the past.

use alloc::vec::Vec;

use crate::machine::Observer;
use crate::machine::tables::Kind;

pub(super) const ERROR: Kind = 0;
/// Characters in a grammar without tokens, and text that is no token in a grammar with them.
pub(super) const TEXT: Kind = 1;
pub(super) const SKIP: Kind = 2;

/// An entry for text has the kind of its token and where it ends.
#[derive(Clone, Copy, Debug)]
pub(super) enum Entry {
    /// This many nodes of one kind begin, each inside the last.
    Open(Kind, usize),
    /// A node ends, and a node of its kind that began with it goes on.
    Wrap,
    /// This many nodes end.
    Close(usize),
    Token(Kind, usize),
    Trivia(Kind, usize),
    /// A token that was passed over.
    Dropped(Kind, usize),
    /// A token that was taken for another.
    Replaced(Kind, usize),
    /// Something that should have been here.
    Missing,
}

pub(super) type Log = Vec<Entry>;

/// Takes the entries of a parse. A trial gives them to `()`.
pub(super) trait Record: Observer {
    fn record(&mut self, _entry: Entry) {}
}

impl Record for () {}

impl Record for Log {
    fn record(&mut self, entry: Entry) {
        self.push(entry);
    }
}

impl Observer for Log {
    fn open(&mut self, kind: Kind) {
        self.push(Entry::Open(kind, 1));
    }

    fn wrap(&mut self) {
        self.push(Entry::Wrap);
    }

    fn close(&mut self, nodes: usize) {
        if nodes > 0 {
            self.push(Entry::Close(nodes));
        }
    }
}
