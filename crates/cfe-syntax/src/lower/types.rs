//! The Rust types of arguments, for the types in a template that name its parameters.

use cfe_core::{Diagnostic, Layout, RuleId, RustText, Span};

use super::scope::{Local, Scope};
use super::{Lowering, Want};
use crate::ast::{Argument, Expr, ExprKind, Name, Quotes};
use crate::names::{Builtin, Meaning};
use crate::{codes, rust};

const UNKNOWN: &str = "_";
const UNIT: &str = "()";

/// A type can double at each template, so one that is longer than this is left to rustc.
const LONGEST_TYPE: usize = 1_000;

impl<'t> Want<'t> {
    /// The wanted type, if a function could be declared to return it.
    pub(super) fn known_type(self) -> Option<&'t RustText> {
        let Self::Value(ty) = self else { return None };
        ty.filter(|ty| ty.text != UNIT && !rust::has_placeholder(&ty.text))
    }
}

impl<'a> Lowering<'a> {
    /// `ty`, with each grammar parameter replaced by the type of its argument.
    pub(super) fn written_type(&self, ty: &RustText, scope: &Scope<'a>) -> RustText {
        let text = rust::substitute(&ty.text, |word| match scope.grammar(word)? {
            Local::Argument(closure) => Some(closure.ty.clone()),
            Local::Fixpoint(_) => None,
        });
        RustText { text, span: ty.span }
    }

    /// A rule is a function, whose signature cannot hold `_`.
    pub(super) fn require_known_types(&mut self, rule: RuleId, span: Span) {
        let rule = &self.grammar.rules[rule];
        let mut types = rule.value.iter().chain(rule.parameters.iter().map(|it| &it.ty));
        let Some(ty) = types.find(|ty| rust::has_placeholder(&ty.text)) else { return };
        // The instances that lead to this one share its fault.
        self.errors.retain(|error| error.secondary.iter().all(|label| label.span != ty.span));
        let message = format!("`{}` recurses, so its type must be known in full", rule.name);
        self.errors.push(
            Diagnostic::new(codes::UNKNOWN_TYPE, message, span, "")
                .label(ty.span, format!("here this is `{}`", ty.text))
                .note("only rustc knows the type of an action")
                .help("name the argument as a rule with a type, and pass that name"),
        );
    }

    pub(super) fn type_of(&self, expr: &Expr, scope: &Scope<'a>) -> String {
        let alphabet = &self.context.alphabet;
        let ty = match &expr.kind {
            ExprKind::Empty => UNIT.to_owned(),
            ExprKind::Nothing | ExprKind::Precedence(_) => UNKNOWN.to_owned(),
            ExprKind::Operand => match &scope.table {
                Some((rule, _)) => declared(self.grammar.rules[*rule].value.as_ref()),
                None => UNKNOWN.to_owned(),
            },
            ExprKind::Literal(literal) => match &self.tokens {
                Some(tokens) => self.token_type(tokens.spelled(literal, alphabet)),
                None if literal.quotes == Quotes::Single => alphabet.symbol_type().to_owned(),
                None => alphabet.slice_type().to_owned(),
            },
            ExprKind::Class(_) => alphabet.symbol_type().to_owned(),
            ExprKind::Slice(_) => alphabet.slice_type().to_owned(),
            ExprKind::Reference(name, arguments) => self.reference_type(name, arguments, scope),
            ExprKind::Optional(item) => format!("cfe::Option<{}>", self.type_of(item, scope)),
            ExprKind::Repeat { item, .. } | ExprKind::Counted(item, _) => {
                format!("cfe::Vec<{}>", self.type_of(item, scope))
            }
            ExprKind::Sequence(sequence) if sequence.action.is_some() => UNKNOWN.to_owned(),
            ExprKind::Sequence(sequence) => {
                let mut parts: Vec<_> =
                    sequence.value_steps().iter().map(|step| self.type_of(step, scope)).collect();
                if parts.len() == 1 { parts.remove(0) } else { format!("({})", parts.join(", ")) }
            }
            ExprKind::Union(sides) => (sides.iter().map(|side| self.type_of(side, scope)))
                .find(|ty| !rust::has_placeholder(ty))
                .unwrap_or_else(|| UNKNOWN.to_owned()),
            ExprKind::Fixpoint { value, .. } => {
                declared(value.as_ref().map(|ty| self.written_type(ty, scope)).as_ref())
            }
        };
        if ty.len() > LONGEST_TYPE { UNKNOWN.to_owned() } else { ty }
    }

    fn reference_type(&self, name: &Name, arguments: &[Argument], scope: &Scope<'a>) -> String {
        let types: Vec<_> =
            arguments.iter().map(|it| it.grammar().map(|expr| self.type_of(expr, scope))).collect();
        let inner = || types.first().cloned().flatten().unwrap_or_default();
        match (scope.grammar(&name.text), self.context.names.resolve(name, arguments)) {
            (Some(Local::Argument(closure)), _) => closure.ty.clone(),
            (Some(Local::Fixpoint(rule)), _) => declared(self.grammar.rules[*rule].value.as_ref()),
            (None, Some(Meaning::Rule(rule))) => {
                rust::substitute(&declared(rule.value.as_ref()), |word| {
                    types[rule.parameters.iter().position(|it| it.name.text == word)?].clone()
                })
            }
            (None, Some(Meaning::Builtin(builtin))) => match builtin {
                Builtin::Empty | Builtin::End => UNIT.to_owned(),
                Builtin::Nothing => UNKNOWN.to_owned(),
                Builtin::Any if self.tokens.is_some() => self.token_type(None),
                Builtin::Any => self.context.alphabet.symbol_type().to_owned(),
                Builtin::Greedy | Builtin::Layout(Layout::Offside) => inner(),
                Builtin::Layout(Layout::Block) => format!("cfe::Vec<{}>", inner()),
            },
            (None, _) => self.token_type(self.tokens.as_ref().and_then(|it| it.named(&name.text))),
        }
    }

    fn token_type(&self, id: Option<cfe_core::TokenId>) -> String {
        let token = self.tokens.as_ref().zip(id).map(|(tokens, id)| &tokens.lexicon.tokens[id]);
        match token.map(|token| &token.definition) {
            Some(cfe_core::Definition::External { value, .. }) => {
                declared(value.as_ref().map(|(ty, _)| ty))
            }
            _ => self.context.alphabet.slice_type().to_owned(),
        }
    }
}

fn declared(ty: Option<&RustText>) -> String {
    ty.map_or(UNIT, |ty| &ty.text).to_owned()
}
