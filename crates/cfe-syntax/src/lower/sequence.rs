//! Lowers sequences, working out which of their values are used.

use std::collections::BTreeSet;

use cfe_core::{Action, Binding, ExprKind, Item, Sequence};

use super::scope::Scope;
use super::{Lowering, Want};
use crate::ast::{self, Element};

impl<'a> Lowering<'a> {
    /// `operands` take the place of the first and last step of an operator.
    pub(super) fn sequence(
        &mut self,
        sequence: &'a ast::Sequence,
        scope: &Scope<'a>,
        want: Want,
        operands: [Option<ExprKind>; 2],
    ) -> ExprKind {
        let [mut first, mut last] = operands;
        let height = self.variables.height();
        let mut scope = scope.clone();
        let keeps_rust = !scope.drops_rust;
        let wants = wants(sequence, want);
        let steps_end = sequence.steps_end();
        let mut items = Vec::new();
        for (index, element) in sequence.elements.iter().enumerate() {
            match element {
                Element::Step(label, step) => {
                    let is_last = index + 1 == steps_end;
                    let step = match first.take().or_else(|| last.take_if(|_| is_last)) {
                        Some(operand) => self.push(operand, step.span, &scope),
                        None if keeps_rust => self.expr(step, &scope, wants[index]),
                        None => self.expr(step, &scope, Want::Nothing),
                    };
                    let label = label.as_ref().filter(|_| keeps_rust);
                    items.push(Item::Parse(label.map(|label| self.bind(label, &mut scope)), step));
                }
                Element::Local(binding, value) if keeps_rust => {
                    let value = self.code(value, &scope);
                    items.push(Item::Let(self.bind(binding, &mut scope), None, value));
                }
                Element::Local(..) => {}
                Element::Guard(test, message) => {
                    self.spend(message.len() / 32, test.code.span, &scope);
                    items.push(Item::Guard(self.code(test, &scope), message.clone()));
                }
            }
        }
        let action = sequence.action.as_ref().filter(|_| keeps_rust);
        let action =
            action.map(|(kind, block)| Action { kind: *kind, code: self.code(block, &scope) });
        self.variables.truncate(height);
        ExprKind::Sequence(Sequence { items, action })
    }

    fn bind(&mut self, binding: &'a ast::Binding, scope: &mut Scope<'a>) -> Binding {
        let variable = self.variables.bind(&binding.name, scope);
        let name = self.variables.name(variable);
        Binding { name, mutable: binding.mutable, span: binding.name.span }
    }
}

/// What is wanted of each element: the sequence may yield its value, or later Rust may name it.
fn wants<'t>(sequence: &ast::Sequence, whole: Want<'t>) -> Vec<Want<'t>> {
    let yielded = sequence.value_steps();
    let share = if yielded.len() == 1 { whole } else { whole.part() };
    let has_labels = sequence.steps().any(|(label, _)| label.is_some());
    let mut mentioned = BTreeSet::new();
    mentioned.extend(sequence.action.iter().flat_map(|(_, block)| &block.code.mentions));
    let mut wants = vec![Want::Nothing; sequence.elements.len()];
    for (element, want) in sequence.elements.iter().zip(&mut wants).rev() {
        match element {
            Element::Step(label, step) => {
                if share.is_used() && yielded.iter().any(|&it| std::ptr::eq(it, step)) {
                    *want = share;
                } else if label.as_ref().is_some_and(|label| mentioned.contains(&label.name.text)) {
                    *want = Want::Value(None);
                }
                if has_labels {
                    let blocks = step.walk().flat_map(ast::Expr::blocks);
                    mentioned.extend(blocks.flat_map(|block| &block.code.mentions));
                }
            }
            Element::Local(_, block) | Element::Guard(block, _) => {
                mentioned.extend(&block.code.mentions);
            }
        }
    }
    wants
}
