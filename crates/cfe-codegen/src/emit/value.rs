//! Expressions.

use cfe_core::{Definition, EarlyExit, Input, RustCode, RustText, TokenId};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::body::Writer;
use super::constants::number;
use super::exits::Exits;
use super::types;
use crate::facts::Names;
use crate::ir::{Failure, Local, Subject, Value};

impl<'p, 'g> Writer<'_, 'p, 'g> {
    /// The expression for `value`. Statements that must come before it go in `out`.
    pub(super) fn value(&mut self, value: &'p Value<'g>, out: &mut TokenStream) -> TokenStream {
        let pos = self.pos.clone();
        let input = &self.emitter.grammar.input;
        match value {
            Value::Unit => quote!(()),
            Value::Local(local) => self.local(*local).into_token_stream(),
            Value::Number(value) => number(*value).into_token_stream(),
            Value::Tuple(parts) => {
                let parts: Vec<_> = parts.iter().map(|part| self.value(part, out)).collect();
                quote!((#(#parts),*))
            }
            Value::Some(inner) => {
                let inner = self.value(inner, out);
                quote!(cfe::Some(#inner))
            }
            Value::None => quote!(cfe::None),
            Value::NewVec(None) => quote!(cfe::Vec::new()),
            Value::NewVec(Some(count)) => {
                let count = self.local(*count);
                quote!(cfe::Vec::with_capacity(self.input.capacity(#pos, #count)))
            }
            Value::Mark => self.mark(),
            Value::Position => quote!(#pos),
            Value::Symbol if *input == Input::Bytes => self.subject(Subject::Byte),
            Value::Symbol => quote!(self.input.char(#pos)),
            Value::TextUpTo(end) => {
                let end = self.place(end);
                quote!(self.input.slice(#pos, #end))
            }
            Value::Matched(start) => {
                let start = self.local(*start);
                let is_exact = self.emitter.program.skippers.is_empty();
                if is_exact {
                    quote!(self.input.slice(#start, #pos))
                } else {
                    quote!(self.input.matched(#start, #pos))
                }
            }
            Value::UserToken(token) => self.user_token(*token, out),
            Value::Rust(code) => self.emitter.user_code.expression(code).into_token_stream(),
            Value::Tried(code, ty, start) => self.tried(code, *ty, *start, out),
            Value::Count(code) => {
                let (count, mark) = (self.emitter.user_code.expression(code), self.mark());
                quote!(self.errors.count(#count, self.input.span(#mark, #pos))?)
            }
            Value::Scope => quote!(self.layout.open(&self.input, #pos)),
            Value::Lexeme(token) => self.lexeme(*token),
            Value::Block(block) => {
                let block = self.block(block);
                quote!({ #block })
            }
            Value::Choice(choice) => self.choice(choice),
            Value::If(condition, block) => {
                let (condition, block) = (self.condition(condition), self.block(block));
                quote!(if #condition { #block })
            }
            Value::Loop(label, rounds, block) => self.repetition(*label, *rounds, block),
            Value::Labelled(label, block) => self.labelled(*label, block),
            Value::Break(label, value) => {
                let value = (!value.is_unit()).then(|| self.value(value, out));
                let label = self.jump_label(*label);
                quote!(break #label #value)
            }
            Value::Continue(label) => {
                let label = self.jump_label(*label);
                quote!(continue #label)
            }
            Value::Return(value) => {
                let value = self.value(value, out);
                quote!(return #value)
            }
            Value::Fail(failure) => {
                let failure = self.failure(failure);
                quote!(return self.errors.#failure)
            }
        }
    }

    fn mark(&self) -> TokenStream {
        let is_counted = matches!(self.emitter.grammar.input, Input::Tokens(_));
        if is_counted { quote!(self.input.start()) } else { self.pos.to_token_stream() }
    }

    pub(super) fn span(&self, start: Local) -> TokenStream {
        let (start, pos) = (self.local(start), &self.pos);
        quote!(self.input.span(#start, #pos))
    }

    fn tried(
        &mut self,
        code: &RustCode,
        ty: Option<&RustText>,
        start: Local,
        out: &mut TokenStream,
    ) -> TokenStream {
        let (result, span) = (self.fresh("result"), self.span(start));
        let ty = ty.map_or(quote!(_), types::tokens);
        let exits = Exits::of(code);
        if code.early_exit == EarlyExit::Never {
            let error = if exits.is_empty() { quote!(&str) } else { quote!(_) };
            let action = self.emitter.user_code.expression(code);
            out.extend(quote!(let #result: cfe::Result<#ty, #error> = #action;));
            return quote!(self.errors.check(#result, #span)?);
        }
        // Only a closure can keep `?` and `return` from leaving the rule.
        let action = self.emitter.user_code.expression(&exits.converted(code));
        out.extend(quote!(let #result = (|| -> cfe::Result<#ty, cfe::Message> { #action })();));
        quote!(self.errors.check(cfe::Message::unwrapped(#result), #span)?)
    }

    fn user_token(&mut self, token: Option<TokenId>, out: &mut TokenStream) -> TokenStream {
        let tokens = self.emitter.grammar.lexicon.as_ref().map(|lexicon| &lexicon.tokens);
        let definition = tokens.zip(token).map(|(tokens, token)| &tokens[token].definition);
        let Some(Definition::External { pattern, value: Some((ty, code)) }) = definition else {
            if token.is_none() {
                return quote!(self.input.take());
            }
            out.extend(quote!(self.input.take();));
            return quote!(());
        };
        let (value, pos) = (self.fresh("value"), &self.pos);
        let user_code = &mut self.emitter.user_code;
        let (pattern, ty, code) =
            (types::tokens(pattern), user_code.ty(ty), user_code.expression(code));
        out.extend(quote! {
            let #value: #ty = match self.input.take() {
                cfe::Some(#pattern) => #code,
                _ => return self.errors.expected(#pos, &[]),
            };
        });
        quote!(#value)
    }

    fn failure(&mut self, failure: &Failure) -> TokenStream {
        let pos = self.pos.clone();
        match failure {
            Failure::Expected(names) => {
                let names = self.expected(names);
                quote!(expected(#pos, #names))
            }
            Failure::Truncated(names) => {
                let names = self.expected(names);
                quote!(expected(self.input.bytes.len(), #names))
            }
            Failure::Mismatch(text, names) => {
                let starts = &self.emitter.facts.starts;
                let names = names.iter().map(|&name| starts.description(name));
                let (bytes, text) = (self.bytes(), Literal::byte_string(text));
                quote!(mismatch(#bytes, #pos, #text, &[#(#names),*]))
            }
            Failure::Rejected(message, start) => {
                let span = self.span(*start);
                quote!(reject(#span, #message))
            }
        }
    }

    pub(super) fn expected(&mut self, names: &Names) -> TokenStream {
        self.emitter.constants.expected(names, &self.emitter.facts.starts)
    }
}
