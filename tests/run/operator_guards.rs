use grammar::parse_expr;

#[test]
fn operators_group_as_they_do_without_them() {
    assert_eq!(parse_expr("64 / 4 / 2 - 1 - 2"), Ok(5));
    assert_eq!(parse_expr("2 ^ 3 ^ 2"), Ok(512));
    assert_eq!(parse_expr("!1 - 5"), Ok(-4));
    assert_eq!(parse_expr("1 < 4 / 2"), Ok(1));
    assert_eq!(parse_expr("1 < 2 < 3").unwrap_err().offset(), 6);
}

#[test]
fn a_guard_refuses_the_whole_operation() {
    let error = parse_expr("1 < 8 / 2 / (1 - 1) - 5").unwrap_err();
    assert_eq!((&*error.message(), error.span()), ("division by zero", 4..19));
    assert_eq!(parse_expr("1 - !2 ").unwrap_err().span(), 4..6);
}

#[test]
fn trees_and_streams_take_them() {
    assert!(grammar::tree_statement("1 / 0 - 2;").errors().is_empty());
    assert_eq!(grammar::read_statement(&b"8 / 2 - 1;"[..]).next_item(), Some(Ok(3)));
}
