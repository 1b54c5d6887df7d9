//! The grammars that are rejected, and what is said of them.

use cfe_combinators::{Grammar, TypeErrorKind, alt, chr, fix, option, plus, seq, star};

fn rejection<A>(grammar: Grammar<char, A>) -> TypeErrorKind {
    grammar.parser().unwrap_err().kind()
}

#[test]
fn a_conflict_shows_where_its_parties_were_built() {
    let line = line!();
    let first = seq(chr('a'), chr('b'));
    let second = seq(chr('a'), chr('c'));
    let error = chr('(').then(alt(first, second)).parser().unwrap_err();
    let (file, first, second) = (file!(), line + 1, line + 2);
    let wanted = format!(
        "two alternatives can start with 'a'
  {file}:{first}:17: this alternative can start with 'a'
  {file}:{second}:18: and so can this one
  {file}:{first}:21: 'a' is matched here
  {file}:{second}:22: 'a' is matched here
  example: '(' • 'a' 'b'
  note: `'(' 'a' 'b'` goes one way and `'(' 'a' 'c'` the other, and one symbol of lookahead cannot tell them apart
  help: parse their common start once: `seq(start, alt(…, …))`"
    );
    assert_eq!(error.to_string(), wanted);
}

#[test]
fn loops_and_options_need_an_item_that_consumes() {
    assert_eq!(rejection(star(option(chr('a')))), TypeErrorKind::EmptyItem);
    assert_eq!(rejection(option(star(chr('a')))), TypeErrorKind::Choice);
    assert_eq!(rejection(star(plus(chr('a')))), TypeErrorKind::Sequence);
}

#[test]
fn an_option_does_not_guard_recursion() {
    let hidden = fix(|rest| option(chr('a')).ignore_then(rest).or(chr('b')));
    assert_eq!(rejection(hidden), TypeErrorKind::LeftRecursion);
    assert_eq!(rejection(fix(|itself: Grammar<char, ()>| itself)), TypeErrorKind::LeftRecursion);
}

#[test]
fn a_variable_stays_inside_its_fixed_point() {
    let mut escaped = None;
    let list = fix(|rest| {
        assert_eq!(rejection(rest.clone()), TypeErrorKind::Unbound);
        escaped = Some(rest.clone());
        option(chr('a').then(rest)).to(())
    });
    assert!(list.parser().is_ok());
    assert_eq!(rejection(escaped.unwrap()), TypeErrorKind::Unbound);
}

#[test]
fn a_tall_grammar_is_refused_but_a_wide_one_is_not() {
    let tall = (0..100_000).fold(chr('a'), |before, _| before.then_ignore(chr('a')));
    assert_eq!(rejection(tall), TypeErrorKind::TooLarge);
    let wide = ('\u{100}'..'\u{500}').map(chr).fold(chr('a'), alt).parser().unwrap();
    assert_eq!(wide.parse(['\u{4FF}']), Ok('\u{4FF}'));
}
