//! Recursive descent over a logos lexer.

use crate::tokens::Json as Token;
use crate::work::json::{Json, number, string};
use logos::{Lexer, Logos};

pub fn validate(input: &str) -> Option<()> {
    Parser::whole(input, Parser::skip_value)
}

pub fn tree(input: &str) -> Option<Json> {
    Parser::whole(input, Parser::value)
}

/// Makes room for a list's first items as cfe does, which is quicker than letting `push` do it.
#[inline]
fn push<T>(items: &mut Vec<T>, item: T) {
    if items.is_empty() {
        *items = Vec::with_capacity(4);
    }
    items.push(item);
}

/// Each rule is handed its first token, so nothing is ever peeked at.
struct Parser<'i> {
    input: &'i str,
    lexer: Lexer<'i, Token>,
}

impl<'i> Parser<'i> {
    fn whole<T>(input: &'i str, rule: impl Fn(&mut Self, Token) -> Option<T>) -> Option<T> {
        let mut parser = Self { input, lexer: Token::lexer(input.as_bytes()) };
        let first = parser.next()?;
        let value = rule(&mut parser, first)?;
        parser.lexer.next().is_none().then_some(value)
    }

    #[inline]
    fn next(&mut self) -> Option<Token> {
        self.lexer.next()?.ok()
    }

    #[inline]
    fn text(&self) -> &'i str {
        &self.input[self.lexer.span()]
    }

    #[inline]
    fn list(
        &mut self,
        close: Token,
        mut item: impl FnMut(&mut Self, Token) -> Option<()>,
    ) -> Option<()> {
        let mut first = self.next()?;
        if first == close {
            return Some(());
        }
        loop {
            item(self, first)?;
            match self.next()? {
                Token::Comma => first = self.next()?,
                last => return (last == close).then_some(()),
            }
        }
    }

    /// The first token of the value that follows `key`.
    #[inline]
    fn after_key(&mut self, key: Token) -> Option<Token> {
        if key == Token::String && self.next()? == Token::Colon { self.next() } else { None }
    }

    fn skip_value(&mut self, first: Token) -> Option<()> {
        match first {
            Token::Null | Token::True | Token::False | Token::Number | Token::String => Some(()),
            Token::OpenBracket => self.list(Token::CloseBracket, Self::skip_value),
            Token::OpenBrace => self.list(Token::CloseBrace, |parser, key| {
                let first = parser.after_key(key)?;
                parser.skip_value(first)
            }),
            _ => None,
        }
    }

    fn value(&mut self, first: Token) -> Option<Json> {
        Some(match first {
            Token::Null => Json::Null,
            Token::True => Json::Bool(true),
            Token::False => Json::Bool(false),
            Token::Number => number(self.text()),
            Token::String => Json::String(string(self.text())),
            Token::OpenBracket => {
                let mut items = Vec::new();
                self.list(Token::CloseBracket, |parser, first| {
                    push(&mut items, parser.value(first)?);
                    Some(())
                })?;
                Json::Array(items)
            }
            Token::OpenBrace => {
                let mut members = Vec::new();
                self.list(Token::CloseBrace, |parser, key| {
                    let name = parser.text();
                    let first = parser.after_key(key)?;
                    push(&mut members, (string(name), parser.value(first)?));
                    Some(())
                })?;
                Json::Object(members)
            }
            _ => return None,
        })
    }
}
