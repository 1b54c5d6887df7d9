use grammar::*;

#[test]
fn templates_nest_and_take_their_arguments_types() {
    assert_eq!(parse_pairs("{a: 1, b: 2,}"), Ok(vec![("a", 1), ("b", 2)]));
    assert_eq!(parse_pairs("{}"), Ok(vec![]));
    assert_eq!(parse_pairs("{,}").unwrap_err().expected(), ["WORD", "`}`"]);
}

#[test]
fn the_prelude_separates_and_locates() {
    assert_eq!(parse_nonempty("1, 2"), Ok(vec![1, 2]));
    assert_eq!(parse_nonempty("").unwrap_err().offset(), 0);
    assert_eq!(parse_nonempty("1,").unwrap_err().offset(), 2);
    assert_eq!(parse_small(""), Ok(vec![]));
    assert_eq!(parse_located(" 12 "), Ok((12, 1..3)));
}

#[test]
fn a_value_parameter_can_be_what_was_just_parsed() {
    assert_eq!(parse_small("9, 10").unwrap_err().to_string(), "1:4: too large");
    assert_eq!(parse_bounded("5: 1 5"), Ok(vec![1, 5]));
    assert_eq!(parse_bounded("5: 1 6").unwrap_err().to_string(), "1:6: too large");
}

#[test]
fn a_template_can_recurse() {
    assert_eq!(parse_leaves("{a {b {} c} d}"), Ok(vec!["a", "b", "c", "d"]));
}

#[test]
fn a_templates_labels_capture_nothing() {
    assert_eq!(parse_scaled("10 2 3"), Ok(50));
}
