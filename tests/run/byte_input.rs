use grammar::{parse_frame, parse_frame_prefix};

#[test]
fn a_class_matches_bytes_and_a_text_its_utf8() {
    let frame = (0xFE, &b"\xFF\xC3"[..], &b"\0\x80"[..]);
    assert_eq!(parse_frame(b"\x89\xC3\xA9\xFE\xFF\xC3\0\x02\0\x80"), Ok(frame));
    assert_eq!(parse_frame_prefix(b"\x89\xC3\xA9\x80\0\0\xFF").unwrap().1, b"\xFF");
}

#[test]
fn an_error_shows_the_byte() {
    let error = parse_frame(b"\x89\xE9").unwrap_err();
    assert_eq!((error.offset(), error.found()), (1, Some("`\\xE9`")));
    assert_eq!(parse_frame(b"\x89\xC3\xA9\x80\0\x03ab").unwrap_err().offset(), 8);
}
