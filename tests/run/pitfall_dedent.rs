use grammar::parse_file;

#[test]
fn two_blocks_end_at_one_line() {
    assert_eq!(parse_file("if a:\n  if b:\n    c\n    d\ne\n").unwrap(), "a(b(c d)) e");
    assert_eq!(parse_file("if a:\n  if b:\n    c\n  d\ne\n").unwrap(), "a(b(c) d) e");
}

#[test]
fn blank_lines_and_comments_end_nothing() {
    assert_eq!(parse_file("if a:\r\n  b\r\n\r\n \r\n# note\r\n  c\r\nd").unwrap(), "a(b c) d");
}

#[test]
fn the_input_may_end_inside_a_block() {
    for end in ["", "\n", "\n  "] {
        assert_eq!(parse_file(&format!("if a:\n  if b:\n    c{end}")).unwrap(), "a(b(c))");
    }
}

#[test]
fn a_line_indented_more_continues_the_one_before() {
    assert_eq!(parse_file("a\n b\nc").unwrap(), "a_b c");
}

#[test]
fn columns_count_characters_and_tab_stops() {
    assert_eq!(parse_file("if a:\n\tb\n        c").unwrap(), "a(b c)");
    assert_eq!(parse_file("if é: b\n      c").unwrap(), "é(b c)");
}

#[test]
fn a_line_between_two_levels_and_an_empty_block_are_refused() {
    let place = |input| parse_file(input).map_err(|error| (error.line(), error.column()));
    assert_eq!(place("if a:\n    b\n  c"), Err((3, 3)));
    assert_eq!(place("if a:\nb"), Err((2, 1)));
}
