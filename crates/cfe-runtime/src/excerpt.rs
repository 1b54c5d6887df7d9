//! The part of a line that an error shows above its caret.

use alloc::string::String;
use core::fmt;
use core::ops::Range;

use crate::position::{BYTE_ORDER_MARK, character_start};

/// How many bytes are kept on each side, so that an error in a huge line stays small.
pub(crate) const CONTEXT: usize = 80;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Excerpt {
    before: String,
    marked: String,
    after: String,
}

impl Excerpt {
    pub(crate) fn new(input: &[u8], span: Range<usize>) -> Self {
        let start = span.start.min(input.len());
        let earliest = character_start(input, start.saturating_sub(CONTEXT));
        let latest = character_start(input, start + CONTEXT);
        let line_start = input[earliest..start].iter().rposition(|&byte| byte == b'\n');
        let line_end = input[start..latest].iter().position(|byte| b"\r\n".contains(byte));

        let before = &input[line_start.map_or(earliest, |at| earliest + at + 1)..start];
        let end = line_end.map_or(latest, |at| start + at);
        let marked_end = span.end.clamp(start, end);
        let mut excerpt = Self {
            before: printable(before.strip_prefix(BYTE_ORDER_MARK).unwrap_or(before)),
            marked: printable(&input[start..marked_end]),
            after: printable(&input[marked_end..end]),
        };
        if line_start.is_none() && earliest > 0 {
            excerpt.before.insert(0, '…');
        }
        if line_end.is_none() && latest < input.len() {
            excerpt.after.push('…');
        }
        excerpt
    }

    pub(crate) fn write(&self, line: usize, out: &mut impl fmt::Write) -> fmt::Result {
        let Self { before, marked, after } = self;
        let gutter = line.ilog10() as usize + 1;
        let (indent, carets) = (width(before), width(marked).max(1));
        write!(
            out,
            "{line} | {before}{marked}{after}\n{:gutter$} | {:indent$}{:^<carets$}",
            "", "", ""
        )
    }
}

/// Text that is safe to send to a terminal, and whose width does not depend on tab stops.
fn printable(text: &[u8]) -> String {
    let text = String::from_utf8_lossy(text).replace('\t', "    ");
    text.chars().map(|c| if is_invisible(c) { char::REPLACEMENT_CHARACTER } else { c }).collect()
}

/// Controls, and the marks that hide or reorder text.
pub(crate) fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{200B}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
}

/// Terminal cells, by the main combining and wide blocks. Full tables would need a dependency.
fn width(text: &str) -> usize {
    let cells = |character| match u32::from(character) {
        0x0300..=0x036F | 0x1AB0..=0x1AFF | 0x1DC0..=0x1DFF | 0x200C..=0x200F => 0,
        0x20D0..=0x20FF | 0x3099..=0x309A | 0xFE00..=0xFE0F | 0xFE20..=0xFE2F => 0,
        0x1100..=0x115F | 0x2E80..=0x303E | 0x3041..=0xA4CF | 0xAC00..=0xD7A3 => 2,
        0xF900..=0xFAFF | 0xFE30..=0xFE6F | 0xFF01..=0xFF60 | 0xFFE0..=0xFFE6 => 2,
        0x1_F300..=0x1_F64F | 0x1_F680..=0x1_F6FF | 0x1_F900..=0x1_FAFF | 0x2_0000..=0x3_FFFD => 2,
        _ => 1,
    };
    text.chars().map(cells).sum()
}
