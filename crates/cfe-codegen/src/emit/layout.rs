//! The methods that only a parser with `offside` or `block` has.

use cfe_core::TokenId;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::Emitter;
use super::constants::{byte, range_pattern};
use crate::ir::{AlignedTest, LayoutLexer};

impl<'p> Emitter<'p, '_> {
    fn aligned_test(&self) -> Option<&'p AlignedTest> {
        self.program.layout.as_ref()?.aligned.as_ref()
    }

    /// What has to follow wherever layout may have hidden the token at `pos`.
    pub(super) fn reveal(&self, pos: &impl ToTokens) -> Option<TokenStream> {
        let name = &self.names.reveal;
        self.aligned_test().map(|_| quote!(self.#name(#pos);))
    }

    /// The method that shows a hidden token again if it is `#[aligned]` and on the margin.
    pub(super) fn reveal_method(&self) -> Option<TokenStream> {
        let test = self.aligned_test()?;
        let (name, leads) = (&self.names.reveal, range_pattern(&test.leads, byte));
        let scan =
            self.scanner_call(test.scanner, &quote!(self.input.bytes), &format_ident!("pos"));
        let variants = test.tokens.iter().map(|id| &self.names.tokens[TokenId::from_symbol(id)]);
        Some(quote! {
            #[inline]
            fn #name(&mut self, pos: usize) {
                if self.layout.is_on_margin(&self.input, pos)
                    && cfe::matches!(cfe::byte(self.input.all(), pos), #leads)
                {
                    let before = self.input.bytes;
                    self.input.bytes = self.input.all();
                    let (token, _) = #scan;
                    if !cfe::matches!(token, #(cfe::Token::#variants)|*) {
                        self.input.bytes = before;
                    }
                }
            }
        })
    }

    /// Statements that give `error`, which says so if its token was expected in another column.
    pub(super) fn blame_indentation(
        &self,
        layout: &LayoutLexer,
        error: &TokenStream,
    ) -> TokenStream {
        let tokens = || self.grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.values());
        let names = Vec::from_iter(tokens().map(|token| &token.description));
        let scanned = layout.scanners.iter().map(|&scanner| {
            let scan = self.scanner_call(scanner, &quote!(bytes), &format_ident!("pos"));
            quote!(names[#scan.0 as usize])
        });
        let compared = layout.literals.iter().map(|(token, text)| {
            let (name, text) = (names[token.symbol() as usize], Literal::byte_string(text));
            quote!(if bytes[pos..].starts_with(#text) { #name } else { "" })
        });
        let readings = scanned.chain(compared);
        quote! {
            let (bytes, pos) = (self.input.all(), self.errors.position());
            let error = #error;
            if error.expected().is_empty() {
                return error;
            }
            self.input.bytes = bytes;
            let names = ["", #(#names),*];
            cfe::blame_indentation(error, &[#(#readings),*])
        }
    }
}
