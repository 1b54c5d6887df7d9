//! The command as a process: its statuses and its streams.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cfe-formats"));
    command.args(arguments).current_dir(env!("CARGO_MANIFEST_DIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn finish(mut child: Child, input: &str) -> (i32, String, String) {
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn run(arguments: &[&str], input: &str) -> (i32, String, String) {
    finish(spawn(arguments), input)
}

#[test]
fn it_reads_a_file_or_standard_input() {
    assert_eq!(run(&["json", "-"], "[ 1 ]"), (0, "[1]\n".into(), String::new()));
    let (status, out, _) = run(&["toml", "Cargo.toml"], "");
    assert_eq!(status, 0);
    assert!(out.starts_with(r#"{"package":{"name":{"type":"string","value":"cfe-formats"}"#));
}

#[test]
fn a_rejection_shows_the_line() {
    let message = "error: <stdin>:2:4: expected `,` or `]`, found `}`\n2 |  2 }\n  |    ^\n";
    assert_eq!(run(&["json", "-"], "[1,\n 2 }"), (1, String::new(), message.into()));
}

#[test]
fn a_stream_gives_what_came_before_its_error() {
    let (status, out, error) = run(&["jsonl", "-"], "1\n2\nx\n4\n");
    assert_eq!((status, out.as_str()), (1, "1\n2\n"));
    assert!(error.starts_with("error: <stdin>:3:1:"), "{error}");
}

#[test]
fn csv_with_another_separator_gets_a_warning() {
    let (status, out, error) = run(&["csv", "-"], "a;b\n");
    assert_eq!((status, out.as_str()), (0, "[[\"a;b\"]]\n"));
    assert!(error.starts_with("warning: <stdin>:") && error.contains("';'"), "{error}");
}

#[test]
fn bad_usage_and_unreadable_files_give_status_2() {
    let cases: &[(&[&str], &str)] = &[
        (&[], "Usage:"),
        (&["json"], "Usage:"),
        (&["yaml", "-"], "unknown format `yaml`"),
        (&["json", "missing.json"], "cannot read missing.json"),
        (&["csv", "src"], "cannot read src"),
    ];
    for (arguments, reason) in cases {
        let (status, out, error) = run(arguments, "");
        assert_eq!((status, out.as_str()), (2, ""));
        assert!(error.contains(reason), "{error}");
    }
    let (status, help, _) = run(&["--help"], "");
    assert!(status == 0 && help.contains("arith, csv"));
}

#[test]
fn a_closed_pipe_is_quiet() {
    let mut child = spawn(&["json", "-"]);
    drop(child.stdout.take());
    assert_eq!(finish(child, "[1]"), (0, String::new(), String::new()));
}

#[test]
fn a_stream_is_printed_before_it_ends() {
    for (format, first_line) in [("jsonl", "1\n"), ("csv", "[[\"1\"],\n")] {
        let mut child = spawn(&[format, "-"]);
        let mut input = child.stdin.take().unwrap();
        // The input ends only when the command does, which closing its output brings about.
        let writer = std::thread::spawn(move || {
            (0..10_000).any(|_| input.write_all(&b"1\n".repeat(1000)).is_err())
        });
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
        assert_eq!(line, first_line);
        assert!(child.wait().unwrap().success());
        assert!(writer.join().unwrap(), "the command read all of its input");
    }
}
