//! The statements and expressions of one function.

use std::collections::{BTreeMap, BTreeSet};

use cfe_core::{Definition, EarlyExit, Id, Input, RustCode, RustText, TokenId};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

use super::constants::number;
use super::exits::Exits;
use super::names::{Namespace, identifier};
use super::{Emitter, types};
use crate::facts::Names;
use crate::ir::{
    Block, Body, Call, Failure, Function, Label, Local, Place, Resumption, ScannerId, Step,
    Subject, Value, Variable,
};

/// Where a body is written, which decides how it reaches the input.
#[derive(Clone, Copy)]
pub(super) enum Home<'p, 'g> {
    Rule(&'p Function<'g>),
    Skipper,
    /// A function of the `cfe` module, over plain bytes.
    Scanner(ScannerId),
}

pub(super) struct Writer<'e, 'p, 'g> {
    pub(super) emitter: &'e mut Emitter<'p, 'g>,
    pub(super) home: Home<'p, 'g>,
    body: &'p Body<'g>,
    namespace: Namespace,
    locals: BTreeMap<Local, Ident>,
    /// The generator's variables that are in scope, so that their names can be used again later.
    declared: Vec<Ident>,
    bytes: Ident,
    pub(super) pos: Ident,
    pub(super) depth: Ident,
    /// The innermost loop, if a bare `break` would leave it.
    pub(super) innermost: Option<Label>,
    pub(super) used_labels: BTreeSet<Label>,
    /// The results of the calls in last place, which are never unpacked.
    pub(super) returned: BTreeSet<Local>,
}

impl<'e, 'p, 'g> Writer<'e, 'p, 'g> {
    pub(super) fn new(
        emitter: &'e mut Emitter<'p, 'g>,
        home: Home<'p, 'g>,
        body: &'p Body<'g>,
    ) -> Self {
        let mut namespace = Namespace::avoiding(body.reserved.iter().copied());
        let [bytes, pos, depth] = ["bytes", "pos", "depth"].map(|base| namespace.fresh(base));
        let (locals, declared, innermost, used_labels, returned) = Default::default();
        Self {
            emitter,
            home,
            body,
            namespace,
            locals,
            declared,
            bytes,
            pos,
            depth,
            innermost,
            used_labels,
            returned,
        }
    }

    /// A name that is free until the current block ends.
    pub(super) fn fresh(&mut self, base: &str) -> Ident {
        let name = self.namespace.fresh(base);
        self.declared.push(name.clone());
        name
    }

