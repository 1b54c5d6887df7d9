use std::io::{self, Read};

use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::drain;
use cfe_compiled_tests::streams::{Items, Trickle, assert_agree, collect, read_every_way};
use cfe_runtime::ErrorKind;
use grammar::{feed_entry, iter_entry, read_entry};

const EXAMPLES: [&str; 3] = [
    "1.5 1.x 2e-3 2e nil nile! [1, [\"🦀\n\", é]] ! . 7",
    "\u{FEFF}a # é comment\r\n[[[[1]]]]\n\"漢\"! 12 # last",
    "[a, b] [c]\n[] 1 2 3 4 5 6 7 8 9 10 11 12 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32",
];
const PIECES: [&str; 13] =
    ["[", "[[[", "]", ",", "!", "\"", "13", ".", "é", "漢", "Word", "\n", "\u{FEFF}"];

fn read(source: &mut dyn Read, limit: usize) -> Items {
    let mut actions = 0;
    drain!(read_entry(source, &mut actions).with_limit(limit))
}

fn messages(items: Items) -> Vec<String> {
    items.into_iter().map(|item| item.unwrap_or_else(|error| error.to_string())).collect()
}

#[test]
fn items_errors_and_actions_are_the_same_however_the_input_is_cut() {
    let counted = |mut items: Items, actions: usize| {
        items.insert(0, Ok(format!("{actions} actions")));
        items
    };
    let iterate = |input: &str| {
        let mut actions = 0;
        counted(collect(iter_entry(input, &mut actions)), actions)
    };
    assert_agree(&damaged(&EXAMPLES, &PIECES, 600), iterate, |source| {
        let mut actions = 0;
        counted(drain!(read_entry(source, &mut actions)), actions)
    });
}

#[test]
fn one_cut_at_any_byte_changes_nothing() {
    for example in EXAMPLES {
        let expected = collect(iter_entry(example, &mut 0));
        assert!(expected.iter().all(Result::is_ok));
        for cut in 0..example.len() {
            let (before, after) = example.as_bytes().split_at(cut);
            assert_eq!(read(&mut before.chain(after), 1000), expected);
        }
    }
}

#[test]
fn limits_and_invalid_text_do_not_depend_on_the_cuts() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut kinds = Vec::new();
    for input in damaged(&EXAMPLES, &PIECES, 400) {
        let mut input = input.into_bytes();
        if random.bool() {
            input.insert(random.usize(..=input.len()), [0xFF, 0xE6, 0x80][random.usize(..3)]);
        }
        let limit = random.usize(..40);
        let items = read_every_way(&input, |source| read(source, limit));
        kinds.extend(items.into_iter().filter_map(|item| Some(item.err()?.kind())));
    }
    assert!([ErrorKind::Limit, ErrorKind::Encoding].iter().all(|kind| kinds.contains(kind)));
}

#[test]
fn the_iterator_is_lazy_and_ends_after_an_error() {
    let mut actions = 0;
    assert_eq!(iter_entry("a b c", &mut actions).next(), Some(Ok(("a", 0..1))));
    assert_eq!(actions, 1);
    let mut items = iter_entry("a ] b", &mut actions);
    assert!(items.next().unwrap().is_ok());
    let expected = ["NAME", "NUMBER", "STRING", "`!`", "`.`", "`[`", "`nil`", "end of input"];
    assert_eq!(items.next().unwrap().unwrap_err().expected(), expected);
    assert_eq!((items.next(), items.next()), (None, None));
}

#[test]
fn positions_count_from_the_start_of_the_stream() {
    let input = format!("{}é é 13", "[1]\n".repeat(20_000));
    let mut items = read(&mut Trickle::new(input.as_bytes(), 999), 100);
    let error = items.pop().unwrap().unwrap_err();
    assert_eq!((error.to_string().as_str(), error.span()), ("20001:5: unlucky", 80_006..80_008));
    assert_eq!(error.render(), "20001:5: unlucky\n20001 | é é 13\n      |     ^^");
    assert_eq!(items.pop(), Some(Ok("(\"é\", 80003..80005)".to_owned())));
}

