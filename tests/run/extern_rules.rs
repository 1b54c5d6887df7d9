use cfe_runtime::ErrorKind;
use grammar::{parse_claimed, parse_foreign, parse_mixed};

/// `<END:text END`, which gives the rest of the input.
fn heredoc<'i>(rest: &'i str, _: &mut usize) -> Result<(&'i str, &'i str), &'static str> {
    let (mark, text) = rest[1..].split_once(':').ok_or("no mark")?;
    text.split_once(mark).ok_or("the mark never comes again")
}

fn claimant(_: &str, claim: &mut usize) -> Result<((), usize), &'static str> {
    Ok(((), *claim))
}

fn unrelated(_: &str, _: &mut usize) -> Result<((), &'static str), &'static str> {
    Ok(((), "a rest that is longer than the input"))
}

#[test]
fn the_parse_goes_on_where_the_function_stopped() {
    assert_eq!(parse_mixed("a<X:b<cXd", &mut 0), Ok(vec!["a", "b<c", "d"]));
    assert_eq!(parse_claimed("!!é", &mut 2), Ok(2));
}

#[test]
fn the_functions_error_is_located() {
    let error = parse_mixed("ab<X:c", &mut 0).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Rejected);
    assert_eq!(error.to_string(), "1:3: the mark never comes again");
}

#[test]
fn the_function_is_called_only_on_its_first_set() {
    let error = parse_foreign(".?", &mut 0).unwrap_err();
    assert_eq!((error.kind(), error.offset()), (ErrorKind::Syntax, 1));
}

#[test]
fn claiming_nothing_too_much_or_part_of_a_character_is_an_error() {
    for mut claim in [0, 1, 3, usize::MAX] {
        let error = parse_claimed("é", &mut claim).unwrap_err();
        assert_eq!((error.kind(), error.offset()), (ErrorKind::Contract, 0), "{claim}");
    }
    assert_eq!(parse_foreign(".!", &mut 0).unwrap_err().kind(), ErrorKind::Contract);
}
