//! Blocks of Rust.

use std::collections::BTreeSet;

use cfe_core::{ActionKind, Diagnostic, EarlyExit, RustCode, RustText, Span};
use proc_macro2::{TokenStream, TokenTree};
use syn::parse::Parse;
use syn::{Expr, Stmt};

use super::text::without_comments;
use super::variables::{Exit, Occurrence, Survey};
use super::{Parsed, is_fat_arrow, parse};
use crate::codes;

/// What a block is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Action(ActionKind),
    /// A `let`, a guard or an argument.
    Value,
    Count,
    /// A count with a space before it, which other tools would read as something else.
    DetachedCount,
    /// After `then`, or the body of an `extern` rule.
    Function,
}

/// A block, with what is needed to rename its variables.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub(crate) code: RustCode,
    pub(crate) place: Place,
    occurrences: Vec<Occurrence>,
    bound: BTreeSet<String>,
}

impl Block {
    /// A block with an error is reported, and read as an empty one.
    pub(crate) fn read(text: &str, span: Span, place: Place, errors: &mut Vec<Diagnostic>) -> Self {
        Self::parse(text, span, place).unwrap_or_else(|mut error| {
            if place == Place::DetachedCount && error.code != codes::FOREIGN_NOTATION {
                *error = not_a_count(span);
            }
            errors.push(*error);
            Self::new("{}", span, Place::Value, Survey::default())
        })
    }

    fn parse(text: &str, span: Span, place: Place) -> Parsed<Self> {
        let what = if matches!(place, Place::Action(_)) { "action" } else { "block" };
        let mut tree = parse(syn::Block::parse, text, span, what).map_err(|mut error| {
            let (before, at) = text.split_at(error.primary.span.start - span.start);
            if before.ends_with('<') && at.starts_with('>') || at.starts_with('$') {
                error.primary.message = "this is another tool's placeholder".to_owned();
                error.help =
                    vec!["label the values that it needs: `x:item => { f(x) }`".to_owned()];
            } else if text.starts_with("{?") {
                error.help = vec!["an action that can fail is written `=>? { … }`".to_owned()];
            }
            error
        })?;
        if let (Place::Count | Place::DetachedCount, [Stmt::Expr(Expr::Range(_), None)]) =
            (place, &tree.stmts[..])
        {
            let error = Diagnostic::new(codes::FOREIGN_NOTATION, "a range is no count", span, "");
            return Err(Box::new(error.help("write the least and the most: `e{1,3}` or `e{2,}`")));
        }
        let survey = Survey::of(&mut tree);
        let may_leave = place == Place::Action(ActionKind::Fallible);
        let forbidden = survey.exits.iter().find(|(exit, _)| match exit {
            Exit::Try | Exit::Return => !may_leave,
            Exit::Jump => true,
            Exit::Macro => false,
        });
        let Some((exit, range)) = forbidden else {
            return Ok(Self::new(text, span, place, survey));
        };
        let message = format!("`{}` cannot leave this {what}", &text[range.clone()]);
        let span = Span { start: span.start + range.start, end: span.start + range.end, ..span };
        Err(Box::new(Diagnostic::new(codes::EARLY_EXIT, message, span, "").help(match exit {
            Exit::Jump => "Rust never steers the parser; to end the parse, give `Err` from `=>?`",
            _ => "only an action written `=>? { … }`, which gives a `Result`, can leave early",
        })))
    }

    fn new(text: &str, span: Span, place: Place, survey: Survey) -> Self {
        let early_exit = if place != Place::Action(ActionKind::Fallible) || survey.exits.is_empty()
        {
            EarlyExit::Never
        } else if survey.exits.iter().any(|(exit, _)| *exit == Exit::Try) {
            EarlyExit::Try
        } else {
            EarlyExit::Return
        };
        let mentions = survey.occurrences.iter().map(|found| found.name.clone()).collect();
        let code = RustCode { text: text.to_owned(), span, mentions, early_exit };
        Self { code, place, occurrences: survey.occurrences, bound: survey.bound }
    }

    /// Where the block reads `name` from outside, unless it has a variable of that name itself.
    pub(crate) fn certain_use(&self, name: &str) -> Option<Span> {
        let first = self.occurrences.iter().find(|occurrence| occurrence.name == name)?;
        let Span { file, start, .. } = self.code.span;
        let span = Span { file, start: start + first.range.start, end: start + first.range.end };
        (!self.bound.contains(name)).then_some(span)
    }

    /// The code, with each variable in `renames` under its new name.
    pub(crate) fn renamed(&self, renames: &[(&str, String)]) -> RustCode {
        let mut code = self.code.clone();
        for Occurrence { name, range, shorthand } in self.occurrences.iter().rev() {
            let Some((_, new)) = renames.iter().find(|(old, _)| old == name) else { continue };
            code.text.replace_range(range.clone(), new);
            if let Some(field) = *shorthand {
                code.text.insert_str(field, &format!("{}: ", &self.code.text[range.clone()]));
            }
            code.mentions.remove(name);
            code.mentions.insert(new.clone());
        }
        code
    }
}

fn not_a_count(span: Span) -> Diagnostic {
    let message = "braces after an expression hold a count, but this is not Rust";
    Diagnostic::new(codes::FOREIGN_NOTATION, message, span, "")
        .help("for an action, write `=> { … }` and label the values that it needs: `x:item`")
        .help("for any number of repeats, write `( … )*`")
}

/// Reads `{ pattern }` or `{ pattern => value }`.
pub(crate) fn external_token(text: &str, span: Span) -> Parsed<(RustText, Option<RustCode>)> {
    let inside = &text[1..text.len() - 1];
    let span = Span { start: span.start + 1, end: span.end - 1, ..span };
    let tokens: Vec<_> = parse(TokenStream::parse, inside, span, "pattern")?.into_iter().collect();
    let arrow = tokens.windows(2).find(|pair| is_fat_arrow(&pair[0], &pair[1]));
    let arrow = arrow.map(|pair| TokenTree::span(&pair[0]).byte_range().start);

    let pattern = &inside[..arrow.unwrap_or(inside.len())];
    parse(syn::Pat::parse_multi, pattern, span, "pattern")?;
    let pattern = RustText { text: without_comments(pattern), span };
    let Some(arrow) = arrow else { return Ok((pattern, None)) };

    // The block's `{` takes the place of the arrow's `>`, so that offsets stay right.
    let value = format!("{{{}}}", &inside[arrow + "=>".len()..]);
    let span = Span { start: span.start + arrow + 1, end: span.end + 1, ..span };
    Ok((pattern, Some(Block::parse(&value, span, Place::Value)?.code)))
}
