//! Files as other editors save them.

use cfe_formats::command::Format::{self, *};

use crate::convert;

const SAMPLES: &[(Format, &str)] = &[
    (Arith, "let x = 1\nin x\n"),
    (Csv, "a,b\n\"c\",d\n"),
    (Json, "[1,\n2]\n"),
    (Jsonl, "[1]\n2\n"),
    (Lambda, "\\x.\nx\n"),
    (Lua, "#!lua\nx = [[\na\nb]] -- c\ny = 'a\\\nb'\n"),
    (Miranda, "f = a || b\n    where a = 1\ng = 2\n"),
    (Pgn, "[A \"b\"]\n\n1. e4 ; c\n%d\ne5 *\n"),
    (Ppm, "P3\n# a\n1 1 9\n1 2 3\n"),
    (Sexp, "(a\nb)\n"),
    (Toml, "a = '''\nb\nc''' # d\n[e]\n"),
];

#[test]
fn a_byte_order_mark_and_line_ends_change_nothing() {
    for &(format, text) in SAMPLES {
        let expected = Ok(convert(format, text).unwrap());
        for variant in [&format!("\u{FEFF}{text}"), &text.replace('\n', "\r\n"), text.trim_end()] {
            assert_eq!(convert(format, variant), expected, "{variant:?}");
        }
    }
}

#[test]
fn wide_encodings_are_named() {
    for &(format, text) in SAMPLES {
        for text in [text, &format!("\u{FEFF}{text}")] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes = Vec::from_iter(text.encode_utf16().flat_map(order));
                assert_eq!(convert(format, bytes).unwrap_err(), "1:1: the file is in UTF-16");
            }
            let bytes = Vec::from_iter(text.chars().map(u32::from).flat_map(u32::to_le_bytes));
            assert_eq!(convert(format, bytes).unwrap_err(), "1:1: the file is in UTF-32");
        }
    }
}

#[test]
fn latin1_is_located_where_it_is_not_allowed() {
    for format in [Csv, Json, Jsonl, Toml] {
        let message = convert(format, b"\n\"caf\xE9\"").unwrap_err();
        assert!(message.starts_with("2:5:") && message.contains("UTF-8"), "{format:?} {message}");
    }
}
