//! The combinators that run on their own. The rest are made of these.

use std::sync::{Arc, OnceLock};

use crate::grammar::Run;
use crate::input::Stop;
use crate::kinds::{Kinds, Table};
use crate::shape::{Form, Shape};
use crate::{Grammar, Token};

/// The empty word.
#[track_caller]
pub fn eps<'a, T: Token>() -> Grammar<'a, T, ()> {
    Grammar::new(Shape::new(Form::Sequence(Vec::new())), 0, |_| Ok(()))
}

/// No word at all.
#[track_caller]
pub fn bot<'a, T: Token, A>() -> Grammar<'a, T, A> {
    any([])
}

/// One token of the same kind as `token`. It yields the token from the input.
#[track_caller]
pub fn chr<'a, T: Token>(token: T) -> Grammar<'a, T, T> {
    charset([token])
}

/// One token of the same kind as any of `tokens`.
///
/// ```
/// use cfe_combinators::{charset, star};
///
/// let upper = charset("ABCDEFGHIJKLMNOPQRSTUVWXYZ".chars());
/// let lower = charset('a'..='z');
/// let word = upper.then(star(lower)).parser()?;
/// assert_eq!(word.parse("Hi".chars())?, ('H', vec!['i']));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[track_caller]
pub fn charset<'a, T: Token>(tokens: impl IntoIterator<Item = T>) -> Grammar<'a, T, T> {
    one_of(Kinds::of(tokens))
}

/// One token of a kind that none of `tokens` has.
#[track_caller]
pub fn none_of<'a, T: Token>(tokens: impl IntoIterator<Item = T>) -> Grammar<'a, T, T> {
    one_of(Kinds::of(tokens).complement())
}

#[track_caller]
fn one_of<'a, T: Token>(kinds: Kinds) -> Grammar<'a, T, T> {
    let table = Table::new(kinds.ranges.iter().map(|range| (range.clone(), 0)));
    let shape = Shape::new(Form::Tokens(kinds));
    Grammar::new(shape.clone(), 0, move |input| match table.get(input.next) {
        Some(_) => input.take(),
        None => Err(input.refuse(&shape)),
    })
}

/// `first` and then `second`. No token may be able both to continue `first` and to start `second`.
#[track_caller]
pub fn seq<'a, T: Token, A, B>(
    first: Grammar<'a, T, A>,
    second: Grammar<'a, T, B>,
) -> Grammar<'a, T, (A, B)> {
    sequence(first, second, |a, b| (a, b))
}

#[track_caller]
pub(crate) fn sequence<'a, T: Token, A, B, C>(
    first: Grammar<'a, T, A>,
    second: Grammar<'a, T, B>,
    combine: impl Fn(A, B) -> C + Send + Sync + 'a,
) -> Grammar<'a, T, C> {
    let shape = Shape::new(Form::Sequence(vec![first.shape, second.shape]));
    let below = first.height.max(second.height);
    let (first, second) = (first.run, second.run);
    Grammar::new(shape, below, move |input| Ok(combine(first(input)?, second(input)?)))
}

/// Either. They may not start with the same token, or both be empty, so their order does not matter.
#[track_caller]
pub fn alt<'a, T: Token, A>(
    left: Grammar<'a, T, A>,
    right: Grammar<'a, T, A>,
) -> Grammar<'a, T, A> {
    any([left, right])
}

/// Any one of `alternatives`, chosen in one step by the next token. See [`alt`].
#[track_caller]
pub fn any<'a, T: Token, A>(
    alternatives: impl IntoIterator<Item = Grammar<'a, T, A>>,
) -> Grammar<'a, T, A> {
    let mut sides = Vec::new();
    for alternative in alternatives {
        match &alternative.sides {
            Some(inner) => sides.extend_from_slice(inner),
            None => sides.push(alternative),
        }
    }
    let shape = Shape::new(Form::Union(sides.iter().map(|side| side.shape.clone()).collect()));
    let below = sides.iter().map(|side| side.height).max().unwrap_or(0);
    let runs: Box<[_]> = sides.iter().map(|side| side.run.clone()).collect();
    let union = Grammar::new(shape.clone(), below, move |input| {
        let choice = shape.choice();
        let side = choice.parts.get(input.next).or_else(|| {
            input.pass(&shape);
            choice.otherwise
        });
        runs[side.ok_or(Stop::Unexpected)?](input)
    });
    Grammar { sides: Some(sides.into()), ..union }
}

/// `grammar`, with its value passed through `action`. [`Grammar::map`] infers types better.
#[track_caller]
pub fn map<'a, T: Token, A, B>(
    action: impl Fn(A) -> B + Send + Sync + 'a,
    grammar: Grammar<'a, T, A>,
) -> Grammar<'a, T, B> {
    grammar.map(action)
}

/// `seed` and then any number of `item`, each folded into the value by `step`. It is a loop, and
/// allocates nothing.
///
/// ```
/// use cfe_combinators::{charset, fold};
///
/// let digit = charset(b'0'..=b'9').map(|byte| f64::from(byte - b'0'));
/// let number = fold(digit.clone(), digit, |number, digit| 10.0 * number + digit).parser()?;
/// assert_eq!(number.parse(*b"2019")?, 2019.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[track_caller]
pub fn fold<'a, T: Token, A, B>(
    seed: Grammar<'a, T, A>,
    item: Grammar<'a, T, B>,
    step: impl Fn(A, B) -> A + Send + Sync + 'a,
) -> Grammar<'a, T, A> {
    let rounds = Shape::new(Form::Star(item.shape));
    let shape = Shape::new(Form::Sequence(vec![seed.shape, rounds.clone()]));
    let below = seed.height.max(item.height);
    let (seed, item) = (seed.run, item.run);
    Grammar::new(shape, below, move |input| {
        let mut value = seed(input)?;
        let starts = &rounds.choice().parts;
        while starts.get(input.next).is_some() {
            value = step(value, item(input)?);
        }
        input.pass(&rounds);
        Ok(value)
    })
}

/// A recursive grammar: `body` is given the grammar that it is to return.
///
/// It must consume a token before it recurses. Each recursion counts toward
/// [`Parser::max_depth`](crate::Parser::max_depth), so write a list with [`star`](crate::star) or
/// [`fold`]. For grammars that refer to each other, put one `fix` inside another.
///
/// ```
/// use cfe_combinators::{alt, chr, eps, fix};
///
/// // The paper's definition of the Kleene star, which here counts its items.
/// let count = fix(|rest| alt(eps().to(0), chr('a').ignore_then(rest).map(|n| n + 1)));
/// assert_eq!(count.parser()?.parse("aaa".chars())?, 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[track_caller]
pub fn fix<'a, T: Token, A>(
    body: impl FnOnce(Grammar<'a, T, A>) -> Grammar<'a, T, A>,
) -> Grammar<'a, T, A> {
    const BOUND: &str = "the checker found this fixed point, with its body, in the parser";
    let shape = Shape::new(Form::Fix(OnceLock::new()));
    let knot: Arc<OnceLock<Run<'a, T, A>>> = Arc::default();
    let weak = Arc::downgrade(&knot);
    let variable =
        Grammar::new(Shape::new(Form::Variable(Arc::downgrade(&shape))), 0, move |input| {
            let knot = weak.upgrade().expect(BOUND);
            input.nested(|input| knot.get().expect(BOUND)(input))
        });
    let body = body(variable);
    knot.get_or_init(|| body.run);
    if let Form::Fix(slot) = &shape.form {
        slot.get_or_init(|| body.shape);
    }
    Grammar::new(shape, body.height, move |input| knot.get().expect(BOUND)(input))
}
