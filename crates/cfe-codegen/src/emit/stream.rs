//! The entry points of a `#[stream]` rule: an iterator, a feed and a reader.

use cfe_core::{Parameter, Rule};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::entry::entry_attributes;
use super::names::identifier;
use super::tables::stream_static;
use super::types::{self, Signature};
use super::{Emitter, doc_attributes};
use crate::ir::{Entry, Target};

/// How a feed or a reader comes by the stores.
struct Stores<'g> {
    /// It is given these at the start.
    held: &'g [Parameter],
    /// It cannot hold what borrows from an item, so it is given these for each one.
    passed: &'g [Parameter],
}

impl<'g> Stores<'g> {
    fn new(stores: &'g [Parameter]) -> Self {
        let borrows = |store: &Parameter| {
            store.ty.text.replace("&'static", "").replace("'static", "").contains(['\'', '&'])
        };
        let (held, passed) =
            stores.split_at(if stores.iter().any(borrows) { 0 } else { stores.len() });
        Self { held, passed }
    }
}

fn names(stores: &[Parameter]) -> Vec<Ident> {
    stores.iter().map(|store| identifier(&store.name)).collect()
}

fn store_types(stores: &[Parameter]) -> Vec<TokenStream> {
    stores.iter().map(|store| types::tokens(&store.ty)).collect()
}

