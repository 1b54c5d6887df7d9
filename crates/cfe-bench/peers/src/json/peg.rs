//! peg over bytes, which is faster than peg over characters.

use crate::work::json::{self, Json};

pub fn validate(input: &str) -> Option<()> {
    grammar::valid(input.as_bytes(), input).ok()
}

pub fn tree(input: &str) -> Option<Json> {
    grammar::tree(input.as_bytes(), input).ok()
}

peg::parser! {
    grammar grammar(source: &'input str) for [u8] {
        pub rule valid() = _ skip_value() _

        rule skip_value()
            = string()
            / number()
            / "{" _ (string() _ ":" _ skip_value() _) ** ("," _) "}"
            / "[" _ (skip_value() _) ** ("," _) "]"
            / "null" / "true" / "false"

        pub rule tree() -> Json = _ value:value() _ { value }

        rule value() -> Json
            = token:string_text() { Json::String(json::string(token)) }
            / start:position!() number() end:position!() { json::number(&source[start..end]) }
            / "{" _ members:member() ** ("," _) "}" { Json::Object(members) }
            / "[" _ items:(item:value() _ { item }) ** ("," _) "]" { Json::Array(items) }
            / "null" { Json::Null }
            / "true" { Json::Bool(true) }
            / "false" { Json::Bool(false) }

        rule member() -> (String, Json)
            = key:string_text() _ ":" _ value:value() _ { (json::string(key), value) }

        rule string_text() -> &'input str
            = start:position!() string() end:position!() { &source[start..end] }

        rule _ = quiet! { [b' ' | b'\t' | b'\r' | b'\n']* }

        rule string() = quiet! { "\"" plain() (escape() plain())* "\"" }
        rule plain() = [^ b'"' | b'\\' | 0..=0x1f]*
        rule escape() = "\\" (
            [b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't']
            / "u" [b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F']*<4>
        )

        rule number() = quiet! {
            "-"? ("0" / digits()) ("." digits())? ([b'e' | b'E'] [b'+' | b'-']? digits())?
        }
        rule digits() = [b'0'..=b'9'] [b'0'..=b'9']*
    }
}
