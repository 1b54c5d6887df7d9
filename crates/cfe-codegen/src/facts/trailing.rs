//! The tokens that a rule looks for where it could also end.
//!
//! Only a contextual token that starts like one of them can change what the rule does, so only
//! those among a caller's next tokens call for another copy of the rule.

use cfe_core::{Checked, ExprId, ExprKind, IdVec, Layout, Progress, Role, RuleId, SymbolSet};

pub(super) fn tokens(checked: &Checked) -> IdVec<RuleId, SymbolSet> {
    let grammar = checked.grammar();
    let mut rules = grammar.rules.map(|_| SymbolSet::new());
    let lexicon = grammar.lexicon.as_ref();
    let mut changed = lexicon.is_some_and(|tokens| !tokens.with_role(Role::Contextual).is_empty());
    while std::mem::take(&mut changed) {
        for rule in grammar.rules.ids().rev() {
            let found = trailing(checked, &rules, grammar.rules[rule].body);
            changed |= found != rules[rule];
            rules[rule] = found;
        }
    }
    rules
}

fn trailing(checked: &Checked, rules: &IdVec<RuleId, SymbolSet>, expr: ExprId) -> SymbolSet {
    let kind = &checked.grammar().exprs[expr].kind;
    let mut parts = kind.children();
    let mut found = match kind {
        ExprKind::Call(rule, _) => rules[*rule].clone(),
        _ if checked.type_of(expr).null => checked.type_of(expr).first.clone(),
        _ => SymbolSet::new(),
    };
    match kind {
        ExprKind::Sequence(_) | ExprKind::Factored { .. } => {
            let consumes = |&part: &ExprId| checked.type_of(part).progress == Progress::Certain;
            parts.drain(..parts.iter().rposition(consumes).unwrap_or(0));
        }
        ExprKind::Repeat { .. }
        | ExprKind::Layout(Layout::Block, _)
        | ExprKind::Precedence(_)
        | ExprKind::Fold { .. } => {
            parts.iter().for_each(|&part| found = found.union(&checked.type_of(part).first));
        }
        _ => {}
    }
    parts.into_iter().fold(found, |found, part| found.union(&trailing(checked, rules, part)))
}
