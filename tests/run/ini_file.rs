use grammar::parse_file;

#[test]
fn a_value_is_the_rest_of_its_line() {
    let text = "top=1\n\n; a comment\n[ my server ]\n  colour = #fff \nlist=[a = b]\nempty =\n";
    let expected = [
        ("", "top", "1"),
        ("my server", "colour", "#fff"),
        ("my server", "list", "[a = b]"),
        ("my server", "empty", ""),
    ];
    assert_eq!(parse_file(text).unwrap(), expected);
    let from_windows = format!("\u{feff}{}", text.trim_end().replace('\n', "\r\n"));
    assert_eq!(parse_file(&from_windows).unwrap(), expected);
}

#[test]
fn quotes_keep_spaces_and_line_breaks() {
    assert_eq!(parse_file("KEY = \" a\nb \" ").unwrap(), [("", "KEY", " a\nb ")]);
    assert_eq!(parse_file("").unwrap(), []);
}

#[test]
fn a_mistake_is_placed() {
    let place = |text| parse_file(text).map_err(|error| (error.line(), error.column()));
    assert_eq!(place("a = 1\nb 2"), Err((2, 3)));
    assert_eq!(place("[open\na = 1"), Err((1, 6)));
    assert_eq!(place("a = \"x\" y"), Err((1, 9)));
}
