//! Lowers each form of expression.

use cfe_core::{ExprId, ExprKind, Item, RustCode, Sequence, Span, SymbolSet};

use super::scope::{Local, Scope};
use super::{Lowering, Want};
use crate::ast::{self, Argument, Literal, Name, Quotes};
use crate::names::{Builtin, Meaning};
use crate::rust::Block;

pub(super) const NOTHING: ExprKind = ExprKind::Union(Vec::new());

const VALID: &str = "validation has found every error";

/// A sequence of unlabelled items.
fn in_turn(items: impl IntoIterator<Item = ExprId>) -> ExprKind {
    let items = items.into_iter().map(|item| Item::Parse(None, item)).collect();
    ExprKind::Sequence(Sequence { items, action: None })
}

impl<'a> Lowering<'a> {
    pub(super) fn expr(&mut self, expr: &'a ast::Expr, scope: &Scope<'a>, want: Want) -> ExprId {
        if !self.spend(1, expr.span, scope) {
            return self.push(NOTHING, expr.span, scope);
        }
        self.depth += 1;
        let lowered = self.form(expr, scope, want);
        self.depth -= 1;
        lowered
    }

    fn form(&mut self, expr: &'a ast::Expr, scope: &Scope<'a>, want: Want) -> ExprId {
        let span = expr.span;
        let kind = match &expr.kind {
            ast::ExprKind::Empty => in_turn([]),
            ast::ExprKind::Nothing => NOTHING,
            ast::ExprKind::Literal(literal) => self.literal(literal, scope),
            ast::ExprKind::Class(text) => {
                let set = self.context.alphabet.class(text, span).expect(VALID);
                self.spend(set.ranges().len() / 16 + text.len() / 64, span, scope);
                ExprKind::Symbols { set, description: text.clone() }
            }
            ast::ExprKind::Reference(name, arguments) => {
                return self.reference(name, arguments, span, scope, want);
            }
            ast::ExprKind::Optional(item) => {
                ExprKind::Optional(self.expr(item, scope, want.part()))
            }
            ast::ExprKind::Repeat { item, min, max } => {
                ExprKind::Repeat { item: self.expr(item, scope, want.part()), min: *min, max: *max }
            }
            ast::ExprKind::Counted(item, count) => {
                let count = self.code(count, scope);
                ExprKind::Counted { item: self.expr(item, scope, want.part()), count }
            }
            ast::ExprKind::Slice(inner) => ExprKind::Slice(self.expr(inner, scope, Want::Nothing)),
            ast::ExprKind::Sequence(sequence) => self.sequence(sequence, scope, want, [None, None]),
            ast::ExprKind::Union(sides) => {
                ExprKind::Union(sides.iter().map(|side| self.expr(side, scope, want)).collect())
            }
            ast::ExprKind::Fixpoint { name, value, body } => {
                return self.fixpoint(name, value.as_ref(), body, span, scope, want);
            }
            ast::ExprKind::Precedence(_) => self.nested_table(expr, scope, want),
            ast::ExprKind::Operand => {
                let (rule, parameters) = scope.table.as_ref().expect(VALID);
                let arguments = parameters.iter().map(|&it| self.variables.forward(it, span));
                ExprKind::Call(*rule, arguments.collect())
            }
        };
        self.push(kind, span, scope)
    }

    fn literal(&mut self, literal: &Literal, scope: &Scope<'a>) -> ExprKind {
        let alphabet = &self.context.alphabet;
        self.spend(literal.units.len(), literal.span, scope);
        if let Some(tokens) = &mut self.tokens {
            let id = tokens.intern(literal, alphabet);
            return self.token(id);
        }
        let (symbols, case) = alphabet.literal(literal);
        let mut each = symbols.into_iter().map(|symbol| ExprKind::Symbols {
            set: case.variants(symbol),
            description: alphabet.describe(&[symbol]),
        });
        if literal.quotes == Quotes::Single {
            return each.next().expect(VALID);
        }
        let text = in_turn(each.map(|symbol| self.push(symbol, literal.span, scope)));
        ExprKind::Slice(self.push(text, literal.span, scope))
    }

    fn token(&self, id: cfe_core::TokenId) -> ExprKind {
        let description = self.tokens.as_ref().expect(VALID).lexicon.tokens[id].description.clone();
        ExprKind::Symbols { set: SymbolSet::single(id.symbol()), description }
    }

    fn reference(
        &mut self,
        name: &'a Name,
        arguments: &'a [Argument],
        span: Span,
        scope: &Scope<'a>,
        want: Want,
    ) -> ExprId {
        let kind = match scope.grammar(&name.text) {
            Some(Local::Argument(closure)) => return self.expr(closure.expr, &closure.scope, want),
            Some(Local::Fixpoint(rule)) => {
                *self.calls.entry(*rule).or_default() += 1;
                ExprKind::Call(*rule, Vec::new())
            }
            None => match self.context.names.resolve(name, arguments).expect(VALID) {
                Meaning::Rule(rule) if rule.is_template() => {
                    return self.template(rule, arguments, span, scope, want);
                }
                Meaning::Rule(rule) => {
                    ExprKind::Call(self.named[&rule.name.span], self.values(arguments, scope))
                }
                Meaning::Token(_) | Meaning::Fragment(_) => self
                    .token(self.tokens.as_ref().and_then(|it| it.named(&name.text)).expect(VALID)),
                Meaning::Builtin(builtin) => {
                    return self.builtin(builtin, arguments, span, scope, want);
                }
            },
        };
        self.push(kind, span, scope)
    }

    fn builtin(
        &mut self,
        builtin: Builtin,
        arguments: &'a [Argument],
        span: Span,
        scope: &Scope<'a>,
        want: Want,
    ) -> ExprId {
        let inner = || arguments[0].grammar().expect(VALID);
        let kind = match builtin {
            Builtin::Empty => in_turn([]),
            Builtin::Nothing => NOTHING,
            Builtin::End => ExprKind::End,
            Builtin::Any => {
                let (set, description) = self.context.alphabet.any();
                ExprKind::Symbols { set, description: description.to_owned() }
            }
            Builtin::Greedy => ExprKind::Greedy(self.expr(inner(), scope, want)),
            Builtin::Layout(layout) => {
                let want = if layout == cfe_core::Layout::Block { want.part() } else { want };
                ExprKind::Layout(layout, self.expr(inner(), scope, want))
            }
        };
        let id = self.push(kind, span, scope);
        if builtin == Builtin::Any {
            self.any_tokens.push(id);
        }
        id
    }

    /// The Rust values among `arguments`.
    pub(super) fn values(&mut self, arguments: &[Argument], scope: &Scope<'a>) -> Vec<RustCode> {
        let values = arguments.iter().filter_map(|argument| match argument {
            Argument::Value(block) => Some(self.code(block, scope)),
            Argument::Grammar(_) => None,
        });
        values.collect()
    }

    pub(super) fn code(&mut self, block: &Block, scope: &Scope<'a>) -> RustCode {
        self.spend(1 + block.code.text.len() / 32, block.code.span, scope);
        self.variables.code(block, scope)
    }

    /// `inner`, yielding `()` if its value is wanted at all.
    pub(super) fn as_unit(
        &mut self,
        inner: ExprId,
        span: Span,
        scope: &Scope<'a>,
        want: Want,
    ) -> ExprId {
        if !want.is_used() {
            return inner;
        }
        let empty = self.push(in_turn([]), span, scope);
        self.push(in_turn([empty, inner]), span, scope)
    }
}
