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

#[test]
fn a_rule_may_be_named_as_a_method_of_the_prelude() {
    assert!(grammar::parse_into("!", &mut 0).is_ok());
    assert!(grammar::parse_try_into("?", &mut 0).is_err());
}
