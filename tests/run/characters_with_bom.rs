use grammar::{parse_doctype, parse_doctype_prefix};

#[test]
fn only_ascii_case_is_ignored_and_the_value_is_as_written() {
    assert_eq!(parse_doctype("<!dOCTYPE-é>"), Ok(("<!dOCTYPE-é", 0..13)));
    assert_eq!(parse_doctype("<!doctype-É>").unwrap_err().offset(), 10);
    // These differ from `!` and `-` only in the bit that gives a letter its case.
    assert_eq!(parse_doctype("<\x01doctype-é>").unwrap_err().offset(), 1);
    assert_eq!(parse_doctype("<!doctype\ré>").unwrap_err().offset(), 9);
}

#[test]
fn the_mark_counts_in_offsets_but_not_in_columns() {
    assert_eq!(parse_doctype_prefix("\u{FEFF}<!doctype-é>x"), Ok((("<!doctype-é", 3..16), "x")));
    let error = parse_doctype("\u{FEFF}<?").unwrap_err();
    assert_eq!((error.offset(), error.column()), (4, 2));
}

#[test]
fn only_one_mark_is_skipped() {
    let error = parse_doctype("\u{FEFF}\u{FEFF}<!doctype-é>").unwrap_err();
    assert_eq!((error.offset(), error.found()), (3, Some("a byte order mark")));
}
