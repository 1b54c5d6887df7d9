//! From text to the syntax tree. Items are read one at a time, so that an error in one does not
//! hide those in the next.

mod exprs;
mod items;
mod literal;
mod syntax_error;

use cfe_core::{Diagnostic, FileId, Span};
use pest::Parser;

use crate::ast::{Attribute, File, Item};
use crate::{codes, limits};
use items::Entry;
use parser::{CfeParser, Rule};

mod parser {
    // pest makes its `Rule` public, with a method that is not needed here.
    #![allow(unreachable_pub, dead_code)]

    pub(super) struct CfeParser;

    include!("generated.rs");
}

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// How much of a file is in its tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Coverage {
    Whole,
    Partial,
}

pub(crate) fn file(id: FileId, text: &str, diagnostics: &mut Vec<Diagnostic>) -> (File, Coverage) {
    let mut reader = Reader { file: id, text, base: 0, coverage: Coverage::Whole, diagnostics };
    let tree = reader.file();
    (tree, reader.coverage)
}

struct Reader<'a> {
    file: FileId,
    text: &'a str,
    /// Where the text that pest was last given starts.
    base: usize,
    coverage: Coverage,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Reader<'_> {
    fn file(&mut self) -> File {
        let mut file = File::default();
        let mut docs = Vec::new();
        let mut attributes: Vec<Attribute> = Vec::new();
        let mut errors = 0;
        loop {
            self.gap(&mut file.docs, &mut docs);
            if self.base == self.text.len() || errors == limits::SYNTAX_ERRORS {
                break;
            }
            let pair = match CfeParser::parse(Rule::item, &self.text[self.base..]) {
                Ok(mut pairs) => pairs.next().expect("an item is one pair"),
                Err(error) => {
                    let (error, resume) = syntax_error::explain(self, &error);
                    self.abandon(error);
                    self.base = resume;
                    attributes.clear();
                    errors += 1;
                    continue;
                }
            };
            let length = pair.as_span().end();
            match self.entry(first_child(pair)) {
                Entry::FileAttribute(attribute) => file.attributes.push(attribute),
                Entry::Attribute(attribute) => attributes.push(attribute),
                Entry::Item(kind) => file.items.push(Item {
                    docs: std::mem::take(&mut docs),
                    attributes: std::mem::take(&mut attributes),
                    kind: *kind,
                }),
            }
            self.base += length;
        }
        if let Some(last) = attributes.last() {
            self.diagnostics.push(
                Diagnostic::new(codes::SYNTAX, "no item follows this attribute", last.span, "")
                    .help("put it before its item, or write `#![…]` to apply it to the grammar"),
            );
        }
        file
    }

    /// Passes over white space and comments, keeping the documentation.
    fn gap(&mut self, inner_docs: &mut Vec<String>, outer_docs: &mut Vec<String>) {
        let gap = matched(Rule::gap, &self.text[self.base..]).expect("a gap may be empty");
        self.base += gap.as_span().end();
        for doc in gap.into_inner() {
            let line = doc.as_str()["///".len()..].to_owned();
            if doc.as_rule() == Rule::inner_doc {
                inner_docs.push(line);
            } else {
                outer_docs.push(line);
            }
        }
    }

    fn span(&self, pair: &Pair<'_>) -> Span {
        let span = pair.as_span();
        Span { file: self.file, start: self.base + span.start(), end: self.base + span.end() }
    }

    /// Reports an error that leaves part of the text out of the tree.
    fn abandon(&mut self, error: Diagnostic) {
        self.coverage = Coverage::Partial;
        self.diagnostics.push(error);
    }
}

/// What `rule` matches at the start of `text`.
fn matched(rule: Rule, text: &str) -> Option<Pair<'_>> {
    CfeParser::parse(rule, text).ok()?.next()
}

fn first_child(pair: Pair<'_>) -> Pair<'_> {
    pair.into_inner().next().expect("the grammar gives this rule a child")
}

/// The children of a pair, taken by their rules.
struct Children<'a>(Vec<Pair<'a>>);

impl<'a> Children<'a> {
    fn of(pair: Pair<'a>) -> Self {
        Self(pair.into_inner().collect())
    }

    fn optional(&mut self, rule: Rule) -> Option<Pair<'a>> {
        let index = self.0.iter().position(|child| child.as_rule() == rule)?;
        Some(self.0.remove(index))
    }

    fn required(&mut self, rule: Rule) -> Pair<'a> {
        self.optional(rule).expect("the grammar requires this child")
    }
}

fn children(pair: Pair<'_>, rule: Rule) -> impl Iterator<Item = Pair<'_>> {
    pair.into_inner().filter(move |child| child.as_rule() == rule)
}
