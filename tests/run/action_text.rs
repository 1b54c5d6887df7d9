#[test]
fn braces_in_literals_and_comments_do_not_end_an_action() {
    assert_eq!(grammar::parse_brackets("a").unwrap(), "}'}{2");
}

#[test]
fn a_literal_of_several_lines_is_kept_as_it_is() {
    assert_eq!(grammar::parse_lines("b"), Ok("one\n  two // three"));
}

#[test]
fn a_label_or_span_may_be_used_only_in_a_format_string() {
    assert_eq!(grammar::parse_formatted("cx").unwrap(), "x at 0..2");
    assert_eq!(grammar::parse_shadowed("y"), Ok('y'));
}
