//! Lowers `mu`, as a loop in place where it can be one and as a rule otherwise.

use cfe_core::{Diagnostic, ExprId, ExprKind, Item, RuleId, RuleKind, RustText, Span};

use super::scope::{Local, Scope};
use super::variables::Reach;
use super::{Lowering, Want};
use crate::ast::{self, Name};
use crate::codes;

impl<'a> Lowering<'a> {
    pub(super) fn fixpoint(
        &mut self,
        name: &'a Name,
        written: Option<&RustText>,
        body: &'a ast::Expr,
        span: Span,
        scope: &Scope<'a>,
        want: Want,
    ) -> ExprId {
        let value = match written {
            Some(ty) => Some(self.written_type(ty, scope)),
            None => want.known_type().cloned(),
        };
        let is_typed = value.is_some();
        let rule = self.new_rule(name, RuleKind::InPlace, value);
        let mut inside = scope.clone();
        inside.add_grammar(&name.text, Local::Fixpoint(rule));
        self.variables.open_fence();
        let lowered = self.body(rule, Vec::new(), body, &inside);
        let reach = self.variables.close_fence();
        self.grammar.rules[rule].body = lowered;

        let calls = self.calls.get(&rule).copied().unwrap_or_default();
        let is_table = matches!(body.kind, ast::ExprKind::Precedence(_));
        let mut call = self.push(ExprKind::Call(rule, Vec::new()), span, scope);
        if is_table || self.tail_calls(rule, lowered) < calls {
            self.grammar.rules[rule].kind = RuleKind::Lifted;
            self.refuse_reach(reach, name.span, "this `mu`");
            self.require_known_types(rule, name.span);
        } else if !is_typed {
            call = self.as_unit(call, span, scope, want);
        }
        call
    }

    /// The calls of `rule` in `expr` after which nothing is left to do.
    fn tail_calls(&self, rule: RuleId, expr: ExprId) -> usize {
        let yields_value = self.grammar.rules[rule].value.is_some();
        match &self.grammar.exprs[expr].kind {
            ExprKind::Call(callee, _) => usize::from(*callee == rule),
            ExprKind::Union(sides) => sides.iter().map(|&side| self.tail_calls(rule, side)).sum(),
            ExprKind::Optional(inner) if !yields_value => self.tail_calls(rule, *inner),
            ExprKind::Typed(inner, _) => self.tail_calls(rule, *inner),
            ExprKind::Sequence(sequence) if sequence.action.is_none() => {
                match sequence.items.last() {
                    Some(&Item::Parse(_, last))
                        if !yields_value || sequence.value_items() == [last] =>
                    {
                        self.tail_calls(rule, last)
                    }
                    _ => 0,
                }
            }
            _ => 0,
        }
    }

    /// Reports that `what`, at `span`, is a function of its own and cannot see a variable.
    pub(super) fn refuse_reach(&mut self, reach: Option<Reach<'a>>, span: Span, what: &str) {
        let Some(Reach { variable, used }) = reach else { return };
        let name = &variable.text;
        let message = format!("`{name}` cannot be used inside this recursion");
        self.errors.push(
            Diagnostic::new(codes::LABEL_OUT_OF_REACH, message, used, "used here")
                .label(variable.span, "bound outside it")
                .label(span, format!("{what} becomes a function of its own"))
                .help(format!(
                    "write the recursion as a rule that takes it: `inner<{name}: Type> = …;`"
                )),
        );
    }
}
