//! The parser's state, and the methods that start and finish a parse.

use cfe_core::{Definition, Input};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::parse::Parser;

use super::constants::number;
use super::{Emitter, types};

/// The path of the runtime as the inner `cfe` module has to write it.
pub(crate) fn runtime_path(path: &str) -> Option<syn::Path> {
    let mut path = syn::Path::parse_mod_style.parse_str(path).ok()?;
    let first = &mut path.segments.first_mut()?.ident;
    if first == "self" {
        *first = proc_macro2::Ident::new("super", first.span());
    } else if first == "super" {
        path.segments.insert(0, syn::parse_quote!(super));
    }
    Some(path)
}

impl Emitter<'_, '_> {
    /// `str` or `[u8]`.
    pub(super) fn source_type(&self) -> TokenStream {
        if self.grammar.input == Input::Bytes { quote!([u8]) } else { quote!(str) }
    }

    pub(super) fn impl_header(&self) -> TokenStream {
        let Input::Tokens(token) = &self.grammar.input else {
            return quote!(impl<'i> cfe::Parser<'i>);
        };
        let token = types::tokens(token);
        quote! {
            impl<'i, CfeTokens> cfe::Parser<'i, CfeTokens, #token>
            where CfeTokens: cfe::Iterator<Item: cfe::Lexeme<#token>>
        }
    }

    /// Whether the parser can be given a part of a stream, and so has to know where that starts.
    pub(super) fn has_base(&self) -> bool {
        !self.names.streams.is_empty()
    }

