//! The values of string tokens, whose shape the grammar has checked.

use std::borrow::Cow;

use crate::digits::{decimal, hexadecimal};

/// How much of `rest` belongs to the long bracket that `opening` ends with. No regular expression
/// can say, as the closing bracket must have as many `=` as the opening one.
pub(super) fn long_bracket_end(opening: &[u8], rest: &[u8]) -> Option<usize> {
    let level = opening.iter().filter(|&&byte| byte == b'=').count();
    let mut brackets = (0..rest.len()).filter(|&at| rest[at] == b']');
    let closing = brackets.find(|&at| {
        count_while(&rest[at + 1..], |byte| byte == b'=') == level
            && rest.get(at + level + 1) == Some(&b']')
    })?;
    Some(closing + level + 2)
}

pub(super) fn long_string(token: &[u8]) -> Cow<'_, [u8]> {
    let bracket = 2 + count_while(&token[1..], |byte| byte == b'=');
    let text = &token[bracket..token.len() - bracket];
    let mut text = after_line_break(text).unwrap_or(text);
    if !text.contains(&b'\r') {
        return Cow::Borrowed(text);
    }
    let mut out = Vec::with_capacity(text.len());
    while let [first, rest @ ..] = text {
        let (byte, rest) = after_line_break(text).map_or((*first, rest), |rest| (b'\n', rest));
        out.push(byte);
        text = rest;
    }
    Cow::Owned(out)
}

pub(super) fn short_string(token: &[u8]) -> Result<Cow<'_, [u8]>, &'static str> {
    let mut text = &token[1..token.len() - 1];
    if !text.contains(&b'\\') {
        return Ok(Cow::Borrowed(text));
    }
    let mut out = Vec::with_capacity(text.len());
    while let Some(backslash) = text.iter().position(|&byte| byte == b'\\') {
        out.extend_from_slice(&text[..backslash]);
        text = push_escape(&text[backslash + 1..], &mut out)?;
    }
    out.extend_from_slice(text);
    Ok(Cow::Owned(out))
}

/// Appends what the escape at the start of `text` stands for, and gives what follows it.
fn push_escape<'t>(text: &'t [u8], out: &mut Vec<u8>) -> Result<&'t [u8], &'static str> {
    if let Some(rest) = after_line_break(text) {
        out.push(b'\n');
        return Ok(rest);
    }
    let (byte, length) = match text[0] {
        b'a' => (0x07, 1),
        b'b' => (0x08, 1),
        b'f' => (0x0C, 1),
        b'n' => (b'\n', 1),
        b'r' => (b'\r', 1),
        b't' => (b'\t', 1),
        b'v' => (0x0B, 1),
        b'x' => (hexadecimal(&text[1..3]) as u8, 3),
        b'0'..=b'9' => {
            let length = count_while(&text[..text.len().min(3)], |byte| byte.is_ascii_digit());
            (decimal(&text[..length]).ok_or("a decimal escape is at most `\\255`")?, length)
        }
        b'z' => {
            let spaces = count_while(&text[1..], |byte| matches!(byte, b' ' | b'\t'..=b'\r'));
            return Ok(&text[1 + spaces..]);
        }
        b'u' => {
            let brace = count_while(text, |byte| byte != b'}');
            push_utf8(hexadecimal(&text[2..brace]), out)?;
            return Ok(&text[brace + 1..]);
        }
        itself => (itself, 1),
    };
    out.push(byte);
    Ok(&text[length..])
}

/// Lua keeps the first form of UTF-8, which has surrogates and up to six bytes.
fn push_utf8(code: u32, out: &mut Vec<u8>) -> Result<(), &'static str> {
    let (mark, continuations) = match code {
        0..0x80 => (0x00, 0),
        0x80..0x800 => (0xC0, 1),
        0x800..0x1_0000 => (0xE0, 2),
        0x1_0000..0x20_0000 => (0xF0, 3),
        0x20_0000..0x400_0000 => (0xF8, 4),
        0x400_0000..0x8000_0000 => (0xFC, 5),
        _ => return Err("a Unicode escape is at most `\\u{7FFFFFFF}`"),
    };
    out.push(mark | (code >> (6 * continuations)) as u8);
    out.extend((0..continuations).rev().map(|place| 0x80 | ((code >> (6 * place)) as u8 & 0x3F)));
    Ok(())
}

fn after_line_break(text: &[u8]) -> Option<&[u8]> {
    match text {
        [b'\r', b'\n', rest @ ..] | [b'\n', b'\r', rest @ ..] | [b'\r' | b'\n', rest @ ..] => {
            Some(rest)
        }
        _ => None,
    }
}

fn count_while(text: &[u8], test: impl Fn(u8) -> bool) -> usize {
    text.iter().take_while(|&&byte| test(byte)).count()
}
