#[test]
fn every_way_out_of_a_block_gives_its_own_message() {
    let outcome = |input| grammar::parse_number(input).map_err(|error| error.message());
    assert_eq!(outcome("tried 42"), Ok(21));
    assert_eq!(outcome("tried x"), Err("invalid digit found in string".into()));
    assert_eq!(outcome("mixed 12"), Ok(12));
    assert_eq!(outcome("mixed none"), Err("no number".into()));
    assert_eq!(outcome("mixed 13"), Err("not 13".into()));
    assert_eq!(outcome("mixed 14"), Err("nor that".into()));
    assert_eq!(outcome("mixed -1"), Err("out of range integral type conversion attempted".into()));
    assert_eq!(outcome("sure"), Ok(7));
    assert_eq!(outcome("closure 9"), Ok(9));
}
