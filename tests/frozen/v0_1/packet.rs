#[test]
fn a_packet_gives_its_data_and_the_rest() {
    let parsed = grammar::parse_packet_prefix(b"PK\x02hiab;c;77\xFF\xFFrest");
    assert_eq!(parsed, Ok(((&b"hi"[..], 2), &b"rest"[..])));
    assert_eq!(grammar::parse_packet(b"PX").unwrap_err().expected(), ["`K`"]);
    assert_eq!(grammar::parse_depth(b"(())"), Ok(2));
}
