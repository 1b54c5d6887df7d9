use grammar::parse_lines;

fn nested_comment_end(_opening: &str, rest: &str) -> Option<usize> {
    let (mut depth, mut at) = (1, 0);
    while depth > 0 {
        (depth, at) = match rest.as_bytes().get(at..at + 2)? {
            b"/*" => (depth + 1, at + 2),
            b"*/" => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    Some(at)
}

#[test]
fn comments_nest() {
    assert_eq!(parse_lines("a /* b /* é */ \n c */ d/**/"), Ok(vec![vec!["a", "d"]]));
    assert_eq!(parse_lines("a /* b /* c */ d").unwrap_err().offset(), 2);
}

#[test]
fn a_line_break_counts_and_a_last_comment_needs_none() {
    let lines = vec![vec!["a", "b"], vec![], vec!["c"]];
    assert_eq!(parse_lines("a b // one\n\r\nc // two"), Ok(lines));
}

#[test]
fn a_million_comments_in_a_row_take_no_stack() {
    let input = format!("a{}b", "/**/".repeat(1_000_000));
    assert_eq!(parse_lines(&input), Ok(vec![vec!["a", "b"]]));
}
