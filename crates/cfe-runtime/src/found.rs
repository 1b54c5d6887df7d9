//! Words for what stood where the parse failed.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::Write;
use core::ops::Range;

use crate::excerpt::is_invisible;
use crate::position::{BYTE_ORDER_MARK, character_start};

pub(crate) const END_OF_INPUT: &str = "end of input";
pub(crate) const DEDENT: &str = "a line indented less";

/// How much of a word that is no token is taken as the fault.
const LONGEST_WORD: usize = 256;

/// How many bytes of each end of a long token are shown.
const SHOWN: usize = 20;

/// How far the lexer got from the place of an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    /// The grammar has no tokens.
    Symbol,
    /// A token, which ends here.
    Token(usize),
    /// No token: the furthest attempt stopped here.
    Stuck(usize),
}

impl Found {
    /// The longest of `literals` and of what scanners found at `start`, where `none` is no token.
    pub fn longest<T: PartialEq>(
        input: &[u8],
        start: usize,
        literals: &[&[u8]],
        scans: &[(T, usize)],
        none: &T,
    ) -> Self {
        let present = literals.iter().filter(|text| input[start..].starts_with(text));
        let tokens = scans.iter().filter(|(token, _)| token != none).map(|&(_, end)| end);
        let stuck = || Self::Stuck(scans.iter().map(|&(_, stop)| stop).max().unwrap_or(start));
        tokens.chain(present.map(|text| start + text.len())).max().map_or_else(stuck, Self::Token)
    }

    /// The extent and the description of what is at `start`.
    pub(crate) fn describe(self, input: &[u8], start: usize) -> (Range<usize>, String) {
        let rest = &input[start..];
        if rest.is_empty() {
            return (start..start, END_OF_INPUT.to_string());
        }
        if rest.starts_with(BYTE_ORDER_MARK) {
            return (start..start + BYTE_ORDER_MARK.len(), "a byte order mark".to_string());
        }
        if start == 0 && matches!(rest, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]) {
            return (0..2, "a UTF-16 byte order mark".to_string());
        }
        let word = word_length(rest);
        let (end, prefix) = match self {
            Self::Token(end) => (end, ""),
            Self::Stuck(stop) if stop > start && stop >= input.len() => {
                (stop, "an unfinished token ")
            }
            Self::Stuck(stop) if stop > start => (character_end(input, stop), "a malformed token "),
            Self::Stuck(_) if word > 0 => (start + word, ""),
            Self::Stuck(_) | Self::Symbol => (character_end(input, start), ""),
        };
        (start..end, format!("{prefix}`{}`", abridged(&input[start..end])))
    }

    /// Whether more input would leave the description of what is at `start` as it is.
    pub(crate) fn is_final(self, input: &[u8], start: usize) -> bool {
        let is_cut = |at: usize| {
            let window = &input[at..input.len().min(at + 4)];
            str::from_utf8(window)
                .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none())
        };
        let may_grow = match self {
            Self::Stuck(stop) if stop > start => is_cut(stop),
            Self::Stuck(_) => start + word_length(&input[start..]) == input.len(),
            Self::Token(_) | Self::Symbol => false,
        };
        !(may_grow || is_cut(start) || matches!(input, [0xFF | 0xFE]))
    }
}

fn word_length(text: &[u8]) -> usize {
    text.iter().take(LONGEST_WORD).take_while(|byte| byte.is_ascii_alphanumeric()).count()
}

fn character_end(input: &[u8], start: usize) -> usize {
    let window = &input[start..input.len().min(start + 4)];
    let character = window.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
    start + character.map_or(1, char::len_utf8)
}

fn abridged(text: &[u8]) -> String {
    if text.len() <= 2 * SHOWN + 8 {
        return escaped(text);
    }
    let head = &text[..character_start(text, SHOWN)];
    let tail = &text[character_start(text, text.len() - SHOWN)..];
    format!("{}…{}", escaped(head), escaped(tail))
}

fn escaped(text: &[u8]) -> String {
    let mut out = String::new();
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            if is_invisible(character) || character.is_whitespace() && character != ' ' {
                out.extend(character.escape_default());
            } else {
                out.push(character);
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(out, "\\x{byte:02X}");
        }
    }
    out
}
