use grammar::{parse_left, parse_right};

#[test]
fn a_shared_prefix_is_parsed_once() {
    let mut log = Vec::new();
    assert_eq!(parse_right("9-5-1", &mut log), Ok(5));
    assert_eq!(log, [9, 5, 1]);
}

#[test]
fn left_recursion_folds_to_the_left_in_a_loop() {
    assert_eq!(parse_left("9-5-1", &mut Vec::new()), Ok(3));
    assert_eq!(parse_left(&format!("0{}", "-1".repeat(100_000)), &mut Vec::new()), Ok(-100_000));
}
