use grammar::parse_statement;

fn refusal(input: &str) -> String {
    parse_statement(input).unwrap_err().to_string()
}

#[test]
fn an_expected_keyword_is_not_split_off_a_name() {
    assert_eq!(parse_statement("import * as y"), Ok(("import", "y")));
    assert_eq!(refusal("import * asy"), "1:10: expected `as`, found `asy`");
}

#[test]
fn an_expected_operator_is_not_split_off_a_longer_one() {
    assert_eq!(refusal("x == 3"), "1:3: expected `=`, found `==`");
}

#[test]
fn a_keyword_is_not_a_name_but_may_start_one() {
    assert_eq!(refusal("if = 3"), "1:4: expected NAME, found `=`");
    assert_eq!(refusal("if as"), "1:4: expected NAME, found `as`");
    assert_eq!(parse_statement("iffy = 3"), Ok(("assign", "iffy")));
    assert_eq!(parse_statement("i = 3"), Ok(("assign", "i")));
}

#[test]
fn a_keyword_can_ignore_case() {
    assert_eq!(parse_statement("SeLeCt x"), Ok(("select", "x")));
    assert_eq!(parse_statement("selected = 3"), Ok(("assign", "selected")));
    assert_eq!(parse_statement("IF = 3"), Ok(("assign", "IF")));
    assert_eq!(refusal("if SELECT"), "1:4: expected NAME, found `SELECT`");
}
