//! The offside rule. An offside token is hidden by cutting the visible input short before it.

use super::cursor::{Cursor, Source};
use crate::position::{BYTE_ORDER_MARK, is_continuation};

const TAB_STOP: usize = 8;

/// How far left a token may stand, in half columns.
///
/// An item of a `block` puts it in the middle of the block's column, where only an `#[aligned]`
/// token clears it. The greatest of several margins is the one that binds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Margin(usize);

impl Margin {
    /// The margin of a scope in `column`, whose `indent` is 1 for a `block` and 0 for `offside`.
    #[inline]
    pub(crate) fn new(column: usize, indent: usize) -> Self {
        Self(column.saturating_mul(2).saturating_add(indent))
    }

    /// The first column in which any token may stand.
    #[inline]
    pub(crate) fn strict(self) -> usize {
        self.0.div_ceil(2)
    }

    /// The first column in which an aligned token may stand.
    #[inline]
    pub(crate) fn lenient(self) -> usize {
        self.0 / 2
    }
}

/// The margin in force, and the last column that was measured. Columns count from 0.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    margin: Margin,
    measured: usize,
    column: usize,
}

/// An open `offside` or `block`.
#[derive(Clone, Copy, Debug)]
pub struct Scope {
    outer_margin: Margin,
    column: usize,
}

/// The column after `length` bytes of `rest`, which starts in `column` and at `offset`.
pub(crate) fn column_after(column: usize, offset: usize, rest: &[u8], length: usize) -> usize {
    // A byte order mark has no width, even if a token ends inside it.
    let hidden = usize::from(offset == 0 && rest.starts_with(BYTE_ORDER_MARK));
    let visible = rest.get(hidden..length).unwrap_or_default();
    visible.iter().fold(column, |column, &byte| match byte {
        b'\n' => 0,
        b'\t' => (column / TAB_STOP + 1) * TAB_STOP,
        _ => column + usize::from(!is_continuation(byte)),
    })
}

impl Layout {
    /// The layout of a parse that starts at `pos`, which is in `column`.
    pub fn at(pos: usize, column: usize) -> Self {
        Self { margin: Margin::default(), measured: pos, column }
    }

    /// The column at `pos`. Positions only grow, so each byte is measured once.
    fn column<S: Source + ?Sized>(&mut self, input: &Cursor<'_, S>, pos: usize) -> usize {
        let rest = input.source.as_ref().get(self.measured..).unwrap_or_default();
        let length = pos.saturating_sub(self.measured);
        self.column = column_after(self.column, self.measured, rest, length);
        self.measured = pos;
        self.column
    }

    /// Hides the token at `pos` if it is offside, and shows it otherwise.
    #[inline]
    pub fn settle<S: Source + ?Sized>(&mut self, input: &mut Cursor<'_, S>, pos: usize) {
        let all = input.source.as_ref();
        let margin = self.margin.strict();
        let offside = margin > 0 && self.column(input, pos) < margin;
        input.bytes = if offside { &all[..pos] } else { all };
    }

    /// Whether the token that was just settled at `pos` is hidden, and would not be if it were
    /// `#[aligned]`.
    #[inline]
    pub fn is_on_margin<S: Source + ?Sized>(&self, input: &Cursor<'_, S>, pos: usize) -> bool {
        !input.has(pos) && !input.is_end(pos) && self.column >= self.margin.lenient()
    }

    /// Starts a rule about columns at the token at `pos`.
    pub fn open<S: Source + ?Sized>(&mut self, input: &Cursor<'_, S>, pos: usize) -> Scope {
        Scope { outer_margin: self.margin, column: self.column(input, pos) }
    }

    /// Starts an item, whose later tokens are at least `indent` columns right of the scope's first.
    pub fn start_item(&mut self, scope: Scope, indent: usize) {
        self.margin = scope.outer_margin.max(Margin::new(scope.column, indent));
    }

    /// Ends an item before the token at `pos`.
    pub fn end_item<S: Source + ?Sized>(
        &mut self,
        scope: Scope,
        input: &mut Cursor<'_, S>,
        pos: usize,
    ) {
        self.margin = scope.outer_margin;
        self.settle(input, pos);
    }

    /// Whether the token at `pos` is in the scope's column.
    pub fn is_aligned<S: Source + ?Sized>(
        &mut self,
        scope: Scope,
        input: &Cursor<'_, S>,
        pos: usize,
    ) -> bool {
        self.column(input, pos) == scope.column
    }
}
