//! Warnings about rules and tokens that no parse can use.

use std::collections::BTreeSet;

use crate::explain::span_of;
use crate::notation::Notation;
use crate::tokens::Survey;
use crate::typing::{Form, NodeId, Typing};
use crate::{
    Diagnostic, Grammar, Id, Role, Rule, RuleId, RuleKind, Span, SymbolSet, TokenId, codes, graph,
};

pub(super) fn check(
    grammar: &Grammar,
    typing: &Typing,
    survey: Option<&Survey>,
) -> Vec<Diagnostic> {
    let mut found = unused_rules(grammar, typing);
    found.extend(unmatchable_rules(grammar, typing));
    found.extend(typing.nodes.ids().filter_map(|node| starved_item(grammar, typing, node)));
    found.extend(idle_tokens(grammar, typing, survey));
    found
}

/// An imported file is a library, and a leading `_` says that the name is idle on purpose.
fn expects_use(name: Option<&str>, span: Span) -> bool {
    span.file.index() == 0 && !name.is_some_and(|name| name.starts_with('_'))
}

fn unused_rules(grammar: &Grammar, typing: &Typing) -> Vec<Diagnostic> {
    let declared =
        |rule: &Rule| rule.kind == RuleKind::Named && expects_use(Some(&rule.name), rule.span);
    if grammar.rules.values().all(|rule| rule.entry.is_none()) {
        let warning = grammar.rules.values().find(|rule| declared(rule)).map(|rule| {
            Diagnostic::new(
                codes::NO_ENTRY,
                "no rule is `pub`, so there is no parser",
                rule.span,
                "",
            )
            .help(format!("write `pub {0}` to generate `parse_{0}`", rule.name))
        });
        return Vec::from_iter(warning);
    }
    let is_root = |&id: &RuleId| {
        let rule = &grammar.rules[id];
        rule.entry.is_some() || rule.kind == RuleKind::Named && rule.name.starts_with('_')
    };
    let reached = graph::postorder(&typing.calls(), grammar.rules.ids().filter(is_root));
    let reached = BTreeSet::from_iter(reached);
    let unused = grammar.rules.iter().filter(|(id, rule)| declared(rule) && !reached.contains(id));
    let warn = |(_, Rule { name, span, .. }): (_, &Rule)| {
        let label = "no `pub` rule reaches this";
        Diagnostic::new(codes::UNUSED_RULE, format!("rule `{name}` is never used"), *span, label)
            .help(format!("remove it, make it `pub`, or name it `_{name}`"))
    };
    unused.map(warn).collect()
}

/// One warning for each group of rules whose emptiness is not owed to another.
fn unmatchable_rules(grammar: &Grammar, typing: &Typing) -> Vec<Diagnostic> {
    let is_dead = |rule: &RuleId| typing.types[typing.body(*rule)].is_bottom();
    let calls = typing.calls().map(|callees| callees.iter().copied().filter(is_dead).collect());
    let group = graph::components(&calls);
    let leans_on_another = |&rule: &RuleId| {
        calls[rule].iter().any(|&callee: &RuleId| {
            group[callee] != group[rule] && grammar.rules[callee].kind == RuleKind::Named
        })
    };
    let dead = grammar.rules.ids().filter(is_dead);
    let mut excused: BTreeSet<_> =
        dead.clone().filter(leans_on_another).map(|r| group[r]).collect();
    let mut found = Vec::new();
    for id in dead {
        let Rule { name, span, kind, .. } = &grammar.rules[id];
        if *kind != RuleKind::Named || name.starts_with('_') || !excused.insert(group[id]) {
            continue;
        }
        let message = format!("rule `{name}` can never match");
        let (label, help) = if calls[id].is_empty() {
            ("its language is empty", format!("if that is meant, name it `_{name}`"))
        } else {
            ("its recursion has no end", "add an alternative that does not recurse".to_owned())
        };
        found.push(Diagnostic::new(codes::UNMATCHABLE_RULE, message, *span, label).help(help));
    }
    found
}

