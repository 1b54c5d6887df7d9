use std::io::Read;

use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::drain;
use cfe_compiled_tests::streams::{Items, Trickle, assert_agree, collect, read_every_way};
use cfe_runtime::ErrorKind;

fn quoted<'i>(rest: &'i str, _: &mut usize) -> Result<(String, &'i str), &'static str> {
    let (text, rest) = rest[1..].split_once('"').ok_or("this text is never closed")?;
    Ok((text.to_owned(), rest))
}

fn read(input: &[u8], limit: usize) -> Items {
    let runs = &mut 0;
    read_every_way(input, |source| drain!(grammar::read_value(source, runs).with_limit(limit)))
}

#[test]
fn items_are_the_same_however_the_input_is_cut() {
    let examples = ["+ok\n*2\n$3\na\né\n\"b\"$0\n\n+\n", "*0\n*1\n*1\n+x\n\"\"$1\n$\n"];
    let inputs = damaged(&examples, &["$", "*", "\"", "9", "\n", "é"], 300);
    let iterate = |input: &str| collect(grammar::iter_value(input, &mut 0));
    let runs = &mut 0;
    assert_agree(&inputs, iterate, |source| drain!(grammar::read_value(source, runs)));
}

#[test]
fn actions_run_once() {
    let (input, mut runs) = ("*2\n$2\nab\n$1\nc\n".repeat(100), 0);
    let reader = grammar::read_value(Trickle::new(input.as_bytes(), 3), &mut runs);
    assert_eq!(drain!(reader.with_limit(16)), vec![Ok("\"[ab c]\"".to_owned()); 100]);
    assert_eq!(runs, 300);
}

#[test]
fn an_item_with_a_count_waits_for_twice_the_limit_and_no_other_does() {
    let mut runs = 0;
    let mut feed = grammar::feed_value(&mut runs).with_limit(8);
    feed.push(b"+ok\n$2\nab\n");
    assert_eq!(feed.next_item(), Some(Ok("ok".to_owned())));
    assert_eq!(feed.next_item(), None);
    feed.push(b"+one\n+two\n+");
    assert_eq!(feed.next_item(), Some(Ok("ab".to_owned())));
}

#[test]
fn an_item_may_take_the_limit_and_no_more() {
    let input = "+\n$4\nabcd\n+\n+\n+\n+\n+\n+\n";
    assert!(read(input.as_bytes(), 8).iter().all(Result::is_ok));
    let error = read(input.as_bytes(), 7).remove(1).unwrap_err();
    assert_eq!((error.kind(), error.offset()), (ErrorKind::Limit, 2));
}

#[test]
fn an_endless_item_is_too_large() {
    let endless = b"$99999999999\n".chain(std::io::repeat(b'x'));
    let runs = &mut 0;
    let items = drain!(grammar::read_value(endless, runs).with_limit(100));
    assert_eq!(items[0].as_ref().unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn invalid_text_ends_the_stream_after_the_whole_items() {
    for input in [&b"$1\na\n$1\n\xFF\n"[..], b"$1\na\n$9\n\xFF", b"$1\na\n$0\n\xFF"] {
        let [Ok(_), Err(error)] = &read(input, 100)[..] else { panic!("{input:?}") };
        assert_eq!((error.kind(), error.offset()), (ErrorKind::Encoding, 8));
    }
}
