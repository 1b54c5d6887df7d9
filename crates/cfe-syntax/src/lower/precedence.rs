//! Lowers operator tables.

use cfe_core::{
    Diagnostic, ExprId, ExprKind, Fixity, HoldId, Id, Level, Precedence, RuleId, RuleKind, Span,
};

use super::scope::Scope;
use super::variables::Variable;
use super::{Lowering, Want};
use crate::{ast, codes};

impl<'a> Lowering<'a> {
    /// The whole body of `rule`, which is the only place for a table.
    pub(super) fn body(
        &mut self,
        rule: RuleId,
        parameters: Vec<Variable<'a>>,
        body: &'a ast::Expr,
        scope: &Scope<'a>,
    ) -> ExprId {
        let value = self.grammar.rules[rule].value.clone();
        let want = Want::declared(value.as_ref());
        let ast::ExprKind::Precedence(written) = &body.kind else {
            return self.expr(body, scope, want);
        };
        let mut scope = scope.clone();
        scope.table = Some((rule, parameters.into()));
        let hold = HoldId::from_index(self.holds);
        self.holds += 1;
        let (mut levels, mut atoms) = (Vec::new(), Vec::new());
        for level in written {
            let Some(fixity) = level.fixity else {
                atoms
                    .extend(level.body.alternatives().iter().map(|it| self.expr(it, &scope, want)));
                continue;
            };
            let min_level = levels.len() + usize::from(fixity != Fixity::Right);
            let operators = level.body.alternatives().iter().map(|operator| {
                let ast::ExprKind::Sequence(sequence) = &operator.kind else {
                    unreachable!("an operator has an operand and something else")
                };
                let left = (fixity != Fixity::Prefix).then_some(ExprKind::Held(hold));
                let right = (fixity != Fixity::Postfix).then_some(ExprKind::Operand { min_level });
                let kind = self.sequence(sequence, &scope, want, [left, right]);
                self.push(kind, operator.span, &scope)
            });
            levels.push(Level { fixity, operators: operators.collect() });
        }
        let atom = match atoms[..] {
            [only] => only,
            _ => self.push(ExprKind::Union(atoms), written[written.len() - 1].body.span, &scope),
        };
        self.push(ExprKind::Precedence(Precedence { hold, levels, atom }), body.span, &scope)
    }

    /// A table inside a larger expression becomes a rule, of the type that is wanted there.
    pub(super) fn nested_table(
        &mut self,
        table: &'a ast::Expr,
        scope: &Scope<'a>,
        want: Want,
    ) -> ExprKind {
        let span = Span { end: table.span.start + "precedence".len(), ..table.span };
        let value = want.known_type().cloned();
        if value.is_none() && (want.is_used() || has_labelled_operand(table)) {
            self.errors.push(
                Diagnostic::new(
                    codes::UNKNOWN_TYPE,
                    "the type of this table is not known",
                    span,
                    "",
                )
                .help("make it a rule of its own: `name -> Type = precedence { … };`"),
            );
        }
        let name = ast::Name { text: "precedence".to_owned(), span };
        let rule = self.new_rule(&name, RuleKind::Lifted, value);
        self.variables.open_fence();
        self.grammar.rules[rule].body = self.body(rule, Vec::new(), table, scope);
        let reach = self.variables.close_fence();
        self.refuse_reach(reach, span, "this table");
        ExprKind::Call(rule, Vec::new())
    }
}

fn has_labelled_operand(table: &ast::Expr) -> bool {
    table.walk().any(|expr| match &expr.kind {
        ast::ExprKind::Sequence(sequence) => (sequence.steps())
            .any(|(label, step)| label.is_some() && matches!(step.kind, ast::ExprKind::Operand)),
        _ => false,
    })
}
