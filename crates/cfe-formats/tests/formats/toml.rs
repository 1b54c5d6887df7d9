use cfe_formats::command::Format::Toml;
use cfe_formats::toml::{Value, parse_toml};
use serde_json::json;

use crate::{assert_refused, value};

/// The document without its tags.
fn untagged(document: &str) -> serde_json::Value {
    fn strip(tagged: serde_json::Value) -> serde_json::Value {
        match tagged {
            serde_json::Value::Array(items) => items.into_iter().map(strip).collect(),
            serde_json::Value::Object(members) if !members.contains_key("type") => {
                members.into_iter().map(|(name, item)| (name, strip(item))).collect()
            }
            scalar => scalar["value"].clone(),
        }
    }
    strip(value(Toml, document))
}

#[test]
fn scalars_have_their_types_and_values() {
    let cases = [
        ("+1_000", "integer", "1000"),
        ("-9223372036854775808", "integer", "-9223372036854775808"),
        ("0xdead_BEEF", "integer", "3735928559"),
        ("0o17", "integer", "15"),
        ("0b101", "integer", "5"),
        ("1_0.2_5e+0_1", "float", "102.5"),
        ("-0.0", "float", "-0.0"),
        ("-inf", "float", "-inf"),
        ("+nan", "float", "nan"),
        ("true", "bool", "true"),
        ("2000-02-29", "date-local", "2000-02-29"),
        ("07:32", "time-local", "07:32:00"),
        ("23:59:60.9999999999", "time-local", "23:59:60.999999999"),
        ("1979-05-27 07:32:00.5", "datetime-local", "1979-05-27T07:32:00.500"),
        ("1979-05-27t07:32z", "datetime", "1979-05-27T07:32:00Z"),
        ("1979-05-27T07:32:01-00:30", "datetime", "1979-05-27T07:32:01-00:30"),
        (r#""\e\x41\u00e9\U0001F980\"\\\t""#, "string", "\x1BAé🦀\"\\\t"),
        (r"'C:\new'", "string", r"C:\new"),
        ("\"\"\"\r\na\r\nb \\ \r\n\r\n  c\\r\"\"\"\"\"", "string", "a\nb c\r\"\""),
        ("''''a''\n'''''", "string", "'a''\n''"),
    ];
    for (written, tag, text) in cases {
        let expected = json!({ "k": { "type": tag, "value": text } });
        assert_eq!(value(Toml, format!("k = {written} # comment")), expected);
    }
}

#[test]
fn what_looks_like_a_value_can_be_a_key() {
    assert_eq!(
        untagged("true = true\n1.5 = 1.5\n2024-01-01 = 2024-01-01\n'a.b' . \"\" = [[1], []]"),
        json!({
            "true": "true", "1": { "5": "1.5" }, "2024-01-01": "2024-01-01",
            "a.b": { "": [["1"], []] },
        })
    );
}

#[test]
fn headers_and_dotted_keys_build_tables() {
    let document = "\
[a.b.c]
[a]
d.e = 1
d.f = { g.h = 2, # comment
  i = 3,
}
[a.d.j]
[[k]]
[k.l]
[[k]]
[[k.m]]
";
    let d = json!({ "e": "1", "f": { "g": { "h": "2" }, "i": "3" }, "j": {} });
    assert_eq!(
        untagged(document),
        json!({ "a": { "b": { "c": {} }, "d": d }, "k": [{ "l": {} }, { "m": [{}] }] })
    );
}

#[test]
fn nothing_is_defined_twice() {
    assert_refused(
        Toml,
        &[
            ("a = 1\n'a' = 2", r#"2:1: the key "a" is already defined, as an integer"#),
            ("[a]\n[a]", "2:1: the key \"a\" is already defined, as a table"),
            ("[a.b]\n[a]\n[a]", "3:1:"),
            ("a.b = 1\n[a]", "as a table of dotted keys"),
            ("[a.b]\n[a]\nb.c = 1", "3:1:"),
            ("a = {}\na.b = 1", "as an inline table"),
            ("a = { b.c = 1 }\n[a.b.d]", "is an inline table, which cannot be added to"),
            ("a = { b = 1, b = 2 }", "1:14:"),
            ("a = []\n[[a]]", "as an array"),
            ("a = [{}]\n[a.b]", "is an array, which cannot be added to"),
            ("[[a]]\n[a]", "as an array of tables"),
            ("[[a.b]]\n[a]\nb.c = 1", "as an array of tables"),
            ("[a]\n[[a]]", "as a table"),
        ],
    );
}

#[test]
fn a_large_table_finds_each_of_its_keys() {
    let document: String = (0..40).map(|number| format!("k{number} = {number}\n")).collect();
    let table = parse_toml(&document).unwrap();
    for number in 0..40 {
        let found = table.get(&format!("k{number}"));
        assert!(matches!(found, Some(&Value::Integer(found)) if found == number));
        assert_refused(Toml, &[(&format!("{document}k{number} = 0"), "41:1: the key")]);
    }
}

#[test]
fn values_out_of_range_or_place_are_refused() {
    assert_refused(
        Toml,
        &[
            ("a = 9223372036854775808", "1:5: this integer does not fit"),
            ("a = 0x8000000000000000", "does not fit"),
            ("a = 1e999", "this float does not fit"),
            ("a = 1900-02-29", "the day is 29, but must be from 1 to 28"),
            ("a = 2000-13-01", "the month is 13"),
            ("a = 24:00", "the hour is 24"),
            ("a = 2000-01-01T00:00+00:60", "the offset's minute is 60"),
            (r#"a = "\uD800""#, r"`\uD800` is not a Unicode scalar value"),
            ("a = 01", "1:6:"),
            ("a = 1 b = 2", "1:7:"),
            ("a =\n1", "1:4:"),
            ("[ [a]]", "1:3:"),
            ("a = 1\r", "1:6:"),
            ("a = 1\n\u{FEFF}", "found a byte order mark"),
        ],
    );
}
