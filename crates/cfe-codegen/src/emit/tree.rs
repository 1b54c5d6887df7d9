//! `SyntaxKind`, and the entry point of a `#[tree]` rule.

use cfe_core::{Grammar, IdVec, Role, RuleId, RuleKind, TokenId};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::constants::number;
use super::entry::entry_attributes;
use super::names::{Namespace, sanitised, token_words};
use super::{Emitter, doc_attributes};

/// The kinds that the runtime knows by their numbers.
const BUILT_IN: [&str; 3] = ["ERROR", "TEXT", "SKIP"];
const SKIP: usize = 2;

/// The variants of `SyntaxKind`, and which of them each rule and token has.
pub(super) struct Kinds {
    variants: Vec<Ident>,
    pub(super) rules: IdVec<RuleId, Option<usize>>,
    pub(super) tokens: IdVec<TokenId, usize>,
}

impl Kinds {
    pub(super) fn new(grammar: &Grammar) -> Self {
        let (mut namespace, mut variants) = (Namespace::avoiding(["VARIANTS"]), Vec::new());
        let mut add = |name: &str| {
            variants.push(namespace.fresh(&sanitised(name)));
            variants.len() - 1
        };
        BUILT_IN.into_iter().for_each(|name| _ = add(name));
        let rules =
            grammar.rules.map(|rule| (rule.kind == RuleKind::Named).then(|| add(&rule.name)));
        let no_tokens = IdVec::default();
        let tokens = grammar.lexicon.as_ref().map_or(&no_tokens, |lexicon| &lexicon.tokens);
        // Names that were declared come first, so that a literal's never displaces one.
        let declared = tokens.map(|token| token.name.as_deref().map(&mut add));
        let kind = |(id, token): (TokenId, &cfe_core::Token)| match declared[id] {
            Some(kind) => kind,
            None if token.role == Role::Skip => SKIP,
            None => add(&token_words(token).to_ascii_uppercase()),
        };
        Self { tokens: tokens.iter().map(kind).collect(), rules, variants }
    }

    pub(super) fn declaration(&self) -> TokenStream {
        let variants = &self.variants;
        quote! {
            /// What a node of a syntax tree is: a rule or a token of the grammar, an `ERROR`,
            /// `TEXT` that is no token, or a `SKIP` that has no name.
            #[rustfmt::skip]
            #[allow(dead_code, missing_docs, non_camel_case_types, unreachable_pub)]
            #[allow(clippy::pedantic, clippy::style)]
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
            pub enum SyntaxKind { #(#variants),* }

            #[rustfmt::skip]
            #[allow(dead_code, unreachable_pub)]
            impl SyntaxKind {
                /// Every kind, in the order in which `as` numbers them.
                pub const VARIANTS: &'static [Self] = &[#(Self::#variants),*];
            }
        }
    }
}

impl Emitter<'_, '_> {
    pub(super) fn tree_entry(&self, rule: RuleId) -> Option<TokenStream> {
        let address = Literal::u32_unsuffixed(*self.tables?.trees.get(&rule)?);
        let root = number(self.kinds.as_ref()?.rules[rule]?);
        let (name, source, attributes) =
            (&self.grammar.rules[rule].name, self.source_type(), entry_attributes());
        let summary =
            format!("The lossless syntax tree of any input, read as `{name}`. It runs no actions.");
        let (function, docs) = (format_ident!("tree_{name}"), doc_attributes([&*summary]));
        Some(quote! {
            #docs
            #attributes
            pub fn #function(input: &#source) -> cfe::machine::Tree<'_, SyntaxKind, #source> {
                cfe::machine::parse_tree(&cfe::tables::TABLES, #address, #root, SyntaxKind::VARIANTS, input)
            }
        })
    }
}
