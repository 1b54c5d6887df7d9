//! What `#[stream]` and `#[tree]` need of a grammar besides its types.

use crate::explain::span_of;
use crate::{Diagnostic, ExprKind, Grammar, Input, RuleId, Span, codes};

pub(super) fn check(grammar: &Grammar) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for (id, rule) in grammar.rules.iter() {
        let entry = rule.entry.unwrap_or_default();
        found.extend(entry.tree.and_then(|mark| tree(grammar, id, mark)));
        found.extend(entry.stream.and_then(|mark| stream(grammar, id, mark)));
    }
    found
}

fn tree(grammar: &Grammar, rule: RuleId, mark: Span) -> Option<Diagnostic> {
    needs_text(grammar, "tree", mark).or_else(|| {
        let (span, what) = steering_rust(grammar, rule)?;
        let name = &grammar.rules[rule].name;
        let message = format!("`{name}` cannot have a tree, because it needs Rust to parse");
        let error = Diagnostic::new(codes::TREE_NEEDS_RUST, message, mark, "a tree runs no Rust")
            .label(span, format!("{what} decides how much is read"))
            .help("remove `#[tree]`, or match this part with a token or a plain repetition");
        Some(error)
    })
}

fn stream(grammar: &Grammar, rule: RuleId, mark: Span) -> Option<Diagnostic> {
    needs_text(grammar, "stream", mark).or_else(|| {
        let (span, what) = steering_rust(grammar, rule)?;
        let name = &grammar.rules[rule].name;
        let message = format!("`read_{name}` and `feed_{name}` hold items back");
        let label = "a reader finds the end of an item before it runs any Rust";
        let warning = Diagnostic::new(codes::STREAM_NEEDS_RUST, message, mark, label)
            .label(span, format!("{what} decides how much is read"))
            .note("an item with this part waits for the end of the input, or for twice the stream's limit")
            .help(format!("to answer each item at once, find its end yourself and call `parse_{name}`"));
        Some(warning)
    })
}

fn needs_text(grammar: &Grammar, attribute: &str, mark: Span) -> Option<Diagnostic> {
    let Input::Tokens(ty) = &grammar.input else { return None };
    let message = format!("`#[{attribute}]` needs the text of the input");
    let error = Diagnostic::new(codes::NEEDS_TEXT, message, mark, "")
        .label(ty.span, "this grammar sees only the tokens of another lexer")
        .help(format!("remove `#[{attribute}]`, or declare the tokens' patterns in the grammar"));
    Some(error)
}

fn steering_rust(grammar: &Grammar, rule: RuleId) -> Option<(Span, &'static str)> {
    let expr = grammar.steering_rust(rule)?;
    Some(match &grammar.exprs[expr].kind {
        ExprKind::Extern { function, .. } => (function.span, "this function"),
        _ => (span_of(grammar, expr), "this count"),
    })
}
