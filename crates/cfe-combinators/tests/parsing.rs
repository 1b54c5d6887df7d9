//! What parsers accept, yield and report, and their limits.

use cfe_combinators::{
    Grammar, ParseErrorKind, Token, alt, any, bot, charset, chr, eps, fix, infixr, map, none_of,
    option, plus, seq, star,
};

fn nest<'a>() -> Grammar<'a, char, usize> {
    fix(|nest| alt(chr('x').to(0), chr('(').ignore_then(nest).then_ignore(chr(')')).map(|n| n + 1)))
}

fn nested(depth: usize) -> String {
    format!("{}x{}", "(".repeat(depth), ")".repeat(depth))
}

#[test]
fn an_option_may_start_a_sequence() {
    let number = seq(option(chr('-')), plus(charset('0'..='9'))).parser().unwrap();
    assert_eq!(number.parse("-1".chars()), Ok((Some('-'), vec!['1'])));
    assert_eq!(number.parse("12".chars()), Ok((None, vec!['1', '2'])));
    assert_eq!(number.parse("".chars()).unwrap_err().expected(), ["'-'", "'0'..='9'"]);
}

#[test]
fn an_error_lists_all_that_could_come_and_nothing_else() {
    let dead = seq(chr('d'), bot::<_, ()>()).to('d');
    let grammar =
        star(chr('a')).then(option(chr('b').or(dead))).then(option(seq(chr('c'), chr('e'))));
    let parser = grammar.parser().unwrap();
    let error = |text: &str| parser.parse(text.chars()).unwrap_err().to_string();
    assert_eq!(error("aad"), "token 2: expected 'a', 'b', 'c' or end of input, found 'd'");
    assert_eq!(error("aba"), "token 2: expected 'c' or end of input, found 'a'");
    assert_eq!(error("c"), "token 1: expected 'e', found end of input");
}

#[test]
fn an_empty_language_fails_at_once() {
    let error = seq(chr('a'), bot::<_, ()>()).parser().unwrap().parse("a".chars()).unwrap_err();
    assert_eq!(error.to_string(), "token 0: unexpected 'a'");
}

#[test]
fn a_name_stands_only_for_the_start() {
    let pair = seq(chr('<'), chr('>')).named("a pair").parser().unwrap();
    assert_eq!(pair.parse("x".chars()).unwrap_err().expected(), ["a pair"]);
    assert_eq!(pair.parse("<x".chars()).unwrap_err().expected(), ["'>'"]);
}

#[test]
fn sets_reach_beyond_ascii() {
    let text = map(String::from_iter, star(none_of("\"λ".chars())));
    let parser = text.then_ignore(charset("\"λ".chars())).parser().unwrap();
    assert_eq!(parser.parse("κμ\u{10FFFF}\0λ".chars()).unwrap(), "κμ\u{10FFFF}\0");
    assert_eq!(parser.parse("κ".chars()).unwrap_err().position(), 1);
}

#[test]
fn kinds_may_be_any_number() {
    #[derive(Debug, PartialEq)]
    struct Wide(u32);
    impl Token for Wide {
        fn kind(&self) -> u32 {
            self.0
        }
    }
    let kinds = [0, 255, 256, 0x20_0000, u32::MAX];
    let known = any(kinds.map(|kind| chr(Wide(kind)).to(Some(kind))));
    let parser = star(known.or(none_of(kinds.map(Wide)).to(None))).parser().unwrap();
    assert_eq!(parser.parse(kinds.map(Wide)).unwrap(), kinds.map(Some));
    assert_eq!(parser.parse([1, 257, u32::MAX - 1].map(Wide)).unwrap(), [None; 3]);
}

#[test]
fn fixed_points_nest() {
    let round = fix(|round| {
        let square = fix(|square| {
            chr('[')
                .ignore_then(star(alt(round, square)))
                .then_ignore(chr(']'))
                .map(|inner| inner.len())
        });
        chr('(').ignore_then(square).then_ignore(chr(')'))
    });
    let parser = round.parser().unwrap();
    assert_eq!(parser.parse("([[]([])[]])".chars()), Ok(3));
    assert_eq!(parser.parse("(())".chars()).unwrap_err().position(), 1);
}

#[test]
fn nesting_stops_at_the_limit() {
    let parser = nest().parser().unwrap();
    assert_eq!(parser.parse(nested(256).chars()), Ok(256));
    let error = parser.parse(nested(1_000_000).chars()).unwrap_err();
    assert_eq!((error.kind(), error.position()), (ParseErrorKind::TooDeep, 257));
    assert_eq!(parser.max_depth(300).parse(nested(300).chars()), Ok(300));
}

#[test]
fn large_frames_do_not_overflow_the_stack() {
    let heavy = fix(|inner| {
        let wrapped = (0..400).fold(inner, |grammar, _| grammar.map(|bulk: [u64; 8]| bulk));
        alt(eps().to([0; 8]), chr('(').ignore_then(wrapped))
    });
    let error = heavy.parser().unwrap().parse("(".repeat(255).chars()).unwrap_err();
    assert_eq!(error.kind(), ParseErrorKind::TooDeep);
}

#[test]
fn length_is_not_depth() {
    let sum = infixr(chr('+').to(|a, b| a + b), nest().map(|depth| depth + 1)).parser().unwrap();
    assert_eq!(sum.parse("x".chars().chain("+x".chars().cycle().take(400_000))), Ok(200_001));
}

#[test]
fn a_shared_part_is_checked_once() {
    let doubled = (0..100).fold(chr('a'), |part, _| part.clone().then_ignore(part));
    assert_eq!(doubled.parser().unwrap().parse("aaab".chars()).unwrap_err().position(), 3);
}

#[test]
fn threads_share_a_parser() {
    let parser = nest().parser().unwrap();
    std::thread::scope(|scope| {
        let other = scope.spawn(|| parser.parse("(x)".chars()));
        assert_eq!((parser.parse("x".chars()), other.join().unwrap()), (Ok(0), Ok(1)));
    });
}

#[test]
fn a_recursive_parser_is_freed() {
    let probe = std::sync::Arc::new(());
    let parser = fix(|rest| option(chr('a').then(rest)).to(probe.clone())).parser().unwrap();
    drop(parser);
    assert_eq!(std::sync::Arc::strong_count(&probe), 1);
}
