use std::cell::Cell;

use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::drain;
use cfe_compiled_tests::streams::{Trickle, assert_agree, collect};

thread_local!(static SHOWN: Cell<usize> = const { Cell::new(0) });

fn comment_end(_: &[u8], rest: &[u8]) -> Option<usize> {
    let end = rest.windows(2).position(|pair| pair == b"*/").map(|at| at + 2);
    SHOWN.set(SHOWN.get() + end.unwrap_or(rest.len()));
    end
}

fn block_end(matched: &[u8], _: &[u8]) -> Option<usize> {
    Some(usize::from(matched[0] - b'0'))
}

#[test]
fn items_are_the_same_however_the_input_is_cut() {
    let long = format!("{0} {0}b (3:é) /* ) */ a) 0:", "a".repeat(70));
    let examples = ["\u{FEFF}aab aa(b 2:)))\n/**/ 1:x", &long];
    let inputs = damaged(&examples, &["/*", "*/", "9:", "(", ")", "é", "b", "Word"], 500);
    let iterate = |input: &str| collect(grammar::iter_item(input.as_bytes()));
    assert_agree(&inputs, iterate, |source| drain!(grammar::read_item(source)));
}

#[test]
fn a_function_reads_a_slow_token_a_bounded_number_of_times() {
    let input = format!("/*{}*/a", "x".repeat(50_000));
    assert_eq!(drain!(grammar::read_item(Trickle::new(input.as_bytes(), 1))).len(), 1);
    assert!(SHOWN.get() < 70 * input.len(), "{}", SHOWN.get());
}

#[test]
fn an_iterator_does_not_scan_a_dead_end_again_for_each_item() {
    assert_eq!(grammar::iter_item(&[b'a'; 300_000]).filter(Result::is_ok).count(), 300_000);
}

#[test]
fn a_reader_does_not_scan_a_dead_end_again_for_each_item() {
    let items = drain!(grammar::read_item(Trickle::new(&[b'a'; 100_000], 1000)));
    assert_eq!(items.iter().filter(|item| item.is_ok()).count(), 100_000);
}
