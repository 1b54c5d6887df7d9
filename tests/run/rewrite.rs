//! `#[rewrite]` keeps values, spans, and the number and order of actions.

use grammar::*;

#[test]
fn left_recursion_folds_to_the_left_and_spans_all_so_far() {
    let mut log = Vec::new();
    let parsed = parse_difference(" 9 - 3 - - - 2 ", &mut log).unwrap();
    assert_eq!(parsed, (3, vec![1..2, 1..6, 1..10, 1..14]));
    assert_eq!(log, ["9", "3", "2"]);
}

#[test]
fn a_common_prefix_runs_once() {
    let mut log = Vec::new();
    assert_eq!(parse_power("2 ^ 3 ^ 2", &mut log).unwrap(), 512);
    assert_eq!(log, ["2", "3", "2"]);
}

#[test]
fn slices_and_locals_survive_factoring() {
    let call = |text| parse_call(text, &mut Vec::new()).unwrap();
    assert_eq!(call(" 1 ( ) "), "1 ( )");
    assert_eq!(call("1 ( 2 3 )"), "2 3");
    assert_eq!([call("! !"), call("! ?")], ["none", "odd"]);
}

#[test]
fn a_rule_without_a_type_holds_the_unit() {
    let mut log = Vec::new();
    parse_marks("7 ! !", &mut log).unwrap();
    assert_eq!(log, ["7", "mark", "mark"]);
}

#[test]
fn a_fixed_point_is_rewritten_with_its_rule() {
    assert_eq!(parse_dots(&".".repeat(1000), &mut Vec::new()).unwrap(), 1000);
}
