use grammar::{parse_bindings, parse_bracketed};

#[test]
fn a_token_left_of_the_first_ends_it() {
    let bindings = vec![("a", vec!["b", "c", "d", "e"]), ("f", vec!["g"])];
    assert_eq!(parse_bindings("a = b c\n    d\n      e\n   f = g"), Ok(bindings));
}

#[test]
fn it_takes_every_token_that_is_onside() {
    assert_eq!(parse_bracketed("(a b\n)"), Ok(vec!["a", "b"]));
    let error = parse_bracketed("(a b)").unwrap_err();
    assert_eq!(error.to_string(), "1:5: expected WORD or a line indented less, found `)`");
}
