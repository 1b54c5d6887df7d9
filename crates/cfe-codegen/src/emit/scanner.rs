//! The functions that find tokens and drop the text between them.

use cfe_core::{Case, Definition, Id, TokenId};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::body::{Home, Writer};
use super::constants::{byte, number, range_pattern};
use super::names::Namespace;
use super::{Emitter, inline_attribute};
use crate::alphabet::Alphabet;
use crate::ir::{Inline, Scanner, ScannerId, SkipperId};

impl Scanner<'_> {
    /// Whether it needs the parser, and not just the bytes.
    fn has_method(&self) -> bool {
        self.remembers || self.dead_ends > 0
    }
}

impl Emitter<'_, '_> {
    pub(super) fn scanner_call(
        &self,
        id: ScannerId,
        bytes: &TokenStream,
        pos: &Ident,
    ) -> TokenStream {
        let name = &self.names.scanners[id];
        if self.program.scanners[id].has_method() {
            quote!(self.#name(#pos))
        } else {
            quote!(cfe::#name(#bytes, #pos))
        }
    }

    /// The index of a scanner's own element, in an array for those that pass `filter`.
    fn slot(&self, id: ScannerId, filter: fn(&Scanner) -> bool) -> Literal {
        number(
            self.program.scanners.values().take(id.index()).filter(|other| filter(other)).count(),
        )
    }

    pub(super) fn scanner_method(&mut self, id: ScannerId) -> TokenStream {
        let scanner = &self.program.scanners[id];
        if !scanner.has_method() {
            return TokenStream::new();
        }
        let lexicon = self.grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.iter());
        let extended = lexicon.filter(|(token, _)| scanner.extended.contains(token));
        let functions: Vec<_> =
            extended.filter_map(|(id, token)| Some((id, token.then.as_ref()?))).collect();
        let mentions = functions.iter().flat_map(|(_, function)| &function.mentions);
        let mut namespace = Namespace::avoiding(mentions.map(String::as_str));
        let [pos, token, end, extended] =
            ["pos", "token", "end", "extended"].map(|base| namespace.fresh(base));

        let name = self.names.scanners[id].clone();
        let mut body = quote!(let (#token, #end) = cfe::#name(self.input.bytes, #pos););
        if scanner.dead_ends > 0 {
            let slot = self.slot(id, |scanner| scanner.dead_ends > 0);
            body = quote! {
                let dead_ends = &mut self.dead_ends[#slot];
                dead_ends.start(#pos);
                let (#token, #end) = cfe::#name(self.input.bytes, #pos, dead_ends);
                dead_ends.finish(#pos, #end);
            };
        }
        if !functions.is_empty() {
            let arms = functions.iter().map(|&(id, function)| {
                let (variant, function) = (&self.names.tokens[id], self.user_code.callee(function));
                quote! {
                    cfe::Token::#variant => {
                        let length = #function(self.input.slice(#pos, #end), self.input.rest(#end));
                        self.errors.extend(length, &self.input, #pos, #end)
                    }
                }
            });
            body.extend(quote! {
                let #extended = match #token { #(#arms)* _ => cfe::Some(#end), };
                let (#token, #end) = match #extended {
                    cfe::Some(#end) => (#token, #end),
                    cfe::None => (cfe::Token::None, #end),
                };
            });
        }
        if scanner.remembers {
            let slot = self.slot(id, |scanner| scanner.remembers);
            let mut remember = quote!(self.last_tokens[#slot] = (#pos, (#token, #end)););
            if self.facts.has_layout {
                // A token that is offside for now reads as none.
                remember = quote!(if self.input.has(#pos) { #remember });
            }
            body = quote! {
                if self.last_tokens[#slot].0 == #pos {
                    return self.last_tokens[#slot].1;
                }
                #body
                #remember
            };
        }
        let inline = inline_attribute(scanner.inline);
        quote! {
            #inline
            fn #name(&mut self, #pos: usize) -> (cfe::Token, usize) { #body (#token, #end) }
        }
    }

    /// The scanner itself and its keyword tables, for the `cfe` module.
    pub(super) fn scanner_functions(&mut self, id: ScannerId) -> TokenStream {
        let scanner = &self.program.scanners[id];
        let name = self.names.scanners[id].clone();
        let body = Writer::new(self, Home::Scanner(id), &scanner.body).block(&scanner.body.block);
        let start = (!scanner.keywords.is_empty()).then(|| quote!(let start = pos;));
        let dead_ends = (scanner.dead_ends > 0).then(|| quote!(dead_ends: &mut DeadEnds));
        let tables =
            scanner.keywords.iter().map(|(pattern, words)| self.keywords(id, *pattern, words));
        let inline = inline_attribute(scanner.inline);
        quote! {
            #inline
            pub(super) fn #name(bytes: &[u8], mut pos: usize, #dead_ends) -> (Token, usize) {
                #start
                #body
            }
            #(#tables)*
        }
    }

    fn keywords_name(&self, scanner: ScannerId, pattern: TokenId) -> Option<Ident> {
        let index =
            self.program.scanners[scanner].keywords.iter().position(|table| table.0 == pattern)?;
        Some(format_ident!("keyword_{}_{index}", scanner.index()))
    }

    fn keywords(&self, scanner: ScannerId, pattern: TokenId, words: &[TokenId]) -> TokenStream {
        let (mut exact, mut caseless, mut longest) = (Vec::new(), Vec::new(), 0);
        let tokens = self
            .grammar
            .lexicon
            .iter()
            .flat_map(|lexicon| words.iter().map(|&w| (w, &lexicon.tokens[w])));
        for (word, token) in tokens {
            let Definition::Literal(text, case) = &token.definition else { continue };
            let mut text = Alphabet::of(&self.grammar.input).encode(text);
            if *case == Case::Insensitive {
                text.make_ascii_lowercase();
                longest = longest.max(text.len());
            }
            let (text, variant) = (Literal::byte_string(&text), &self.names.tokens[word]);
            let arms = if *case == Case::Sensitive { &mut exact } else { &mut caseless };
            arms.push(quote!(#text => Token::#variant,));
        }
        let variant = &self.names.tokens[pattern];
        let mut token = quote!(Token::#variant);
        if !caseless.is_empty() {
            let longest = number(longest);
            token =
                quote!(match lowercase(text, &mut [0; #longest]) { #(#caseless)* _ => #token, });
        }
        if !exact.is_empty() {
            token = quote!(match text { #(#exact)* _ => #token, });
        }
        let name = self.keywords_name(scanner, pattern);
        quote!(#[inline] fn #name(text: &[u8]) -> Token { #token })
    }

    pub(super) fn skipper(&mut self, id: SkipperId) -> TokenStream {
        let skipper = &self.program.skippers[id];
        let (name, text_name) = self.names.skippers[id].clone();
        let reveal = self.reveal(&quote!(pos));
        let settle = self
            .facts
            .has_layout
            .then(|| quote!(self.layout.settle(&mut self.input, pos); #reveal));
        let mut writer = Writer::new(self, Home::Skipper, &skipper.body);
        let (bytes, steps) = (writer.bytes(), writer.block(&skipper.body.block));
        let parameters = self.place_arguments(&quote!(bytes: &[u8]), &quote!(mut pos: usize));
        let arguments = self.place_arguments(&bytes, &quote!(pos));
        if skipper.leads.is_empty() {
            return quote!(fn #name(&mut self, #parameters) -> usize { #settle pos });
        }
        let leads = range_pattern(&skipper.leads, byte);
        let mut end = quote!(self.#text_name(#arguments));
        if !skipper.singles.is_empty() {
            let singles =
                (skipper.singles != skipper.leads).then(|| range_pattern(&skipper.singles, byte));
            let singles = singles.into_iter();
            end = quote! {
                if #(cfe::matches!(cfe::byte(#bytes, pos), #singles) &&)* !cfe::matches!(cfe::byte(#bytes, pos + 1), #leads) {
                    pos + 1
                } else {
                    #end
                }
            };
        }
        let inline = inline_attribute(skipper.inline);
        let inline_text = match skipper.inline_text {
            Inline::Always => inline_attribute(Inline::Always),
            Inline::Default => quote!(#[inline(never)]),
        };
        quote! {
            #inline
            fn #name(&mut self, #parameters) -> usize {
                if cfe::matches!(cfe::byte(#bytes, pos), #leads) {
                    let end = #end;
                    self.input.skipped(pos, end);
                    pos = end;
                }
                #settle
                pos
            }
            #inline_text
            fn #text_name(&mut self, #parameters) -> usize { #steps pos }
        }
    }
}

impl Writer<'_, '_, '_> {
    /// What a scanner returns for a token that ends here.
    pub(super) fn lexeme(&self, token: Option<TokenId>) -> TokenStream {
        let Home::Scanner(scanner) = self.home else { unreachable!("only a scanner finds tokens") };
        let kind = match token.and_then(|token| self.emitter.keywords_name(scanner, token)) {
            Some(keywords) => quote!(#keywords(&bytes[start..pos])),
            None => self.token(token),
        };
        quote!((#kind, pos))
    }
}
