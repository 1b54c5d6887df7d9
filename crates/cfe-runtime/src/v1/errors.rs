//! What a parser notes about a failure, and the [`Error`] that is made from it.
//!
//! Rules return only [`Failed`], so that their results stay small.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use core::ops::Range;

use super::cursor::{Cursor, Progress, Source};
use super::stack::Gauge;
use crate::found::{DEDENT, END_OF_INPUT, Found};
use crate::{Error, ErrorKind};

/// The names of what could come next.
pub type Expected = &'static [&'static str];

/// The parse has failed, and [`Errors`] knows why.
#[derive(Clone, Copy, Debug)]
pub struct Failed;

/// The result of a rule.
pub type Step<T> = Result<T, Failed>;

/// The result of a rule that has no value, in the shape of one that has.
#[inline]
pub fn with_unit(step: Step<usize>) -> Step<((), usize)> {
    step.map(|pos| ((), pos))
}

/// The error of an `=>?` action that uses `?`.
#[derive(Debug)]
pub struct Message(String);

impl Message {
    /// `result` with its error as a message.
    #[inline]
    pub fn wrapped<T>(result: Result<T, impl Display>) -> Result<T, Self> {
        result.map_err(Self::from)
    }

    /// `result` with an error that can be displayed, which a `Message` itself must not be.
    #[inline]
    pub fn unwrapped<T>(result: Result<T, Self>) -> Result<T, String> {
        result.map_err(|message| message.0)
    }
}

impl<E: Display> From<E> for Message {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

#[derive(Debug)]
pub(crate) enum Failure {
    Unexpected { pos: usize, expected: Vec<&'static str> },
    TooDeep { pos: usize, depth: u32, limit: u32 },
    Other(Error),
}

/// The failure, and where each of `OPTIONS` optional parts was last found absent.
#[derive(Debug)]
pub struct Errors<const OPTIONS: usize> {
    failure: Option<Failure>,
    absent_at: [usize; OPTIONS],
    /// Where a `then` function broke its contract, which only matters if the parse fails there.
    overclaimed_at: Option<usize>,
    stack: Gauge,
}

impl<const OPTIONS: usize> Default for Errors<OPTIONS> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl<const OPTIONS: usize> Errors<OPTIONS> {
    /// No failure so far.
    #[inline]
    pub const fn new() -> Self {
        Self {
            failure: None,
            absent_at: [usize::MAX; OPTIONS],
            overclaimed_at: None,
            stack: Gauge::UNSET,
        }
    }

    /// Notes that an optional part could have started at `pos`.
    #[inline(always)]
    pub fn absent(&mut self, option: usize, pos: usize) {
        self.absent_at[option] = pos;
    }

    /// Fails because none of `expected` is at `pos`.
    #[inline(always)]
    pub fn expected<T>(&mut self, pos: usize, expected: Expected) -> Step<T> {
        Err(self.unexpected(pos, expected))
    }

    /// Fails because the input goes on at `pos`.
    #[cold]
    pub fn expected_end(&mut self, pos: usize) {
        self.unexpected(pos, &[END_OF_INPUT]);
    }

