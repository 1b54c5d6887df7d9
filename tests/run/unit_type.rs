#[test]
fn a_rule_of_the_unit_type_drops_its_value() {
    assert_eq!(grammar::parse_spelled("abc"), Ok(()));
    assert_eq!(grammar::parse_spelled("1").unwrap_err().message(), "no digits");
}
