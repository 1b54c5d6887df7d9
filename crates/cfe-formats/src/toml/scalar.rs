//! The values of number and string tokens, whose shape the grammar has checked.

use std::borrow::Cow;

use crate::digits::hexadecimal;

pub(super) fn integer(token: &str) -> Result<i64, &'static str> {
    let (radix, digits) = match token.as_bytes() {
        [b'0', b'x', ..] => (16, &token[2..]),
        [b'0', b'o', ..] => (8, &token[2..]),
        [b'0', b'b', ..] => (2, &token[2..]),
        _ => (10, token),
    };
    // Underscores are rare, so they are looked for only once the quick way has failed.
    i64::from_str_radix(digits, radix)
        .or_else(|_| i64::from_str_radix(&digits.replace('_', ""), radix))
        .map_err(|_| "this integer does not fit in 64 bits")
}

pub(super) fn float(token: &str) -> Result<f64, &'static str> {
    let value = token.parse().or_else(|_| token.replace('_', "").parse::<f64>());
    let in_range = |value: &f64| !value.is_infinite() || token.ends_with("inf");
    value.ok().filter(in_range).ok_or("this float does not fit in 64 bits")
}

pub(super) fn multi_line_literal(token: &str) -> Cow<'_, str> {
    let text = &token[3..token.len() - 3];
    let text = text.strip_prefix('\n').or_else(|| text.strip_prefix("\r\n")).unwrap_or(text);
    // The grammar allows CR only before LF.
    if text.contains('\r') { Cow::Owned(text.replace('\r', "")) } else { Cow::Borrowed(text) }
}

pub(super) fn multi_line_basic(token: &str) -> Result<Cow<'_, str>, String> {
    match multi_line_literal(token) {
        Cow::Borrowed(text) => unescape(text),
        Cow::Owned(text) => Ok(Cow::Owned(unescape(&text)?.into_owned())),
    }
}

pub(super) fn unescape(mut text: &str) -> Result<Cow<'_, str>, String> {
    if !text.contains('\\') {
        return Ok(Cow::Borrowed(text));
    }
    let mut out = String::with_capacity(text.len());
    while let Some((plain, escape)) = text.split_once('\\') {
        out.push_str(plain);
        let (character, length) = match escape.as_bytes()[0] {
            b' ' | b'\t' | b'\n' => {
                text = escape.trim_start_matches([' ', '\t', '\n']);
                continue;
            }
            b'b' => ('\x08', 1),
            b'e' => ('\x1B', 1),
            b'f' => ('\x0C', 1),
            b'n' => ('\n', 1),
            b'r' => ('\r', 1),
            b't' => ('\t', 1),
            b'x' => (code_point(&escape[..3])?, 3),
            b'u' => (code_point(&escape[..5])?, 5),
            b'U' => (code_point(&escape[..9])?, 9),
            itself => (char::from(itself), 1),
        };
        out.push(character);
        text = &escape[length..];
    }
    out.push_str(text);
    Ok(Cow::Owned(out))
}

fn code_point(escape: &str) -> Result<char, String> {
    char::from_u32(hexadecimal(&escape.as_bytes()[1..]))
        .ok_or_else(|| format!("`\\{escape}` is not a Unicode scalar value"))
}
