fn rest_of_line(_opening: &str, rest: &str) -> Option<usize> {
    rest.find('\n')
}

const INPUT: &str = "if a < b + c:  # names\n  show show\nELSE:\n  show x, y\nshow z";

#[test]
fn the_parser_and_the_tree_accept_an_aligned_token() {
    assert_eq!(grammar::parse_suite(INPUT), Ok(7));
    let tree = grammar::tree_suite(INPUT);
    assert_eq!((tree.text(), tree.errors().len()), (INPUT, 0));
    assert_eq!(tree.root().kind(), grammar::SyntaxKind::suite);
}

#[test]
fn both_give_the_same_error() {
    let input = "if a < b < c:\n  show x";
    let error = grammar::parse_suite(input).unwrap_err();
    assert_eq!(error.offset(), 9);
    assert_eq!(grammar::tree_suite(input).errors().first(), Some(&error));
}
