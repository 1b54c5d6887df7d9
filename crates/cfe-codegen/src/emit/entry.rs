//! The public functions of a `pub` rule.

use cfe_core::Input;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::names::{Namespace, identifier};
use super::types::{self, Signature};
use super::{Emitter, doc_attributes};
use crate::ir::{Entry, Target};

impl Emitter<'_, '_> {
    pub(super) fn entry(&mut self, entry: &Entry) -> TokenStream {
        let rule = &self.grammar.rules[entry.rule];
        let [input, parser, start, step] = self.locals(["input", "parser", "start", "step"]);
        let stores = self.grammar.stores.iter().map(|store| {
            let (name, ty) = (identifier(&store.name), types::tokens(&store.ty));
            quote!(#name: &mut #ty)
        });
        let value =
            Signature::new(std::iter::empty(), rule.value.as_ref()).value.unwrap_or(quote!(()));
        let source = self.source_type();
        let (generics, input_type, rest, bounds, reader) = match &self.grammar.input {
            Input::Tokens(token) => {
                let token = types::tokens(token);
                let bounds = quote!(where CfeTokens: cfe::IntoIterator<Item: cfe::Lexeme<#token>>);
                let rest = quote!(cfe::Rest<CfeTokens::IntoIter>);
                (quote!('i, CfeTokens), quote!(CfeTokens), rest, bounds, quote!(#input.into_iter()))
            }
            _ => (quote!('i), quote!(&'i #source), quote!(&'i #source), quote!(), quote!(#input)),
        };
        let head = quote!(<#generics>(#input: #input_type, #(#stores),*));

        let first = self.first_position(entry, &parser);
        let parse = self.step(entry.parse, &parser, &start);
        let run = quote! {
            let mut #parser = cfe::Parser::new(#reader);
            let #start = #first;
            let #step = #parse;
        };

        let (name, attributes) = (&rule.name, entry_attributes());
        let (whole, prefix) = (format_ident!("parse_{name}"), format_ident!("parse_{name}_prefix"));
        let whole_docs =
            self.entry_docs(&format!("Parses all of the input as `{name}`."), &rule.docs);
        let prefix_docs = format!("Parses the start of the input as `{name}`, and gives the rest.");
        let prefix_docs = doc_attributes([&*prefix_docs]);
        let (streams, tree) = (self.stream_entries(entry), self.tree_entry(entry.rule));
        quote! {
            #whole_docs
            #attributes
            pub fn #whole #head -> cfe::Result<#value, cfe::Error> #bounds {
                #run
                #parser.whole(#step)
            }

            #prefix_docs
            #attributes
            pub fn #prefix #head -> cfe::Result<(#value, #rest), cfe::Error> #bounds {
                #run
                #parser.prefix(#step)
            }

            #streams
            #tree
        }
    }

    /// Names for an entry point's own variables.
    pub(super) fn locals<const COUNT: usize>(&self, bases: [&str; COUNT]) -> [Ident; COUNT] {
        let mut namespace =
            Namespace::avoiding(self.grammar.stores.iter().map(|store| &*store.name));
        bases.map(|base| namespace.fresh(base))
    }

    /// Where the first token of the input starts.
    pub(super) fn first_position(&self, entry: &Entry, parser: &Ident) -> TokenStream {
        let start =
            if self.grammar.skip_bom { quote!(#parser.input.after_bom()) } else { quote!(0) };
        self.skipped(entry, parser, start)
    }

    /// Where the first token from `pos` on starts.
    pub(super) fn skipped(&self, entry: &Entry, parser: &Ident, pos: TokenStream) -> TokenStream {
        match entry.skip.map(|skipper| &self.names.skippers[skipper]) {
            Some((skip, _)) => {
                let arguments = self.place_arguments(&quote!(#parser.input.bytes), &pos);
                quote!(#parser.#skip(#arguments))
            }
            None => pos,
        }
    }

    /// Runs `target` from outside any rule, for a `Step<(T, usize)>`.
    pub(super) fn step(&mut self, target: Target, parser: &Ident, start: &Ident) -> TokenStream {
        let call =
            self.invocation(target, &quote!(#parser.input.bytes), &quote!(#start), &quote!(0), &[]);
        match self.program.functions[target.function].value {
            Some(_) => quote!(#parser.#call),
            None => quote!(cfe::with_unit(#parser.#call)),
        }
    }

    /// An included file cannot document its module, so the grammar's `//!` lines go here too.
    fn entry_docs(&self, summary: &str, own: &[String]) -> TokenStream {
        let paragraphs = [own, &self.grammar.docs].into_iter().filter(|lines| !lines.is_empty());
        let lines =
            paragraphs.flat_map(|lines| [""].into_iter().chain(lines.iter().map(String::as_str)));
        doc_attributes([summary].into_iter().chain(lines))
    }
}

/// A user calls only some entry points, perhaps from a private module and with private types.
pub(super) fn entry_attributes() -> TokenStream {
    quote! {
        #[rustfmt::skip]
        #[allow(dead_code, non_snake_case, private_interfaces, unreachable_pub)]
        #[allow(unused_qualifications, unused_variables)]
        #[allow(clippy::complexity, clippy::pedantic, clippy::style)]
    }
}
