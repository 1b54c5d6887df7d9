//! The checker.

mod faults;
mod infer;
mod recursion;
mod skeleton;

use crate::{Code, Diagnostic, ExprId, Grammar, IdVec, Type};
use infer::Typing;
use skeleton::{Origin, Reading};

/// A grammar that is unambiguous and needs one symbol of lookahead. Only [`check`] makes one.
#[derive(Clone, Debug)]
pub struct Checked {
    grammar: Grammar,
    types: IdVec<ExprId, Type>,
    warnings: Vec<Diagnostic>,
}

/// Applies the rewrites that `grammar` asks for, then checks it.
///
/// On failure it gives every error and warning, in source order.
pub fn check(mut grammar: Grammar) -> Result<Checked, Vec<Diagnostic>> {
    crate::rewrite::apply(&mut grammar);
    let typing = Typing::infer(&grammar, Reading::Exact);
    let report = |fault: &faults::Fault| {
        let rule = &grammar.rules[typing.nodes[fault.site].rule];
        Diagnostic::new(Code("E0201"), format!("{:?}", fault.kind), rule.span, "")
    };
    let errors: Vec<_> = faults::find(&typing).iter().map(report).collect();
    if !errors.is_empty() {
        return Err(errors);
    }
    Ok(Checked { types: expression_types(&grammar, &typing), grammar, warnings: Vec::new() })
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
