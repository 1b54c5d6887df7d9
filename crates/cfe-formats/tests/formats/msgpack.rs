use cfe_formats::command::Format::Msgpack;
use serde_json::json;

use crate::{convert, value};

#[test]
fn every_type_is_read() {
    let cases: &[(&[u8], _)] = &[
        (b"\x93\xC0\xC2\xC3", json!([null, false, true])),
        (b"\x94\x7F\xCC\xFF\xCD\x01\x00\xCE\x00\x01\x00\x00", json!([127, 255, 256, 65536])),
        (b"\xCF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF", json!(u64::MAX)),
        (b"\x94\xE0\xD0\x80\xD1\xFF\x00\xD2\xFF\xFF\xFF\xFE", json!([-32, -128, -256, -2])),
        (b"\xD3\x80\0\0\0\0\0\0\0", json!(i64::MIN)),
        (b"\x92\xCA\x3F\xC0\0\0\xCB\xC0\x04\0\0\0\0\0\0", json!([1.5, -2.5])),
        (b"\xCA\x7F\x80\0\0", json!({ "float": "inf" })),
        (b"\x94\xA0\xD9\x02\xC3\xA9\xDA\0\x01a\xDB\0\0\0\x01b", json!(["", "é", "a", "b"])),
        (b"\xC5\0\x02\xFF\0", json!({ "binary": [255, 0] })),
        (b"\xD5\xFF\x01\x02", json!({ "extension": { "kind": -1, "data": [1, 2] } })),
        (b"\xC7\x01\x05\x09", json!({ "extension": { "kind": 5, "data": [9] } })),
        (b"\xDC\0\x01\xDD\0\0\0\0", json!([[]])),
        (b"\x82\xA7compact\xC3\xA6schema\0", json!({ "compact": true, "schema": 0 })),
        (b"\xDE\0\x01\x01\x02", json!({ "map": [[1, 2]] })),
    ];
    for (input, expected) in cases {
        assert_eq!(value(Msgpack, input), *expected);
    }
}

#[test]
fn a_length_is_not_trusted() {
    let cases: &[(&[u8], &str)] = &[
        (b"\xDD\xFF\xFF\xFF\xFF\x01", "end of input"),
        (b"\xDF\xFF\xFF\xFF\xFF", "end of input"),
        (b"\xC6\xFF\xFF\xFF\xFFabc", "end of input"),
        (b"\xA1\xFF", "utf-8"),
        (b"\xC1", "found `\\xC1`"),
        (b"\x01\x02", "expected end of input"),
    ];
    for (input, reason) in cases {
        let message = convert(Msgpack, input).unwrap_err();
        assert!(message.contains(reason), "{message}");
    }
}
