use std::borrow::Cow;

use cfe_formats::command::Format::{Json, Jsonl};
use cfe_formats::json::{Value, parse_json};

use crate::{assert_refused, convert};

#[test]
fn numbers_order_and_repeated_names_are_kept() {
    let text = r#"{"b":[1E400,-0,0.10,12345678901234567890123],"a":null,"b":[true,false,{},[]]}"#;
    assert_eq!(convert(Json, text.replace(',', " ,\r\n\t")).unwrap(), text);
}

#[test]
fn only_a_string_with_an_escape_is_copied() {
    assert!(matches!(parse_json(r#""é""#), Ok(Value::String(Cow::Borrowed("é")))));
    let escaped = parse_json(r#""a\"\\\/\b\f\n\r\t\u00e9\uD83E\udd80\\u0041z""#);
    assert_eq!(escaped, Ok(Value::String("a\"\\/\x08\x0C\n\r\té🦀\\u0041z".into())));
}

#[test]
fn what_the_standard_forbids_is_refused() {
    assert_refused(
        Json,
        &[
            ("", "found end of input"),
            ("[1,]", "1:4: expected"),
            ("[1 2]", "1:4: expected `,` or `]`, found `2`"),
            ("01", "1:2: expected end of input"),
            ("1.", "1:2: expected end of input"),
            ("\"a\tb\"", "1:1: expected"),
            (r#""\x41""#, "1:1: expected"),
            (r#"["\uD83E"]"#, "1:2: this string has half of a surrogate pair"),
            (r#""\uD83E\u0041""#, "half of a surrogate pair"),
            (r#""\uDD80\uD83E""#, "half of a surrogate pair"),
            (r#""\uD83E\\uDD80""#, "half of a surrogate pair"),
        ],
    );
}

#[test]
fn json_lines_has_one_value_on_each_line() {
    assert_eq!(convert(Jsonl, "\n 1 \r\n\r\n[ 2 ]\n{}").unwrap(), "1\n[2]\n{}");
    assert_eq!(convert(Jsonl, "").unwrap(), "");
    assert_refused(Jsonl, &[("1\n2 3\n", "2:3: expected"), ("1\n[2,\n3]", "2:4: expected")]);
}
