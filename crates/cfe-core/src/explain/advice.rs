//! The way out of a choice. `#[rewrite]` is named only after it has been tried.

use std::collections::HashSet;
use std::mem::discriminant;

use super::Explainer;
use super::labels::span_of;
use super::scene::Scene;
use crate::example::{Branch, Fork};

use crate::typing::{Fault, Form, NodeId, Reading, Typing, faults};
use crate::{ExprKind, Grammar, SymbolSet, rewrite};

pub(super) const PRECEDENCE_ADVICE: &str = "say how the operators group, with a table: `precedence { left a:_ \"+\" b:_ => { … }; atom …; }`";

/// What `#[rewrite]` does to a fault.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trial {
    Mends,
    /// It gives way to another.
    Uncovers,
    Fails,
}

impl Explainer<'_> {
    pub(super) fn try_rewrite(&self, fault: &Fault) -> Trial {
        let rule = self.typing.nodes[fault.site].rule;
        if self.grammar.rules[rule].rewrite {
            return Trial::Fails;
        }
        let mut grammar = self.grammar.clone();
        rewrite::apply_to(&mut grammar, &[rule]);
        let typing = Typing::infer(&grammar, Reading::Exact);
        let key = |grammar: &Grammar, typing: &Typing, fault: &Fault| {
            let span = typing.expr(fault.parties()[1]).map(|expr| span_of(grammar, expr));
            (discriminant(&fault.kind), span)
        };
        let before: HashSet<_> =
            self.faults.iter().map(|f| key(self.grammar, self.typing, f)).collect();
        let after: HashSet<_> =
            faults::find(&typing).iter().map(|f| key(&grammar, &typing, f)).collect();
        if after.contains(&key(self.grammar, self.typing, fault)) {
            Trial::Fails
        } else if after.is_subset(&before) {
            Trial::Mends
        } else {
            Trial::Uncovers
        }
    }

    pub(super) fn cause_advice(&self, cause: NodeId) -> String {
        let change = match self.form(cause) {
            Form::Union(_) => "remove its empty alternative",
            Form::Repeat { max: Some(1), .. } => "remove its `?`",
            _ => "stop repeating it",
        };
        let name = self.name(self.owner(cause));
        format!("if that part of {name} should match exactly once, {change}")
    }

    /// For two alternatives that start alike.
    pub(super) fn choice_advice(&self, fault: &Fault, scene: &Scene) -> Vec<String> {
        let Some(fork) = &scene.fork else { return Vec::new() };
        let is_ambiguous = scene.sight.as_ref().is_some_and(|sight| sight.is_ambiguous);
        let is_table = self.is_in_table(fault.site);
        let factoring =
            self.factoring(fork).filter(|_| is_table || !self.has_begun(fork[1].begun()));
        let factored = |wrap| self.spell_factored(factoring.as_ref()?, wrap);
        let plain = factored(|option| option);
        if factoring.as_ref().is_some_and(|factoring| factoring.is_duplicate()) {
            return vec!["they match the same input: remove one, or make them differ".to_owned()];
        }
        let trial = self.try_rewrite(fault);
        if trial == Trial::Mends {
            let name = self.name(self.owner(fault.site));
            let rewrite = format!(
                "add `#[rewrite]` to {name}, which parses their common start once and keeps their actions"
            );
            return [rewrite]
                .into_iter()
                .chain(plain.map(|form| format!("or factor it out yourself: `{form}`")))
                .collect();
        }
        let greedy = factored(|option| format!("greedy<{option}>"));
        let greedy = greedy.filter(|form| !is_table && Some(form) != plain.as_ref());
        let mut advice = match (greedy.filter(|_| is_ambiguous), plain) {
            (Some(form), _) => vec![format!("make them one, in which the longer wins: `{form}`")],
            (None, Some(form)) if is_table => {
                vec![format!("make them one, and tell them apart in its action: `{form}`")]
            }
            (None, Some(form)) => {
                let more = if trial == Trial::Uncovers {
                    "; another conflict lies behind this one"
                } else {
                    ""
                };
                vec![format!("parse their common start once, and choose after it: `{form}`{more}")]
            }
            (None, None) if is_table && factoring.is_some() && self.has_begun(fork[0].begun()) => {
                vec!["only operators of one level and shape can be made one: move these out of the table, into a `#[rewrite]` rule whose alternatives start with the operand".to_owned(), "or give them different first tokens".to_owned()]
            }
            (None, None) => Vec::from_iter(self.unfactorable_advice(fork, &scene.overlap)),
        };
        let calls_rules = fork.iter().any(|branch| self.rules_on(&branch.start).next().is_some());
        if self.grammar.rules[self.typing.nodes[fault.site].rule].rewrite && !is_table {
            let reason = match &factoring {
                Some(factoring) if factoring.crosses_rules => {
                    "does not look inside the rules that they call"
                }
                None if calls_rules => "does not look inside the rules that they call",
                _ => "moves only a start that is written alike, and only if no Rust could tell",
            };
            advice.push(format!("`#[rewrite]` {reason}"));
        }
        advice
    }

    /// For alternatives that start with the same symbol, but not with the same expression.
    fn unfactorable_advice(&self, fork: &Fork, overlap: &SymbolSet) -> Option<String> {
        if fork.iter().any(|branch| self.starts_literal(branch)) {
            return Some("make them tokens, which are told apart by longest match: one `token` or `skip` line makes every literal a token".to_owned());
        }
        let mut places = fork.iter().flat_map(|branch| &branch.start);
        if places.any(|place| matches!(self.form(place.node), Form::Operand(_))) {
            return Some("an operand can start with a prefix operator: for application, take only an atom, as in `postfix f:_ x:atom`".to_owned());
        }
        if let Some(advice) = fork.iter().find_map(|branch| self.narrower_class(branch, overlap)) {
            return Some(advice);
        }
        if fork.iter().any(|branch| {
            self.skipped(&branch.start).iter().any(|&item| !self.type_of(item).first.is_empty())
        }) {
            return Some(
                "make the optional start required, or move it out in front of the choice"
                    .to_owned(),
            );
        }
        let [left, right] = fork;
        let shared = self
            .rules_on(&left.start)
            .find(|&rule| self.rules_on(&right.start).any(|other| other == rule));
        let start =
            shared.map_or_else(|| self.notation.symbol(left.symbol), |rule| self.name(rule));
        Some(format!("let one alternative parse {start} for both, and choose after it"))
    }

    /// Whether the branch begins a literal of several characters, in a grammar without tokens.
    fn starts_literal(&self, branch: &Branch) -> bool {
        let mut exprs = branch.start.iter().filter_map(|place| self.typing.expr(place.node));
        exprs.any(|expr| match self.grammar.exprs[expr].kind {
            ExprKind::Slice(inner) => {
                self.notation.literal_text(inner).is_some_and(|text| text.len() > 1)
            }
            _ => false,
        })
    }

    pub(super) fn narrower_class(&self, branch: &Branch, overlap: &SymbolSet) -> Option<String> {
        let Form::Symbols(class) = self.form(branch.leaf()) else { return None };
        let rest = class.difference(overlap);
        let taken = self.notation.describe(&class.intersection(overlap));
        let advice = format!("take {taken} out of `{}`", self.notation.set(class));
        match &self.grammar.lexicon {
            _ if rest.is_empty() => None,
            Some(_) => Some(format!("{advice}, by listing the tokens that are meant")),
            None => Some(format!("{advice}: `{}`", self.notation.set(&rest))),
        }
    }
}
