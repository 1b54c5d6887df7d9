use cfe_runtime::ErrorKind;
use grammar::parse_tokens;

fn raw_string_end(opening: &str, rest: &str) -> Option<usize> {
    let closing = format!("\"{}", &opening[1..opening.len() - 1]);
    Some(rest.find(&closing)? + closing.len())
}

fn stated_length(opening: &str, _rest: &str) -> Option<usize> {
    opening[1..opening.len() - 1].parse().ok()
}

#[test]
fn the_token_is_its_pattern_and_what_the_function_adds() {
    assert_eq!(parse_tokens(r##"r r#"a"b"# r"""##), Ok(vec!["r", r##"r#"a"b"#"##, r#"r"""#]));
    assert_eq!(parse_tokens("$2:éa _2:??b $0:"), Ok(vec!["$2:é", "a", "b", "$0:"]));
}

#[test]
fn a_token_with_no_end_is_a_syntax_error_at_its_start() {
    let error = parse_tokens(r#"a r#"b""#).unwrap_err();
    assert_eq!((error.kind(), error.offset()), (ErrorKind::Syntax, 2));
}

#[test]
fn claiming_too_much_or_part_of_a_character_is_an_error() {
    for mark in ['$', '_'] {
        for length in [1, 3, usize::MAX] {
            let error = parse_tokens(&format!("a {mark}{length}:é")).unwrap_err();
            assert_eq!((error.kind(), error.offset()), (ErrorKind::Contract, 2), "{mark}{length}");
        }
    }
}
