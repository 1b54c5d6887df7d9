//! Columns, and the tokens that layout hides.

use cfe_core::{Layout, Symbol, TAB_STOP};

use crate::lexer::Lexeme;

/// The column, from 0, after `text` when it starts in `column`. Bytes are measured as UTF-8 too.
pub(crate) fn column_after(column: usize, text: &[u8]) -> usize {
    text.iter().fold(column, |column, byte| match byte {
        b'\n' => 0,
        b'\t' => (column / TAB_STOP + 1) * TAB_STOP,
        0x80..0xC0 => column,
        _ => column + 1,
    })
}

/// The sum of all enclosing layout rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Margin {
    /// Tokens left of this column are offside…
    column: usize,
    /// …or, if they are aligned, left of this one…
    aligned_column: usize,
    /// …except the one at this offset, which set it.
    first: usize,
}

impl Margin {
    pub(crate) fn hides(self, next: &Lexeme) -> bool {
        let least = if next.is_aligned { self.aligned_column } else { self.column };
        !next.is_end() && next.column < least && next.start != self.first
    }

    /// The symbol of `next`, unless it is offside.
    pub(crate) fn see(self, next: &Lexeme) -> Option<Symbol> {
        next.symbol.filter(|_| !self.hides(next))
    }

    /// Whether the item that this margin belongs to may end before `next`.
    pub(crate) fn ends_at(self, next: &Lexeme) -> bool {
        next.is_end() || self.hides(next)
    }

    /// The margin of an item of `layout` that starts at `next`.
    pub(crate) fn inside(self, layout: Layout, next: &Lexeme) -> Self {
        if self.hides(next) {
            return self;
        }
        let own = match layout {
            Layout::Offside => next.column,
            Layout::Block => next.column + 1,
        };
        let aligned_column = next.column.max(self.aligned_column);
        Self { column: own.max(self.column), aligned_column, first: next.start }
    }
}
