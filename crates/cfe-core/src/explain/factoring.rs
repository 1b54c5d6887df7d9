//! Spells the forms that would mend a conflict.

use super::Explainer;
use crate::example::Fork;
use crate::notation::{Tightness, repetition};
use crate::rewrite::signature;
use crate::typing::{Form, NodeId};
use crate::{ExprId, ExprKind, RuleKind};

/// The longest form that is worth spelling out.
const MAX_WIDTH: usize = 100;

/// The most rules that are written out in search of a common start.
const MAX_INLINED: usize = 8;

/// Alternatives, with what they start with in common set apart.
pub(super) struct Factoring {
    prefix: Vec<ExprId>,
    /// Those of the two parties come first.
    rests: Vec<Vec<ExprId>>,
    /// Whether it took writing out a rule.
    pub(super) crosses_rules: bool,
}

impl Factoring {
    pub(super) fn is_duplicate(&self) -> bool {
        self.rests[..2].iter().all(Vec::is_empty)
    }
}

impl Explainer<'_> {
    /// `expr` as a flat sequence.
    pub(super) fn items(&self, expr: ExprId) -> Vec<ExprId> {
        let kind = &self.grammar.exprs[expr].kind;
        let is_transparent = match kind {
            _ if self.notation.template(expr).is_some() => false,
            ExprKind::Sequence(_) | ExprKind::Typed(..) => true,
            ExprKind::Slice(inner) => self.notation.literal_text(*inner).is_none(),
            ExprKind::Union(sides) => sides.len() == 1,
            _ => false,
        };
        match is_transparent {
            true => kind.children().into_iter().flat_map(|child| self.items(child)).collect(),
            false => vec![expr],
        }
    }

    /// Whether two expressions differ at most in their labels and Rust.
    fn look_alike(&self, a: ExprId, b: ExprId) -> bool {
        let [first, second] = [a, b].map(|expr| self.notation.expr(expr, Tightness::Union));
        first == second
            && (!first.contains('…') || signature(self.grammar, a) == signature(self.grammar, b))
    }

    fn common_length(&self, left: &[ExprId], right: &[ExprId]) -> usize {
        left.iter().zip(right).take_while(|&(&a, &b)| self.look_alike(a, b)).count()
    }

    pub(super) fn factoring(&self, fork: &Fork) -> Option<Factoring> {
        let [left, right] =
            fork.each_ref().map(|branch| Some(self.items(self.typing.expr(branch.begun())?)));
        let mut sides = [left?, right?];
        for inlined in 0..MAX_INLINED {
            let length = self.common_length(&sides[0], &sides[1]);
            let is_operand =
                |&expr: &ExprId| matches!(self.grammar.exprs[expr].kind, ExprKind::Held(_));
            if !sides[0][..length].iter().all(is_operand) {
                let others =
                    self.other_sides(fork).filter(|items| self.common_length(&sides[0], items) > 0);
                let all: Vec<_> = sides.iter().cloned().chain(others).collect();
                let length = all.iter().map(|items| self.common_length(&sides[0], items)).min()?;
                let prefix = sides[0][..length].to_vec();
                let rests = all.iter().map(|items| items[length..].to_vec()).collect();
                return Some(Factoring { prefix, rests, crosses_rules: inlined > 0 });
            }
            let (side, body) = (0..2).find_map(|side| {
                let ExprKind::Call(id, _) = self.grammar.exprs[*sides[side].first()?].kind else {
                    return None;
                };
                let is_shared = self.rules_on(&fork[1 - side].start).any(|other| other == id);
                let rule = &self.grammar.rules[id];
                (rule.kind == RuleKind::Named && !is_shared).then_some((side, rule.body))
            })?;
            sides[side].splice(..1, self.items(body));
        }
        None
    }

    /// The items of the other alternatives in the union of a fork. Operators are merged in pairs.
    fn other_sides(&self, fork: &Fork) -> impl Iterator<Item = Vec<ExprId>> {
        let site = fork[0].decision();
        let is_other = move |side: &&NodeId| {
            !self.is_in_table(site) && fork.iter().all(|branch| branch.begun() != **side)
        };
        let others = self.form(site).children().iter().filter(is_other);
        others.filter_map(|&side| Some(self.items(self.typing.expr(side)?)))
    }

    /// `p (a | b)`, or `p a?` with the option passed through `wrap`.
    pub(super) fn spell_factored(
        &self,
        factoring: &Factoring,
        wrap: fn(String) -> String,
    ) -> Option<String> {
        let prefix =
            self.spell_choice(std::slice::from_ref(&factoring.prefix), Tightness::Sequence)?;
        let is_operand =
            |expr: &&ExprId| matches!(self.grammar.exprs[**expr].kind, ExprKind::Operand { .. });
        // A right operand has to stay last, and to be of one level.
        let [left, right] = [0, 1].map(|side| factoring.rests[side].last().filter(is_operand));
        if left.map(|&e| signature(self.grammar, e)) != right.map(|&e| signature(self.grammar, e)) {
            return None;
        }
        let rests = factoring
            .rests
            .iter()
            .map(|rest| rest[..rest.len() - usize::from(left.is_some())].to_vec());
        let rests: Vec<_> = rests.filter(|rest| !rest.is_empty()).collect();
        let rest = self.spell_choice(&rests, Tightness::Atom)?;
        let repeats_a_start = |index: usize| {
            rests[..index].iter().any(|earlier| self.common_length(earlier, &rests[index]) > 0)
        };
        if (0..rests.len()).any(repeats_a_start) {
            return None;
        }
        let rest = if rests.len() < factoring.rests.len() { wrap(rest + "?") } else { rest };
        Some(format!("{prefix} {rest}{}", if left.is_some() { " _" } else { "" }))
    }

    /// A union of sequences, unless it is too long to help.
    pub(super) fn spell_choice(&self, sides: &[Vec<ExprId>], wanted: Tightness) -> Option<String> {
        let spell = |items: &Vec<ExprId>| match items[..] {
            [] => "eps".to_owned(),
            _ => items
                .iter()
                .map(|&item| self.notation.expr(item, Tightness::Sequence))
                .collect::<Vec<_>>()
                .join(" "),
        };
        let text = match sides {
            [] => return None,
            [items] if items.len() == 1 => self.notation.expr(items[0], wanted),
            [items] if wanted <= Tightness::Sequence => spell(items),
            _ => format!("({})", sides.iter().map(spell).collect::<Vec<_>>().join(" | ")),
        };
        Some(text).filter(|text| text.chars().count() <= MAX_WIDTH)
    }

    /// The items that `node` repeats and how often. Anything else is itself, once.
    fn as_repetition(&self, node: NodeId) -> Option<(Vec<ExprId>, u32, Option<u32>)> {
        let [expr] = self.items(self.typing.expr(node)?)[..] else {
            return Some((self.items(self.typing.expr(node)?), 1, Some(1)));
        };
        Some(match self.grammar.exprs[expr].kind {
            ExprKind::Optional(item) => (self.items(item), 0, Some(1)),
            ExprKind::Repeat { item, min, max } => (self.items(item), min, max),
            _ => (vec![expr], 1, Some(1)),
        })
    }

    /// `x+` for `x* x`, and `p (q p)*` for `(p q)* p`.
    pub(super) fn regrouped(&self, left: NodeId, right: NodeId) -> Option<String> {
        let (round, min, max) = self.as_repetition(left)?;
        // In `(x? s)* x?` the option itself is what each round starts with.
        let whole = self.items(self.typing.expr(right)?);
        let starts_round = whole.len() < round.len() && self.common_length(&round, &whole) > 0;
        let (next, next_min, next_max) =
            if starts_round { (whole, 1, Some(1)) } else { self.as_repetition(right)? };
        let shared = self.common_length(&round, &next);
        if shared == 0 || shared < next.len() || max == Some(min) {
            return None;
        }
        if shared == round.len() {
            let max = max.zip(next_max).map(|(a, b)| a.saturating_add(b));
            let mark = repetition(min.saturating_add(next_min), max);
            return Some(self.spell_choice(&[round], Tightness::Atom)? + &mark);
        }
        let turned = self.spell_choice(&[[&round[shared..], &next].concat()], Tightness::Atom)?;
        let form = format!(
            "{} {turned}{}",
            self.spell_choice(&[next], Tightness::Sequence)?,
            repetition(min, max)
        );
        Some(form).filter(|_| (next_min, next_max) == (1, Some(1)))
    }

    /// Whether the fork is a separated list, followed by its separator as an option.
    pub(super) fn is_trailing_separator(&self, [goes_on, next]: &Fork) -> bool {
        let decision = goes_on.decision();
        let template = self.typing.expr(decision).and_then(|expr| self.notation.template(expr));
        let Some((separator, 0, Some(1))) = self.as_repetition(next.begun()) else { return false };
        let is_list = |(round, ..): (Vec<_>, _, _)| {
            round.len() > separator.len()
                && self.common_length(&round, &separator) == separator.len()
        };
        matches!(template, Some("sep" | "sep1"))
            || matches!(self.form(decision), Form::Repeat { max: None, .. })
                && self.as_repetition(decision).is_some_and(is_list)
    }
}
