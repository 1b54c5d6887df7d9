//! The way out where a part can go on with what starts the next.

use super::Explainer;
use super::advice::PRECEDENCE_ADVICE;
use super::labels::uses;
use super::scene::Scene;
use crate::ExprKind;
use crate::example::Branch;
use crate::notation::Tightness;
use crate::typing::{Fault, Form, NodeId, Origin};

impl Explainer<'_> {
    pub(super) fn split_advice(&self, fault: &Fault, scene: &Scene) -> Vec<String> {
        let Some(fork @ [goes_on, next]) = &scene.fork else { return Vec::new() };
        let [left, right] = fault.parties();
        let (site, decision) = (&self.typing.nodes[fault.site], goes_on.decision());
        if site.origin == Origin::Entry {
            return vec!["the input has to end here anyway: make `eof` required, remove it, or wrap its option in `greedy<…>`".to_owned()];
        }
        if self.is_trailing_separator(fork) {
            return vec![
                "for a list that may end with its separator, write `sep_trailing<item, separator>`"
                    .to_owned(),
            ];
        }
        let recurses =
            goes_on.approach.iter().any(|place| self.form(place.node).callee() == Some(site.rule));
        let is_operator_loop = decision == fault.site
            || matches!(self.typing.nodes[decision].origin, Origin::Implied(_));
        if recurses && is_operator_loop && !self.is_in_table(decision) {
            return vec![PRECEDENCE_ADVICE.to_owned()];
        }
        let is_adjacent = matches!(site.form, Form::Sequence(_))
            && next.approach[0].done == goes_on.approach[0].done + 1;
        let regrouped = is_adjacent.then(|| self.regrouped(left, right)).flatten();
        let Some(form) = regrouped else { return self.boundary_advice(fault, scene, goes_on) };
        let mut advice = vec![format!("write the two as `{form}`, which matches the same")];
        if scene.sight.as_ref().is_some_and(|sight| sight.is_ambiguous) && self.type_of(right).null
        {
            advice.extend(self.boundary_advice(fault, scene, goes_on));
        }
        advice
    }

    /// Ways to say where the first party ends. Each changes the language.
    fn boundary_advice(&self, fault: &Fault, scene: &Scene, goes_on: &Branch) -> Vec<String> {
        let [left, right] = fault.parties();
        let decision = goes_on.decision();
        let is_needed = left != right && !self.type_of(right).null;
        let mut advice = Vec::new();
        if self.is_in_table(decision) && !self.is_in_table(fault.site) {
            let (symbol, table) =
                (self.notation.symbol(goes_on.symbol), self.name(self.owner(decision)));
            advice.push(format!("{symbol} is an operator of {table}: take only an atom here, or a table without that operator"));
        }
        advice.extend(self.narrower_class(goes_on, &scene.overlap).filter(|_| is_needed));
        let would_starve = is_needed
            && matches!(self.form(decision), Form::Repeat { max: None, .. })
            && self.type_of(right).first.is_subset(&self.type_of(goes_on.begun()).first);
        // `greedy` picks one of two parses. Where lookahead is all that is lacking, it loses inputs.
        let loses_inputs = scene.sight.as_ref().is_some_and(|sight| sight.other.is_some());
        let is_stream = self.typing.nodes[fault.site].origin == Origin::Stream;
        if advice.is_empty() && (would_starve || loses_inputs || is_stream) {
            advice.push("end the first with something that cannot continue it, such as a closing bracket or a separator".to_owned());
            if self.grammar.lexicon.is_none() && loses_inputs {
                advice.push(
                    "or make the whole a `token`, whose pattern may need any lookahead".to_owned(),
                );
            }
        }
        if !would_starve {
            let symbols = self.notation.describe(&scene.overlap);
            let cost = if loses_inputs {
                "; inputs that need it to stop there are then rejected"
            } else {
                ""
            };
            advice.push(format!(
                "if {symbols} should always continue, write {}{cost}",
                self.greedy_form(goes_on, left)
            ));
        }
        advice
    }

    /// `greedy<…>` around the innermost part that the user wrote.
    fn greedy_form(&self, goes_on: &Branch, party: NodeId) -> String {
        let mut around = goes_on.approach[1..].iter().rev().map(|place| place.node).chain([party]);
        let written = around.find_map(|node| match self.typing.nodes[node].origin {
            Origin::Written(expr) if !self.is_in_table(node) && !self.has_begun(node) => {
                let is_rewritten = matches!(
                    self.grammar.exprs[expr].kind,
                    ExprKind::Fold { .. } | ExprKind::Factored { .. }
                );
                Some((node, expr)).filter(|_| !is_rewritten)
            }
            _ => None,
        });
        let Some((node, expr)) = written else {
            return "`greedy<…>` around the use of the rule".to_owned();
        };
        let text =
            self.spell_choice(&[vec![expr]], Tightness::Union).unwrap_or_else(|| "…".to_owned());
        let owner = self.owner(node);
        if self.grammar.rules[owner].body == expr && text.contains('…') {
            return format!("`greedy<…>` around the whole of {}", self.name(owner));
        }
        // A part of the prelude is spelled as its use, which is written one level further out.
        let outwards = usize::from(self.notation.template(expr).is_some());
        let template =
            uses(self.grammar, expr).nth(outwards).map(|used| format!("`{}`", used.template));
        format!("`greedy<{text}>` in {}", template.unwrap_or_else(|| self.name(owner)))
    }
}
