//! Checks the heads of items, and warns of unused ones that the core never sees.

use std::collections::{BTreeMap, BTreeSet};

use cfe_core::{Diagnostic, Id};

use crate::ast::{Item, ItemKind, Name, Rule};
use crate::names::duplicate;
use crate::{Context, codes, has_errors, rust};

pub(super) fn check(context: &Context<'_>, diagnostics: &mut Vec<Diagnostic>) {
    let mut stores = BTreeMap::new();
    for item in &context.files.items {
        match &item.kind {
            ItemKind::Rule(rule) => check_rule(item, rule, diagnostics),
            ItemKind::Store(name, ty) => {
                if rust::NEVER_VARIABLES.contains(&name.text.as_str()) {
                    let message = format!("Rust cannot call a variable `{}`", name.text);
                    let error = Diagnostic::new(codes::RUST_SYNTAX, message, name.span, "");
                    diagnostics.push(error.help("give the store another name"));
                }
                let (first, first_type) = *stores.entry(&name.text).or_insert((name, ty));
                // Two files may each ask for the same store.
                let is_shared = first.span.file != name.span.file && first_type.text == ty.text;
                if first.span != name.span && !is_shared {
                    diagnostics.push(duplicate(name, first).help("rename one, or remove it"));
                }
            }
            _ => {}
        }
    }
    diagnostics.extend(clashing_entry_points(context));
    if !has_errors(diagnostics) {
        warn_of_unused(&context.files.items, diagnostics);
    }
}

fn check_rule(item: &Item, rule: &Rule, diagnostics: &mut Vec<Diagnostic>) {
    let mut seen = BTreeMap::new();
    for name in rule.parameters.iter().map(|parameter| &parameter.name) {
        let first = *seen.entry(&name.text).or_insert(name);
        if first.span != name.span {
            diagnostics.push(duplicate(name, first).help("rename one of the parameters"));
        }
    }
    let name = &rule.name.text;
    let error = |message: String, span| Diagnostic::new(codes::ENTRY_POINT, message, span, "");
    match rule.public {
        Some(span) if !rule.parameters.is_empty() => diagnostics.push(
            error(format!("`{name}` has parameters, so it cannot be an entry point"), span)
                .help(format!("add a rule that gives the arguments: `pub start = {name}<…>;`"))
                .help("to pass a value in from the caller, declare `state name: Type;`"),
        ),
        Some(_) => {}
        None => {
            if let Some(attribute) = item.attribute("stream").or(item.attribute("tree")) {
                let message =
                    format!("`{}` adds entry points to a `pub` rule", attribute.name.text);
                diagnostics
                    .push(error(message, attribute.span).help(format!("write `pub {name}`")));
            }
        }
    }
    if name == "_" {
        diagnostics.push(
            Diagnostic::new(codes::PRECEDENCE, "`_` cannot name a rule", rule.name.span, "")
                .note("`_` is an operand in `precedence`")
                .help("to pass over white space, write `skip = [ \\t\\n]+;`"),
        );
    }
}

/// `pub a` and `pub a_prefix` would both generate `parse_a_prefix`.
fn clashing_entry_points(context: &Context<'_>) -> Vec<Diagnostic> {
    let public = context.files.rules().filter(|(_, rule)| rule.public.is_some());
    let names: BTreeMap<_, _> =
        public.map(|(_, rule)| (rule.name.text.as_str(), rule.name.span)).collect();
    let clashes = names.iter().filter_map(|(name, &span)| {
        let &other = names.get(name.strip_suffix("_prefix")?)?;
        let message = format!("two rules would generate `parse_{name}`");
        let error = Diagnostic::new(codes::DUPLICATE_NAME, message, span, "as its whole parse")
            .label(other, "as its prefix parse")
            .help("rename one, or remove its `pub`");
        Some(error)
    });
    clashes.collect()
}

fn warn_of_unused(items: &[Item], diagnostics: &mut Vec<Diagnostic>) {
    let mut used = BTreeSet::new();
    let mut candidates: Vec<(&Name, &str)> = Vec::new();
    for item in items {
        let (own, body) = match &item.kind {
            ItemKind::Rule(rule) => {
                candidates.extend(rule.is_template().then_some((&rule.name, "template")));
                (Some(&rule.name.text), &rule.body)
            }
            ItemKind::Fragment(name, body) => {
                candidates.push((name, "fragment"));
                (Some(&name.text), body)
            }
            _ => match item.pattern() {
                Some(pattern) => (None, pattern),
                None => continue,
            },
        };
        used.extend(body.references().map(|(name, _)| &name.text).filter(|&it| Some(it) != own));
    }
    // An imported file is a library, of which a grammar takes what it needs.
    candidates.retain(|(name, _)| name.span.file.index() == 0 && !name.text.starts_with('_'));
    for (name, kind) in candidates.into_iter().filter(|(name, _)| !used.contains(&name.text)) {
        let message = format!("the {kind} `{}` is never used", name.text);
        let help = format!("remove it, or name it `_{}`", name.text);
        diagnostics.push(Diagnostic::new(codes::UNUSED, message, name.span, "").help(help));
    }
}