/// `greedy<'a'*> 'a'` and `eof 'a'`.
fn starved_item(grammar: &Grammar, typing: &Typing, site: NodeId) -> Option<Diagnostic> {
    let Form::Sequence(items) = &typing.nodes[site].form else { return None };
    items.windows(2).find_map(|pair| {
        let next = &typing.types[pair[1]];
        if next.null || next.is_bottom() {
            return None;
        }
        let (label, help) = starver(typing, pair[0], &next.first)?;
        let (before, item) = (typing.expr(pair[0])?, typing.expr(pair[1])?);
        let needs = format!("this needs {}", Notation(grammar).describe(&next.first));
        let message = "this sequence can never match";
        let warning = Diagnostic::new(codes::STARVED_ITEM, message, span_of(grammar, item), needs);
        Some(warning.label(span_of(grammar, before), label).help(help))
    })
}

/// Why none of `wanted` can come after `node`, and what to do about it.
fn starver(
    typing: &Typing,
    mut node: NodeId,
    wanted: &SymbolSet,
) -> Option<(&'static str, &'static str)> {
    const MAX_STEPS: usize = 32;
    let mut is_greedy = false;
    for _ in 0..MAX_STEPS {
        node = match &typing.nodes[node].form {
            Form::End if !wanted.contains(SymbolSet::END) => {
                return Some(("but the input ends here", "move `eof` to the end"));
            }
            Form::Repeat { item, max: None, .. }
                if is_greedy && wanted.is_subset(&typing.types[*item].first) =>
            {
                let help = "`greedy` never gives anything back: end the repetition some other way";
                return Some(("but this has taken every one", help));
            }
            Form::Greedy(inner) => {
                is_greedy = true;
                *inner
            }
            Form::Sequence(items) => *items.last()?,
            Form::Call(rule) => typing.body(*rule),
            _ => return None,
        };
    }
    None
}

fn idle_tokens(grammar: &Grammar, typing: &Typing, survey: Option<&Survey>) -> Vec<Diagnostic> {
    let Some(lexicon) = &grammar.lexicon else { return Vec::new() };
    let accepted = typing.nodes.values().filter_map(|node| match &node.form {
        Form::Symbols(set) => Some(set.ranges()),
        _ => None,
    });
    let accepted = SymbolSet::from_ranges(accepted.flatten());
    let has_entry = grammar.rules.values().any(|rule| rule.entry.is_some());
    let mut found = Vec::new();
    for (id, token) in lexicon.tokens.iter() {
        if !expects_use(token.name.as_deref(), token.span) {
            continue;
        }
        if let Some(survey) = survey.filter(|survey| !survey.can_win(id)) {
            found.push(unmatchable_token(survey, id));
        } else if accepted.contains(id.symbol()) {
            found.extend(survey.and_then(|survey| swallowed_token(survey, id)));
        } else if let Some(name) = &token.name
            && has_entry
            && token.role != Role::Skip
        {
            let message = format!("token `{name}` is never used");
            let warning =
                Diagnostic::new(codes::UNUSED_TOKEN, message, token.span, "no rule accepts this");
            found.push(
                warning
                    .help(format!("remove it, or name it `_{name}` if it only reserves its text")),
            );
        }
    }
    found
}

/// `"\n"` beside `skip = [ \n]+`.
fn swallowed_token(survey: &Survey, id: TokenId) -> Option<Diagnostic> {
    let (skip, text) = survey.swallower(id)?;
    let (tokens, title) = (&survey.lexicon.tokens, survey.title(id));
    let message = format!("{title} can be skipped along with the text before it");
    let label = format!("this takes all of {}", survey.quote_symbols(&text));
    let own = survey.quote_symbols(&text[text.len() - 1..]);
    let warning = Diagnostic::new(codes::SWALLOWED_TOKEN, message, tokens[id].span, "");
    Some(warning.label(tokens[skip].span, label).help(format!("take {own} out of the `skip`")))
}

fn unmatchable_token(survey: &Survey, id: TokenId) -> Diagnostic {
    let message = format!("{} can never match", survey.title(id));
    let warning = |label| {
        Diagnostic::new(codes::UNMATCHABLE_TOKEN, message, survey.lexicon.tokens[id].span, label)
    };
    match survey.first_defeat(id) {
        None => warning("no text matches its pattern"),
        Some((winner, text)) => warning("it loses every text that it matches")
            .label(survey.lexicon.tokens[winner].span, format!("this takes {}", survey.quote(text)))
            .help("mark the loser `#[beats(…)]`, or the winner `#[contextual]`"),
    }
}
