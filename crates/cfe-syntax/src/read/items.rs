//! Builds items from pest's pairs.

use cfe_core::{Diagnostic, RustText};

use super::{Children, Pair, Reader, Rule, children};
use crate::ast::{self, Attribute, ItemKind, Name, Parameter, Token, TokenBody, TokenKeyword};
use crate::rust::{self, Block, Place};
use crate::{codes, limits};

/// One thing at the top level of a file.
pub(super) enum Entry {
    FileAttribute(Attribute),
    Attribute(Attribute),
    Item(Box<ItemKind>),
}

impl Reader<'_> {
    pub(super) fn entry(&mut self, pair: Pair<'_>) -> Entry {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        let mut parts = Children::of(pair);
        Entry::Item(Box::new(match rule {
            Rule::attribute => {
                let name = self.name(&parts.required(Rule::name));
                let settings = std::iter::from_fn(|| parts.optional(Rule::setting));
                let settings = settings.map(|setting| self.setting(setting)).collect();
                let attribute = Attribute { name, settings, span };
                return match parts.optional(Rule::hash_bang) {
                    Some(_) => Entry::FileAttribute(attribute),
                    None => Entry::Attribute(attribute),
                };
            }
            Rule::import => {
                let path = parts.required(Rule::string);
                let errors = self.diagnostics.len();
                let mut text = self.plain_text(&path);
                // A path from Windows has bad escapes, and is best reported as it was written.
                if self.diagnostics.len() > errors {
                    path.as_str().trim_matches('"').clone_into(&mut text);
                }
                ItemKind::Import(text, self.span(&path))
            }
            Rule::use_item => {
                ItemKind::Use(rust::use_items(&self.text[span.range()], span, self.diagnostics))
            }
            Rule::store => {
                let name = self.name(&parts.required(Rule::name));
                ItemKind::Store(name, self.rust_type(&parts.required(Rule::rust_type)))
            }
            Rule::skip => ItemKind::Token(self.token(TokenKeyword::Skip, parts)),
            Rule::token => ItemKind::Token(self.token(TokenKeyword::Token, parts)),
            Rule::fragment => {
                let name = self.name(&parts.required(Rule::name));
                ItemKind::Fragment(name, self.union(parts.required(Rule::union)))
            }
            _ => ItemKind::Rule(self.rule(parts)),
        }))
    }

    fn setting(&mut self, pair: Pair<'_>) -> (Name, Option<RustText>) {
        let mut parts = Children::of(pair);
        (self.name(&parts.0[0]), self.optional_type(&mut parts))
    }

    fn token(&mut self, keyword: TokenKeyword, mut parts: Children<'_>) -> Token {
        let (first, second) = (parts.0[0].clone(), parts.0[1].clone());
        let (name, spelling, span) = match second.as_rule() {
            Rule::equals => (None, None, self.span(&first)),
            Rule::name => (Some(self.name(&second)), None, self.span(&second)),
            _ => (None, Some(self.literal(&second)), self.span(&second)),
        };
        let body = match parts.optional(Rule::block) {
            Some(block) => TokenBody::External(self.span(&block)),
            None => TokenBody::Pattern {
                pattern: self.union(parts.required(Rule::union)),
                then: parts.optional(Rule::then).map(|then| {
                    Box::new(self.block(&Children::of(then).required(Rule::block), Place::Function))
                }),
            },
        };
        Token { keyword, name, spelling, span, value: self.optional_type(&mut parts), body }
    }

    fn rule(&mut self, mut parts: Children<'_>) -> ast::Rule {
        let parameters = parts.optional(Rule::parameters).into_iter();
        let parameters: Vec<_> =
            parameters.flat_map(|list| children(list, Rule::parameter)).collect();
        if let Some(excess) = parameters.get(limits::SEQUENCE_ITEMS) {
            let message = format!("this rule has more than {} parameters", limits::SEQUENCE_ITEMS);
            let error = Diagnostic::new(codes::LIMIT, message, self.span(excess), "");
            self.abandon(error.help("pass several values as one struct"));
        }
        ast::Rule {
            public: parts.optional(Rule::public).map(|word| self.span(&super::first_child(word))),
            name: self.name(&parts.required(Rule::name)),
            parameters: parameters
                .into_iter()
                .map(|parameter| {
                    let (name, ty) = self.setting(parameter);
                    Parameter { name, ty }
                })
                .collect(),
            value: self.optional_type(&mut parts).filter(|ty| ty.text != "()"),
            body: self.union(parts.required(Rule::union)),
            function: parts.optional(Rule::block).map(|block| self.block(&block, Place::Function)),
        }
    }

    pub(super) fn name(&self, pair: &Pair<'_>) -> Name {
        Name { text: pair.as_str().trim_start_matches("r#").to_owned(), span: self.span(pair) }
    }

    pub(super) fn optional_type(&mut self, parts: &mut Children<'_>) -> Option<RustText> {
        parts.optional(Rule::rust_type).map(|ty| self.rust_type(&ty))
    }

    fn rust_type(&mut self, pair: &Pair<'_>) -> RustText {
        rust::type_text(pair.as_str(), self.span(pair), self.diagnostics)
    }

    pub(super) fn block(&mut self, pair: &Pair<'_>, place: Place) -> Block {
        Block::read(pair.as_str(), self.span(pair), place, self.diagnostics)
    }
}
