//! Checks attributes, and reads those of the whole grammar.

use cfe_core::{DEFAULT_MAX_DEPTH, Diagnostic, Input, Span};

use crate::ast::{Attribute, Item, ItemKind, TokenKeyword};
use crate::codes;
use crate::imports::Files;
use crate::names::nearest;

/// What the `#![…]` lines say.
pub(crate) struct Settings {
    pub(crate) input: Input,
    pub(crate) max_depth: u32,
    pub(crate) skip_bom: bool,
    pub(crate) rewrite: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Grammar,
    Rule,
    Token,
    Contextual,
    Skip,
    Other,
}

/// Each attribute, where it can stand, and how it is written.
const KNOWN: &[(&str, &[Target], &str)] = &[
    ("input", &[Target::Grammar], "`#![input(bytes)]` or `#![input(tokens = Type)]`"),
    ("max_depth", &[Target::Grammar], "`#![max_depth(N)]`, with N from 1 to 4294967295"),
    ("skip_bom", &[Target::Grammar], "`#![skip_bom]`"),
    ("rewrite", &[Target::Grammar, Target::Rule], "`#[rewrite]` before a rule, or `#![rewrite]`"),
    ("stream", &[Target::Rule], "`#[stream]` before a `pub` rule"),
    ("tree", &[Target::Rule], "`#[tree]` before a `pub` rule"),
    ("contextual", &[Target::Contextual], "`#[contextual]` before a `token`"),
    ("aligned", &[Target::Token], "`#[aligned]` before a `token`"),
    (
        "beats",
        &[Target::Token, Target::Contextual, Target::Skip],
        "`#[beats(OTHER)]` before a `token` or `skip`",
    ),
];

pub(crate) fn settings(files: &Files, diagnostics: &mut Vec<Diagnostic>) -> Settings {
    for item in &files.items {
        let errors = item.attributes.iter().filter_map(|it| check(it, target_of(item)));
        diagnostics.extend(errors);
    }
    diagnostics.extend(files.attributes.iter().filter_map(|it| check(it, Target::Grammar)));

    // A misplaced attribute still counts, so that it is the only error.
    let all = || files.attributes.iter().chain(files.items.iter().flat_map(|it| &it.attributes));
    let named = |name: &'static str| all().filter(move |attribute| attribute.name.text == name);
    let inputs: Vec<_> = named("input").filter_map(|it| Some((input(it)?, it.span))).collect();
    let depths: Vec<_> = named("max_depth").filter_map(|it| Some((depth(it)?, it.span))).collect();
    if let Some((first, earlier)) = inputs.first() {
        let others = inputs.iter().filter(|(other, _)| !is_same_input(first, other));
        diagnostics.extend(others.map(|(_, span)| contradiction("input", *span, *earlier)));
    }
    if let Some(&(first, earlier)) = depths.first() {
        let others = depths.iter().filter(|(it, span)| *it != first && span.file == earlier.file);
        diagnostics.extend(others.map(|(_, span)| contradiction("max_depth", *span, earlier)));
    }

    let input = inputs.into_iter().next().map(|(input, _)| input).unwrap_or_default();
    if matches!(input, Input::Tokens(_)) {
        for attribute in ["skip_bom", "contextual", "aligned", "beats"].into_iter().flat_map(named)
        {
            let message = format!("`{}` needs the text of the input", attribute.name.text);
            diagnostics.push(
                Diagnostic::new(codes::WRONG_INPUT, message, attribute.span, "")
                    .note("with `#![input(tokens = …)]` the parser sees only your lexer's tokens")
                    .help("remove the attribute, or declare the tokens by patterns of text"),
            );
        }
    }
    Settings {
        input,
        max_depth: depths.first().map_or(DEFAULT_MAX_DEPTH, |&(depth, _)| depth),
        skip_bom: named("skip_bom").next().is_some(),
        rewrite: files.attributes.iter().any(|attribute| attribute.name.text == "rewrite"),
    }
}

fn target_of(item: &Item) -> Target {
    match &item.kind {
        ItemKind::Rule(_) => Target::Rule,
        ItemKind::Token(token) if token.keyword == TokenKeyword::Skip => Target::Skip,
        ItemKind::Token(_) if item.attribute("contextual").is_some() => Target::Contextual,
        ItemKind::Token(_) => Target::Token,
        _ => Target::Other,
    }
}

fn check(attribute: &Attribute, target: Target) -> Option<Diagnostic> {
    let name = attribute.name.text.as_str();
    let error = |message: String| Diagnostic::new(codes::ATTRIBUTE, message, attribute.span, "");
    let Some((_, targets, usage)) = KNOWN.iter().find(|(known, ..)| *known == name) else {
        let names = KNOWN.iter().map(|(known, ..)| *known);
        let help = match nearest(name, names.clone()) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("the attributes are {}", names.collect::<Vec<_>>().join(", ")),
        };
        return Some(error(format!("there is no attribute `{name}`")).help(help));
    };
    let well_formed = match name {
        "input" => input(attribute).is_some(),
        "max_depth" => depth(attribute).is_some(),
        "beats" => {
            !attribute.settings.is_empty() && attribute.settings.iter().all(|(_, ty)| ty.is_none())
        }
        _ => attribute.settings.is_empty(),
    };
    let message = match (targets.contains(&target), well_formed) {
        (true, true) => return None,
        (true, false) => format!("`{name}` is not written like this"),
        (false, _) if name == "aligned" => return Some(misplaced_aligned(attribute.span, target)),
        (false, _) => format!("`{name}` does not apply here"),
    };
    Some(error(message).help(format!("write {usage}")))
}

fn misplaced_aligned(span: Span, target: Target) -> Diagnostic {
    let (what, why, help) = match target {
        Target::Skip => {
            ("a `skip`", "skipped text may already stand in any column", "remove `#[aligned]`")
        }
        Target::Contextual => (
            "a contextual token",
            "an item's end is found before it is known which contextual tokens can come next",
            "remove `#[contextual]`, which reserves the token's text, or remove `#[aligned]`",
        ),
        _ => (
            "anything but a token",
            "the mark lets one token stand in the column of the `block` item that it continues",
            "declare that token, as in `#[aligned] token ELSE = \"else\";`; rules can still write `\"else\"`",
        ),
    };
    let message = format!("`#[aligned]` does not apply to {what}");
    Diagnostic::new(codes::MISPLACED_ALIGNED, message, span, "").note(why).help(help)
}

fn input(attribute: &Attribute) -> Option<Input> {
    match &attribute.settings[..] {
        [(kind, None)] if kind.text == "bytes" => Some(Input::Bytes),
        [(kind, Some(ty))] if kind.text == "tokens" => Some(Input::Tokens(ty.clone())),
        _ => None,
    }
}

fn is_same_input(first: &Input, second: &Input) -> bool {
    match (first, second) {
        (Input::Tokens(first), Input::Tokens(second)) => first.text == second.text,
        _ => first == second,
    }
}

fn depth(attribute: &Attribute) -> Option<u32> {
    let [(number, None)] = &attribute.settings[..] else { return None };
    number.text.replace('_', "").parse().ok().filter(|&depth| depth > 0)
}

fn contradiction(name: &str, span: Span, earlier: Span) -> Diagnostic {
    Diagnostic::new(codes::ATTRIBUTE, format!("`{name}` is set twice, differently"), span, "")
        .label(earlier, "first set here")
        .help("keep one of the two")
}
