//! The checker.

mod aligned;
mod entries;
mod lints;

use crate::example::Speller;
use crate::explain::{self, MAX_ERRORS};
use crate::tokens::Survey;
use crate::typing::{Origin, Reading, Typing};
use crate::{Diagnostic, ExprId, Grammar, IdVec, Severity, Type, rewrite};

/// A grammar that is unambiguous and needs one symbol of lookahead. Only [`check`] makes one.
#[derive(Clone, Debug)]
pub struct Checked {
    grammar: Grammar,
    types: IdVec<ExprId, Type>,
    warnings: Vec<Diagnostic>,
}

/// Applies the rewrites that `grammar` asks for, then checks it.
///
/// On failure it gives the errors, in source order. Warnings wait until there are none.
pub fn check(mut grammar: Grammar) -> Result<Checked, Vec<Diagnostic>> {
    rewrite::apply(&mut grammar);
    let typing = Typing::infer(&grammar, Reading::Exact);
    let (survey, mut found) = match Survey::of(&grammar) {
        Ok(survey) => (survey, Vec::new()),
        Err(_) => (None, vec![explain::too_many_states(&grammar)]),
    };
    let speller = Speller::new(&grammar, survey.as_ref());

    let conflicts = explain::conflicts(&grammar, &typing, &speller);
    if let Some(survey) = &survey {
        found.extend(explain::token_faults(&grammar, survey).into_iter().take(MAX_ERRORS));
        // One stray `?` can bring any number of tokens together, so it is mended first.
        if conflicts.is_empty() {
            found.extend(explain::contextual_clashes(&grammar, survey, &speller));
        }
    }
    found.extend(conflicts);
    found.extend(entries::check(&grammar));
    found.extend(aligned::check(&grammar, &typing).take(MAX_ERRORS));

    let is_error = |diagnostic: &Diagnostic| diagnostic.severity() == Severity::Error;
    if found.iter().any(is_error) {
        found.retain(is_error);
        return Err(in_source_order(found));
    }
    found.extend(lints::check(&grammar, &typing, survey.as_ref()));
    let types = expression_types(&grammar, &typing);
    Ok(Checked { grammar, types, warnings: in_source_order(found) })
}

/// The type of every expression, whether or not the grammar is well typed. Nothing is rewritten.
pub fn infer(grammar: &Grammar) -> IdVec<ExprId, Type> {
    expression_types(grammar, &Typing::infer(grammar, Reading::Exact))
}

fn expression_types(grammar: &Grammar, typing: &Typing) -> IdVec<ExprId, Type> {
    let mut types = grammar.exprs.map(|_| Type::BOTTOM);
    for (id, node) in typing.nodes.iter() {
        if let Origin::Written(expr) = node.origin {
            types[expr] = typing.types[id].clone();
        }
    }
    types
}

fn in_source_order(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by_key(|diagnostic| (diagnostic.primary.span, diagnostic.code));
    diagnostics.dedup();
    diagnostics
}

impl Checked {
    /// The grammar, after its rewrites.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The type of an expression in some rule.
    pub fn type_of(&self, expr: ExprId) -> &Type {
        &self.types[expr]
    }

    /// The warnings, in source order.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}
