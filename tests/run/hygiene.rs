use grammar::*;

#[derive(Clone)]
struct Pair {
    first: u32,
    second: u32,
}

fn double(n: u32) -> u32 {
    n * 2
}

#[test]
fn an_argument_sees_its_callers_labels() {
    assert_eq!(parse_prelude("231,2", &mut Vec::new()).unwrap(), [7, 8]);
    assert_eq!(parse_shorthand("534", &mut Vec::new()).unwrap(), (9, "3  3".to_owned()));
    assert_eq!(parse_swapped("27-", &mut Vec::new()).unwrap(), 5);
}

#[test]
fn a_template_does_not() {
    let mut log = Vec::new();
    assert_eq!(parse_free_names("124", &mut log).unwrap(), 11);
    assert_eq!(log, [4]);
}

#[test]
fn actions_run_where_the_list_is_not_built() {
    let mut log = Vec::new();
    parse_unused("1,2,3,;bc", &mut log).unwrap();
    assert_eq!(log, [1, 2, 3]);
}

#[test]
fn any_word_can_be_a_label() {
    let mut log = vec![1];
    assert_eq!(parse_unnamable("42", &mut log).unwrap(), 42);
    assert_eq!(log, []);
}

#[test]
fn a_used_and_an_unused_list_are_factored() {
    assert_eq!(parse_factored("1,2=", &mut Vec::new()).unwrap(), 2);
    assert_eq!(parse_factored("1,2;", &mut Vec::new()).unwrap(), 0);
}
