//! The error for left recursion.

use super::Explainer;
use super::advice::{PRECEDENCE_ADVICE, Trial};
use super::scene::Derivations;
use crate::notation::Tightness;
use crate::typing::{Fault, Form, NodeId};
use crate::{Diagnostic, ExprId, ExprKind, RuleKind, codes};

/// The most calls of a cycle that are labelled.
const MAX_CALLS: usize = 8;

impl Explainer<'_> {
    pub(super) fn left_recursion(&self, fault: &Fault, calls: &[NodeId]) -> Diagnostic {
        let rule_of = |call: &NodeId| self.typing.nodes[*call].rule;
        let is_named = |call: &NodeId| self.grammar.rules[rule_of(call)].kind == RuleKind::Named;
        let mut names: Vec<_> = calls
            .iter()
            .filter(|call| is_named(call))
            .map(|call| self.name(rule_of(call)))
            .collect();
        let subject = names.first().map_or("this recursion", String::as_str).to_owned();
        let last = calls[calls.len() - 1];
        let message = match names[..] {
            [] => "a fixed point is left-recursive".to_owned(),
            _ => format!("{subject} is left-recursive"),
        };
        let label = format!("{subject} starts again here, before anything is consumed");
        let mut error = self.error(codes::LEFT_RECURSION, message, last, &label);
        for call in calls[..calls.len() - 1].iter().filter(|call| is_named(call)).take(MAX_CALLS) {
            self.label(
                &mut error,
                *call,
                &format!("{} can start with this", self.name(rule_of(call))),
            );
        }
        let guards = self.false_guards(calls);
        self.hint_emptiness(&mut error, &guards);
        for &guard in guards.iter().filter(|&&guard| !self.type_of(guard).null) {
            self.hint(&mut error, guard, "this need not consume anything");
        }
        if names.len() > 1 {
            if names.len() > MAX_CALLS {
                names.splice(MAX_CALLS.., ["…".to_owned()]);
            }
            error.notes.push(format!("the cycle is {} → {subject}", names.join(" → ")));
        }
        self.show(&mut error, self.sight_of(last, Derivations::One).as_ref());
        error.help = self.recursion_advice(fault, calls, &guards);
        error
    }

    /// The items that come before the calls of a cycle, and yet need not consume.
    pub(super) fn false_guards(&self, calls: &[NodeId]) -> Vec<NodeId> {
        let mut guards = Vec::new();
        for &call in calls {
            let mut inner = call;
            while let Some(outer) = self.typing.nodes[inner].parent {
                if let Form::Sequence(items) = self.form(outer) {
                    guards.extend(items.iter().take_while(|&&item| item != inner));
                }
                inner = outer;
            }
        }
        guards.retain(|&guard: &NodeId| !self.type_of(guard).first.is_empty());
        guards
    }

    fn recursion_advice(&self, fault: &Fault, calls: &[NodeId], guards: &[NodeId]) -> Vec<String> {
        let rule = self.typing.nodes[fault.site].rule;
        let name = self.name(self.owner(fault.site));
        let body = self.typing.body(rule);
        if !guards.is_empty() {
            return vec!["make what comes before the call consume something".to_owned()];
        }
        if self.is_in_table(body) {
            return vec!["an atom cannot start with an operand: make it a `postfix` or infix operator of the table, with `_` for the operand".to_owned()];
        }
        if self.type_of(body).is_bottom() {
            return vec!["add an alternative that starts with something else".to_owned()];
        }
        if calls.len() > 1 {
            return vec![format!(
                "write the rules of the cycle out inside {name}, and give it `#[rewrite]`; for operators, use `precedence`"
            )];
        }
        if self.has_binary_operator(body) {
            return vec![PRECEDENCE_ADVICE.to_owned()];
        }
        let rewrite = match self.try_rewrite(fault) {
            Trial::Mends => {
                format!("add `#[rewrite]` to {name}, which makes this a loop and keeps its actions")
            }
            Trial::Uncovers => format!(
                "add `#[rewrite]` to {name}, which makes this a loop; another conflict lies behind it"
            ),
            Trial::Fails => "repeat with `*` or `+`; or write `r = r a | b`, with nothing before \
                the call and its arguments unchanged, and use `#[rewrite]`"
                .to_owned(),
        };
        let by_hand =
            self.loop_form(body).map(|form| format!("or write the loop yourself: `{form}`"));
        [rewrite].into_iter().chain(by_hand).collect()
    }

    /// Whether some alternative both starts and ends with a call of its own rule.
    fn has_binary_operator(&self, body: NodeId) -> bool {
        let sides = self.form(body).children().iter().filter_map(|&side| self.typing.expr(side));
        sides.map(|side| self.items(side)).any(|items| {
            matches!(items[..], [first, .., last] if self.is_own_call(body, first) && self.is_own_call(body, last))
        })
    }

    fn is_own_call(&self, body: NodeId, expr: ExprId) -> bool {
        matches!(self.grammar.exprs[expr].kind, ExprKind::Call(rule, _) if rule == self.typing.nodes[body].rule)
    }

    /// `b a*` for `x = x a | b`.
    fn loop_form(&self, body: NodeId) -> Option<String> {
        let Form::Union(sides) = self.form(body) else { return None };
        let sides =
            sides.iter().filter_map(|&side| self.typing.expr(side)).map(|side| self.items(side));
        let recurses =
            |items: &Vec<_>| items.first().is_some_and(|&first| self.is_own_call(body, first));
        let (mut steps, seeds): (Vec<_>, Vec<_>) = sides.partition(recurses);
        steps.iter_mut().for_each(|items| _ = items.remove(0));
        if steps.is_empty() || steps.iter().any(Vec::is_empty) {
            return None;
        }
        let step = self.spell_choice(&steps, Tightness::Atom)?;
        match self.spell_choice(&seeds, Tightness::Sequence)?.as_str() {
            "eps" => Some(format!("{step}*")),
            seed if seed == step => Some(format!("{step}+")),
            seed => Some(format!("{seed} {step}*")),
        }
    }
}
