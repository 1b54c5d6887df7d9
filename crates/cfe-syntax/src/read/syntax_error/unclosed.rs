//! Explains a quote, class, block or comment that has no end.

use cfe_core::Diagnostic;

use super::{Failure, Rule, matched, too_deep};
use crate::{codes, limits};

impl Failure<'_> {
    /// A block or comment that takes the rest of the file with it.
    pub(super) fn unclosed_to_the_end(&self) -> Option<Diagnostic> {
        let (opening, closing, help) = if self.rest.starts_with("/*") {
            ("/*", "*/", "comments nest, so each `/*` in it needs a `*/` too")
        } else if self.rest.starts_with('{') && self.expects(Rule::block) {
            ("{", "}", "close it, and every brace, string and comment in its Rust")
        } else {
            return None;
        };
        let span = self.at(self.before.len(), opening.len());
        if self.nests_too_deeply(self.rest, opening, closing) {
            return Some(too_deep(span));
        }
        let message = format!("this `{opening}` is never closed");
        Some(Diagnostic::new(codes::UNCLOSED, message, span, "").help(help))
    }

    /// pest does not say why a block, comment, class or type failed to match.
    fn nests_too_deeply(&self, text: &str, opening: &str, closing: &str) -> bool {
        let depths = text.split(opening).scan(0_usize, |depth, between| {
            let reached = *depth;
            *depth = depth.saturating_sub(between.matches(closing).count()) + 1;
            Some(reached)
        });
        depths.max().unwrap_or_default() + self.open_brackets().len() >= limits::NESTING
    }

    pub(super) fn unclosed_on_its_line(&self) -> Option<Diagnostic> {
        let first = self.rest.chars().next()?;
        let (rule, help) = match first {
            '"' => (Rule::string, "close it on this line; inside it, write `\\\"` and `\\\\`"),
            '\'' => (Rule::character, "close it; a quote is `'\\''` and a backslash `'\\\\'`"),
            '[' => (Rule::class, "close it on this line; inside a class, write `\\[` and `\\]`"),
            '<' if self.expects(Rule::equals) && !self.expects(Rule::parameters) => {
                (Rule::rust_type, "close the type's arguments with `>`")
            }
            _ => return None,
        };
        let may_start = self.expects_expression() || self.expects(rule) || first == '<';
        let is_closed = first != '<' && matched(rule, self.rest).is_some();
        let message = format!("this `{first}` is never closed");
        let span = self.at(self.before.len(), 1);
        let line = self.rest.lines().next().unwrap_or_default();
        if self.nests_too_deeply(line, "[", "]") || self.nests_too_deeply(line, "<", ">") {
            return Some(too_deep(span));
        }
        (may_start && !is_closed)
            .then(|| Diagnostic::new(codes::UNCLOSED, message, span, "").help(help))
    }
}
