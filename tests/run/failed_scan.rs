use std::cell::Cell;

thread_local!(static SCANS: Cell<usize> = const { Cell::new(0) });

fn counted_end(_opening: &str, rest: &str) -> Option<usize> {
    SCANS.set(SCANS.get() + 1);
    rest.find('"').map(|end| end + 1)
}

#[test]
fn a_token_that_never_ends_is_scanned_once() {
    let error = grammar::parse_nest(&format!("{}x \"open", "-".repeat(100))).unwrap_err();
    assert_eq!((error.offset(), SCANS.get()), (102, 1));
}
