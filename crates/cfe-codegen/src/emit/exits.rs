//! The places where an `=>?` block gives its result.
//!
//! A block that uses `?` or `return` runs as a closure, which has one error type. Each result is
//! converted to it on its own, so that they need not agree with each other or with any `?`.

use std::ops::Range;

use cfe_core::RustCode;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Stmt};

/// The results of a block that have an error type of their own, as ranges of its text.
#[derive(Default)]
pub(super) struct Exits(Vec<Range<usize>>);

impl Exits {
    pub(super) fn of(code: &RustCode) -> Self {
        let mut exits = Self::default();
        if let Ok(mut block) = syn::parse_str::<Block>(&code.text) {
            exits.tail(&block);
            exits.visit_block_mut(&mut block);
        }
        exits
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `code` with each of its results converted.
    pub(super) fn converted(&self, code: &RustCode) -> RustCode {
        let marks =
            |range: &Range<usize>| [(range.start, "cfe::Message::wrapped("), (range.end, ")")];
        let mut marks: Vec<_> = self.0.iter().flat_map(marks).collect();
        marks.sort_unstable();
        let mut converted = code.clone();
        marks.into_iter().rev().for_each(|(offset, mark)| converted.text.insert_str(offset, mark));
        converted
    }

    fn tail(&mut self, block: &Block) {
        if let Some(Stmt::Expr(last, None)) = block.stmts.last() {
            self.result(last);
        }
    }

    fn result(&mut self, expr: &Expr) {
        match expr {
            Expr::Block(inner) if inner.label.is_none() => self.tail(&inner.block),
            Expr::If(choice) => {
                self.tail(&choice.then_branch);
                choice.else_branch.iter().for_each(|(_, otherwise)| self.result(otherwise));
            }
            Expr::Match(choice) => choice.arms.iter().for_each(|arm| self.result(&arm.body)),
            Expr::Loop(_) | Expr::Return(_) => {}
            Expr::Macro(call) if NEVER_RETURN.iter().any(|name| call.mac.path.is_ident(name)) => {}
            Expr::Call(call) if takes_any_error(call) => {}
            _ => self.0.push(expr.span().byte_range()),
        }
    }
}

const NEVER_RETURN: [&str; 4] = ["panic", "todo", "unimplemented", "unreachable"];

/// Whether `call` is `Ok(…)` or `Err(….into())`.
fn takes_any_error(call: &syn::ExprCall) -> bool {
    let Expr::Path(function) = &*call.func else { return false };
    let converts =
        matches!(call.args.first(), Some(Expr::MethodCall(last)) if last.method == "into");
    function.path.is_ident("Ok") || function.path.is_ident("Err") && converts
}

impl VisitMut for Exits {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Async(_) | Expr::Closure(_) => return,
            Expr::Return(exit) => exit.expr.iter().for_each(|result| self.result(result)),
            _ => {}
        }
        visit_mut::visit_expr_mut(self, expr);
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}
