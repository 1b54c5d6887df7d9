//! Options, lists and operators.

use crate::{Grammar, Token, alt, eps, fold, seq};

/// How a run of operators of one level groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Associativity {
    /// `a - b - c` is `(a - b) - c`.
    Left,
    /// `a ^ b ^ c` is `a ^ (b ^ c)`.
    Right,
}

/// `item` or nothing. `item` may not be empty.
#[track_caller]
pub fn option<'a, T: Token, A>(item: Grammar<'a, T, A>) -> Grammar<'a, T, Option<A>> {
    alt(eps().map(|()| None), item.map(Some))
}

/// Any number of `item`, which may not be empty. It is a loop, so length is not depth.
#[track_caller]
pub fn star<'a, T: Token, A>(item: Grammar<'a, T, A>) -> Grammar<'a, T, Vec<A>> {
    fold(eps().map(|()| Vec::new()), item, pushed)
}

/// One or more of `item`. See [`star`].
#[track_caller]
pub fn plus<'a, T: Token, A>(item: Grammar<'a, T, A>) -> Grammar<'a, T, Vec<A>> {
    fold(item.clone().map(|first| vec![first]), item, pushed)
}

fn pushed<A>(mut items: Vec<A>, item: A) -> Vec<A> {
    items.push(item);
    items
}

/// Operands with an `operator` between each two, grouped to the left. An operator yields the
/// function that applies it.
///
/// ```
/// use cfe_combinators::{charset, chr, infixl, infixr};
///
/// let digit = charset(b'0'..=b'9').map(|byte| i32::from(byte - b'0'));
/// let minus = chr(b'-').to(|a, b| a - b);
/// assert_eq!(infixl(minus.clone(), digit.clone()).parser()?.parse(*b"9-3-1")?, 5);
/// assert_eq!(infixr(minus, digit).parser()?.parse(*b"9-3-1")?, 7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[track_caller]
pub fn infixl<'a, T: Token, A, F: FnOnce(A, A) -> A>(
    operator: Grammar<'a, T, F>,
    operand: Grammar<'a, T, A>,
) -> Grammar<'a, T, A> {
    fold(operand.clone(), seq(operator, operand), |left, (apply, right)| apply(left, right))
}

/// As [`infixl`], grouped to the right. It too is a loop.
#[track_caller]
pub fn infixr<'a, T: Token, A, F: FnOnce(A, A) -> A>(
    operator: Grammar<'a, T, F>,
    operand: Grammar<'a, T, A>,
) -> Grammar<'a, T, A> {
    let first = operand.clone().map(|last| (Vec::new(), last));
    let chain = fold(first, seq(operator, operand), |(waiting, last), (apply, next)| {
        (pushed(waiting, (last, apply)), next)
    });
    chain.map(|(waiting, last)| {
        waiting.into_iter().rfold(last, |right, (left, apply)| apply(left, right))
    })
}

/// Operands with infix operators of several `levels`, loosest first.
///
/// ```
/// use cfe_combinators::Associativity::{Left, Right};
/// use cfe_combinators::{any, charset, chr, fix, fold, infix};
///
/// let digit = charset('0'..='9').map(|digit| f64::from(digit as u8 - b'0'));
/// let num = fold(digit.clone(), digit, |number, digit| 10.0 * number + digit);
/// let operator = |sign, apply: fn(f64, f64) -> f64| chr(sign).to(apply);
///
/// let arith = fix(|arith| {
///     let levels = [
///         (Left, operator('+', |a, b| a + b)),
///         (Left, operator('*', |a, b| a * b)),
///         (Right, operator('^', f64::powf)),
///     ];
///     infix(levels, any([num, chr('(').ignore_then(arith).then_ignore(chr(')'))]))
/// });
/// assert_eq!(arith.parser()?.parse("1+2*2^3^2*(1+1)".chars())?, 2049.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[track_caller]
pub fn infix<'a, T: Token, A, F: FnOnce(A, A) -> A + 'a>(
    levels: impl IntoIterator<Item = (Associativity, Grammar<'a, T, F>)>,
    mut operand: Grammar<'a, T, A>,
) -> Grammar<'a, T, A> {
    for (associativity, operator) in Vec::from_iter(levels).into_iter().rev() {
        operand = match associativity {
            Associativity::Left => infixl(operator, operand),
            Associativity::Right => infixr(operator, operand),
        };
    }
    operand
}
