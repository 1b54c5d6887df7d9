#[derive(Debug, PartialEq)]
struct Result(Vec, Option, bool);
#[derive(Debug, PartialEq)]
struct Vec(usize);
#[derive(Debug, PartialEq)]
struct Option(usize);
struct Error;
struct Ok;
struct Parser;

#[test]
fn keywords_and_the_generators_own_names_are_free_to_use() {
    let mut closed = 0;
    let parsed = grammar::parse_type("a, b 123 + - ! ? (())", &mut closed).unwrap();
    assert_eq!((parsed, closed), (Result(Vec(2), Option(7), true), 2));
}
