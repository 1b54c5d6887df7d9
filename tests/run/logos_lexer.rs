use cfe_runtime::ErrorKind;
use grammar::{parse_names, parse_sum};
use logos::Logos;

/// It is not `Clone`, so the parser has to move each value out.
#[derive(Debug, Logos)]
#[logos(skip "[ \n]+")]
enum Token {
    #[token("+")]
    Plus,
    #[token("*")]
    Times,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(";")]
    Undeclared,
    #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
    Number(i64),
    #[regex("[a-z]+", |lexer| lexer.slice().to_owned())]
    Name(String),
}

#[test]
fn values_and_spans_come_from_the_lexer() {
    assert_eq!(parse_sum(Token::lexer("2 * (3 + 4) + 1").spanned()), Ok(15));
    let names = vec![("ab".to_owned(), 1..5), ("c".to_owned(), 7..8)];
    assert_eq!(parse_names(Token::lexer(" ab +  c ").spanned()), Ok(names));
}

#[test]
fn tokens_need_no_spans() {
    assert_eq!(parse_sum([Token::Number(1), Token::Plus, Token::Number(2)].into_iter()), Ok(3));
    assert_eq!(parse_sum([Token::Number(1), Token::Open].into_iter()).unwrap_err().offset(), 1);
}

#[test]
fn a_syntax_error_can_be_placed_in_the_source() {
    let source = "(1 +\n 2 ;";
    let error = parse_sum(Token::lexer(source).spanned()).unwrap_err().with_source(source);
    assert_eq!((error.line(), error.column(), error.span()), (2, 4, 8..9));
    assert_eq!(error.expected(), ["TIMES", "`)`", "`+`"]);
    assert_eq!(parse_sum(Token::lexer("1 +").spanned()).unwrap_err().found(), Some("end of input"));
}

#[test]
fn the_lexers_error_ends_the_parse() {
    let error = parse_sum(Token::lexer("1 ? 2").spanned()).unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Lexer, 2..3));
}
