//! `#[rewrite]` on literals that share a prefix, in a grammar without tokens.

use grammar::*;

#[test]
fn each_literal_keeps_its_own_text() {
    let cases =
        [("<", "<", 1), ("<<", "<<", 2), ("<<=", "<<=", 3), ("<=>", "=>", 0), ("LooP", "LooP", 0)];
    for (input, text, offset) in cases {
        assert_eq!(parse_operator(input).unwrap(), (text, offset));
    }
}

#[test]
fn an_error_comes_where_the_literals_part() {
    assert_eq!(parse_operator("lx").unwrap_err().offset(), 1);
    assert_eq!(parse_operator("x").unwrap_err().expected(), ["`<`", "`l`"]);
}
