#[test]
fn a_reader_gives_each_frame_and_its_place() {
    let mut reader = grammar::read_frame(&b"\x02hi\x01!"[..]);
    assert_eq!(reader.next_item(), Some(Ok((&b"hi"[..], 0))));
    assert_eq!(reader.next_item(), Some(Ok((&b"!"[..], 3))));
    assert_eq!(reader.next_item(), None);
}
