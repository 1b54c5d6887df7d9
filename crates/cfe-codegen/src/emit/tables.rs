//! The machine's tables, as constants.

use cfe_core::{Role, RuleId, TokenId};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::Emitter;
use super::constants::number;
use super::names::Namespace;
use crate::tables::{Lines, Op, Tables, terminal};

fn numbers(values: &[u32]) -> impl Iterator<Item = Literal> {
    values.iter().copied().map(Literal::u32_unsuffixed)
}

/// The name of the static that describes a `#[stream]` rule.
pub(super) fn stream_static(rule: RuleId) -> Ident {
    format_ident!("STREAM_{}", cfe_core::Id::index(rule))
}

impl Emitter<'_, '_> {
    /// The `then` functions as the tables take them. They need the user's names.
    pub(super) fn extensions(&mut self) -> TokenStream {
        let lexicon = self.grammar.lexicon.iter().filter(|_| self.tables.is_some());
        let tokens = lexicon.flat_map(|lexicon| lexicon.tokens.iter());
        let functions: Vec<_> =
            tokens.filter_map(|(id, token)| Some((id, token.then.as_ref()?))).collect();
        if functions.is_empty() {
            return TokenStream::new();
        }
        let source = self.source_type();
        let extensions = functions.into_iter().map(|(token, function)| {
            let mut namespace = Namespace::avoiding(function.mentions.iter().map(String::as_str));
            let [matched, rest] = ["matched", "rest"].map(|base| namespace.fresh(base));
            let (terminal, function) =
                (Literal::u32_unsuffixed(terminal(token)), self.user_code.callee(function));
            quote!(cfe::machine::Extension(#terminal, |#matched, #rest| #function(#matched, #rest)))
        });
        quote!(const EXTENSIONS: &'static [cfe::machine::Extension<#source>] = &[#(#extensions),*];)
    }

    /// A module of the `cfe` module.
    pub(super) fn tables_module(&mut self) -> TokenStream {
        let Some(tables) = self.tables else { return TokenStream::new() };
        let (source, program, lexicon) =
            (self.source_type(), self.table_program(tables), self.table_lexicon(tables));
        let mut tokens = self.grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.values());
        let extensions = if tokens.any(|token| token.then.is_some()) {
            quote!(super::Parser::EXTENSIONS)
        } else {
            quote!(&[])
        };
        let streams: TokenStream =
            tables.streams.keys().map(|&rule| self.stream_rule(tables, rule)).collect();
        quote! {
            pub(super) mod tables {
                use super::machine::{Op::*, *};

                #streams
                pub(in super::super) static TABLES: Tables<#source> = Tables {
                    program: #program,
                    lexicon: #lexicon,
                    extensions: #extensions,
                    found: super::found,
                };
            }
        }
    }

    fn table_program(&self, tables: &Tables) -> TokenStream {
        let ops = tables.ops.iter().map(|Op(name, operands)| {
            let (name, values) = (format_ident!("{name}"), numbers(operands));
            if operands.is_empty() { quote!(#name) } else { quote!(#name(#(#values),*)) }
        });
        let rules = tables.rules.iter().map(|rule| {
            let [address, first] = [rule.address, rule.first].map(Literal::u32_unsuffixed);
            let kind = self.kinds.as_ref().and_then(|kinds| kinds.rules[rule.id]).map(number);
            let kind = kind.map_or(quote!(None), |kind| quote!(Some(#kind)));
            quote!(Rule(#address, #first, #kind))
        });
        let names = tables.names.iter().map(|names| quote!(&[#(#names),*]));
        let (sets, set_words, has_layout) =
            (numbers(&tables.sets), number(tables.set_words), self.facts.has_layout);
        quote! {
            Program {
                ops: &[#(#ops),*],
                rules: &[#(#rules),*],
                sets: &[#(#sets),*],
                set_words: #set_words,
                names: &[#(#names),*],
                max_depth: super::MAX_DEPTH,
                has_layout: #has_layout,
            }
        }
    }

    fn table_lexicon(&self, tables: &Tables) -> TokenStream {
        let token = |(id, token): (TokenId, &cfe_core::Token)| {
            let role = match (tables.contextual.get(&id), token.role) {
                (Some(&(state, beaten)), _) => {
                    let [state, beaten] = [state, beaten].map(Literal::u32_unsuffixed);
                    quote!(Role::Contextual(#state, #beaten))
                }
                (None, Role::Skip) => quote!(Role::Skip),
                (None, _) if token.is_aligned => quote!(Role::Aligned),
                (None, _) => quote!(Role::Ordinary),
            };
            let kind = number(self.kinds.as_ref().map_or(0, |kinds| kinds.tokens[id]));
            let name = if self.kinds.is_some() && token.role != Role::Skip {
                &*token.description
            } else {
                ""
            };
            quote!(Token(#name, #role, #kind))
        };
        let tokens =
            self.grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.iter()).map(token);
        let (alphabet, states) = (numbers(&tables.alphabet), numbers(&tables.states));
        let (classes, skip_bom) = (number(tables.classes), self.grammar.skip_bom);
        quote! {
            Lexicon {
                alphabet: &[#(#alphabet),*],
                classes: #classes,
                tokens: &[#(#tokens),*],
                states: &[#(#states),*],
                skip_bom: #skip_bom,
            }
        }
    }

    fn stream_rule(&mut self, tables: &Tables, rule: RuleId) -> TokenStream {
        let stream = &tables.streams[&rule];
        let lines = stream.lines.as_ref().map_or(quote!(None), |Lines { most, continuations }| {
            let (most, continuations) = (number(*most), Literal::byte_string(continuations));
            quote!(Some(Lines { most: #most, continuations: #continuations }))
        });
        let [address, first] = [stream.address, stream.first].map(Literal::u32_unsuffixed);
        let (name, source, recogniser) =
            (stream_static(rule), self.source_type(), self.recogniser(rule));
        quote! {
            pub(in super::super) static #name: StreamRule<#source> = StreamRule {
                tables: &TABLES,
                address: #address,
                first: #first,
                lines: #lines,
                recogniser: #recogniser,
            };
        }
    }

    fn recogniser(&mut self, rule: RuleId) -> TokenStream {
        let entry = self.program.entries.iter().find(|entry| entry.rule == rule);
        let Some((entry, (target, overrun))) =
            entry.and_then(|entry| Some((entry, entry.stream.as_ref()?.recogniser?)))
        else {
            return quote!(None);
        };
        let start = self.skipped(entry, &format_ident!("parser"), quote!(start));
        let skip = entry.skip.map(|_| quote!(let start = #start;));
        let (call, overrun) = (
            self.invocation(target, &quote!(parser.input.bytes), &quote!(start), &quote!(0), &[]),
            number(overrun),
        );
        quote! {
            Some(Recogniser {
                function: |text, start| {
                    let mut parser = super::Parser::new(text);
                    #skip
                    let end = parser.#call.ok()?;
                    Some(parser.input.token_end(end))
                },
                overrun: #overrun,
            })
        }
    }
}
