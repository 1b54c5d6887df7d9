//! Types, patterns and `use` items, as text without comments.

use cfe_core::{Diagnostic, RustText, Span};
use proc_macro2::{TokenStream, TokenTree};
use syn::UseTree;
use syn::parse::Parse;

use super::parse;

pub(crate) fn type_text(text: &str, span: Span, diagnostics: &mut Vec<Diagnostic>) -> RustText {
    match parse(syn::Type::parse, text, span, "type") {
        Ok(_) => RustText { text: without_comments(text), span },
        Err(error) => {
            diagnostics.push(*error);
            RustText { text: "()".to_owned(), span }
        }
    }
}

/// One `use` item for each name, so that two files of a grammar can bring in the same one.
pub(crate) fn use_items(text: &str, span: Span, errors: &mut Vec<Diagnostic>) -> Vec<RustText> {
    let mut paths = Vec::new();
    match parse(syn::ItemUse::parse, text, span, "`use` item") {
        Ok(item) => flatten(item.leading_colon.map_or("", |_| "::"), &item.tree, &mut paths),
        Err(error) => errors.push(*error),
    }
    paths.into_iter().map(|path| RustText { text: format!("use {path};"), span }).collect()
}

fn flatten(prefix: &str, tree: &UseTree, paths: &mut Vec<String>) {
    let leaf = |name: &syn::Ident| match prefix.strip_suffix("::") {
        Some(parent) if name == "self" => parent.to_owned(),
        _ => format!("{prefix}{name}"),
    };
    match tree {
        UseTree::Path(path) => flatten(&format!("{prefix}{}::", path.ident), &path.tree, paths),
        UseTree::Name(name) => paths.push(leaf(&name.ident)),
        UseTree::Rename(rename) => {
            paths.push(format!("{} as {}", leaf(&rename.ident), rename.rename))
        }
        UseTree::Glob(_) => paths.push(format!("{prefix}*")),
        UseTree::Group(group) => group.items.iter().for_each(|tree| flatten(prefix, tree, paths)),
    }
}

/// `text` on one line, with a space for each gap between tokens.
pub(super) fn without_comments(text: &str) -> String {
    fn leaves(tokens: TokenStream, spans: &mut Vec<proc_macro2::Span>) {
        for tree in tokens {
            if let TokenTree::Group(group) = tree {
                spans.push(group.span_open());
                leaves(group.stream(), spans);
                spans.push(group.span_close());
            } else {
                spans.push(tree.span());
            }
        }
    }
    if !text.contains(['/', '\n']) {
        return text.trim().to_owned();
    }
    let mut spans = Vec::new();
    leaves(text.parse().unwrap_or_default(), &mut spans);
    let (mut line, mut end) = (String::new(), 0);
    for range in spans.iter().map(proc_macro2::Span::byte_range) {
        if range.start > end && end > 0 {
            line.push(' ');
        }
        line.push_str(&text[range.start.max(end)..range.end.max(end)]);
        end = end.max(range.end);
    }
    line
}

/// `ty`, with each name that is a whole type replaced where `replacement` has one.
pub(crate) fn substitute(ty: &str, mut replacement: impl FnMut(&str) -> Option<String>) -> String {
    let is_letter = |character: char| character == '_' || character.is_alphanumeric();
    let mut result = String::new();
    let mut rest = ty;
    while let Some(start) = rest.find(is_letter) {
        result.push_str(&rest[..start]);
        let length = rest[start..].find(|next| !is_letter(next)).unwrap_or(rest.len() - start);
        let (word, after) = rest[start..].split_at(length);
        let (before, next) = (result.trim_end(), after.trim_start());
        let is_part = before.ends_with("::")
            || before.ends_with(['\'', '#'])
            || next.starts_with([':', '<', '=', '!', '(']);
        let replaced = if is_part { None } else { replacement(word) };
        result.push_str(replaced.as_deref().unwrap_or(word));
        rest = after;
    }
    result + rest
}

/// Whether a part of `ty` is `_`.
pub(crate) fn has_placeholder(ty: &str) -> bool {
    substitute(ty, |word| (word == "_").then(String::new)) != ty
}