fn item_type(rule: &Rule) -> TokenStream {
    let value = Signature::new(std::iter::empty(), rule.value.as_ref()).value.unwrap_or(quote!(()));
    quote!(cfe::Result<#value, cfe::Error>)
}

fn docs(text: &str) -> TokenStream {
    doc_attributes(text.lines())
}

impl Emitter<'_, '_> {
    pub(super) fn stream_entries(&mut self, entry: &Entry) -> Option<TokenStream> {
        let item = entry.stream.as_ref()?.item;
        let (feed, reader) = self.names.streams[&entry.rule].clone();
        let mut entries = self.iterator(entry, item);
        entries.extend([self.feed(entry, item, &feed), self.reader(entry, &feed, &reader)]);
        Some(entries)
    }

    fn iterator(&mut self, entry: &Entry, item: Target) -> TokenStream {
        let (rule, stores) = (&self.grammar.rules[entry.rule], &self.grammar.stores);
        let [input, parser, start, step] = self.locals(["input", "parser", "start", "step"]);
        // The iterator has to name every lifetime that it holds on to.
        let inner: syn::Lifetime = syn::parse_quote!('t);
        let named: Vec<_> = stores.iter().map(|store| types::named(&store.ty, &inner)).collect();
        let mut lifetimes = vec![quote!('i)];
        lifetimes.extend((!stores.is_empty()).then(|| quote!('s)));
        lifetimes.extend(named.iter().any(Option::is_some).then(|| quote!(#inner)));
        let store_types =
            named.into_iter().zip(store_types(stores)).map(|(named, own)| named.unwrap_or(own));

        let (first, parse) =
            (self.first_position(entry, &parser), self.step(item, &parser, &start));
        let (function, stores) = (format_ident!("iter_{}", rule.name), names(stores));
        let (source, item, attributes) = (self.source_type(), item_type(rule), entry_attributes());
        let docs = docs(&format!(
            "Parses the input as `{}*`, one item at a time. It ends after an error.",
            rule.name
        ));
        quote! {
            #docs
            #attributes
            pub fn #function<#(#lifetimes),*>(#input: &'i #source, #(#stores: &'s mut #store_types),*)
                -> impl cfe::machine::FusedIterator<Item = #item> + use<#(#lifetimes),*>
            {
                let mut #parser = cfe::Parser::new(#input);
                cfe::machine::items(#first, #input.len(), move |#start| {
                    let #step = #parse;
                    #parser.errors.or_end(#step, #start).map_err(|_| #parser.error())
                })
            }
        }
    }

    fn feed(&mut self, entry: &Entry, target: Target, feed: &Ident) -> TokenStream {
        let rule = &self.grammar.rules[entry.rule];
        let Stores { held, passed } = Stores::new(&self.grammar.stores);
        let (held_names, held_types) = (names(held), store_types(held));
        let (passed_names, passed_types) = (names(passed), store_types(passed));
        let (generics, field, stores, unpack) = if held.is_empty() {
            Default::default()
        } else {
            (
                quote!(<'s>),
                quote!(stores: (#(&'s mut #held_types,)*)),
                quote!(stores: (#(#held_names,)*)),
                quote!(let (#(#held_names,)*) = &mut self.stores;),
            )
        };
        let [window, parser, start, step] = self.locals(["window", "parser", "start", "step"]);
        let layout = self
            .facts
            .has_layout
            .then(|| quote!(#parser.layout = cfe::Layout::at(#window.start, #window.column);));
        let first = self.skipped(entry, &parser, quote!(#window.start));
        let parse = self.step(target, &parser, &start);

        let (function, description) =
            (format_ident!("feed_{}", rule.name), stream_static(entry.rule));
        let (source, item, attributes) = (self.source_type(), item_type(rule), entry_attributes());
        let function_docs =
            docs(&format!("Parses chunks of input as `{}*`. It does no I/O.", rule.name));
        let type_docs = docs(&format!("The parser that `{function}` gives."));
        quote! {
            #function_docs
            #attributes
            pub fn #function #generics(#(#held_names: &'s mut #held_types),*) -> #feed #generics {
                #feed { stream: cfe::machine::Stream::new(&cfe::tables::#description), #stores }
            }

            #type_docs
            #attributes
            #[allow(missing_debug_implementations)]
            pub struct #feed #generics { stream: cfe::machine::Stream<#source>, #field }

            #attributes
            impl #generics #feed #generics {
                /// Sets the most bytes that one item may take. The default is 16 MiB.
                #[must_use]
                pub fn with_limit(mut self, bytes: usize) -> Self {
                    self.stream.set_limit(bytes);
                    self
                }

                /// Adds a chunk, which may end anywhere.
                pub fn push(&mut self, chunk: &[u8]) {
                    self.stream.push(chunk);
                }

                /// Says that the input has ended.
                pub fn finish(&mut self) {
                    self.stream.finish();
                }

                /// Whether `next_item` has come to the end or given an error.
                pub fn is_done(&self) -> bool {
                    self.stream.is_done()
                }

                /// The next item or the error, unless it needs more input or is done.
                pub fn next_item<'i>(&'i mut self, #(#passed_names: &mut #passed_types),*) -> cfe::Option<#item> {
                    #unpack
                    self.stream.next_item(|#window| {
                        let mut #parser = cfe::Parser::new(#window.text);
                        #parser.base = #window.base;
                        #parser.input.bytes = #window.visible;
                        #layout
                        let #start = #first;
                        let #step = #parse;
                        #window.finish(#step, #start, &#parser.input, &mut #parser.errors, &cfe::OPTIONS)
                            .map_err(|_| #parser.error())
                    })
                }
            }
        }
    }

    fn reader(&self, entry: &Entry, feed: &Ident, reader: &Ident) -> TokenStream {
        let rule = &self.grammar.rules[entry.rule];
        let Stores { held, passed } = Stores::new(&self.grammar.stores);
        let (held_names, held_types) = (names(held), store_types(held));
        let (passed_names, passed_types) = (names(passed), store_types(passed));
        let lifetime = (!held.is_empty()).then(|| quote!('s,));
        let feed_generics = (!held.is_empty()).then(|| quote!(<'s>));
        let [source] = self.locals(["reader"]);
        let [function, feed_function] =
            ["read", "feed"].map(|verb| format_ident!("{verb}_{}", rule.name));
        let (item, attributes) = (item_type(rule), entry_attributes());
        let function_docs = docs(&format!(
            "Parses what `{source}` gives as `{}*`. It buffers for itself.",
            rule.name
        ));
        let type_docs = docs(&format!("The parser that `{function}` gives."));
        quote! {
            #function_docs
            #attributes
            pub fn #function<#lifetime CfeRead: cfe::machine::Read>(#source: CfeRead, #(#held_names: &'s mut #held_types),*)
                -> #reader<#lifetime CfeRead>
            {
                #reader { pump: cfe::machine::Pump::new(#source), feed: #feed_function(#(#held_names),*) }
            }

            #type_docs
            #attributes
            #[allow(missing_debug_implementations)]
            pub struct #reader<#lifetime CfeRead> { pump: cfe::machine::Pump<CfeRead>, feed: #feed #feed_generics }

            #attributes
            impl<#lifetime CfeRead: cfe::machine::Read> #reader<#lifetime CfeRead> {
                /// Sets the most bytes that one item may take. The default is 16 MiB.
                #[must_use]
                pub fn with_limit(self, bytes: usize) -> Self {
                    Self { feed: self.feed.with_limit(bytes), ..self }
                }

                /// The next item or the error, unless the stream has ended.
                pub fn next_item<'i>(&'i mut self, #(#passed_names: &mut #passed_types),*) -> cfe::Option<#item> {
                    self.pump.fill(&mut self.feed.stream);
                    self.feed.next_item(#(#passed_names),*)
                }
            }
        }
    }
}
