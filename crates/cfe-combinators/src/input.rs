//! The state of one parse.

use std::iter::Peekable;

use crate::Token;
use crate::kinds::{END, Lookahead};
use crate::shape::{Shape, ShapeId};

/// The stack that a parse may always use, and what each allowed level of nesting adds up to.
const LEAST_STACK: usize = 1 << 20;
const STACK_PER_LEVEL: usize = 4 << 10;

/// Why a parse ended early. The details are in the [`Input`].
#[derive(Clone, Copy)]
pub(crate) enum Stop {
    Unexpected,
    TooDeep,
}

/// An iterator of any type.
pub(crate) trait Source<T> {
    /// Takes a token, and sets `next` to the kind of the one after it.
    fn advance(&mut self, next: &mut Lookahead) -> Option<T>;
}

impl<T: Token, I: Iterator<Item = T>> Source<T> for Peekable<I> {
    fn advance(&mut self, next: &mut Lookahead) -> Option<T> {
        let token = self.next();
        *next = lookahead(self);
        token
    }
}

fn lookahead(tokens: &mut Peekable<impl Iterator<Item: Token>>) -> Lookahead {
    tokens.peek().map_or(END, |token| token.kind().into())
}

pub(crate) struct Input<'s, T> {
    source: &'s mut dyn Source<T>,
    pub(crate) next: Lookahead,
    /// The number of tokens taken.
    pub(crate) position: usize,
    /// The shapes that could have begun at the next token, and did not.
    pub(crate) passed: Vec<ShapeId>,
    levels_left: usize,
    stack_base: usize,
    stack_budget: usize,
}

impl<'s, T> Input<'s, T> {
    pub(crate) fn new(tokens: &'s mut Peekable<impl Iterator<Item = T>>, max_depth: usize) -> Self
    where
        T: Token,
    {
        Input {
            next: lookahead(tokens),
            source: tokens,
            position: 0,
            passed: Vec::new(),
            levels_left: max_depth,
            stack_base: stack_address(),
            stack_budget: max_depth.saturating_mul(STACK_PER_LEVEL).max(LEAST_STACK),
        }
    }

    #[inline]
    pub(crate) fn take(&mut self) -> Result<T, Stop> {
        self.position += 1;
        self.passed.clear();
        self.source.advance(&mut self.next).ok_or(Stop::Unexpected)
    }

    #[inline]
    pub(crate) fn pass(&mut self, shape: &Shape) {
        self.passed.push(shape.id());
    }

    #[cold]
    pub(crate) fn refuse(&mut self, shape: &Shape) -> Stop {
        self.pass(shape);
        Stop::Unexpected
    }

    /// Runs `parse` one level deeper. The grammar decides how much stack a level takes, so the
    /// stack is measured as well as the levels counted.
    #[inline]
    pub(crate) fn nested<A>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Result<A, Stop>,
    ) -> Result<A, Stop> {
        if self.levels_left == 0 || self.stack_base.abs_diff(stack_address()) > self.stack_budget {
            return Err(Stop::TooDeep);
        }
        self.levels_left -= 1;
        let result = parse(self);
        self.levels_left += 1;
        result
    }
}

#[inline]
fn stack_address() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}
