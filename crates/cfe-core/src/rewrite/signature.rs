//! Equality of expressions, wherever they were written.

use crate::{ExprId, ExprKind, Grammar, Item};

/// A text that two expressions share only if they parse alike and run the same Rust.
pub(crate) fn signature(grammar: &Grammar, root: ExprId) -> String {
    let mut text = String::new();
    for expr in grammar.walk(root) {
        let kind = &grammar.exprs[expr].kind;
        let details = match kind {
            ExprKind::Symbols { set, .. } => format!("{set:?}"),
            ExprKind::Sequence(sequence) => {
                let items: Vec<_> = sequence.items.iter().map(item_signature).collect();
                format!("{items:?} {:?}", sequence.action.as_ref().map(|action| action.kind))
            }
            ExprKind::Union(sides) => sides.len().to_string(),
            ExprKind::Repeat { min, max, .. } => format!("{min} {max:?}"),
            ExprKind::Call(rule, _) => format!("{rule:?}"),
            ExprKind::Typed(_, ty) => format!("{:?}", ty.text),
            ExprKind::Layout(layout, _) => format!("{layout:?}"),
            ExprKind::Operand { min_level } => min_level.to_string(),
            ExprKind::Held(hold)
            | ExprKind::Factored { hold, .. }
            | ExprKind::Fold { hold, .. } => format!("{hold:?}"),
            ExprKind::Precedence(table) => format!("{:?}", table.hold),
            ExprKind::End
            | ExprKind::Optional(_)
            | ExprKind::Counted { .. }
            | ExprKind::Slice(_)
            | ExprKind::Greedy(_)
            | ExprKind::Extern { .. } => String::new(),
        };
        let code: Vec<_> = kind.code().into_iter().map(|code| &code.text).collect();
        text += &format!("{:?} {details} {code:?}\n", std::mem::discriminant(kind));
    }
    text
}

fn item_signature(item: &Item) -> String {
    match item {
        Item::Parse(label, _) => format!("{:?}", label.as_ref().map(|l| (&l.name, l.mutable))),
        Item::Let(local, ty, _) => {
            format!("let {} {} {:?}", local.name, local.mutable, ty.as_ref().map(|ty| &ty.text))
        }
        Item::Guard(_, message) => format!("if {message}"),
    }
}
