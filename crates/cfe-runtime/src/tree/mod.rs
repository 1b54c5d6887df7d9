//! Lossless syntax trees, which the `tree_*` functions of a generated parser give.
//!
//! Every byte of the input is in exactly one token, skipped text and errors included. `K` is the
//! parser's `SyntaxKind`, and `S` is `str` or `[u8]`.

mod build;
mod describe;
mod lexer;
mod log;
mod node;
pub(crate) mod parse;
mod print;
mod race;
mod repair;

use alloc::vec::Vec;

use crate::Error;
use crate::v1::cursor::Source;
pub use node::{Event, Node};

/// The tree of one input, and the errors that were recovered from.
///
/// It prints as an outline. It is stored flat, so no depth can overflow the stack.
pub struct Tree<'i, K, S: ?Sized = str> {
    text: &'i S,
    /// Parents before their children. The first is the root.
    elements: Vec<Element<K>>,
    errors: Vec<Error>,
}

#[derive(Clone, Copy)]
struct Element<K> {
    kind: K,
    shape: Shape,
    /// Its offset. It ends where the element at `after` starts.
    start: usize,
    /// The index after its last descendant.
    after: usize,
    parent: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shape {
    Branch,
    Token,
    Trivia,
}

impl<'i, K: Copy, S: Source + ?Sized> Tree<'i, K, S> {
    /// The node of the entry rule. It spans the whole input.
    pub fn root(&self) -> Node<'_, K, S> {
        Node::new(self, 0)
    }

    /// The input.
    pub fn text(&self) -> &'i S {
        self.text
    }

    /// The errors, in order. The first is the one that `parse_*` gives, unless an action or a
    /// guard stops that sooner.
    pub fn errors(&self) -> &[Error] {
        &self.errors
    }

    /// The token that holds the byte at `offset`, in logarithmic time.
    pub fn token_at(&self, offset: usize) -> Option<Node<'_, K, S>> {
        // Of the elements that start at one offset, the token that is not empty comes last.
        let after = self.elements.partition_point(|element| element.start <= offset);
        (offset < self.text.as_ref().len()).then(|| Node::new(self, after - 1))
    }
}

impl<K: Copy, S: ?Sized> Clone for Tree<'_, K, S> {
    fn clone(&self) -> Self {
        Self { text: self.text, elements: self.elements.clone(), errors: self.errors.clone() }
    }
}
