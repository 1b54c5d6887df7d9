#[test]
fn input_is_split_as_a_plain_lexer_would() {
    let cases: &[(&str, &[&str])] = &[
        ("40em", &["40", "em"]),
        ("40e1m", &["40e1", "m"]),
        ("1..2", &["1", "..", "2"]),
        ("1...2", &["1", "..", ".", "2"]),
        ("1.e", &["1", ".", "e"]),
        ("1.5e+", &["1.5", "e", "+"]),
        ("1.5e+2.", &["1.5e+2", "."]),
    ];
    for (input, expected) in cases {
        assert_eq!(grammar::parse_tokens(input).unwrap(), *expected);
    }
}
