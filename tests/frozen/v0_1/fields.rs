#[test]
fn a_reader_gives_each_line() {
    let input = format!("a,,é\n{}\n", "field,".repeat(30));
    let mut reader = grammar::read_line(input.as_bytes());
    assert_eq!(reader.next_item(), Some(Ok(vec!["a", "", "é"])));
    assert_eq!(reader.next_item().map(|line| line.unwrap().len()), Some(31));
    assert_eq!(reader.next_item(), None);
}

#[test]
fn small_rules_give_a_character_or_nothing() {
    assert_eq!(grammar::parse_initial("É."), Ok('É'));
    assert_eq!(grammar::parse_plain("(7!)"), Ok(()));
}
