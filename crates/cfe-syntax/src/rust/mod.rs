//! The Rust in a grammar, read with syn.

mod block;
mod format_string;
mod text;
mod variables;

use cfe_core::{Diagnostic, Span};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::parse::Parser;

use crate::{codes, limits};
pub(crate) use block::{Block, Place, external_token};
pub(crate) use text::{has_placeholder, substitute, type_text, use_items};

/// The words that not even `r#` makes into the name of a variable.
pub(crate) const NEVER_VARIABLES: [&str; 5] = ["self", "Self", "super", "crate", "_"];

type Parsed<T> = Result<T, Box<Diagnostic>>;

/// Parses `text`, which was written at `span`. `what` names it in an error.
fn parse<P: Parser>(parser: P, text: &str, span: Span, what: &str) -> Parsed<P::Output> {
    let error = |place: proc_macro2::Span, label: String| {
        let mut range = place.byte_range();
        // syn has no place for the end of the text.
        if range.end == 0 && label.contains("end of input") {
            range = text.len()..text.len();
        }
        let span = Span { start: span.start + range.start, end: span.start + range.end, ..span };
        let label = label.replace("end of input", &format!("end of the {what}"));
        Diagnostic::new(codes::RUST_SYNTAX, format!("this {what} is not valid Rust"), span, label)
            .help("mend it as you would in a `.rs` file")
    };
    let tokens: TokenStream = text.parse().map_err(|lexical: proc_macro2::LexError| {
        error(lexical.span(), "a bracket is unmatched, or Rust has no such token".to_owned())
    })?;
    if is_too_deep(text, &tokens) {
        let message = format!("this {what} is too long or too deeply nested");
        let label = format!("one expression has more than {} tokens", limits::RUST_DEPTH);
        let error = Diagnostic::new(codes::LIMIT, message, Span { end: span.start, ..span }, label);
        return Err(Box::new(error.help("move it into a Rust module, and name it here")));
    }
    Ok(parser.parse2(tokens).map_err(|syntax| error(syntax.span(), syntax.to_string()))?)
}

/// syn recurses once for each operator as well as each bracket, so this counts the tokens of every
/// expression around a place. They are cut at `;` and `=>`, and at `,` outside `<…>` and `|…|`.
fn is_too_deep(text: &str, tokens: &TokenStream) -> bool {
    if text.len() <= limits::RUST_DEPTH {
        return false;
    }
    let mut pending = vec![(tokens.clone(), 0)];
    while let Some((stream, around)) = pending.pop() {
        let trees: Vec<_> = stream.into_iter().collect();
        for run in runs(&trees) {
            let depth = around + run.len();
            if depth > limits::RUST_DEPTH {
                return true;
            }
            pending.extend(run.iter().filter_map(|tree| match tree {
                TokenTree::Group(group) => Some((group.stream(), depth)),
                _ => None,
            }));
        }
    }
    false
}

fn runs(trees: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    let mut may_nest = false;
    trees.chunk_by(move |last, next| {
        let ends = match (last, next) {
            (TokenTree::Punct(mark), _) if matches!(mark.as_char(), '<' | '|') => {
                may_nest = true;
                false
            }
            (TokenTree::Punct(mark), _) if mark.as_char() == ',' => !may_nest,
            (TokenTree::Group(group), TokenTree::Ident(word)) => {
                group.delimiter() == Delimiter::Brace
                    && word != "else"
                    && word != "as"
                    && word != "in"
            }
            _ => is_mark(last, ';') || is_fat_arrow(last, next),
        };
        may_nest &= !ends;
        !ends
    })
}

fn is_mark(tree: &TokenTree, mark: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == mark)
}

fn is_fat_arrow(first: &TokenTree, second: &TokenTree) -> bool {
    matches!(first, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint)
        && is_mark(first, '=')
        && is_mark(second, '>')
}
