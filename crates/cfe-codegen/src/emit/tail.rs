//! How a function ends. A call in last place is returned as it is, which reads better, and spares
//! an unoptimised frame the several copies of the value that unpacking it would make.

use proc_macro2::TokenStream;
use quote::quote;

use super::body::Writer;
use crate::ir::{Block, Call, Choice, Function, Step, Value};

impl<'p, 'g> Writer<'_, 'p, 'g> {
    pub(super) fn function_body(&mut self, function: &'p Function<'g>) -> TokenStream {
        let (block, pos) = (&function.body.block, self.pos.clone());
        let always_returns = self.mark_tail_calls(block, function);
        if let Some((before, call)) = self.tail_call(block) {
            let mut out = self.steps(before);
            let result = self.call_result(call, &mut out);
            return quote!(#out #result);
        }
        if let Some((before, choice)) = last_choice(block).filter(|_| always_returns) {
            let (before, choice) = (self.steps(before), self.choice(choice));
            return quote!(#before #choice);
        }
        let mut out = self.steps(&block.steps);
        let value = self.value(&block.value, &mut out);
        out.extend(match function.value {
            _ if block.value.is_jump() => quote!(#value;),
            Some(ty) => {
                let ok = self.emitter.user_code.placeholder("cfe::Ok", ty.span);
                quote!(#ok((#value, #pos)))
            }
            None => quote!(cfe::Ok(#pos)),
        });
        out
    }

    /// The call whose result `block` is to return, and the steps before it.
    pub(super) fn tail_call(&self, block: &'p Block<'g>) -> Option<(&'p [Step<'g>], &'p Call<'g>)> {
        match block.steps.split_last()? {
            (Step::Call(Some(value), call), before) if self.returned.contains(value) => {
                Some((before, call))
            }
            _ => None,
        }
    }

    /// Notes the calls that give the value of `block`, and so of `function`. It says whether every
    /// way through `block` then leaves the function.
    fn mark_tail_calls(&mut self, block: &'p Block<'g>, function: &Function<'g>) -> bool {
        if let Some((_, choice)) = last_choice(block) {
            let sides = choice.arms.iter().map(|arm| &arm.block).chain([&choice.otherwise]);
            return sides.filter(|side| !self.mark_tail_calls(side, function)).count() == 0;
        }
        let (Some(Step::Call(Some(bound), call)), Value::Local(given)) =
            (block.steps.last(), &block.value)
        else {
            return matches!(block.value, Value::Fail(_));
        };
        // Types that are spelt differently may need a coercion, which a `Result` would not get.
        let callee = &self.emitter.program.functions[call.target.function];
        let is_same_type = callee.value.map(|ty| &ty.text) == function.value.map(|ty| &ty.text);
        bound == given && is_same_type && self.returned.insert(*bound)
    }
}

/// The choice that gives the value of `block` with nothing after it, and the steps before it.
fn last_choice<'p, 'g>(block: &'p Block<'g>) -> Option<(&'p [Step<'g>], &'p Choice<'g>)> {
    match (block.steps.split_last(), &block.value) {
        (_, Value::Choice(choice)) => Some((&block.steps, choice)),
        (Some((Step::Let(bound, _, Value::Choice(choice)), before)), Value::Local(given))
            if bound == given =>
        {
            Some((before, choice))
        }
        _ => None,
    }
}
