//! Statements.

use cfe_core::RustCode;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::body::{Home, Writer};
use super::constants::number;
use super::names::identifier;
use crate::ir::{Call, Local, Place, Resumption, Step, Value};

impl<'p, 'g> Writer<'_, 'p, 'g> {
    /// The statement for `step`. Any that must come before it go in `out`.
    pub(super) fn step(&mut self, step: &'p Step<'g>, out: &mut TokenStream) -> TokenStream {
        let pos = self.pos.clone();
        match step {
            Step::Let(local, ty, value) => {
                let is_choice = matches!(value, Value::Block(_) | Value::Choice(_));
                let value = self.value(value, out);
                let (pattern, ty) = (
                    if is_choice { self.declare_located(*local) } else { self.declare(*local) },
                    ty.iter().map(|ty| self.emitter.user_code.ty(ty)),
                );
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
            Step::Parameters(carriers) => {
                let Home::Rule(function) = self.home else {
                    unreachable!("only a rule has parameters")
                };
                let names = function.parameters.iter().map(|parameter| identifier(&parameter.name));
                let carriers = carriers.iter().map(|&carrier| self.local(carrier));
                quote!(#(let #names = #carriers;)*)
            }
            Step::Rebind(carriers, arguments) => {
                let names: Vec<_> = carriers.iter().map(|&carrier| self.local(carrier)).collect();
                let values = arguments.iter().map(|code| self.emitter.user_code.expression(code));
                quote!(#(#names = #values;)*)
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
                let reveal = self.emitter.reveal(&pos);
                quote!(self.layout.end_item(#scope, &mut self.input, #pos); #reveal)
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
        let mut values = self.arguments(call, out);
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

    /// The values for the parameters of `call`. One that uses a store is computed before the store
    /// is lent to the callee, and so, to keep their order, are those before it.
    fn arguments(&mut self, call: &Call<'g>, out: &mut TokenStream) -> Vec<Ident> {
        let stores = &self.emitter.program.functions[call.target.function].stores;
        let uses_store = |code: &RustCode| stores.iter().any(|it| code.mentions.contains(&it.name));
        let early = call.arguments.iter().rposition(uses_store).map_or(0, |last| last + 1);
        let mut values = Vec::new();
        for (index, code) in call.arguments.iter().enumerate() {
            let mut value = self.emitter.user_code.expression(code);
            // A `let` would move a variable that the call only borrows again.
            let is_variable = code.mentions.contains(code.text.trim_matches(['{', '}', ' ']));
            if index < early && !is_variable {
                let argument = self.fresh("argument");
                out.extend(quote!(let #argument = #value;));
                value = argument;
            }
            values.push(value);
        }
        values
    }

    /// Binds the value of a `Step<(T, usize)>`, and moves to its end.
    fn unpack(&mut self, value: Local, step: &TokenStream) -> TokenStream {
        let (value, pos, next) = (self.declare(value), &self.pos, self.namespace.fresh("next"));
        self.namespace.release(&next);
        quote!(let (#value, #next) = #step?; #pos = #next;)
    }

    pub(super) fn place(&mut self, place: &Place) -> TokenStream {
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
            Place::FieldRun(class, window) => {
                let (class, window) = (self.emitter.constants.class(class), number(*window));
                quote!(self.windows[#window].run(&cfe::#class, #bytes, #pos))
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
}
