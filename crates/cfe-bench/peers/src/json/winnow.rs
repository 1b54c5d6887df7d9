//! winnow as its performance guide advises: bytes, `dispatch!` and an empty error.

use crate::work::json::{self, Json};
use winnow::combinator::{delimited, dispatch, fail, opt, peek, separated, terminated};
use winnow::error::EmptyError;
use winnow::stream::AsChar;
use winnow::token::{any, one_of, take_while};
use winnow::{Parser, Stateful};

/// The bytes that remain, and the whole text, so that a token need not be checked for UTF-8.
type Input<'i> = Stateful<&'i [u8], &'i str>;
type Parsed<T> = Result<T, EmptyError>;

pub fn validate(input: &str) -> Option<()> {
    delimited(blank, skip_value, blank).parse(Input { input: input.as_bytes(), state: input }).ok()
}

pub fn tree(input: &str) -> Option<Json> {
    delimited(blank, value, blank).parse(Input { input: input.as_bytes(), state: input }).ok()
}

fn skip_value(input: &mut Input) -> Parsed<()> {
    dispatch! { peek(any);
        b'"' => string,
        b'-' | b'0'..=b'9' => number,
        b'{' => list(b'{', (string, colon, skip_value), b'}'),
        b'[' => list(b'[', skip_value, b']'),
        b'n' => b"null".void(),
        b't' => b"true".void(),
        b'f' => b"false".void(),
        _ => fail,
    }
    .parse_next(input)
}

fn value(input: &mut Input) -> Parsed<Json> {
    dispatch! { peek(any);
        b'"' => text(string).map(|token| Json::String(json::string(token))),
        b'-' | b'0'..=b'9' => text(number).map(json::number),
        b'{' => list(b'{', member, b'}').map(Json::Object),
        b'[' => list(b'[', value, b']').map(Json::Array),
        b'n' => b"null".map(|_| Json::Null),
        b't' => b"true".map(|_| Json::Bool(true)),
        b'f' => b"false".map(|_| Json::Bool(false)),
        _ => fail,
    }
    .parse_next(input)
}

fn member(input: &mut Input) -> Parsed<(String, Json)> {
    (terminated(text(string), colon).map(json::string), value).parse_next(input)
}

fn list<'i, T, Items: winnow::stream::Accumulate<T>>(
    open: u8,
    item: impl Parser<Input<'i>, T, EmptyError>,
    close: u8,
) -> impl Parser<Input<'i>, Items, EmptyError> {
    delimited((open, blank), separated(0.., terminated(item, blank), (b',', blank)), close)
}

fn text<'i>(
    mut token: impl Parser<Input<'i>, (), EmptyError>,
) -> impl Parser<Input<'i>, &'i str, EmptyError> {
    move |input: &mut Input<'i>| {
        let source = input.state;
        let start = source.len() - input.len();
        token.parse_next(input)?;
        Ok(&source[start..source.len() - input.len()])
    }
}

#[inline]
fn blank(input: &mut Input) -> Parsed<()> {
    take_while(0.., |byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n')).void().parse_next(input)
}

#[inline]
fn colon(input: &mut Input) -> Parsed<()> {
    (blank, b':', blank).void().parse_next(input)
}

fn string(input: &mut Input) -> Parsed<()> {
    b'"'.parse_next(input)?;
    loop {
        take_while(0.., |byte| !matches!(byte, b'"' | b'\\' | 0..=0x1f)).parse_next(input)?;
        match any.parse_next(input)? {
            b'"' => return Ok(()),
            b'\\' => escape(input)?,
            _ => return Err(EmptyError),
        }
    }
}

fn escape(input: &mut Input) -> Parsed<()> {
    match any.parse_next(input)? {
        b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't' => Ok(()),
        b'u' => take_while(4, AsChar::is_hex_digit).void().parse_next(input),
        _ => Err(EmptyError),
    }
}

fn number(input: &mut Input) -> Parsed<()> {
    opt(b'-').parse_next(input)?;
    if opt(b'0').parse_next(input)?.is_none() {
        digits(input)?;
    }
    opt((b'.', digits)).parse_next(input)?;
    opt((one_of(b"eE"), opt(one_of(b"+-")), digits)).void().parse_next(input)
}

#[inline]
fn digits(input: &mut Input) -> Parsed<()> {
    take_while(1.., AsChar::is_dec_digit).void().parse_next(input)
}
