use grammar::parse_query;

#[test]
fn a_soft_keyword_is_a_name_elsewhere() {
    assert_eq!(parse_query("from limit limit 3"), Ok(("limit", Some("3"), None)));
    assert_eq!(parse_query("from from"), Ok(("from", None, None)));
}

#[test]
fn a_soft_keyword_still_loses_to_a_longer_name() {
    assert_eq!(parse_query("from a limits 3").unwrap_err().found(), Some("`limits`"));
}

#[test]
fn a_contextual_pattern_matches_only_where_it_is_accepted() {
    assert_eq!(parse_query("from a into b/1.txt"), Ok(("a", None, Some("b/1.txt"))));
    assert_eq!(parse_query("from a into limit"), Ok(("a", None, Some("limit"))));
    assert_eq!(parse_query("from b/1.txt").unwrap_err().offset(), 6);
}
