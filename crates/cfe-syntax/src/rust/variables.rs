//! Finds where a block names variables, and how it can leave early.

use std::collections::BTreeSet;
use std::ops::Range;

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Token};

use super::{format_string, is_mark};

/// A place in a block that could name a variable.
#[derive(Clone, Debug)]
pub(super) struct Occurrence {
    pub(super) name: String,
    pub(super) range: Range<usize>,
    /// For `Struct { name }`, where `name: ` must go if the variable is renamed.
    pub(super) shorthand: Option<usize>,
}

/// A way out of a block other than its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Exit {
    Try,
    Return,
    /// `break` or `continue`, with no loop around it.
    Jump,
    /// A macro from outside the standard library, which may hide a `return`.
    Macro,
}

#[derive(Default)]
pub(super) struct Survey {
    pub(super) occurrences: Vec<Occurrence>,
    /// The names that patterns in the block bind.
    pub(super) bound: BTreeSet<String>,
    pub(super) exits: Vec<(Exit, Range<usize>)>,
    /// The closures and items around the place being visited.
    functions: usize,
    loops: usize,
    shorthand: Option<usize>,
}

/// Macros that never return, each with the position of its format string.
const STANDARD_MACROS: &[(&[&str], Option<usize>)] = &[
    (&["vec", "matches", "concat", "stringify", "dbg", "cfg", "env"], None),
    (&["format", "format_args", "print", "println", "eprint", "eprintln"], Some(0)),
    (&["panic", "unreachable", "todo", "unimplemented"], Some(0)),
    (&["write", "writeln", "assert", "debug_assert"], Some(1)),
    (&["assert_eq", "assert_ne", "debug_assert_eq", "debug_assert_ne"], Some(2)),
];

impl Survey {
    pub(super) fn of(block: &mut syn::Block) -> Self {
        let mut survey = Self::default();
        survey.visit_block_mut(block);
        survey.occurrences.sort_by_key(|occurrence| occurrence.range.start);
        survey
    }

    fn variable(&mut self, name: &Ident) {
        let (range, shorthand) = (name.span().byte_range(), self.shorthand.take());
        self.occurrences.push(Occurrence { name: name.unraw().to_string(), range, shorthand });
    }

    fn exit(&mut self, exit: Exit, span: proc_macro2::Span) {
        if self.functions == 0 {
            self.exits.push((exit, span.byte_range()));
        }
    }

    fn format_string(&mut self, literal: &proc_macro2::Literal) {
        let (text, start) = (literal.to_string(), literal.span().byte_range().start);
        if text.starts_with(['"', 'r']) {
            self.occurrences.extend(format_string::captures(&text).into_iter().map(|range| {
                let name = text[range.clone()].to_owned();
                Occurrence { name, range: start + range.start..start + range.end, shorthand: None }
            }));
        }
    }

    /// The input of a macro whose syntax is unknown.
    fn tokens(&mut self, tokens: TokenStream) {
        let trees: Vec<_> = tokens.into_iter().collect();
        for (index, tree) in trees.iter().enumerate() {
            let mark_at = |distance, mark| {
                let tree = index.checked_add_signed(distance).and_then(|index| trees.get(index));
                tree.is_some_and(|tree| is_mark(tree, mark))
            };
            let is_member = mark_at(-1, '.') && !mark_at(-2, '.');
            let is_path =
                mark_at(-1, ':') && mark_at(-2, ':') || mark_at(1, ':') && mark_at(2, ':');
            match tree {
                TokenTree::Ident(name) if !(is_member || is_path || mark_at(-1, '\'')) => {
                    self.variable(name);
                }
                TokenTree::Group(group) => match struct_literal(&trees[..index], group) {
                    Some(mut literal) => self.visit_expr_struct_mut(&mut literal),
                    None => self.tokens(group.stream()),
                },
                TokenTree::Literal(literal) => self.format_string(literal),
                TokenTree::Punct(mark) if mark.as_char() == '?' => {
                    self.exit(Exit::Macro, mark.span())
                }
                _ => {}
            }
        }
    }
}

