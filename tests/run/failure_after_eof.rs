use grammar::*;

#[test]
fn the_other_side_is_expected_and_the_end_is_not() {
    let error = parse_group("(ab").unwrap_err();
    assert_eq!(error.expected(), ["[a-z]", "`)`", "`;`"]);
    assert_eq!(tree_group("(ab").errors()[0], error);
}
