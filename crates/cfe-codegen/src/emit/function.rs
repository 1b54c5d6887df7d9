//! The methods for rules, and calls of them.

use cfe_core::Input;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::body::{Home, Writer};
use super::constants::number;
use super::names::identifier;
use super::types::{self, Signature};
use super::{Emitter, doc_attributes, inline_attribute};
use crate::ir::{FunctionId, Mode, Resumption, Target};

impl Emitter<'_, '_> {
    pub(super) fn function(&mut self, id: FunctionId) -> TokenStream {
        let function = &self.program.functions[id];
        let rule = &self.grammar.rules[function.rule];
        let is_documented =
            rule.entry.is_none() && function.part.is_none() && function.mode == Mode::Full;
        let docs = doc_attributes(rule.docs.iter().map(String::as_str).filter(|_| is_documented));
        let name = self.user_code.placeholder(&self.names.functions[id].to_string(), rule.span);
        let Signature { lifetime, parameters: parameter_types, value: ty } = Signature::new(
            function.parameters.iter().map(|parameter| &parameter.ty),
            function.value,
        );

        let mut writer = Writer::new(self, Home::Rule(function), &function.body);
        let (pos, depth) = (writer.pos.clone(), writer.depth.clone());
        let bytes = writer.emitter.passes_bytes().then(|| writer.bytes()).into_iter();
        let mut parameters = vec![quote!(&mut self), quote!(#(#bytes: &[u8],)* mut #pos: usize)];
        parameters.extend(function.takes_depth.then(|| quote!(#depth: u32)));
        parameters.extend(
            function.state.map(|state| writer.declare(state)).map(|state| quote!(#state: u32)),
        );
        parameters.extend(function.stores.iter().map(|store| {
            let (name, ty) = (identifier(&store.name), types::tokens(&store.ty));
            quote!(#name: &mut #ty)
        }));
        for (index, (parameter, ty)) in function.parameters.iter().zip(parameter_types).enumerate()
        {
            let carrier = function.carriers.get(index).map(|&carrier| writer.declare(carrier));
            let pattern =
                carrier.unwrap_or_else(|| identifier(&parameter.name).into_token_stream());
            parameters.push(quote!(#pattern: #ty));
        }
        if let Some(Resumption { min_level, start, left }) = function.resumption {
            let (min_level, start) = (writer.declare(min_level), writer.declare(start));
            parameters.push(quote!(#min_level: u32, #start: usize));
            parameters.extend(left.map(|left| writer.declare(left)).map(|left| quote!(#left: #ty)));
        }

        let body = writer.function_body(function);
        let result = ty.map_or(quote!(usize), |ty| quote!((#ty, usize)));
        let (inline, lifetime) = (inline_attribute(function.inline), lifetime.into_iter());
        quote! {
            #docs
            #inline
            fn #name #(<#lifetime>)* (#(#parameters),*) -> cfe::Step<#result> { #body }
        }
    }

    /// Whether methods are passed the input, which keeps it in registers. Layout changes it as the
    /// parse goes on, so then they read it from the parser.
    pub(super) fn passes_bytes(&self) -> bool {
        !self.facts.has_layout && !matches!(self.grammar.input, Input::Tokens(_))
    }

    /// The arguments that tell a method where to start.
    pub(super) fn place_arguments(&self, bytes: &TokenStream, pos: &TokenStream) -> TokenStream {
        if self.passes_bytes() { quote!(#bytes, #pos) } else { pos.clone() }
    }

    /// A method call, without its receiver.
    pub(super) fn invocation(
        &self,
        target: Target,
        bytes: &TokenStream,
        pos: &TokenStream,
        depth: &TokenStream,
        values: &[Ident],
    ) -> TokenStream {
        let function = &self.program.functions[target.function];
        let mut arguments = vec![self.place_arguments(bytes, pos)];
        arguments.extend(function.takes_depth.then(|| depth.clone()));
        arguments
            .extend(function.state.map(|_| number(target.state.unwrap_or(0)).into_token_stream()));
        arguments.extend(
            function.stores.iter().map(|store| identifier(&store.name).into_token_stream()),
        );
        arguments.extend(values.iter().map(Ident::to_token_stream));
        let name = &self.names.functions[target.function];
        quote!(#name(#(#arguments),*))
    }
}
