#[test]
fn rules_that_end_in_each_other_take_any_length() {
    assert_eq!(grammar::parse_even(&"x".repeat(100_000)), Ok(()));
    assert_eq!(grammar::parse_even(&"x".repeat(99_999)).unwrap_err().offset(), 99_999);
}

#[test]
fn each_round_gets_the_arguments_of_the_last() {
    assert_eq!(grammar::parse_fibonacci("++++++++++."), Ok(55));
    assert_eq!(grammar::parse_doubled("!!!!."), Ok(15));
    assert_eq!(grammar::parse_collected("abcdef.").unwrap(), "abcdef");
}
