const INPUT: &str = "[a b]\n[] [c";

#[test]
fn each_kind_of_stream_gives_the_items_and_then_the_error() {
    let size = |item: Result<Vec<&str>, cfe_runtime::Error>| {
        item.map(|words| words.len()).map_err(|error| error.offset())
    };
    let expected = [Ok(2), Ok(0), Err(11)];
    assert!(grammar::iter_record(INPUT).map(size).eq(expected));

    let mut reader = grammar::read_record(INPUT.as_bytes()).with_limit(64);
    assert!(std::iter::from_fn(|| reader.next_item().map(size)).eq(expected));

    let mut feed = grammar::feed_record();
    feed.push(INPUT.as_bytes());
    feed.finish();
    assert!(std::iter::from_fn(|| feed.next_item().map(size)).eq(expected));
    assert!(feed.is_done());
}

#[test]
fn a_tree_keeps_the_text_and_lists_the_error() {
    let tree = grammar::tree_record(" [a ? b]");
    assert_eq!((tree.text(), tree.errors().len(), tree.errors()[0].offset()), (" [a ? b]", 1, 4));
}
