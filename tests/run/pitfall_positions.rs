use cfe_runtime::Locator;
use grammar::{parse_items, parse_one, parse_one_prefix};

#[test]
fn a_span_has_no_skipped_text_at_either_end() {
    assert_eq!(parse_items("2   d"), Ok(vec![0..1, 4..5]));
    assert_eq!(parse_items(" 2 % - d [ ] "), Ok(vec![1..4, 5..8, 9..12]));
}

/// Counting from the start for each token would take some 10¹⁰ steps.
#[test]
fn every_token_of_a_long_input_can_be_located() {
    const TOKENS: usize = 100_000;
    for (separator, last) in [(" ", (1, 2 * TOKENS - 1)), ("\n", (TOKENS, 1))] {
        let input = format!("é{separator}").repeat(TOKENS);
        let locator = Locator::new(&input);
        let spans = parse_items(&input).unwrap();
        let positions = Vec::from_iter(spans.iter().map(|span| locator.locate(span.start)));
        assert_eq!((positions[TOKENS - 1].line, positions[TOKENS - 1].column), last);
    }
}

#[test]
fn the_caret_is_right_after_a_tab_wide_characters_and_crlf() {
    let error = parse_items("a\r\n\t漢字 ] b\r\nc").unwrap_err();
    assert_eq!((error.line(), error.column(), error.offset()), (2, 5, 11));
    let rendered = error.render();
    assert_eq!(Vec::from_iter(rendered.lines().skip(1)), ["2 |     漢字 ] b", "  |          ^"]);
}

#[test]
fn a_byte_order_mark_is_named_unless_the_grammar_skips_it() {
    assert_eq!(parse_one("\u{FEFF}1").unwrap_err().found(), Some("a byte order mark"));
}

#[test]
fn valid_input_and_then_junk_is_refused() {
    assert_eq!(
        parse_one("[1] ]").unwrap_err().to_string(),
        "1:5: expected end of input, found `]`"
    );
    assert_eq!(parse_one("[1] ?").unwrap_err().offset(), 4);
    assert_eq!(parse_one_prefix("[1] ?"), Ok((0..3, " ?")));
}

#[test]
fn exactly_the_tokens_that_can_continue_the_input_are_expected() {
    let tokens = [
        ("NUMBER", "1"),
        ("WORD", "a"),
        ("`%`", "%"),
        ("`,`", ","),
        ("`-`", "-"),
        ("`[`", "["),
        ("`]`", "]"),
        ("end of input", ""),
    ];
    for start in ["", "1", "1 %", "-", "a", "[", "[1", "[1 %", "[a,", "[[1]", "[[1]]"] {
        let continues = |text: &str| {
            let input = format!("{start} {text}");
            parse_one(&input)
                .err()
                .is_none_or(|error| !text.is_empty() && error.offset() == input.len())
        };
        let possible = tokens.iter().filter(|(_, text)| continues(text)).map(|(name, _)| *name);
        let error = parse_one(&format!("{start} ?")).unwrap_err();
        assert_eq!(error.expected(), Vec::from_iter(possible), "after {start:?}");
    }
}
