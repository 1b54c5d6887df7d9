use grammar::*;

#[test]
fn the_count_says_how_many_tokens_follow() {
    assert_eq!(parse_counted([2, 7, 8]), Ok(vec![7, 8]));
}

#[test]
fn a_huge_count_reserves_nothing_like_it() {
    assert_eq!(parse_counted([u64::MAX >> 2, 7]).unwrap_err().expected(), ["NUMBER"]);
}
