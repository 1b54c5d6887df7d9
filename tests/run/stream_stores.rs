#[derive(Debug, PartialEq)]
struct Word(usize);

#[test]
fn an_iterator_holds_stores_that_borrow_from_the_input() {
    let (mut names, mut notes, mut count) = (Vec::new(), Vec::new(), Word(0));
    let words = grammar::iter_match("a bc", &mut names, &mut notes, &mut count);
    assert_eq!(words.collect::<Vec<_>>(), [Ok(Word(1)), Ok(Word(2))]);
    assert_eq!((names, notes, count), (vec!["a", "bc"], vec!["seen"; 2], Word(2)));
}

#[test]
fn a_reader_is_given_such_stores_for_each_item() {
    let mut reader: grammar::MatchReader<_> = grammar::read_match(&b"a bc"[..]);
    let (mut notes, mut count) = (Vec::new(), Word(0));
    for name in ["a", "bc"] {
        let mut names = Vec::new();
        assert_eq!(
            reader.next_item(&mut names, &mut notes, &mut count),
            Some(Ok(Word(name.len())))
        );
        assert_eq!(names, [name]);
    }
    assert_eq!((notes, count), (vec!["seen"; 2], Word(2)));
}
