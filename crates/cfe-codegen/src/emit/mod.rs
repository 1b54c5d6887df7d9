//! Spells the IR as Rust.
//!
//! A file has the entry points, then the rules as methods of a private parser, then a private
//! module `cfe` with all that needs none of the user's names.

mod body;
mod choice;
mod constants;
mod entry;
mod exits;
mod function;
mod layout;
mod names;
mod scanner;
mod step;
mod stream;
mod support;
mod tables;
mod tail;
mod tree;
mod types;
mod user_code;
mod value;

use cfe_core::{Grammar, Sources};
use proc_macro2::TokenStream;
use quote::quote;

use crate::facts::Facts;
use crate::ir::{Inline, Program};
use crate::tables::Tables;
use constants::Constants;
use names::Identifiers;
use tree::Kinds;
use user_code::UserCode;

pub(crate) use support::runtime_path;

pub(crate) fn source(
    program: &Program,
    tables: Option<&Tables>,
    facts: &Facts,
    sources: &Sources,
    runtime: &syn::Path,
) -> String {
    // The placeholders for the user's Rust must differ from all other text of the user's.
    let attempt = |salt| {
        let mut emitter = Emitter {
            program,
            tables,
            kinds: tables
                .filter(|tables| !tables.trees.is_empty())
                .map(|_| Kinds::new(facts.grammar)),
            facts,
            grammar: facts.grammar,
            names: Identifiers::new(program, facts),
            constants: Constants::default(),
            user_code: UserCode::new(sources, salt),
        };
        let file = syn::parse2(emitter.file(runtime)).expect("the emitter writes valid Rust");
        let items = emitter.user_code.fill(&spaced(&prettyplease::unparse(&file)))?;
        Some(emitter.user_code.preamble(&facts.grammar.uses) + &items)
    };
    (0..).find_map(attempt).expect("the user's text is finite")
}

struct Emitter<'p, 'g> {
    program: &'p Program<'g>,
    /// Present if there is a tree, or a stream that is read in chunks.
    tables: Option<&'p Tables>,
    /// Present if there is a tree.
    kinds: Option<Kinds>,
    facts: &'p Facts<'g>,
    grammar: &'g Grammar,
    names: Identifiers,
    constants: Constants,
    user_code: UserCode<'p>,
}

impl Emitter<'_, '_> {
    fn file(&mut self, runtime: &syn::Path) -> TokenStream {
        let program = self.program;
        let entries: TokenStream = program.entries.iter().map(|entry| self.entry(entry)).collect();
        let mut methods: TokenStream =
            program.functions.ids().map(|id| self.function(id)).collect();
        methods.extend(program.skippers.ids().map(|id| self.skipper(id)));
        methods.extend(program.scanners.ids().map(|id| self.scanner_method(id)));
        methods.extend(self.reveal_method());
        methods.extend(self.driver_methods());
        methods.extend(self.extensions());
        let kinds = self.kinds.as_ref().map(Kinds::declaration);
        let (header, lints) = (self.impl_header(), allowed_lints());
        let support = self.support_module(runtime);
        quote! {
            #entries
            #kinds

            #[rustfmt::skip]
            #lints
            #header { #methods }

            #[rustfmt::skip]
            #lints
            #support
        }
    }
}

/// A parser is written by pattern, so it can hold a `mut` or a branch that one grammar never needs.
/// Lints about correctness and speed still reach the user's actions.
fn allowed_lints() -> TokenStream {
    quote! {
        #[allow(dead_code, non_snake_case, unreachable_code, unreachable_patterns)]
        #[allow(unused_assignments, unused_braces, unused_mut, unused_parens)]
        #[allow(unused_qualifications, unused_variables)]
        #[allow(clippy::complexity, clippy::never_loop, clippy::pedantic, clippy::style)]
    }
}

fn inline_attribute(inline: Inline) -> TokenStream {
    match inline {
        Inline::Default => TokenStream::new(),
        // Inlining in a debug build would only make each level of nesting take more stack.
        Inline::Always => quote!(#[cfg_attr(not(debug_assertions), inline(always))]),
    }
}

fn doc_attributes<'a>(lines: impl IntoIterator<Item = &'a str>) -> TokenStream {
    let indented = |line: &str| match line.trim_end() {
        line if line.is_empty() || line.starts_with(' ') => line.to_owned(),
        line => format!(" {line}"),
    };
    lines.into_iter().map(indented).map(|line| quote!(#[doc = #line])).collect()
}

/// `text` with a blank line between items, which prettyplease leaves out.
fn spaced(text: &str) -> String {
    let mut spaced = String::with_capacity(text.len());
    let mut previous = "";
    for line in text.lines() {
        let starts_item =
            ["///", "#[", "fn ", "pub", "impl"].iter().any(|s| line.trim_start().starts_with(s));
        if starts_item && ["}", "    }", "        }"].contains(&previous) {
            spaced.push('\n');
        }
        spaced.extend([line, "\n"]);
        previous = line;
    }
    spaced
}
