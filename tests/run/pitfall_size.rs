use cfe_runtime::{Error, ErrorKind};

const MILLION: usize = 1_000_000;

fn on_a_small_stack(input: String) -> Result<usize, Error> {
    let thread = std::thread::Builder::new().stack_size(2 << 20);
    thread.spawn(move || grammar::parse_sum(&input)).unwrap().join().unwrap()
}

#[test]
fn a_million_open_brackets_give_a_depth_error() {
    for open in ["(", "[", "1+("] {
        assert_eq!(on_a_small_stack(open.repeat(MILLION)).unwrap_err().kind(), ErrorKind::Depth);
    }
}

#[test]
fn length_is_not_depth() {
    assert_eq!(on_a_small_stack(format!("1{}", "+1".repeat(MILLION))), Ok(MILLION + 1));
    assert_eq!(on_a_small_stack(format!("[1{}]", ",(1)".repeat(MILLION))), Ok(MILLION + 1));
    assert_eq!(grammar::parse_tail(&"1".repeat(MILLION)), Ok(()));
}

#[test]
fn a_string_of_50_megabytes_of_escapes_parses() {
    let input = format!("\"{}\"", r#"\""#.repeat(25 * MILLION));
    assert_eq!(on_a_small_stack(input), Ok(50 * MILLION + 2));
}

#[test]
fn a_million_comments_in_a_row_parse() {
    assert_eq!(on_a_small_stack(format!("1+{}1", "#\n".repeat(MILLION))), Ok(2));
}