    /// Each field of the parser but its input: name, type and first value.
    fn fields(&self) -> Vec<[TokenStream; 3]> {
        let program = self.program;
        let options = number(program.options.len());
        let mut fields =
            vec![[quote!(errors), quote!(Errors<#options>), quote!(cfe::Errors::new())]];
        if self.facts.has_layout {
            fields.push([quote!(layout), quote!(Layout), quote!(cfe::Layout::at(0, 0))]);
        }
        if self.has_base() {
            fields.push([quote!(base), quote!(usize), quote!(0)]);
        }
        if program.closable_levels > 0 {
            let count = number(program.closable_levels);
            fields.push([quote!(closed), quote!([usize; #count]), quote!([usize::MAX; #count])]);
        }
        if program.windows > 0 {
            let count = number(program.windows);
            let empty = quote!([cfe::Window::EMPTY; #count]);
            fields.push([quote!(windows), quote!([Window; #count]), empty]);
        }
        let remembering = program.scanners.values().filter(|scanner| scanner.remembers).count();
        if remembering > 0 {
            let count = number(remembering);
            let nothing = quote!([(usize::MAX, (cfe::Token::None, 0)); #count]);
            fields.push([quote!(last_tokens), quote!([(usize, (Token, usize)); #count]), nothing]);
        }
        let states = program.scanners.values().map(|scanner| scanner.dead_ends);
        let states: Vec<_> = states.filter(|&states| states > 0).map(number).collect();
        if !states.is_empty() {
            let count = number(states.len());
            let empty = quote!([#(cfe::DeadEnds::new(#states)),*]);
            fields.push([quote!(dead_ends), quote!([DeadEnds; #count]), empty]);
        }
        if let Input::Tokens(_) = self.grammar.input {
            fields.push([quote!(lifetime), quote!(PhantomData<&'i ()>), quote!(cfe::PhantomData)]);
        }
        fields
    }

    pub(super) fn driver_methods(&mut self) -> TokenStream {
        let fields = self.fields().into_iter().map(|[name, _, value]| quote!(#name: #value));
        let source = self.source_type();
        let (parameter, input, own) = if let Input::Tokens(_) = self.grammar.input {
            (quote!(CfeTokens), quote!(cfe::Tokens::new(input)), self.user_token_methods())
        } else {
            let mut error = quote!(self.errors.finish(&self.input, found, &cfe::OPTIONS));
            if let Some(layout) = &self.program.layout {
                error = self.blame_indentation(layout, &error);
            }
            let own = quote! {
                fn prefix<T>(&mut self, step: cfe::Step<(T, usize)>) -> cfe::Result<(T, &'i #source), cfe::Error> {
                    let cfe::Ok((value, pos)) = step else { return cfe::Err(self.error()) };
                    cfe::Ok((value, self.input.rest(self.input.token_end(pos))))
                }
                #[cold]
                fn error(&mut self) -> cfe::Error {
                    let found = cfe::found(self.input.all(), self.errors.position());
                    #error
                }
            };
            (quote!(&'i #source), quote!(cfe::Cursor::new(input)), own)
        };
        quote! {
            fn new(input: #parameter) -> Self {
                Self { input: #input, #(#fields),* }
            }
            fn whole<T>(&mut self, step: cfe::Step<(T, usize)>) -> cfe::Result<T, cfe::Error> {
                match step {
                    cfe::Ok((value, pos)) if self.input.is_end(pos) => return cfe::Ok(value),
                    cfe::Ok((_, pos)) => self.errors.expected_end(pos),
                    cfe::Err(cfe::Failed) => {}
                }
                cfe::Err(self.error())
            }
            #own
        }
    }

    fn user_token_methods(&mut self) -> TokenStream {
        let (mut kinds, mut descriptions) = (TokenStream::new(), TokenStream::new());
        for (id, token) in self.grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.iter()) {
            let Definition::External { pattern, .. } = &token.definition else { continue };
            let pattern = self.user_code.placeholder(&pattern.text, pattern.span);
            let (variant, description) = (&self.names.tokens[id], &token.description);
            kinds.extend(quote!(cfe::Some(#pattern) => cfe::Token::#variant,));
            descriptions.extend(quote!(cfe::Token::#variant => cfe::Some(#description),));
        }
        quote! {
            #[inline]
            fn peek(&self) -> cfe::Token {
                match self.input.peek() { #kinds _ => cfe::Token::None, }
            }
            fn prefix<T>(mut self, step: cfe::Step<(T, usize)>) -> cfe::Result<(T, cfe::Rest<CfeTokens>), cfe::Error> {
                let cfe::Ok((value, _)) = step else { return cfe::Err(self.error()) };
                cfe::Ok((value, self.input.into_rest()))
            }
            #[cold]
            fn error(&mut self) -> cfe::Error {
                let found = match self.peek() { #descriptions cfe::Token::None => cfe::None, };
                self.input.error(&mut self.errors, found, &cfe::OPTIONS)
            }
        }
    }

    /// It comes last, because it holds the constants that all else has asked for.
    pub(super) fn support_module(&mut self, runtime: &syn::Path) -> TokenStream {
        let fields = self.fields().into_iter().map(|[name, ty, _]| quote!(pub(super) #name: #ty));
        let source = self.source_type();
        let (generics, input, found) = match self.grammar.input {
            Input::Tokens(_) => (quote!('i, I: Iterator, T), quote!(Tokens<I, T>), None),
            _ => (quote!('i), quote!(Cursor<'i, #source>), Some(self.found())),
        };
        let variants = self.names.tokens.values();
        let tokens = self.grammar.lexicon.is_some().then(|| {
            quote! {
                #[derive(Clone, Copy, PartialEq, Eq)]
                pub(super) enum Token { None, #(#variants),* }
            }
        });
        let scanners: TokenStream =
            self.program.scanners.ids().map(|id| self.scanner_functions(id)).collect();
        let tables = self.tables_module();
        let constants = self.constants.items(&self.program.options, &self.facts.starts);
        let max_depth = Literal::u32_unsuffixed(self.grammar.max_depth);
        quote! {
            mod cfe {
                pub(super) use #runtime::__private::v1::*;

                pub(super) struct Parser<#generics> { pub(super) input: #input, #(#fields),* }
                #tokens
                #scanners
                #found
                pub(super) const MAX_DEPTH: u32 = #max_depth;
                #constants
                #tables
            }
        }
    }

    /// The function that tells an error what stands at its place.
    fn found(&self) -> TokenStream {
        let scans = self.program.scanners.iter().map(|(id, scanner)| {
            let (name, states) = (&self.names.scanners[id], number(scanner.dead_ends));
            let dead_ends = (scanner.dead_ends > 0).then(|| quote!(&mut DeadEnds::new(#states)));
            quote!(#name(bytes, pos, #dead_ends))
        });
        let literals = self.program.literals.iter().map(|text| Literal::byte_string(text));
        let found = match self.grammar.lexicon {
            Some(_) => {
                quote!(Found::longest(bytes, pos, &[#(#literals),*], &[#(#scans),*], &Token::None))
            }
            None => quote!(Found::Symbol),
        };
        quote!(#[cold] pub(super) fn found(bytes: &[u8], pos: usize) -> Found { #found })
    }
}