    #[cold]
    #[inline(never)]
    fn unexpected(&mut self, pos: usize, expected: &[&'static str]) -> Failed {
        self.fail(Failure::Unexpected { pos, expected: expected.to_vec() })
    }

    /// Fails where the input first differs from `text`, whose bytes are called `names`.
    #[cold]
    pub fn mismatch<T>(
        &mut self,
        bytes: &[u8],
        pos: usize,
        text: &[u8],
        names: Expected,
    ) -> Step<T> {
        let same = bytes.iter().skip(pos).zip(text).take_while(|(a, b)| a == b).count();
        Err(self.unexpected(pos + same, &names[same..=same]))
    }

    /// Passes on the result of a rule that was called at `pos`, where `others` could also have been.
    #[inline(always)]
    pub fn or_expected<T>(&mut self, result: Step<T>, pos: usize, others: Expected) -> Step<T> {
        if result.is_err() {
            self.add_expected(pos, others);
        }
        result
    }

    /// Passes on the result of an item of a stream, which could also have ended at `pos`.
    #[inline]
    pub fn or_end<T>(&mut self, result: Step<T>, pos: usize) -> Step<T> {
        self.or_expected(result, pos, &[END_OF_INPUT])
    }

    /// Those of `options` that could have started at `pos`.
    #[inline]
    pub(crate) fn absent_options(
        &self,
        pos: usize,
        options: &[Expected; OPTIONS],
    ) -> impl Iterator<Item = Expected> {
        options
            .iter()
            .zip(&self.absent_at)
            .filter(move |(_, at)| **at == pos)
            .map(|(names, _)| *names)
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn add_expected(&mut self, at: usize, others: Expected) {
        match &mut self.failure {
            Some(Failure::Unexpected { pos, expected }) if *pos == at => expected.extend(others),
            _ => {}
        }
    }

    /// Fails if the rule at `pos` would be nested too deeply in `depth` others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn deepen(&mut self, depth: u32, limit: u32, pos: usize) -> Step<()> {
        if depth == limit || self.stack.is_spent(depth, limit) {
            return Err(self.too_deep(depth, limit, pos));
        }
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn too_deep(&mut self, depth: u32, limit: u32, pos: usize) -> Failed {
        self.fail(Failure::TooDeep { pos, depth, limit })
    }

    /// Fails with a message from the grammar.
    #[cold]
    pub fn reject<T>(&mut self, span: Range<usize>, message: impl Display) -> Step<T> {
        Err(self.fail(Failure::Other(Error::new(ErrorKind::Rejected, span, message.to_string()))))
    }

    /// The value of an `=>?` action.
    #[inline]
    pub fn check<T>(&mut self, result: Result<T, impl Display>, span: Range<usize>) -> Step<T> {
        result.or_else(|error| self.reject(span, error))
    }

    /// The value of a computed count.
    #[inline]
    pub fn count<N>(&mut self, count: N, span: Range<usize>) -> Step<usize>
    where
        N: TryInto<usize> + Display + Copy,
    {
        count.try_into().or_else(|_| self.reject(span, format!("{count} is not a valid count")))
    }

    /// The value and the end of the `extern` rule `name`, which was called at `pos`.
    pub fn external<S: Source + ?Sized, T>(
        &mut self,
        result: Result<(T, impl Progress), impl Display>,
        input: &Cursor<'_, S>,
        pos: usize,
        name: &str,
    ) -> Step<(T, usize)> {
        let (value, progress) = self.check(result, input.span(pos, pos))?;
        let fault = match input.claimed(pos, progress) {
            Some(end) if end > pos => return Ok((value, end)),
            Some(_) => "consumed nothing",
            None => OVERCLAIMED,
        };
        let message = format!("the function for `{name}` {fault}");
        Err(self.fail(Failure::Other(Error::new(
            ErrorKind::Contract,
            input.span(pos, pos),
            message,
        ))))
    }

    /// The end of the token `start..end` once its `then` function has given `length`.
    pub fn extend<S: Source + ?Sized>(
        &mut self,
        length: Option<usize>,
        input: &Cursor<'_, S>,
        start: usize,
        end: usize,
    ) -> Option<usize> {
        let end = input.claimed(end, length?);
        if end.is_none() {
            self.overclaimed_at = Some(start);
        }
        end
    }

    fn fail(&mut self, failure: Failure) -> Failed {
        self.failure = Some(failure);
        Failed
    }

    /// Where the parse failed, if what is there has to be described.
    pub fn position(&self) -> usize {
        match self.failure {
            Some(Failure::Unexpected { pos, .. } | Failure::TooDeep { pos, .. }) => pos,
            _ => 0,
        }
    }

    /// The error, given what was `found` at [`Self::position`] and the names for each option.
    #[cold]
    pub fn finish<S: Source + ?Sized>(
        &mut self,
        input: &Cursor<'_, S>,
        found: Found,
        options: &[Expected; OPTIONS],
    ) -> Error {
        let source = input.source.as_ref();
        let pos = self.position();
        let (span, mut found) = found.describe(source, pos);
        if !input.has(pos) && !input.is_end(pos) {
            found.push_str(NOT_INDENTED);
        }
        self.unplaced(span, found, options).with_source(source)
    }

    pub(crate) fn unplaced(
        &mut self,
        span: Range<usize>,
        found: String,
        options: &[Expected; OPTIONS],
    ) -> Error {
        match self.failure.take() {
            Some(Failure::Unexpected { pos, .. }) if self.overclaimed_at == Some(pos) => {
                overclaimed(span)
            }
            Some(Failure::Unexpected { pos, mut expected }) => {
                expected.extend(self.absent_options(pos, options).flatten());
                Error::syntax(span, expected, found)
            }
            Some(Failure::TooDeep { depth, limit, .. }) if depth < limit => {
                let message = format!(
                    "{depth} levels of nesting take all the stack that the limit of {limit} allows"
                );
                Error::new(ErrorKind::Depth, span, message)
            }
            Some(Failure::TooDeep { limit, .. }) => too_deep(span, limit),
            Some(Failure::Other(error)) => error,
            None => Error::syntax(span, [END_OF_INPUT].into(), found),
        }
    }
}

const OVERCLAIMED: &str = "claimed more input than there is, or part of a character";

pub(crate) const NOT_INDENTED: &str = ", which is not indented enough";

const NOT_IN_COLUMN: &str = ", which is not in the block's column";

/// Completes an error of a grammar with layout, given the names of the tokens that the text at its
/// place can be read as. If one of them was expected, only its column can be at fault.
#[cold]
pub fn blame_indentation(mut error: Error, readings: &[&str]) -> Error {
    let is_expected = |name: &str| error.expected().contains(&name);
    let is_blamed = error.found().is_some_and(|found| found.ends_with(NOT_INDENTED));
    if !is_blamed && readings.iter().any(|name| is_expected(name)) {
        // Where a line indented less would also do, the token stands between two blocks.
        error.add_to_found(if is_expected(DEDENT) { NOT_IN_COLUMN } else { NOT_INDENTED });
    }
    error
}

pub(crate) fn overclaimed(span: Range<usize>) -> Error {
    Error::new(ErrorKind::Contract, span, format!("a `then` function {OVERCLAIMED}"))
}

pub(crate) fn too_deep(span: Range<usize>, limit: u32) -> Error {
    Error::new(ErrorKind::Depth, span, format!("nesting is deeper than the limit of {limit}"))
}
