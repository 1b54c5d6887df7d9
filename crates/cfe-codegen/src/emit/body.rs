//! The body of one function: its blocks, and the names of its variables and labels.

use std::collections::{BTreeMap, BTreeSet};

use cfe_core::{Id, TokenId};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::Emitter;
use super::names::{Namespace, identifier};
use crate::ir::{Block, Body, Function, Label, Local, ScannerId, Step, Variable};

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
    pub(super) namespace: Namespace,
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

    /// The same with the place of the user's label, for when the sides of its value differ in type.
    pub(super) fn declare_located(&mut self, local: Local) -> TokenStream {
        let pattern = self.declare(local);
        let Variable::User(binding) = self.body.variables[local] else { return pattern };
        self.emitter.user_code.placeholder(&pattern.to_string(), binding.span).into_token_stream()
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

    pub(super) fn jump_label(&mut self, label: Label) -> Option<syn::Lifetime> {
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
