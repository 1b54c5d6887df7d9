//! Lines and columns.

use alloc::vec::Vec;

pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// A place in the input.
///
/// Lines end at LF. A column counts characters: a tab is one, a byte that is not UTF-8 is one, and
/// a leading byte order mark is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Position {
    /// The number of bytes before it.
    pub offset: usize,
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1.
    pub column: usize,
}

impl Position {
    pub(crate) const START: Self = Self { offset: 0, line: 1, column: 1 };

    /// The position after `text`, which starts here.
    pub(crate) fn after(self, text: &[u8]) -> Self {
        let offset = self.offset + text.len();
        let Some(newline) = text.iter().rposition(|&byte| byte == b'\n') else {
            let visible = text.strip_prefix(BYTE_ORDER_MARK).filter(|_| self.offset == 0);
            let column = self.column + count_characters(visible.unwrap_or(text));
            return Self { offset, line: self.line, column };
        };
        let line = self.line + count_newlines(text);
        Self { offset, line, column: 1 + count_characters(&text[newline + 1..]) }
    }
}

fn count_newlines(text: &[u8]) -> usize {
    // Sums that fit a byte let the compiler count a whole vector at once.
    let count = |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte == b'\n')).sum::<u8>();
    text.chunks(192).map(|chunk| usize::from(count(chunk))).sum()
}

pub(crate) fn count_characters(text: &[u8]) -> usize {
    text.utf8_chunks().map(|chunk| chunk.valid().chars().count() + chunk.invalid().len()).sum()
}

pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The start of the character that holds the byte at `offset`, or the end of `text`.
pub(crate) fn character_start(text: &[u8], offset: usize) -> usize {
    let offset = offset.min(text.len());
    let is_start = |&at: &usize| text.get(at).is_none_or(|&byte| !is_continuation(byte));
    (offset.saturating_sub(3)..=offset).rev().find(is_start).unwrap_or(offset)
}

/// Finds the line and column of any offset in constant time, after one pass over the input.
///
/// ```
/// let locator = cfe_runtime::Locator::new("one\ntwö three");
/// let position = locator.locate(9);
/// assert_eq!((position.line, position.column), (2, 5));
/// ```
#[derive(Clone, Debug)]
pub struct Locator<'i> {
    input: &'i [u8],
    checkpoints: Vec<Position>,
}

impl<'i> Locator<'i> {
    const STRIDE: usize = 256;

    /// Indexes `input`.
    pub fn new(input: &'i (impl AsRef<[u8]> + ?Sized)) -> Self {
        let input = input.as_ref();
        let mut position = Position::START;
        let checkpoints = (0..=input.len()).step_by(Self::STRIDE).map(|offset| {
            position = position.after(&input[position.offset..character_start(input, offset)]);
            position
        });
        Self { input, checkpoints: checkpoints.collect() }
    }

    /// The position at `offset`, or at the end if the input is shorter.
    pub fn locate(&self, offset: usize) -> Position {
        let offset = offset.min(self.input.len());
        let checkpoint = self.checkpoints[offset / Self::STRIDE];
        checkpoint.after(&self.input[checkpoint.offset..offset])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_locator_agrees_with_counting() {
        let mut random = fastrand::Rng::with_seed(1);
        let pieces = ["a", "é", "漢", "🦀", "\t", "\r\n", "some longer words"];
        let text: alloc::string::String =
            (0..900).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let locator = Locator::new(&text);
        let (mut line, mut column) = (1, 1);
        for (offset, character) in text.char_indices() {
            assert_eq!(locator.locate(offset), Position { offset, line, column });
            (line, column) = if character == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        assert_eq!(locator.locate(usize::MAX), Position { offset: text.len(), line, column });
    }

    #[test]
    fn a_byte_order_mark_takes_no_column_and_a_stray_byte_takes_one() {
        assert_eq!(Locator::new("\u{FEFF}ab").locate(4).column, 2);
        assert_eq!(Locator::new(b"\xE9\xA0b").locate(2).column, 3);
    }
}
