#[test]
fn tokens_come_with_or_without_ranges() {
    assert_eq!(grammar::parse_sum([Some(1), None, Some(2)]), Ok((3, 0..3)));
    let (sum, rest) = grammar::parse_sum_prefix([(Some(7), 2..3), (Some(8), 5..6)]).unwrap();
    assert_eq!((sum, rest.count()), ((7, 2..3), 1));
}
