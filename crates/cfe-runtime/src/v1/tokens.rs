//! The input of a parser over the user's own tokens.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::Debug;
use core::ops::Range;

use super::errors::{Errors, Expected};
use crate::found::END_OF_INPUT;
use crate::{Error, ErrorKind};

/// An item from the user's own lexer, for a grammar with `input(tokens = T)`.
///
/// It is a `T`, a `(T, Range<usize>)`, or a `(Result<T, E>, Range<usize>)` as logos gives. Without
/// ranges, offsets and spans count tokens.
pub trait Lexeme<T>: sealed::Lexeme<T> {}

impl<T, L: sealed::Lexeme<T>> Lexeme<T> for L {}

mod sealed {
    use super::{Debug, Range, String, format};

    pub trait Lexeme<T> {
        fn token(&self) -> Option<&T>;
        fn into_token(self) -> Option<T>;
        fn span(&self) -> Option<Range<usize>>;
        fn fault(&self) -> Option<String> {
            None
        }
    }

    impl<T> Lexeme<T> for T {
        fn token(&self) -> Option<&T> {
            Some(self)
        }
        fn into_token(self) -> Option<T> {
            Some(self)
        }
        fn span(&self) -> Option<Range<usize>> {
            None
        }
    }

    impl<T> Lexeme<T> for (T, Range<usize>) {
        fn token(&self) -> Option<&T> {
            Some(&self.0)
        }
        fn into_token(self) -> Option<T> {
            Some(self.0)
        }
        fn span(&self) -> Option<Range<usize>> {
            Some(self.1.clone())
        }
    }

    impl<T, E: Debug> Lexeme<T> for (Result<T, E>, Range<usize>) {
        fn token(&self) -> Option<&T> {
            self.0.as_ref().ok()
        }
        fn into_token(self) -> Option<T> {
            self.0.ok()
        }
        fn span(&self) -> Option<Range<usize>> {
            Some(self.1.clone())
        }
        fn fault(&self) -> Option<String> {
            // `Debug`, because the usual error type is `()`.
            Some(match format!("{:?}", self.0.as_ref().err()?).as_str() {
                "()" => "invalid token".into(),
                error => format!("invalid token: {error}"),
            })
        }
    }
}

/// The items of `I` that a parse has left.
pub type Rest<I> = core::iter::Chain<core::option::IntoIter<<I as Iterator>::Item>, I>;

/// An iterator of tokens with one of lookahead. The parser's position counts tokens.
pub struct Tokens<I: Iterator, T> {
    rest: I,
    next: Option<I::Item>,
    next_span: Range<usize>,
    previous_end: usize,
    token: core::marker::PhantomData<fn() -> T>,
}

impl<I: Iterator<Item: Lexeme<T>>, T> Tokens<I, T> {
    /// Reads the first token.
    pub fn new(rest: I) -> Self {
        let token = core::marker::PhantomData;
        let mut tokens = Self { rest, next: None, next_span: 0..0, previous_end: 0, token };
        tokens.take();
        tokens
    }

    /// The next token, unless the input has ended or the lexer has failed.
    #[inline]
    pub fn peek(&self) -> Option<&T> {
        self.next.as_ref().and_then(sealed::Lexeme::token)
    }

    /// Consumes the next token.
    #[inline]
    pub fn take(&mut self) -> Option<T> {
        let taken = core::mem::replace(&mut self.next, self.rest.next());
        let end = self.next_span.end;
        self.previous_end = end;
        self.next_span = match &self.next {
            Some(next) => sealed::Lexeme::span(next).unwrap_or(end..end + 1),
            None => end..end,
        };
        taken.and_then(sealed::Lexeme::into_token)
    }

    /// Whether the input has ended.
    #[inline]
    pub fn is_end(&self, _pos: usize) -> bool {
        self.next.is_none()
    }

    /// Where the next token starts.
    #[inline]
    pub fn start(&self) -> usize {
        self.next_span.start
    }

    /// What was parsed since `start`.
    #[inline]
    pub fn span(&self, start: usize, _pos: usize) -> Range<usize> {
        start..self.previous_end.max(start)
    }

    /// How many of `count` items to make room for, given that each consumes a token.
    #[inline]
    pub fn capacity(&self, _pos: usize, count: usize) -> usize {
        count.min(self.rest.size_hint().0.saturating_add(1)).min(super::cursor::MAX_CAPACITY)
    }

    /// The items that were not consumed.
    pub fn into_rest(self) -> Rest<I> {
        self.next.into_iter().chain(self.rest)
    }

    /// The error of a failed parse, given the name of the next token if the grammar declares it.
    #[cold]
    pub fn error<const OPTIONS: usize>(
        &self,
        errors: &mut Errors<OPTIONS>,
        name: Option<&str>,
        options: &[Expected; OPTIONS],
    ) -> Error {
        let unnamed = if self.next.is_some() { "an undeclared token" } else { END_OF_INPUT };
        let found = name.unwrap_or(unnamed).to_string();
        let error = errors.unplaced(self.next_span.clone(), found, options);
        match self.next.as_ref().and_then(sealed::Lexeme::fault) {
            Some(fault) if error.kind() == ErrorKind::Syntax => {
                Error::new(ErrorKind::Lexer, error.span(), fault)
            }
            _ => error,
        }
    }
}
