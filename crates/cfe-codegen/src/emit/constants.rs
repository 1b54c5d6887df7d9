//! The sets that the parser refers to. Each is written once, however often it is used.

use std::collections::BTreeMap;

use cfe_core::{Symbol, SymbolSet};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::facts::{Names, Starts};

/// A longer list of expected names gets a constant.
const MAX_INLINE_NAMES: usize = 2;

#[derive(Default)]
pub(super) struct Constants {
    classes: BTreeMap<SymbolSet, usize>,
    characters: BTreeMap<SymbolSet, usize>,
    expected: BTreeMap<Names, usize>,
}

impl Constants {
    /// A `Class` of bytes.
    pub(super) fn class(&mut self, bytes: &SymbolSet) -> Ident {
        format_ident!("CLASS_{}", intern(&mut self.classes, bytes))
    }

    /// A table of ranges of characters.
    pub(super) fn characters(&mut self, characters: &SymbolSet) -> Ident {
        format_ident!("CHARACTERS_{}", intern(&mut self.characters, characters))
    }

    /// An `Expected` list, for use outside the `cfe` module.
    pub(super) fn expected(&mut self, names: &Names, starts: &Starts) -> TokenStream {
        if names.len() <= MAX_INLINE_NAMES {
            return descriptions(names, starts);
        }
        let name = format_ident!("EXPECTED_{}", intern(&mut self.expected, names));
        quote!(cfe::#name)
    }

    pub(super) fn items(&self, options: &[Names], starts: &Starts) -> TokenStream {
        let mut items = TokenStream::new();
        for (index, bytes) in in_order(&self.classes) {
            let (name, others) =
                (format_ident!("CLASS_{index}"), SymbolSet::range(0..=0xFF).difference(bytes));
            // A single byte takes one vector instruction to test, and a range takes two.
            let cost =
                |set: &SymbolSet| set.ranges().map(|range| range.count().min(2)).sum::<usize>();
            let (constructor, listed) = if cost(&others) <= cost(bytes) {
                (quote!(except), &others)
            } else {
                (quote!(of), bytes)
            };
            let (low, high) = bounds(listed, byte);
            items.extend(
                quote!(pub(super) const #name: Class = Class::#constructor(&[#((#low, #high)),*]);),
            );
        }
        for (index, characters) in in_order(&self.characters) {
            let name = format_ident!("CHARACTERS_{index}");
            let all: Vec<_> =
                characters.ranges().flat_map(|range| [*range.start(), *range.end()]).collect();
            let all = all.into_iter().map(Literal::u32_unsuffixed);
            items.extend(quote!(pub(super) static #name: &[u32] = &[#(#all),*];));
        }
        for (index, names) in in_order(&self.expected) {
            let (name, list) = (format_ident!("EXPECTED_{index}"), descriptions(names, starts));
            items.extend(quote!(pub(super) const #name: Expected = #list;));
        }
        let count = number(options.len());
        let options = options.iter().map(|names| match self.expected.get(names) {
            Some(index) => format_ident!("EXPECTED_{index}").into_token_stream(),
            None => descriptions(names, starts),
        });
        quote! {
            #items
            /// What each optional part can start with.
            pub(super) const OPTIONS: [Expected; #count] = [#(#options),*];
        }
    }
}

pub(super) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub(super) fn byte(value: Symbol) -> Literal {
    Literal::byte_character(value as u8)
}

/// The pattern that matches `set`, which is not empty.
pub(super) fn range_pattern(set: &SymbolSet, literal: fn(Symbol) -> Literal) -> TokenStream {
    let ranges = set.ranges().map(|range| {
        let (low, high) = (literal(*range.start()), literal(*range.end()));
        match range.end() - range.start() {
            0 => quote!(#low),
            1 => quote!(#low | #high),
            _ => quote!(#low..=#high),
        }
    });
    quote!(#(#ranges)|*)
}

fn bounds(set: &SymbolSet, literal: fn(Symbol) -> Literal) -> (Vec<Literal>, Vec<Literal>) {
    set.ranges().map(|range| (literal(*range.start()), literal(*range.end()))).unzip()
}

fn descriptions(names: &Names, starts: &Starts) -> TokenStream {
    let descriptions = names.iter().map(|name| starts.description(name));
    quote!(&[#(#descriptions),*])
}

fn intern(known: &mut BTreeMap<SymbolSet, usize>, set: &SymbolSet) -> usize {
    let next = known.len();
    *known.entry(set.clone()).or_insert(next)
}

fn in_order(known: &BTreeMap<SymbolSet, usize>) -> BTreeMap<usize, &SymbolSet> {
    known.iter().map(|(set, &index)| (index, set)).collect()
}
