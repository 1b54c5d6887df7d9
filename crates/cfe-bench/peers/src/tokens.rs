//! The logos lexers. They read bytes, which spares them decoding, and their tokens hold no text:
//! a parser slices the input by a token's span when it wants it.

use logos::Logos;

/// The tokens of `input` with their starts and ends, as lalrpop takes them.
#[inline]
pub fn lex<'i, T>(input: &'i str) -> impl Iterator<Item = Result<(usize, T, usize), ()>>
where
    T: Logos<'i, Source = [u8], Error = (), Extras = ()>,
{
    let tokens = T::lexer(input.as_bytes()).spanned();
    tokens.map(|(token, span)| Ok((span.start, token?, span.end)))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(utf8 = false, skip r"[ \t\r\n]+")]
pub enum Json {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(br#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(utf8 = false, skip r"[ \t\r\n]+")]
pub enum Sexp {
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex("[A-Za-z][A-Za-z0-9]*")]
    Atom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(utf8 = false, skip r"[ \t\r\n]+")]
pub enum Arith {
    #[token("let")]
    Let,
    #[token("in")]
    In,
    #[token("if")]
    If,
    #[token("then")]
    Then,
    #[token("else")]
    Else,
    #[token("=")]
    Equals,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex("[a-z][A-Za-z0-9]*")]
    Name,
    #[regex("[0-9]+")]
    Integer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(utf8 = false, skip r"[ \t\r\n]+")]
pub enum Pgn {
    #[token("[")]
    Open,
    #[token("]")]
    Close,
    #[token("1-0")]
    #[token("0-1")]
    Decisive,
    #[token("1/2-1/2")]
    Drawn,
    #[token("*")]
    Unfinished,
    #[regex("[A-Z][A-Za-z]*")]
    Name,
    #[regex(br#""[^"]*""#)]
    String,
    #[regex(r"[0-9]+\.")]
    Number,
    #[regex("O-O(-O)?[+#]?")]
    #[regex("[A-Za-z]+[0-9][A-Za-z0-9=#+-]*")]
    Move,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(utf8 = false, skip r"[ \t\r\n]+", skip(br"#[^\n]*", allow_greedy = true))]
pub enum Ppm {
    #[token("P3")]
    Magic,
    #[regex("[0-9]+")]
    Integer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(utf8 = false)]
pub enum Csv {
    #[token(",")]
    Comma,
    #[regex(r"\r?\n")]
    Newline,
    #[regex(br#"[^,"\r\n]+"#)]
    #[regex(br#""([^"]|"")*""#)]
    Field,
}
