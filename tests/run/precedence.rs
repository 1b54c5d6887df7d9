use cfe_runtime::ErrorKind;
use grammar::{parse_expr, parse_statement};

#[test]
fn operators_group_by_level_and_side() {
    let cases = [
        ("a + b * c - d", "((a + (b * c)) - d)"),
        ("(a + b) * c", "((a + b) * c)"),
        ("a ^ b ^ c", "(a ^ (b ^ c))"),
        ("-a ^ b * c", "((-(a ^ b)) * c)"),
        ("a - - - b", "(a - (-(-b)))"),
        ("-a![b + c]!", "(-(((a!)[(b + c)])!))"),
        ("a ? b ? c : d : e ? f : g", "(a ? (b ? c : d) : (e ? f : g))"),
        ("not a < b + c ? d : e", "((not (a < (b + c))) ? d : e)"),
    ];
    for (input, expected) in cases {
        assert_eq!(parse_expr(input).unwrap(), expected);
    }
}

#[test]
fn a_prefix_operator_may_start_any_operand() {
    assert_eq!(parse_expr("a ^ -b * c").unwrap(), "((a ^ (-b)) * c)");
    assert_eq!(parse_expr("a * not b + c").unwrap(), "(a * (not (b + c)))");
}

#[test]
fn a_none_operator_does_not_chain() {
    let error = parse_expr("a < b == c").unwrap_err();
    assert_eq!(error.offset(), 6);
    assert!(error.expected().contains(&"`+`") && !error.expected().contains(&"`<`"), "{error}");
    assert_eq!(parse_expr("not a < b < c").unwrap_err().offset(), 10);
    assert_eq!(parse_expr("(a < b) == c").unwrap(), "((a < b) == c)");
}

#[test]
fn an_operators_span_starts_at_its_left_operand() {
    assert_eq!(parse_expr("a + (b) ! @ ").unwrap(), "(a + 4..11)");
}

#[test]
fn chains_that_lean_right_count_as_depth() {
    for link in ["a ^ ", "- "] {
        assert_eq!(parse_expr(&link.repeat(10_000)).unwrap_err().kind(), ErrorKind::Depth);
    }
}

#[test]
fn a_greedy_else_goes_to_the_nearest_if() {
    let inner = format!("{:?}", ("a", Some("b")));
    assert_eq!(parse_statement("if if a else b").unwrap(), format!("{:?}", (inner, None::<()>)));
}
