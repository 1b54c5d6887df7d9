//! The interpreter on cases whose answers were worked out from the language's definition. The
//! differential tests rest on it.

use cfe_build::internal::{self, Loaded};
use cfe_core::{Id, RuleId};
use cfe_interpret::{Enumerator, Error, Event, Parser, Sampler, Tree};

fn load(grammar: &str) -> (Loaded, RuleId) {
    let loaded = internal::load_text("test.cfe", grammar).unwrap();
    let rules = &loaded.checked.grammar().rules;
    let rule = rules.ids().find(|&id| rules[id].entry.is_some()).unwrap();
    (loaded, rule)
}

/// Each node of several parts in brackets, or the error's offset and what it expects.
fn show(result: Result<Tree, Error>, input: &str) -> String {
    let tree = match result {
        Ok(tree) => tree,
        Err(Error::Syntax(error)) => {
            return format!("{}: {}", error.span.start, error.expected.join(", "));
        }
        Err(other) => panic!("{other:?}"),
    };
    let mut open = vec![Vec::new()];
    for event in tree.events {
        let done = match event {
            Event::Enter(..) => {
                open.push(Vec::new());
                continue;
            }
            Event::Leaf(leaf) => input[leaf.span].to_owned(),
            Event::Exit => match &open.pop().unwrap()[..] {
                [only] => String::clone(only),
                parts => format!("[{}]", parts.join(" ")),
            },
        };
        open.last_mut().unwrap().push(done);
    }
    open.concat().concat()
}

/// Checks the predictive parser and the chart parser.
#[track_caller]
fn assert_parses(grammar: &str, cases: &[(&str, &str)]) {
    let (loaded, rule) = load(grammar);
    let mut parser = Parser::new(&loaded.checked).unwrap();
    let mut chart = Enumerator::new(loaded.checked.grammar()).unwrap();
    for &(input, right) in cases {
        assert_eq!(show(parser.parse(rule, input.as_bytes()), input), right, "{input:?}");
        let only = chart.derive(rule, input.as_bytes(), 2).map(|mut all| {
            assert_eq!(all.found.len(), 1, "{input:?}");
            all.found.remove(0).tree
        });
        assert_eq!(show(only, input), right, "the chart, on {input:?}");
    }
}

#[test]
fn the_expected_set_has_every_option_that_was_passed() {
    let cases =
        [("a!", "1: `b`, `c`, end of input"), ("ab!", "2: `c`, end of input"), ("", "0: `a`")];
    assert_parses("pub a = 'a' 'b'? 'c'*;", &cases);
}

#[test]
fn longest_match_goes_back_and_keywords_are_reserved() {
    let grammar = r#"skip = ' '; token NAME = [a-z]+; token NUMBER = [0-9]+ ('.' [0-9]+)?;
        pub a = (i"as" NAME | NUMBER | "..")*;"#;
    let cases = [
        ("1..2.5", "[1 .. 2.5]"),
        ("AS asy", "[AS asy]"),
        ("as as", "3: NAME"),
        ("asy", "0: NUMBER, `..`, `as`, end of input"),
    ];
    assert_parses(grammar, &cases);
}

#[test]
fn a_contextual_token_is_active_only_where_it_can_be_accepted() {
    let grammar = r#"#[contextual] token SHIFT = ">>"; pub a = "<" a ">" | "n" SHIFT "m";"#;
    assert_parses(grammar, &[("<<n>>m>>", "[< [< [n >> m] >] >]")]);
    let grammar = r#"skip = ' '; #[contextual] #[beats(NAME)] token KEY = "k"; token NAME = [a-z]+;
        pub a = KEY{2} NAME;"#;
    assert_parses(grammar, &[("k k k", "[k k k]")]);
}

#[test]
fn operators_bind_by_their_levels() {
    let grammar = "pub e = precedence {
        none _ '<' _; left _ '-' _; prefix '~' _; right _ '^' _; postfix _ '!'; atom [a-z];
    };";
    let cases = [
        ("a-b-c", "[[a - b] - c]"),
        ("a^b^c", "[a ^ [b ^ c]]"),
        ("~a^b!-c", "[[~ [a ^ [b !]]] - c]"),
        ("a^~b-c", "[[a ^ [~ b]] - c]"),
        ("a<b<c", "3: `!`, `-`, `^`, end of input"),
        ("a<b?", "3: `!`, `-`, `^`, end of input"),
    ];
    assert_parses(grammar, &cases);
}

#[test]
fn greedy_gives_an_else_to_the_nearest_if() {
    assert_parses("pub s = 'i' s greedy<('e' s)?> | 'x';", &[("iixex", "[i [i x e x]]")]);
}