/// `Name { fields }`, where a field's name is not a variable.
fn struct_literal(before: &[TokenTree], fields: &Group) -> Option<syn::ExprStruct> {
    let name = before.last().filter(|name| matches!(name, TokenTree::Ident(_)))?;
    name.to_string().chars().next().filter(|initial| initial.is_uppercase())?;
    syn::parse2(TokenStream::from_iter([name.clone(), fields.clone().into()])).ok()
}

/// The input of a macro like `f!(a, b)` or `vec![a; n]`.
fn expressions(input: ParseStream<'_>) -> syn::Result<Vec<Expr>> {
    let mut found = Vec::new();
    while !input.is_empty() {
        found.push(input.parse()?);
        if !input.is_empty() && input.parse::<Option<Token![;]>>()?.is_none() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(found)
}

impl VisitMut for Survey {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match &*expr {
            Expr::Path(path) if path.qself.is_none() => {
                path.path.get_ident().into_iter().for_each(|name| self.variable(name));
            }
            Expr::Try(attempt) => self.exit(Exit::Try, attempt.question_token.span),
            Expr::Return(exit) => self.exit(Exit::Return, exit.return_token.span),
            Expr::Break(exit) if self.loops == 0 && exit.label.is_none() => {
                self.exit(Exit::Jump, exit.break_token.span);
            }
            Expr::Continue(exit) if self.loops == 0 => {
                self.exit(Exit::Jump, exit.continue_token.span)
            }
            Expr::Verbatim(tokens) => self.tokens(tokens.clone()),
            _ => {}
        }
        let function = usize::from(matches!(expr, Expr::Closure(_) | Expr::Async(_)));
        let repeats =
            usize::from(matches!(expr, Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_)));
        (self.functions, self.loops) = (self.functions + function, self.loops + repeats);
        visit_mut::visit_expr_mut(self, expr);
        (self.functions, self.loops) = (self.functions - function, self.loops - repeats);
    }

    fn visit_item_mut(&mut self, item: &mut syn::Item) {
        // Of all items, only a macro can see the variables around it.
        if let syn::Item::Macro(definition) = item {
            self.tokens(definition.mac.tokens.clone());
        }
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        if let (syn::Member::Named(name), None) = (&field.member, &field.colon_token) {
            self.shorthand = Some(name.span().byte_range().start);
        }
        visit_mut::visit_field_value_mut(self, field);
    }

    fn visit_field_pat_mut(&mut self, field: &mut syn::FieldPat) {
        if let (syn::Pat::Ident(pattern), None) = (&*field.pat, &field.colon_token) {
            let by_ref = pattern.by_ref.as_ref().map(|word| word.span);
            let first = by_ref.or(pattern.mutability.as_ref().map(|word| word.span));
            self.shorthand = Some(first.unwrap_or(pattern.ident.span()).byte_range().start);
        }
        visit_mut::visit_field_pat_mut(self, field);
    }

    fn visit_pat_ident_mut(&mut self, pattern: &mut syn::PatIdent) {
        self.variable(&pattern.ident);
        self.bound.insert(pattern.ident.unraw().to_string());
        visit_mut::visit_pat_ident_mut(self, pattern);
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let Some(name) = call.path.segments.last().map(|segment| &segment.ident) else { return };
        let standard = STANDARD_MACROS.iter().find(|(names, _)| names.iter().any(|it| name == it));
        if standard.is_none() {
            self.exit(Exit::Macro, name.span());
        }
        let Ok(mut arguments) = call.parse_body_with(expressions) else {
            return self.tokens(call.tokens.clone());
        };
        for (position, argument) in arguments.iter_mut().enumerate() {
            if let Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. }) = argument
                && standard.is_none_or(|(_, format)| *format == Some(position))
            {
                self.format_string(&text.token());
            }
            self.visit_expr_mut(argument);
        }
    }
}
