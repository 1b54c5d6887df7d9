//! Walking a tree.

use core::iter;
use core::ops::Range;

use super::{Element, Shape, Tree};
use crate::v1::cursor::Source;

/// A place in a [`Tree`]: a rule, an error or a token. Two are equal if they are the same place.
pub struct Node<'t, K, S: ?Sized = str> {
    tree: &'t Tree<'t, K, S>,
    index: usize,
}

/// One step of [`Node::walk`].
pub enum Event<'t, K, S: ?Sized = str> {
    /// A rule or an error begins.
    Enter(Node<'t, K, S>),
    /// A token, which may be trivia.
    Token(Node<'t, K, S>),
    /// A rule or an error ends.
    Leave(Node<'t, K, S>),
}

impl<'t, K: Copy, S: Source + ?Sized> Node<'t, K, S> {
    pub(super) fn new(tree: &'t Tree<'t, K, S>, index: usize) -> Self {
        Self { tree, index }
    }

    fn element(self) -> &'t Element<K> {
        &self.tree.elements[self.index]
    }

    /// The node at `index`, if it is inside this one.
    fn inside(self, index: usize) -> Option<Self> {
        (index < self.element().after).then_some(Self { index, ..self })
    }

    /// What it is.
    pub fn kind(self) -> K {
        self.element().kind
    }

    /// Whether it is a token. A token has text of its own, and no children.
    pub fn is_token(self) -> bool {
        self.element().shape != Shape::Branch
    }

    /// Whether it is a token that the grammar skips.
    pub fn is_trivia(self) -> bool {
        self.element().shape == Shape::Trivia
    }

    /// Its bytes in the input.
    pub fn span(self) -> Range<usize> {
        let next = self.tree.elements.get(self.element().after);
        self.element().start..next.map_or(self.tree.text.as_ref().len(), |next| next.start)
    }

    /// Its text.
    pub fn text(self) -> &'t S {
        &self.tree.text[self.span()]
    }

    /// The node that it is a child of, unless it is the root.
    pub fn parent(self) -> Option<Self> {
        (self.index > 0).then_some(Self { index: self.element().parent, ..self })
    }

    /// The next child of its parent.
    pub fn next_sibling(self) -> Option<Self> {
        self.parent()?.inside(self.element().after)
    }

    /// Its children in order, tokens and trivia included.
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        iter::successors(self.inside(self.index + 1), |child| child.next_sibling())
    }

    /// Itself and everything in it, parents first.
    pub fn descendants(self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (self.index..self.element().after).map(move |index| Self { index, ..self })
    }

    /// Itself and everything in it, with the end of each node marked.
    pub fn walk(self) -> impl Iterator<Item = Event<'t, K, S>> + Clone {
        let arrive =
            |node: Self| if node.is_token() { Event::Token(node) } else { Event::Enter(node) };
        iter::successors(Some(arrive(self)), move |&event| match event {
            Event::Enter(node) => Some(node.children().next().map_or(Event::Leave(node), arrive)),
            Event::Token(node) | Event::Leave(node) if node == self => None,
            Event::Token(node) | Event::Leave(node) => {
                node.next_sibling().map(arrive).or(node.parent().map(Event::Leave))
            }
        })
    }
}

impl<K, S: ?Sized> Clone for Node<'_, K, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, S: ?Sized> Copy for Node<'_, K, S> {}

impl<K, S: ?Sized> PartialEq for Node<'_, K, S> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.tree, other.tree) && self.index == other.index
    }
}

impl<K, S: ?Sized> Eq for Node<'_, K, S> {}

impl<K, S: ?Sized> Clone for Event<'_, K, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, S: ?Sized> Copy for Event<'_, K, S> {}
