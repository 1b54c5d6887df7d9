use grammar::parse_declaration;

#[test]
fn both_parse_in_one_input() {
    assert_eq!(parse_declaration("let A<B<C>> = 8 >> 2"), Ok((2, 2)));
    assert_eq!(parse_declaration("let A<B<C<D>>>=8>>1>3"), Ok((3, 1)));
}

#[test]
fn two_spaced_signs_are_not_a_shift() {
    assert_eq!(parse_declaration("let A = 8 > > 2").unwrap_err().offset(), 12);
}
