//! An `#[aligned]` token continues an item of a `block`, so it must not also start one.

use crate::explain::span_of;
use crate::typing::{Form, NodeId, Typing};
use crate::{Diagnostic, ExprKind, Grammar, Layout, Lexicon, TokenId, codes};

/// An error for each marked token that can start an item, at the first block where it can.
pub(super) fn check(grammar: &Grammar, typing: &Typing) -> impl Iterator<Item = Diagnostic> {
    let faults = move |lexicon: &Lexicon| {
        let aligned = lexicon.aligned();
        let errors = aligned.iter().filter_map(|symbol| {
            let starts = |node: NodeId| typing.types[node].first.contains(symbol);
            let is_block =
                |expr| matches!(grammar.exprs[expr].kind, ExprKind::Layout(Layout::Block, _));
            let is_layout = |node: NodeId| matches!(typing.nodes[node].form, Form::Layout(_));
            let layouts = typing.nodes.ids().filter(|&node| is_layout(node) && starts(node));
            let block = layouts.filter_map(|node| typing.expr(node)).find(|&e| is_block(e))?;
            let token = &lexicon.tokens[TokenId::from_symbol(symbol)];
            let name = &token.description;
            let message = format!("{name} is `#[aligned]`, but can start an item of a `block`");
            let label = format!("an item can start with {name}");
            let error =
                Diagnostic::new(codes::ALIGNED_START, message, span_of(grammar, block), label)
                    .label(token.span, "this token is marked")
                    .note(format!(
                        "in the block's column, {name} would continue the item before it"
                    ))
                    .help(format!("make {name} a later part of the item that it continues"))
                    .help("or remove `#[aligned]`");
            Some(error)
        });
        Vec::from_iter(errors)
    };
    grammar.lexicon.iter().flat_map(faults)
}
