//! The error of every generated parser.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use crate::Position;
use crate::excerpt::Excerpt;
use crate::found::END_OF_INPUT;

/// Why a parse failed, and where. It borrows nothing from the input.
///
/// It prints as ``3:14: expected `,` or `]`, found `}` ``. [`Error::render`] adds the line.
/// That line takes no part in comparisons, since a stream has only the start of it.
#[derive(Clone)]
pub struct Error(Box<Details>);

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is not in the grammar's language.
    Syntax,
    /// The input nests deeper than the grammar's `max_depth`.
    Depth,
    /// A guard, an `=>?` action, a computed count or an `extern` rule refused the input.
    Rejected,
    /// A hand-written function claimed more input than there is, part of a character, or none.
    Contract,
    /// The user's own lexer gave an error.
    Lexer,
    /// An item of a stream is larger than the limit.
    Limit,
    /// A stream of text is not UTF-8.
    Encoding,
    /// The reader of a stream gave an error.
    Io,
}

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    span: Range<usize>,
    line: usize,
    column: usize,
    expected: Vec<&'static str>,
    /// What was found, for a syntax error. Otherwise the whole message.
    text: String,
    /// Absent until the error has been placed in a source text.
    excerpt: Option<Excerpt>,
    #[cfg(feature = "std")]
    io: Option<std::io::ErrorKind>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, span: Range<usize>, message: String) -> Self {
        let (line, column, expected) = (1, span.start.saturating_add(1), Vec::new());
        Self(Box::new(Details {
            kind,
            span,
            line,
            column,
            expected,
            text: message,
            excerpt: None,
            #[cfg(feature = "std")]
            io: None,
        }))
    }

    #[cfg(feature = "std")]
    pub(crate) fn io(cause: &std::io::Error, span: Range<usize>) -> Self {
        let mut error = Self::new(ErrorKind::Io, span, alloc::format!("cannot read: {cause}"));
        error.0.io = Some(cause.kind());
        error
    }

    /// For [`ErrorKind::Io`], the kind of the reader's error.
    #[cfg(feature = "std")]
    pub fn io_error_kind(&self) -> Option<std::io::ErrorKind> {
        self.0.io
    }

    pub(crate) fn syntax(
        span: Range<usize>,
        mut expected: Vec<&'static str>,
        found: String,
    ) -> Self {
        // After `eof` has matched, the end of the input is no longer what is missing.
        expected.retain(|name| *name != END_OF_INPUT || found != END_OF_INPUT);
        expected.sort_unstable();
        expected.dedup();
        let mut error = Self::new(ErrorKind::Syntax, span, found);
        error.0.expected = expected;
        error
    }

    pub(crate) fn add_to_found(&mut self, remark: &str) {
        self.0.text.push_str(remark);
    }

    /// Sets the position. The span indexes `text`, and is moved to start at `position`.
    pub(crate) fn placed(mut self, position: Position, text: &[u8]) -> Self {
        let details = &mut *self.0;
        details.excerpt = Some(Excerpt::new(text, details.span.clone()));
        details.span = position.offset..position.offset + details.span.len();
        (details.line, details.column) = (position.line, position.column);
        self
    }

    /// Works out the line and column from the text that the user's own lexer read.
    ///
    /// Only a grammar with `input(tokens = …)` needs this, as it never sees that text.
    #[must_use]
    pub fn with_source(self, source: &(impl AsRef<[u8]> + ?Sized)) -> Self {
        let source = source.as_ref();
        let position = Position::START.after(source.get(..self.offset()).unwrap_or(source));
        self.placed(position, source)
    }

    /// What kind of error it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The number of bytes before the error.
    pub fn offset(&self) -> usize {
        self.0.span.start
    }

    /// The bytes at fault: what was found, or the sequence that was refused.
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// The line, from 1.
    pub fn line(&self) -> usize {
        self.0.line
    }

    /// The column, from 1, in characters.
    pub fn column(&self) -> usize {
        self.0.column
    }

    /// For a syntax error, everything that could have continued the input, in sorted order.
    ///
    /// A literal is given as `` `,` ``, a token by its name and a class as it was written.
    pub fn expected(&self) -> &[&'static str] {
        &self.0.expected
    }

    /// For a syntax error, what was there instead.
    pub fn found(&self) -> Option<&str> {
        (self.0.kind == ErrorKind::Syntax).then_some(&self.0.text)
    }

    /// The message without its position.
    pub fn message(&self) -> String {
        let Some(found) = self.found() else { return self.0.text.clone() };
        match self.expected() {
            [] => alloc::format!("unexpected {found}"),
            [only] => alloc::format!("expected {only}, found {found}"),
            [others @ .., last] => {
                alloc::format!("expected {} or {last}, found {found}", others.join(", "))
            }
        }
    }

    /// The message, then the line with carets under the fault.
    ///
    /// ```text
    /// 3:14: expected `,` or `]`, found `}`
    /// 3 |   "a": [1, 2 }
    ///   |              ^
    /// ```
    pub fn render(&self) -> String {
        let mut out = self.to_string();
        if let Some(excerpt) = &self.0.excerpt {
            out.push('\n');
            let _ = excerpt.write(self.line(), &mut out);
        }
        out
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        let place = |error: &Self| (error.span(), error.line(), error.column());
        (self.kind(), place(self), self.expected(), &self.0.text)
            == (other.kind(), place(other), other.expected(), &other.0.text)
    }
}

impl Eq for Error {}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}: {}", self.line(), self.column(), self.message())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Error")
            .field("kind", &self.kind())
            .field("span", &self.span())
            .field("message", &self.to_string())
            .finish()
    }
}

impl core::error::Error for Error {}
