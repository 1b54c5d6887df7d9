//! Grammars and their methods.

use std::fmt;
use std::sync::Arc;

use crate::input::{Input, Stop};
use crate::primitives::sequence;
use crate::shape::{Form, Shape};
use crate::{Parser, Token, TypeError, alt, seq};

/// The most combinators that may lie one inside another. Running and dropping them recurses.
pub(crate) const MAX_HEIGHT: usize = 512;

pub(crate) type Run<'a, T, A> =
    Arc<dyn Fn(&mut Input<'_, T>) -> Result<A, Stop> + Send + Sync + 'a>;

/// A grammar over tokens of type `T` that yields an `A`. It has not been checked.
///
/// `'a` is what its tokens, values and closures may borrow. A clone is cheap, and shares its parts.
#[must_use = "a grammar parses nothing until `parser` is called"]
pub struct Grammar<'a, T: 'a, A: 'a> {
    pub(crate) shape: Arc<Shape>,
    pub(crate) run: Run<'a, T, A>,
    pub(crate) height: usize,
    /// The sides of a union, so that a chain of [`alt`] makes one choice.
    pub(crate) sides: Option<Arc<[Grammar<'a, T, A>]>>,
}

impl<'a, T: Token, A> Grammar<'a, T, A> {
    /// A grammar whose tallest part has height `below`.
    #[track_caller]
    pub(crate) fn new(
        shape: Arc<Shape>,
        below: usize,
        run: impl Fn(&mut Input<'_, T>) -> Result<A, Stop> + Send + Sync + 'a,
    ) -> Self {
        if below >= MAX_HEIGHT {
            let run: Run<'a, T, A> = Arc::new(|_| Err(Stop::TooDeep));
            return Grammar { shape: Shape::new(Form::TooDeep), run, height: below, sides: None };
        }
        Grammar { shape, run: Arc::new(run), height: below + 1, sides: None }
    }

    /// Checks the grammar, and makes a parser of it.
    ///
    /// # Errors
    ///
    /// If it is ambiguous or left-recursive, or needs more than one token of lookahead.
    pub fn parser(&self) -> Result<Parser<'a, T, A>, TypeError> {
        Parser::new(self.clone())
    }

    /// Passes the value through `action`: the paper's `==>`.
    #[track_caller]
    pub fn map<B>(self, action: impl Fn(A) -> B + Send + Sync + 'a) -> Grammar<'a, T, B> {
        let Grammar { shape, run, height, .. } = self;
        Grammar::new(shape, height, move |input| run(input).map(&action))
    }

    /// Yields a clone of `value` instead: the paper's `==> always value`.
    #[track_caller]
    pub fn to<B: Clone + Send + Sync>(self, value: B) -> Grammar<'a, T, B> {
        self.map(move |_| value.clone())
    }

    /// [`seq`] as a method: the paper's `++`.
    #[track_caller]
    pub fn then<B>(self, next: Grammar<'a, T, B>) -> Grammar<'a, T, (A, B)> {
        seq(self, next)
    }

    /// This and then `next`, with the value of this.
    #[track_caller]
    pub fn then_ignore<B>(self, next: Grammar<'a, T, B>) -> Self {
        sequence(self, next, |first, _| first)
    }

    /// This and then `next`, with the value of `next`.
    #[track_caller]
    pub fn ignore_then<B>(self, next: Grammar<'a, T, B>) -> Grammar<'a, T, B> {
        sequence(self, next, |_, second| second)
    }

    /// [`alt`] as a method.
    #[track_caller]
    pub fn or(self, other: Self) -> Self {
        alt(self, other)
    }

    /// Gives the grammar a name, which errors use in place of the tokens that can start it.
    ///
    /// ```
    /// use cfe_combinators::{charset, chr, plus};
    ///
    /// let number = plus(charset('0'..='9')).named("a number");
    /// let error = chr('#').then(number).parser()?.parse("#".chars()).unwrap_err();
    /// assert_eq!(error.expected(), ["a number"]);
    /// # Ok::<(), cfe_combinators::TypeError>(())
    /// ```
    #[track_caller]
    pub fn named(self, name: impl Into<String>) -> Self {
        let shape = Shape::new(Form::Named(name.into(), self.shape));
        let (own, run) = (shape.clone(), self.run);
        Grammar::new(shape, self.height, move |input| {
            let (position, passed) = (input.position, input.passed.len());
            let result = run(input);
            if input.position == position && input.passed.len() > passed {
                input.passed.truncate(passed);
                input.pass(&own);
            }
            result
        })
    }
}

impl<T, A> Clone for Grammar<'_, T, A> {
    fn clone(&self) -> Self {
        let Grammar { shape, run, height, sides } = self;
        Grammar { shape: shape.clone(), run: run.clone(), height: *height, sides: sides.clone() }
    }
}

impl<T, A> fmt::Debug for Grammar<'_, T, A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Grammar({})", self.shape.location)
    }
}
