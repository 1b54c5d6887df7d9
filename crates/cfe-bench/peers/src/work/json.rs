//! The owned JSON tree.

#[derive(Clone, Debug, PartialEq)]
pub enum Json {
    Null,
    Bool(bool),
    Number(f64),
    String(String),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

/// The value of a well-formed number token.
#[inline]
pub fn number(token: &str) -> Json {
    Json::Number(token.parse().unwrap_or(f64::NAN))
}

/// The text of a well-formed string token, given with its quotes. Half of a surrogate pair becomes
/// U+FFFD.
#[inline]
pub fn string(token: &str) -> String {
    let body = &token[1..token.len() - 1];
    if body.as_bytes().contains(&b'\\') { unescape(body) } else { body.to_owned() }
}

fn unescape(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    while let Some(backslash) = memchr::memchr(b'\\', rest.as_bytes()) {
        text.push_str(&rest[..backslash]);
        rest = &rest[backslash..];
        let (character, length) = match rest.as_bytes()[1] {
            b'b' => ('\u{8}', 2),
            b'f' => ('\u{c}', 2),
            b'n' => ('\n', 2),
            b'r' => ('\r', 2),
            b't' => ('\t', 2),
            b'u' => unicode_escape(rest),
            other => (char::from(other), 2),
        };
        text.push(character);
        rest = &rest[length..];
    }
    text + rest
}

/// The character that starts `text` as one or two `\uXXXX`, and their length.
fn unicode_escape(text: &str) -> (char, usize) {
    let unit = |at: usize| u16::from_str_radix(text.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    match char::decode_utf16([0, 6].into_iter().map_while(unit)).next() {
        Some(Ok(character)) => (character, 6 * character.len_utf16()),
        _ => (char::REPLACEMENT_CHARACTER, 6),
    }
}