#[test]
fn a_feed_gives_an_item_as_soon_as_its_end_is_settled() {
    let mut actions = 0;
    let mut feed = feed_entry(&mut actions);
    feed.push(b"1.");
    assert_eq!(feed.next_item(), None);
    feed.push(b"5!");
    assert_eq!(feed.next_item(), Some(Ok(("1.5!", 0..4))));
    feed.push(b" a");
    assert!(feed.next_item().is_none() && !feed.is_done());
    feed.finish();
    assert_eq!(feed.next_item(), Some(Ok(("a", 5..6))));
    assert!(feed.next_item().is_none() && feed.is_done());
}

#[test]
fn a_feed_can_move_between_threads() {
    fn assert_send(_: impl Send) {}
    assert_send(feed_entry(&mut 0));
}

#[test]
fn an_error_does_not_wait_for_more_input() {
    let mut actions = 0;
    let mut feed = feed_entry(&mut actions);
    feed.push(b"[1,]");
    assert_eq!(feed.next_item().unwrap().unwrap_err().offset(), 3);
    feed.push(b" a! ");
    assert!(feed.next_item().is_none() && feed.is_done());
}

#[test]
fn an_endless_item_meets_the_limit() {
    let items = read(&mut b"a!\n \"".chain(io::repeat(b'x')), 50_000);
    assert_eq!(
        messages(items),
        ["(\"a!\", 0..2)", "2:2: an item is larger than the limit of 50000 bytes"]
    );
    let items = read(&mut io::repeat(b' '), 50_000);
    assert_eq!(items[0].as_ref().unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn skipped_text_between_items_does_not_count_toward_the_limit() {
    let input = format!("a!{}b", "# nothing\n".repeat(10_000));
    let items = read_every_way(input.as_bytes(), |source| read(source, 20));
    assert_eq!(messages(items), ["(\"a!\", 0..2)", "(\"b\", 100002..100003)"]);
}

#[test]
fn endless_nesting_is_a_depth_error() {
    let items = read(&mut io::repeat(b'['), usize::MAX);
    assert_eq!(items[0].as_ref().unwrap_err().kind(), ErrorKind::Depth);
}

#[test]
fn invalid_text_ends_the_stream_after_the_items_that_are_whole() {
    let run = |input: &[u8]| messages(read_every_way(input, |source| read(source, 100)));
    assert_eq!(run(b"[]\n\xFF"), ["(\"[]\", 0..2)", "2:1: the input is not valid UTF-8"]);
    assert_eq!(run(b"\"caf\xE9\""), ["1:5: the input is not valid UTF-8"]);
    assert_eq!(run(b"\"\xF0\x9F"), ["1:2: the input is not valid UTF-8"]);
    assert!(run(b"\xFF\xFEa\0")[0].contains("UTF-16"));
}

struct Failing(Vec<io::ErrorKind>);

impl Read for Failing {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::new(self.0.pop().expect("nothing is read after an error"), "it broke"))
    }
}

#[test]
fn an_interrupted_read_is_tried_again_and_any_other_error_is_reported() {
    let failing = Failing(vec![io::ErrorKind::TimedOut, io::ErrorKind::Interrupted]);
    let items = read(&mut b"a! [1".chain(failing), 100);
    let error = items[1].as_ref().unwrap_err();
    assert_eq!(
        (error.kind(), error.io_error_kind()),
        (ErrorKind::Io, Some(io::ErrorKind::TimedOut))
    );
    assert_eq!(messages(items), ["(\"a!\", 0..2)", "1:6: cannot read: it broke"]);
}

// In quadratic time this would take hours.
#[test]
fn a_large_item_can_arrive_a_byte_at_a_time() {
    let input = format!("[\"{}\"{}]", "é".repeat(100_000), ",1".repeat(50_000));
    let mut actions = 0;
    let mut reader = read_entry(Trickle::new(input.as_bytes(), 1), &mut actions);
    assert_eq!(reader.next_item().unwrap().unwrap().1, 0..input.len());
    assert_eq!(actions, 50_001);
}
