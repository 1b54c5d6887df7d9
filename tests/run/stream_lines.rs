use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::drain;
use cfe_compiled_tests::streams::{assert_agree, collect, read_every_way};

fn inputs() -> Vec<String> {
    let example = "\na = b;\n \nc =\n\té;\n\n\nd=;\n".repeat(4) + "e = f;";
    damaged(&[&example], &["\n", "\t", ";", "=", " \n", "g=h;\n", "漢"], 500)
}

#[test]
fn items_are_the_same_however_the_input_is_cut() {
    let iterate = |input: &str| collect(grammar::iter_pair(input));
    assert_agree(&inputs(), iterate, |source| drain!(grammar::read_pair(source)));
}

#[test]
fn the_limit_does_not_depend_on_the_cuts() {
    for (limit, input) in (8..48).cycle().zip(inputs()) {
        read_every_way(input.as_bytes(), |source| {
            drain!(grammar::read_pair(source).with_limit(limit))
        });
    }
    let input = format!("a=b;\n{}=b;\n{}", "a".repeat(99), "a=b;\n".repeat(99));
    let items = drain!(grammar::read_pair(input.as_bytes()).with_limit(99));
    assert_eq!(items[1].as_ref().unwrap_err().kind(), cfe_runtime::ErrorKind::Limit);
}