    /// The pattern that binds `local`.
    pub(super) fn declare(&mut self, local: Local) -> TokenStream {
        let (name, is_mutable) = match self.body.variables[local] {
            Variable::Temporary(base) => (self.fresh(base), false),
            Variable::Mutable(base) => (self.fresh(base), true),
            Variable::User(binding) => (identifier(&binding.name), binding.mutable),
        };
        self.locals.insert(local, name.clone());
        if is_mutable { quote!(mut #name) } else { name.into_token_stream() }
    }

    pub(super) fn local(&self, local: Local) -> Ident {
        self.locals[&local].clone()
    }

    /// How the items of the `cfe` module are reached from here.
    pub(super) fn module(&self) -> TokenStream {
        if matches!(self.home, Home::Scanner(_)) { TokenStream::new() } else { quote!(cfe::) }
    }

    pub(super) fn bytes(&self) -> TokenStream {
        let is_local = matches!(self.home, Home::Scanner(_)) || self.emitter.passes_bytes();
        if is_local { self.bytes.to_token_stream() } else { quote!(self.input.bytes) }
    }

    pub(super) fn token(&self, token: Option<TokenId>) -> TokenStream {
        let module = self.module();
        match token.map(|token| &self.emitter.names.tokens[token]) {
            Some(variant) => quote!(#module Token::#variant),
            None => quote!(#module Token::None),
        }
    }

    /// The inside of `block`.
    pub(super) fn block(&mut self, block: &'p Block<'g>) -> TokenStream {
        let outer = self.declared.len();
        let tail_call = self.tail_call(block);
        let mut out = self.steps(tail_call.map_or(&block.steps, |(before, _)| before));
        if let Some((_, call)) = tail_call {
            let result = self.call_result(call, &mut out);
            out.extend(quote!(return #result;));
        } else if !block.value.is_unit() {
            let value = self.value(&block.value, &mut out);
            out.extend(if block.value.is_jump() { quote!(#value;) } else { value });
        }
        for name in self.declared.split_off(outer) {
            self.namespace.release(&name);
        }
        out
    }

    pub(super) fn steps(&mut self, steps: &'p [Step<'g>]) -> TokenStream {
        let mut out = TokenStream::new();
        for step in steps {
            let statement = self.step(step, &mut out);
            out.extend(statement);
        }
        out
    }

    /// The statement for `step`. Any that must come before it go in `out`.
    fn step(&mut self, step: &'p Step<'g>, out: &mut TokenStream) -> TokenStream {
        let pos = self.pos.clone();
        match step {
            Step::Let(local, ty, value) => {
                let value = self.value(value, out);
                let (pattern, ty) =
                    (self.declare(*local), ty.iter().map(|ty| self.emitter.user_code.ty(ty)));
                quote!(let #pattern #(: #ty)* = #value;)
            }
            Step::LetSpan(start) => {
                let span = self.span(*start);
                if self.emitter.has_base() {
                    quote!(let span = cfe::machine::shifted(#span, self.base);)
                } else {
                    quote!(let span = #span;)
                }
            }
            Step::Assign(local, value) => {
                let (value, name) = (self.value(value, out), self.local(*local));
                quote!(#name = #value;)
            }
            Step::Rebind(arguments) => {
                let Home::Rule(function) = self.home else {
                    unreachable!("only a rule has parameters")
                };
                let names = function.parameters.iter().map(|parameter| identifier(&parameter.name));
                let values = arguments.iter().map(|code| self.emitter.user_code.expression(code));
                if arguments.len() == 1 {
                    quote!(#(#names)* = #(#values)*;)
                } else {
                    quote!((#(#names),*) = (#(#values),*);)
                }
            }
            Step::Push(items, value) => {
                let (value, items) = (self.value(value, out), self.local(*items));
                quote!(#items.push(#value);)
            }
            Step::Discard(value) => self.discard(value, out),
            Step::Advance(Place::After(length)) => {
                let length = number(*length);
                quote!(#pos += #length;)
            }
            Step::Advance(place) => {
                let place = self.place(place);
                quote!(#pos = #place;)
            }
            Step::Scan(lookahead, recognisers) => self.scan(*lookahead, recognisers),
            Step::Peek(token) => {
                let token = self.declare(*token);
                quote!(let #token = self.peek();)
            }
            Step::Call(result, call) => self.call(*result, call, out),
            Step::Extern(value, function, rule) => {
                let function = self.emitter.user_code.callee(function);
                let stores =
                    self.emitter.grammar.stores.iter().map(|store| identifier(&store.name));
                let (result, name) =
                    (self.fresh("result"), &self.emitter.grammar.rules[*rule].name);
                out.extend(quote!(let #result = #function(self.input.rest(#pos), #(#stores),*);));
                self.unpack(
                    *value,
                    &quote!(self.errors.external(#result, &self.input, #pos, #name)),
                )
            }
            Step::Absent(option) => {
                let option = number(*option);
                quote!(self.errors.absent(#option, #pos);)
            }
            Step::Close(slot) => {
                let slot = number(*slot);
                quote!(self.closed[#slot] = #pos;)
            }
            Step::StartItem(scope, indent) => {
                let (scope, indent) = (self.local(*scope), number(*indent));
                quote!(self.layout.start_item(#scope, #indent);)
            }
            Step::EndItem(scope) => {
                let scope = self.local(*scope);
                quote!(self.layout.end_item(#scope, &mut self.input, #pos);)
            }
        }
    }

    fn discard(&mut self, value: &'p Value<'g>, out: &mut TokenStream) -> TokenStream {
        if let Value::Rust(code) = value
            && let Some(statement) = self.emitter.user_code.statement(code)
        {
            return quote!(#statement;);
        }
        let written = self.value(value, out);
        match value {
            Value::Block(_)
            | Value::Choice(_)
            | Value::If(..)
            | Value::Loop(..)
            | Value::Labelled(..) => written,
            _ if value.is_jump() => quote!(#written;),
            _ => quote!(let _ = #written;),
        }
    }

    fn call(
        &mut self,
        result: Option<Local>,
        call: &'p Call<'g>,
        out: &mut TokenStream,
    ) -> TokenStream {
        let (step, pos) = (self.call_result(call, out), self.pos.clone());
        match (result, self.emitter.program.functions[call.target.function].value) {
            (Some(value), _) => self.unpack(value, &step),
            (None, Some(_)) => quote!(#pos = #step?.1;),
            (None, None) => quote!(#pos = #step?;),
        }
    }

    /// The expression for the `Step` that `call` gives.
    pub(super) fn call_result(&mut self, call: &'p Call<'g>, out: &mut TokenStream) -> TokenStream {
        let (pos, mut depth) = (self.pos.clone(), self.depth.to_token_stream());
        if call.deepens {
            out.extend(quote!(self.errors.deepen(#depth, cfe::MAX_DEPTH, #pos)?;));
            depth.extend(quote!(+ 1));
        }
        let user_code = &mut self.emitter.user_code;
        let mut values =
            Vec::from_iter(call.arguments.iter().map(|code| user_code.expression(code)));
        if let Some(Resumption { min_level, start, left }) = call.resumption {
            values
                .extend([min_level, start].into_iter().chain(left).map(|local| self.local(local)));
        }
        let mut step =
            self.emitter.invocation(call.target, &self.bytes(), &quote!(#pos), &depth, &values);
        step = quote!(self.#step);
        if !call.others.is_empty() {
            let (result, others) = (self.fresh("result"), self.expected(&call.others));
            out.extend(quote!(let #result = #step;));
            step = quote!(self.errors.or_expected(#result, #pos, #others));
        }
        step
    }

    /// Binds the value of a `Step<(T, usize)>`, and moves to its end.
    fn unpack(&mut self, value: Local, step: &TokenStream) -> TokenStream {
        let (value, pos, next) = (self.declare(value), &self.pos, self.namespace.fresh("next"));
        self.namespace.release(&next);
        quote!(let (#value, #next) = #step?; #pos = #next;)
    }

    fn place(&mut self, place: &Place) -> TokenStream {
        let (pos, module, bytes) = (self.pos.clone(), self.module(), self.bytes());
        match place {
            Place::After(0) => quote!(#pos),
            Place::After(length) => {
                let length = number(*length);
                quote!(#pos + #length)
            }
            Place::AfterChar => quote!(#module next_char(#bytes, #pos)),
            Place::At(end) => self.local(*end).into_token_stream(),
            Place::AfterCount(count) => {
                let count = self.local(*count);
                quote!(#pos + #count)
            }
            Place::Run(class) | Place::ShortRun(class) => {
                let scan =
                    if matches!(place, Place::Run(_)) { quote!(run) } else { quote!(short_run) };
                let class = self.emitter.constants.class(class);
                quote!(#module #class.#scan(#bytes, #pos))
            }
            Place::SkippedRun(class) => {
                let class = self.emitter.constants.class(class);
                quote!(self.input.run(&cfe::#class, #pos + 1))
            }
            Place::FirstRun(class) => {
                let class = self.emitter.constants.class(class);
                quote!(dead_ends.run(&#class, #bytes, #pos))
            }
            Place::Skip(skipper, from) => {
                let (from, (skip, _)) = (self.place(from), &self.emitter.names.skippers[*skipper]);
                let arguments = self.emitter.place_arguments(&bytes, &from);
                quote!(self.#skip(#arguments))
            }
        }
    }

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

    fn span(&self, start: Local) -> TokenStream {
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

    fn expected(&mut self, names: &Names) -> TokenStream {
        self.emitter.constants.expected(names, &self.emitter.facts.starts)
    }

    fn jump_label(&mut self, label: Label) -> Option<syn::Lifetime> {
        (self.innermost != Some(label)).then(|| {
            self.used_labels.insert(label);
            self.label_name(label)
        })
    }

    pub(super) fn label_name(&self, label: Label) -> syn::Lifetime {
        let name = match self.home {
            Home::Scanner(_) if label.index().is_multiple_of(2) => {
                format!("'state{}", label.index() / 2)
            }
            Home::Scanner(_) => format!("'before{}", label.index() / 2),
            _ => format!("'again{}", label.index()),
        };
        syn::Lifetime::new(&name, Span::call_site())
    }
}