#[test]
fn greedy_reaches_into_a_rule_as_it_was_written() {
    let left_recursive = "pub s = greedy<sum> '+'; #[rewrite] sum = sum '+' | 'x';";
    let unfactored = "pub s = greedy<pair> '+'; #[rewrite] pair = 'x' '+' | 'x';";
    for grammar in [left_recursive, unfactored] {
        let written = internal::read_text("test.cfe", grammar).unwrap().grammar;
        let result = Enumerator::new(&written).unwrap().derive(RuleId::from_index(0), b"x+", 1);
        assert!(matches!(result, Err(Error::Syntax(error)) if error.span.start == 2), "{grammar}");
    }
}

#[test]
fn skipping_stops_at_a_contextual_token_whatever_the_count() {
    let grammar = r#"skip = [ \n]; #[contextual] token BREAK = "\n"; pub s = BREAK{2};"#;
    assert_parses(grammar, &[("\n\n", "[\n \n]"), ("\n\n\n", "2: end of input")]);
}

#[test]
fn eof_consumes_nothing() {
    let cases = [("(a;)", "[( [a ;] )]"), ("(a", "2: `)`, `;`"), ("a", "a")];
    assert_parses("pub a = 'a' greedy<eof?>;", &[("a", "a")]);
    assert_parses("pub a = '(' line ')' | line; line = 'a' (';' | eof);", &cases);
}

#[test]
fn columns_end_blocks() {
    let grammar = r#"skip = [ \t\n]+; token NAME = [a-z]+;
        pub all = block<item>; item = NAME (":" all)?;"#;
    let cases = [
        ("a:\n b:\n  c\nd", "[[a : [b : c]] d]"),
        ("a:\n\tb\n        c", "[a : [b c]]"),
        ("a:\n  b\n c", "8: NAME, `:`, a line indented less"),
        ("a:\nb", "3: NAME"),
    ];
    assert_parses(grammar, &cases);
}

#[test]
fn a_rewritten_rule_has_the_tree_that_was_written() {
    assert_parses("#[rewrite] pub e = e '-' [a-z] | [a-z];", &[("a-b-c", "[[a - b] - c]")]);
}

#[test]
fn depth_takes_no_stack() {
    let (loaded, rule) = load("pub a = '(' a ')' | eps;");
    let input = "(".repeat(50_000) + &")".repeat(50_000);
    let tree = Parser::new(&loaded.checked).unwrap().parse(rule, input.as_bytes()).unwrap();
    assert_eq!(tree.too_deep.map(|nesting| nesting.depth), Some(50_000));
}

#[test]
fn derivations_are_counted_by_the_catalan_numbers() {
    let grammar = internal::read_text("test.cfe", "pub a = a a | 'x';").unwrap().grammar;
    let mut chart = Enumerator::new(&grammar).unwrap();
    for (length, count) in (1..).zip([1, 1, 2, 5, 14, 42, 132]) {
        let all = chart.derive(RuleId::from_index(0), &b"x".repeat(length), 132).unwrap();
        assert_eq!((all.found.len(), all.has_more), (count, false));
    }
}

#[test]
fn a_fork_is_where_one_symbol_cannot_decide() {
    let forks = |grammar, input: &str| {
        let grammar = internal::read_text("test.cfe", grammar).unwrap().grammar;
        Enumerator::new(&grammar).unwrap().forks(RuleId::from_index(0), input.as_bytes()).unwrap()
    };
    assert_eq!(forks("pub a = 'x' ('a' 'b' | 'a' 'c');", "xab"), [1]);
    assert_eq!(forks("pub a = 'x' ('a'? | 'b'?) 'y';", "xy"), [1]);
    assert_eq!(forks("pub a = 'x' ('a'? | 'b'?) 'y';", "xay"), [0; 0]);
    assert_eq!(forks("pub a = b 'x' | b 'y'; b = 'b';", "bx"), [0]);
}

#[test]
fn sampling_reaches_every_alternative() {
    let grammar = r#"skip = [ \n]+; token NAME = [a-z]+;
        pub all = block<item>; item = "if" NAME ":" all | "pass" | NAME NAME;"#;
    let (loaded, rule) = load(grammar);
    let mut sampler = Sampler::new(&loaded.checked, rule, 1).unwrap();
    let words =
        Vec::from_iter((0..30).map(|_| String::from_utf8(sampler.word().unwrap().text).unwrap()));
    for part in ["if ", "pass", "\n  "] {
        assert!(words.iter().any(|word| word.contains(part)), "{part:?} in {words:?}");
    }
}
