use cfe_runtime::{Error, ErrorKind};

fn run(input: &str) -> (Result<(), Error>, Vec<&str>, String) {
    let (mut names, mut trace) = (vec!["given"], String::new());
    (grammar::parse_program(input, &mut names, &mut trace), names, trace)
}

#[test]
fn actions_run_once_and_in_order_even_if_unused() {
    let outcome = run("let a; use a; say b c; use given;");
    assert_eq!(outcome, (Ok(()), vec!["given", "a"], "wLw1www0".to_owned()));
}

#[test]
fn a_false_guard_ends_the_parse_with_its_plain_text() {
    let (result, _, trace) = run("let a;\nlet a; say b;");
    let error = result.unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Rejected, 2));
    assert_eq!((error.message().as_str(), trace.as_str()), ("declared {twice}", "wLw"));
}

#[test]
fn a_failed_action_blames_its_whole_sequence() {
    let error = run("let a;  use b ;  say;").0.unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Rejected, 8..15));
    assert_eq!(error.to_string(), "1:9: no `b`");
}

#[test]
fn no_action_runs_again_to_explain_a_syntax_error() {
    let (result, names, trace) = run("let a; say b let");
    assert_eq!(result.unwrap_err().expected(), ["WORD", "`;`"]);
    assert_eq!((names, trace.as_str()), (vec!["given", "a"], "wLw"));
}
