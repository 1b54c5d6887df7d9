use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::drain;
use cfe_compiled_tests::streams::{assert_agree, collect};

#[test]
fn records_are_the_same_however_the_input_is_cut() {
    let examples = ["\u{FEFF}a,é\r\n\"b\"\"\n\",,🦀\r\r\n\nlast", "1,2\n3,4\n"];
    let inputs = damaged(&examples, &["\"", ",", "\r", "\n", "漢"], 500);
    let iterate = |input: &str| collect(grammar::iter_record(input));
    assert_agree(&inputs, iterate, |source| drain!(grammar::read_record(source)));
}

#[test]
fn counted_items_are_the_same_however_the_input_is_cut() {
    let inputs = damaged(&["é12\né123é45\né678\né90\né11é22\n"], &["1", "é", "\n", "é00"], 500);
    let iterate = |input: &str| collect(grammar::iter_code(input));
    assert_agree(&inputs, iterate, |source| drain!(grammar::read_code(source)));
}

#[test]
fn a_rule_with_a_computed_count_can_be_iterated() {
    assert_eq!(
        grammar::iter_sized("2ab01é").collect::<Result<Vec<_>, _>>(),
        Ok(vec!["ab", "", "é"])
    );
}
