//! The errors for choices that the next symbol cannot make.

use super::Explainer;
use super::causes::Mistake;
use super::labels::encloses;
use super::scene::Derivations;
use crate::example::{Fork, Piece, Place};
use crate::typing::{Fault, FaultKind, Form, NodeId, Origin};
use crate::{Diagnostic, ExprKind, Progress, SymbolSet, codes};

/// The most further places of one mistake that are labelled.
const MAX_ECHOES: usize = 3;

impl Explainer<'_> {
    pub(super) fn report(&self, mistake: &Mistake) -> Diagnostic {
        let fault = mistake.fault;
        let mut error = match &fault.kind {
            FaultKind::LeftRecursion(calls) => self.left_recursion(fault, calls),
            FaultKind::EmptyItem(item) => self.empty_item(fault.site, *item),
            FaultKind::BothEmpty(..) => self.both_empty(fault),
            FaultKind::SameStart(..) => self.same_start(fault),
            FaultKind::NoSplit(..) => self.no_split(fault),
        };
        if let Some(cause) = mistake.cause {
            let label = format!("this causes {} conflicts", mistake.echoes.len() + 1);
            let is_party = |span| fault.parties().iter().any(|&party| self.span(party) == span);
            error.secondary.retain(|label| is_party(label.span) || label.span != self.span(cause));
            self.label(&mut error, cause, &label);
            error.help.insert(0, self.cause_advice(cause));
        }
        for echo in mistake.echoes.iter().take(MAX_ECHOES) {
            self.hint(&mut error, echo.parties()[1], "the same mistake shows here");
        }
        error
    }

    fn same_start(&self, fault: &Fault) -> Diagnostic {
        let [left, right] = fault.parties();
        let scene = self.scene(fault);
        let symbols = self.notation.describe(&scene.overlap);
        let is_in_table = self.is_in_table(fault.site);
        let (one, both) = match (is_in_table, self.parent_is_repeat(fault.site)) {
            (true, true) => ("operator", "two operators"),
            (true, false) => ("operand", "two kinds of operand"),
            (false, _) => ("alternative", "two alternatives"),
        };
        let has_begun = !is_in_table && self.has_begun(right);
        let verb = if has_begun { "go on with" } else { "start with" };
        let message = format!("{both} can {verb} {symbols}");
        let mut error = self.error(codes::SAME_START, message, right, "and so can this one");
        self.label(&mut error, left, &format!("this {one} can {verb} {symbols}"));
        scene
            .fork
            .iter()
            .flatten()
            .for_each(|branch| self.trace(&mut error, branch, &[branch.begun()]));
        self.show(&mut error, scene.sight.as_ref());
        error.help = self.choice_advice(fault, &scene);
        error
    }

    fn both_empty(&self, fault: &Fault) -> Diagnostic {
        let [left, right] = fault.parties();
        let (what, help) = if self.has_begun(right) {
            ("end after the same input", "remove one of them, or make them differ")
        } else {
            (
                "match nothing",
                "let only one be empty: write `+` for `*`, or drop a `?`, in the other",
            )
        };
        let message = format!("two alternatives can {what}");
        let mut error = self.error(codes::BOTH_EMPTY, message, right, "and so can this one");
        self.label(&mut error, left, &format!("this alternative can {what}"));
        self.hint_emptiness(&mut error, &[left, right]);
        self.show(&mut error, self.sight_of(fault.site, Derivations::Several).as_ref());
        error.help(help)
    }

    fn no_split(&self, fault: &Fault) -> Diagnostic {
        let scene = self.scene(fault);
        let symbols = self.notation.describe(&scene.overlap);
        let site = &self.typing.nodes[fault.site];
        let (choice, next) = match (site.origin, &site.form) {
            (Origin::Stream, _) => ("one item of the stream or start the next", "the next item"),
            (Origin::Entry, _) => ("a `pub` rule or follow it", "what follows the rule"),
            _ if self.is_in_table(fault.site) => {
                ("an operand or start an operator", "this operator")
            }
            (_, Form::Sequence(_)) => ("one part of a sequence or start the next", "what follows"),
            _ => ("one round of a repetition or start the next", "the next round"),
        };
        let code = match site.origin {
            Origin::Stream => codes::STREAM_NOT_REPEATABLE,
            _ => codes::NO_SPLIT,
        };
        let [left, right] =
            scene.fork.as_ref().map_or(fault.parties(), |fork| self.shown_parties(fault, fork));
        let message = format!("{symbols} could continue {choice}");
        let mut error =
            self.error(code, message, left, &format!("this can end, or go on with {symbols}"));
        self.label(&mut error, right, &format!("{next} can start with {symbols}"));
        if let Some(fork @ [goes_on, next]) = &scene.fork {
            let decision = goes_on.decision();
            if self.is_written(decision) {
                self.hint(&mut error, decision, "it is open-ended here");
            }
            self.hint_emptiness(&mut error, &self.between(fork));
            self.note_route(&mut error, &goes_on.approach, "ends with");
            for (branch, shown) in [(goes_on, left), (next, right)] {
                self.trace(&mut error, branch, &[shown, decision]);
            }
        }
        self.show(&mut error, scene.sight.as_ref());
        error.help = self.split_advice(fault, &scene);
        error
    }

    /// The parties, or the parts of them that say more. Nobody wrote the loop of a table.
    fn shown_parties(&self, fault: &Fault, [goes_on, next]: &Fork) -> [NodeId; 2] {
        let [left, right] = fault.parties();
        let first_written = |path: &[Place]| {
            path.iter().map(|place| place.node).find(|&node| self.is_written(node))
        };
        let decision = goes_on.decision();
        let outer = first_written(&goes_on.approach[1..]).unwrap_or(left);
        let is_inside =
            self.is_written(decision) && encloses(self.span(outer), self.span(decision));
        let is_implied = matches!(self.typing.nodes[right].origin, Origin::Implied(_));
        let next = first_written(&next.start).filter(|_| is_implied).unwrap_or(right);
        [if is_inside { decision } else { outer }, next]
    }

    fn is_written(&self, node: NodeId) -> bool {
        matches!(self.typing.nodes[node].origin, Origin::Written(_))
    }

    fn empty_item(&self, site: NodeId, item: NodeId) -> Diagnostic {
        let ty = self.type_of(item);
        let is_at_fault = |&side: &NodeId| {
            self.type_of(side).null == ty.null && self.type_of(side).progress == ty.progress
        };
        let item = match self.form(item) {
            Form::Union(sides) => sides.iter().copied().find(is_at_fault).unwrap_or(item),
            _ => item,
        };
        let is_stream = self.typing.nodes[site].origin == Origin::Stream;
        let template = self.typing.expr(site).and_then(|expr| self.notation.template(expr));
        let (code, subject) = match self.form(site) {
            _ if template.is_some() => (codes::EMPTY_ITEM, "an item of a list"),
            _ if is_stream => (codes::STREAM_NOT_REPEATABLE, "an item of the stream"),
            Form::Repeat { max: Some(1), .. } => (codes::EMPTY_ITEM, "an optional part"),
            Form::Layout(_) => (codes::EMPTY_ITEM, "an item of a layout"),
            _ if self.is_in_table(site) => (codes::EMPTY_ITEM, "an operator"),
            _ => (codes::EMPTY_ITEM, "a repeated part"),
        };
        let (how, help) = match self.form(site) {
            _ if !ty.null => (
                "match at the end of the input without consuming",
                "move `eof` out of it, and put it after the whole",
            ),
            _ if ty.progress == Progress::UnlessCountIsZero => (
                "match nothing, if a count is zero",
                "begin it with something that is always there",
            ),
            Form::Repeat { max: Some(1), .. } if template == Some("sep") => {
                ("match nothing", "write `sep1`, whose items may be empty")
            }
            Form::Repeat { max: Some(1), .. } if template.is_none() => {
                ("match nothing by itself", "remove the outer `?`")
            }
            _ => (
                "match nothing",
                "make it consume something: write `+` for `*`, or drop a `?`, inside it",
            ),
        };
        let mut error =
            self.error(code, format!("{subject} can {how}"), item, &format!("this can {how}"));
        if is_stream {
            error.primary.message = "this repeats the rule".to_owned();
        }
        self.hint_emptiness(&mut error, &[item]);
        let is_empty_twice = ty.null && matches!(self.form(site), Form::Repeat { .. });
        let derivations = if is_empty_twice { Derivations::Several } else { Derivations::One };
        let sight = match ty.null {
            // A layout lacks a column to start from, but no choice is in doubt.
            _ if matches!(self.form(site), Form::Layout(_)) => None,
            true => self.sight_of(site, derivations),
            false => self.sight_around(item, vec![Piece::Symbol(SymbolSet::END)], derivations),
        };
        self.show(&mut error, sight.as_ref());
        error.help(help)
    }

    /// Whether `node` is a part that an operator table implies.
    pub(super) fn is_in_table(&self, node: NodeId) -> bool {
        let is_table = |expr| matches!(self.grammar.exprs[expr].kind, ExprKind::Precedence(_));
        self.typing.expr(node).is_some_and(is_table)
    }

    fn parent_is_repeat(&self, node: NodeId) -> bool {
        self.typing.nodes[node]
            .parent
            .is_some_and(|parent| matches!(self.form(parent), Form::Repeat { .. }))
    }

    /// Whether the start of an alternative was parsed before the choice.
    pub(super) fn has_begun(&self, node: NodeId) -> bool {
        let kind = |expr| &self.grammar.exprs[expr].kind;
        let leftmost = std::iter::successors(self.typing.expr(node), |&expr| match kind(expr) {
            ExprKind::Factored { rest, .. } => Some(*rest),
            other => other.children().first().copied(),
        });
        let mut holds = Vec::new();
        leftmost.map(kind).any(|kind| match kind {
            ExprKind::Factored { hold, .. } => {
                holds.push(*hold);
                false
            }
            ExprKind::Held(hold) => !holds.contains(hold),
            _ => false,
        })
    }
}
