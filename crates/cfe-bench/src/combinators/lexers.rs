//! Lexers made of combinators, for the same tokens as the logos ones.

use super::{many, some};
use cfe_bench_peers::tokens::{Arith, Json, Pgn, Ppm, Sexp};
use cfe_combinators::{Grammar, Token, any, charset, chr, eps, none_of, option};
use std::fmt::Debug;

type Bytes<A> = Grammar<'static, u8, A>;

/// The tokens of one format.
pub trait Kind: Copy + Debug + Send + Sync + 'static {
    fn number(self) -> u32;

    /// One token, or `None` for a comment.
    fn lexer() -> Bytes<Option<Self>>;

    /// Tells a keyword from a name.
    fn of_text(self, _text: &str) -> Self {
        self
    }
}

#[derive(Debug)]
pub struct Lexeme<'i, K> {
    pub kind: K,
    pub text: &'i str,
}

impl<K: Kind> Token for Lexeme<'_, K> {
    fn kind(&self) -> u32 {
        self.kind.number()
    }
}

/// Checks the grammars, which takes a negligible time, and parses `input`.
pub fn parse<'i, K: Kind, A>(grammar: Grammar<'_, Lexeme<'i, K>, A>, input: &'i str) -> Option<A> {
    let blank = some(charset(*b" \t\r\n")).to(None);
    let lexer = blank.or(K::lexer()).parser().expect("the lexer is well typed");
    let mut bytes = input.bytes().peekable();
    let mut failed = false;
    let tokens = std::iter::from_fn(|| {
        while bytes.len() > 0 && !failed {
            let start = input.len() - bytes.len();
            match lexer.parse_prefix(&mut bytes) {
                Ok(Some(kind)) => {
                    let text = &input[start..input.len() - bytes.len()];
                    return Some(Lexeme { kind: kind.of_text(text), text });
                }
                Ok(None) => {}
                Err(_) => failed = true,
            }
        }
        None
    });
    let value = grammar.parser().expect("the grammar is well typed").parse(tokens);
    value.ok().filter(|_| !failed)
}

fn text(text: &str) -> Bytes<u8> {
    text.bytes().map(chr).reduce(Grammar::ignore_then).expect("it is not empty")
}

fn literals<K: Kind>(literals: &[(&str, K)]) -> Bytes<K> {
    any(literals.iter().map(|&(literal, kind)| text(literal).to(kind)))
}

fn digit() -> Bytes<u8> {
    charset(b'0'..=b'9')
}

fn letters() -> impl Iterator<Item = u8> {
    (b'A'..=b'Z').chain(b'a'..=b'z')
}

fn letters_and_digits() -> impl Iterator<Item = u8> {
    letters().chain(b'0'..=b'9')
}

impl Kind for Arith {
    fn number(self) -> u32 {
        self as u32
    }

    fn lexer() -> Bytes<Option<Self>> {
        use Arith::*;
        let signs =
            [("=", Equals), ("+", Plus), ("-", Minus), ("*", Star), ("(", Open), (")", Close)];
        let name = charset(b'a'..=b'z').then(many(charset(letters_and_digits())));
        any([literals(&signs), name.to(Name), some(digit()).to(Integer)]).map(Some)
    }

    fn of_text(self, text: &str) -> Self {
        match text {
            "let" => Self::Let,
            "in" => Self::In,
            "if" => Self::If,
            "then" => Self::Then,
            "else" => Self::Else,
            _ => self,
        }
    }
}

impl Kind for Json {
    fn number(self) -> u32 {
        self as u32
    }

    fn lexer() -> Bytes<Option<Self>> {
        use Json::*;
        let hex = || charset(*b"0123456789abcdefABCDEF");
        let unicode = (0..4).fold(chr(b'u'), |before, _| before.ignore_then(hex()));
        let escape = chr(b'\\').ignore_then(charset(*b"\"\\/bfnrt").or(unicode));
        let plain = none_of((0..b' ').chain(*b"\"\\"));
        let string = chr(b'"').then(many(plain.or(escape))).then(chr(b'"'));
        let whole = chr(b'0').or(charset(b'1'..=b'9').then_ignore(many(digit())));
        let fraction = chr(b'.').then(some(digit()));
        let exponent = charset(*b"eE").then(option(charset(*b"+-"))).then(some(digit()));
        let number = option(chr(b'-')).then(whole).then(option(fraction)).then(option(exponent));
        any([
            literals(&[("{", OpenBrace), ("}", CloseBrace), (":", Colon), (",", Comma)]),
            literals(&[("[", OpenBracket), ("]", CloseBracket)]),
            literals(&[("null", Null), ("true", True), ("false", False)]),
            string.to(String),
            number.to(Number),
        ])
        .map(Some)
    }
}

impl Kind for Pgn {
    fn number(self) -> u32 {
        self as u32
    }

    fn lexer() -> Bytes<Option<Self>> {
        use Pgn::*;
        let number = || many(digit()).then(chr(b'.')).to(Number);
        let rank = || digit().then(many(charset(letters_and_digits().chain(*b"=#+-")))).to(Move);
        let name_or_move = || many(charset(letters())).ignore_then(rank().or(eps().to(Name)));
        let castling = text("-O").then(option(text("-O"))).then(option(charset(*b"+#"))).to(Move);
        any([
            literals(&[("[", Open), ("]", Close), ("*", Unfinished)]),
            chr(b'"').then(many(none_of(*b"\""))).then(chr(b'"')).to(String),
            chr(b'0').ignore_then(number().or(literals(&[("-1", Decisive)]))),
            chr(b'1').ignore_then(number().or(literals(&[("-0", Decisive), ("/2-1/2", Drawn)]))),
            charset(b'2'..=b'9').ignore_then(number()),
            chr(b'O').ignore_then(castling.or(name_or_move())),
            charset((b'A'..=b'N').chain(b'P'..=b'Z')).ignore_then(name_or_move()),
            charset(b'a'..=b'z').then(many(charset(letters()))).ignore_then(rank()),
        ])
        .map(Some)
    }
}

impl Kind for Ppm {
    fn number(self) -> u32 {
        self as u32
    }

    fn lexer() -> Bytes<Option<Self>> {
        let comment = chr(b'#').then(many(none_of(*b"\n")));
        any([
            text("P3").to(Some(Self::Magic)),
            some(digit()).to(Some(Self::Integer)),
            comment.to(None),
        ])
    }
}

impl Kind for Sexp {
    fn number(self) -> u32 {
        self as u32
    }

    fn lexer() -> Bytes<Option<Self>> {
        let atom = charset(letters()).then(many(charset(letters_and_digits())));
        literals(&[("(", Self::Open), (")", Self::Close)]).or(atom.to(Self::Atom)).map(Some)
    }
}
