//! The user's types, in the signatures of the parser's methods.

use cfe_core::RustText;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};

/// The tokens of a type or pattern.
pub(super) fn tokens(text: &RustText) -> TokenStream {
    text.text.parse().expect("the reader has parsed it")
}

/// The parameter and result types of a rule.
pub(super) struct Signature {
    /// The lifetime that it declares, if any.
    pub(super) lifetime: Option<syn::Lifetime>,
    pub(super) parameters: Vec<TokenStream>,
    pub(super) value: Option<TokenStream>,
}

impl Signature {
    /// Rust would tie a lifetime that the result leaves out to `self`. It is meant to be that of
    /// the parameters, or else of the input.
    pub(super) fn new<'a>(
        parameters: impl Iterator<Item = &'a RustText>,
        value: Option<&RustText>,
    ) -> Self {
        let parameters: Vec<_> = parameters.collect();
        let borrowed = syn::Lifetime::new("'borrowed", Span::call_site());
        let elides = |ty: &&RustText| named(ty, &borrowed).is_some();
        let lifetime =
            (value.iter().any(elides) && parameters.iter().any(elides)).then_some(borrowed.clone());
        let input = syn::Lifetime::new("'i", Span::call_site());
        let spell = |ty: &RustText, lifetime: Option<&syn::Lifetime>| {
            lifetime.and_then(|lifetime| named(ty, lifetime)).unwrap_or_else(|| tokens(ty))
        };
        Self {
            parameters: parameters.iter().map(|ty| spell(ty, lifetime.as_ref())).collect(),
            value: value.map(|ty| spell(ty, Some(lifetime.as_ref().unwrap_or(&input)))),
            lifetime,
        }
    }
}

/// `ty` with `lifetime` wherever it leaves one out, if it does.
pub(super) fn named(ty: &RustText, lifetime: &syn::Lifetime) -> Option<TokenStream> {
    if !ty.text.contains(['&', '\'']) {
        return None;
    }
    let mut parsed: syn::Type = syn::parse_str(&ty.text).ok()?;
    let mut namer = Namer { lifetime, has_named: false };
    namer.visit_type_mut(&mut parsed);
    namer.has_named.then(|| parsed.into_token_stream())
}

struct Namer<'a> {
    lifetime: &'a syn::Lifetime,
    has_named: bool,
}

impl VisitMut for Namer<'_> {
    fn visit_type_mut(&mut self, ty: &mut syn::Type) {
        match ty {
            // A function type has elision of its own.
            syn::Type::FnPtr(_) => return,
            syn::Type::Reference(reference) if reference.lifetime.is_none() => {
                reference.lifetime = Some(self.lifetime.clone());
                self.has_named = true;
            }
            _ => {}
        }
        visit_mut::visit_type_mut(self, ty);
    }

    fn visit_parenthesized_generic_arguments_mut(
        &mut self,
        _: &mut syn::ParenthesizedGenericArguments,
    ) {
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut syn::Lifetime) {
        if lifetime.ident == "_" {
            *lifetime = self.lifetime.clone();
            self.has_named = true;
        }
    }
}
