//! Quoted text, with Rust's escapes.

use cfe_core::{Case, Diagnostic, Span};

use super::{Pair, Reader, Rule};
use crate::ast::{Literal, Quotes, Unit};
use crate::codes;

impl Reader<'_> {
    pub(super) fn literal(&mut self, pair: &Pair<'_>) -> Literal {
        let span = self.span(pair);
        let (quotes, opening) = match pair.as_rule() {
            Rule::character => (Quotes::Single, 1),
            Rule::caseless => (Quotes::Double(Case::Insensitive), 2),
            _ => (Quotes::Double(Case::Sensitive), 1),
        };
        let inside = Span { start: span.start + opening, end: span.end - 1, ..span };
        let text = &self.text[inside.range()];
        let units = match unescape(text, inside) {
            Ok(units) if quotes == Quotes::Single && units.len() != 1 => {
                let help = match text {
                    "" => "write `eps` to match nothing, or `'\\''` for a quote".to_owned(),
                    _ => {
                        format!("write text in double quotes: `\"{}\"`", text.replace('"', "\\\""))
                    }
                };
                let message = "single quotes hold exactly one character";
                Err(Box::new(Diagnostic::new(codes::LITERAL, message, span, "").help(help)))
            }
            other => other,
        };
        let units = units.unwrap_or_else(|error| {
            self.diagnostics.push(*error);
            vec![Unit::Char('?')]
        });
        Literal { quotes, units, span }
    }

    /// A path or a message.
    pub(super) fn plain_text(&mut self, pair: &Pair<'_>) -> String {
        let characters = self.literal(pair).units.into_iter().map(|unit| match unit {
            Unit::Char(character) => character,
            Unit::Byte(byte) => char::from(byte),
        });
        characters.collect()
    }
}

fn unescape(text: &str, span: Span) -> Result<Vec<Unit>, Box<Diagnostic>> {
    let mut units = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        if let Some(continued) = rest.strip_prefix("\\\n") {
            rest = continued.trim_start_matches([' ', '\t', '\n']);
            continue;
        }
        let (unit, length) = match first {
            '\\' => escape(rest).map_err(|help| {
                let start = span.end - rest.len();
                let end = start + rest.chars().take(2).map(char::len_utf8).sum::<usize>();
                let span = Span { start, end, ..span };
                Diagnostic::new(codes::LITERAL, "this is not one of Rust's escapes", span, "")
                    .help(help)
            })?,
            _ => (Unit::Char(first), first.len_utf8()),
        };
        units.push(unit);
        rest = &rest[length..];
    }
    Ok(units)
}

/// The escape that `text` starts with and its length, or what to write instead.
fn escape(text: &str) -> Result<(Unit, usize), &'static str> {
    let hex = |digits: &str| u32::from_str_radix(digits, 16).ok().filter(|_| !digits.contains('+'));
    let simple = |character| Ok((Unit::Char(character), 2));
    match text[1..].chars().next() {
        Some('n') => simple('\n'),
        Some('r') => simple('\r'),
        Some('t') => simple('\t'),
        Some('0') => simple('\0'),
        Some(quoted @ ('\\' | '\'' | '"')) => simple(quoted),
        Some('x') => match text.get(2..4).and_then(hex).and_then(|code| u8::try_from(code).ok()) {
            Some(byte) if byte.is_ascii() => Ok((Unit::Char(char::from(byte)), 4)),
            Some(byte) => Ok((Unit::Byte(byte), 4)),
            None => Err("write two hexadecimal digits, as in `\\x1F`"),
        },
        Some('u') => (text[2..].strip_prefix('{').and_then(|rest| rest.split_once('}')))
            .and_then(|(digits, _)| {
                let character = char::from_u32(hex(&digits.replace('_', ""))?)?;
                Some((Unit::Char(character), digits.len() + "\\u{}".len()))
            })
            .ok_or("write a Unicode scalar value in braces, as in `\\u{FEFF}`"),
        Some('d' | 'D' | 's' | 'S' | 'w' | 'W' | 'p' | 'P') => {
            Err("quotes hold exact text; a class goes in brackets, as in `[\\d]`")
        }
        _ => Err(r#"a backslash is `\\`; the other escapes are \n \r \t \0 \' \" \x7F \u{…}"#),
    }
}
