//! Running a checked grammar.

use std::collections::BTreeSet;
use std::fmt;
use std::iter::Peekable;
use std::sync::Arc;

use cfe_core::{DEFAULT_MAX_DEPTH, END_OF_INPUT};

use crate::check::{Shapes, check};
use crate::input::{Input, Stop};
use crate::kinds::END;
use crate::shape::{Form, ShapeId};
use crate::token::describe;
use crate::{Grammar, ParseError, ParseErrorKind, Token, TypeError};

/// A checked grammar. It parses in linear time, and threads can share it.
pub struct Parser<'a, T, A> {
    grammar: Grammar<'a, T, A>,
    shapes: Arc<Shapes>,
    max_depth: usize,
}

/// How much of the input has to match.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extent {
    Whole,
    Prefix,
}

impl<'a, T: Token, A> Parser<'a, T, A> {
    pub(crate) fn new(grammar: Grammar<'a, T, A>) -> Result<Self, TypeError> {
        let shapes = Arc::new(check(&grammar.shape, T::name_of)?);
        Ok(Parser { grammar, shapes, max_depth: DEFAULT_MAX_DEPTH as usize })
    }

    /// Sets how many recursions of a [`fix`](crate::fix) may be open at once. The default is 256.
    ///
    /// A parse is also too deep once it has used 4 KiB of stack for each allowed level, or 1 MiB if
    /// that is more. Above the default, run it on a thread that has that much and some to spare.
    #[must_use]
    pub fn max_depth(mut self, levels: usize) -> Self {
        self.max_depth = levels;
        self
    }

    /// Parses all of `tokens`.
    ///
    /// # Errors
    ///
    /// At the first token that no word of the grammar has there, or that nests too deeply.
    pub fn parse(&self, tokens: impl IntoIterator<Item = T>) -> Result<A, ParseError> {
        self.run(&mut tokens.into_iter().peekable(), Extent::Whole)
    }

    /// Parses for as long as the next token fits, and leaves the rest in `tokens`.
    ///
    /// ```
    /// use cfe_combinators::{charset, plus};
    ///
    /// let digits = plus(charset('0'..='9')).parser()?;
    /// let mut input = "42 apples".chars().peekable();
    /// assert_eq!(digits.parse_prefix(&mut input)?, ['4', '2']);
    /// assert_eq!(String::from_iter(input), " apples");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it stops in the middle of a word. It does not go back to a shorter one.
    pub fn parse_prefix(
        &self,
        tokens: &mut Peekable<impl Iterator<Item = T>>,
    ) -> Result<A, ParseError> {
        self.run(tokens, Extent::Prefix)
    }

    fn run(
        &self,
        tokens: &mut Peekable<impl Iterator<Item = T>>,
        extent: Extent,
    ) -> Result<A, ParseError> {
        let mut input = Input::new(tokens, self.max_depth);
        let result = match self.grammar.shape.facts().is_bottom {
            true => Err(Stop::Unexpected),
            false => (self.grammar.run)(&mut input),
        };
        let (kind, expected) = match result {
            Ok(value) if extent == Extent::Prefix || input.next == END => return Ok(value),
            Ok(_) => (ParseErrorKind::Unexpected, self.expected(&input.passed, Some(END_OF_INPUT))),
            Err(Stop::Unexpected) => {
                (ParseErrorKind::Unexpected, self.expected(&input.passed, None))
            }
            Err(Stop::TooDeep) => (ParseErrorKind::TooDeep, Vec::new()),
        };
        let position = input.position;
        Err(ParseError { kind, position, expected, found: tokens.peek().map(describe) })
    }

    /// The names of all that can start any of `passed`.
    fn expected(&self, passed: &[ShapeId], also: Option<&str>) -> Vec<String> {
        let mut names = BTreeSet::from_iter(also);
        let mut seen = BTreeSet::new();
        let mut pending = passed.to_vec();
        while let Some(id) = pending.pop() {
            let shape = &self.shapes[&id];
            if shape.facts().is_bottom || !seen.insert(id) {
                continue;
            }
            let parts = shape.parts();
            match &shape.form {
                Form::Tokens(kinds) => names.extend(kinds.names.iter().map(String::as_str)),
                Form::Named(name, _) => names.extend([name.as_str()]),
                Form::Variable(binder) => pending.push(binder.as_ptr().addr()),
                Form::Sequence(_) => {
                    let empty = parts.iter().take_while(|part| part.facts().null).count();
                    pending.extend(parts.iter().take(empty + 1).map(|part| part.id()));
                }
                _ => pending.extend(parts.iter().map(|part| part.id())),
            }
        }
        names.into_iter().map(str::to_owned).collect()
    }
}

impl<T, A> Clone for Parser<'_, T, A> {
    fn clone(&self) -> Self {
        Parser { grammar: self.grammar.clone(), shapes: self.shapes.clone(), ..*self }
    }
}

impl<T, A> fmt::Debug for Parser<'_, T, A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Parser({})", self.grammar.shape.location)
    }
}
