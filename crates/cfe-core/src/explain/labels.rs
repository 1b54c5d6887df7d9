//! Where the user wrote a node, and labels that lead there through rules and templates.

use super::Explainer;
use crate::example::{Branch, Place};
use crate::typing::{Form, NodeId, Origin};
use crate::{
    Code, Diagnostic, Expansion, ExprId, ExprKind, Grammar, RuleId, RuleKind, Span, graph,
};

/// The most labels that say why something can be empty, or through which templates it came.
const MAX_TRAIL: usize = 3;

/// Where `expr` stands in the user's own files, without a trailing action.
pub(crate) fn span_of(grammar: &Grammar, expr: ExprId) -> Span {
    let mut span = grammar.exprs[expr].span;
    if let ExprKind::Sequence(sequence) = &grammar.exprs[expr].kind
        && sequence.action.is_some()
        && let Some(last) = sequence.parsed().next_back().map(|last| grammar.exprs[last].span)
        && encloses(span, last)
    {
        span.end = last.end;
    }
    let mut outwards = std::iter::once(span).chain(uses(grammar, expr).map(|used| used.call));
    outwards.find(|span| Some(span.file) != grammar.prelude).unwrap_or(span)
}

/// The uses of templates that `expr` was copied for, innermost first.
pub(super) fn uses(grammar: &Grammar, expr: ExprId) -> impl Iterator<Item = &Expansion> {
    let ids =
        std::iter::successors(grammar.exprs[expr].expansion, |&id| grammar.expansions[id].parent);
    ids.map(|id| &grammar.expansions[id])
}

pub(super) fn encloses(outer: Span, inner: Span) -> bool {
    outer.to(inner) == outer && outer.file == inner.file
}

/// Adds a label, or adds to the one that is at `span` already.
pub(super) fn annotate(error: &mut Diagnostic, span: Span, message: &str) {
    let mut labels = std::iter::once(&mut error.primary).chain(&mut error.secondary);
    match labels.find(|label| label.span == span) {
        Some(label) if label.message.contains(message) => {}
        Some(label) => label.message += &format!("; {message}"),
        None => error.secondary.push(crate::Label { span, message: message.to_owned() }),
    }
}

fn is_labelled(error: &Diagnostic, span: Span) -> bool {
    error.primary.span == span || error.secondary.iter().any(|label| label.span == span)
}

impl Explainer<'_> {
    pub(super) fn span(&self, node: NodeId) -> Span {
        let node = &self.typing.nodes[node];
        let rule = &self.grammar.rules[node.rule];
        match node.origin {
            Origin::Written(expr) => span_of(self.grammar, expr),
            // The whole of a table would fill the screen.
            Origin::Implied(expr) if rule.kind != RuleKind::Named => span_of(self.grammar, expr),
            Origin::Implied(_) | Origin::Entry => rule.span,
            Origin::Stream => rule.entry.and_then(|entry| entry.stream).unwrap_or(rule.span),
        }
    }

    /// An error whose primary label is at `node`.
    pub(super) fn error(
        &self,
        code: Code,
        message: String,
        node: NodeId,
        label: &str,
    ) -> Diagnostic {
        let mut error = Diagnostic::new(code, message, self.span(node), label);
        self.label(&mut error, node, label);
        error
    }

    /// Labels `node`, and the uses of the user's templates that it came through.
    pub(super) fn label(&self, error: &mut Diagnostic, node: NodeId, message: &str) {
        annotate(error, self.span(node), message);
        let uses = self.typing.expr(node).into_iter().flat_map(|expr| uses(self.grammar, expr));
        for used in uses.filter(|used| Some(used.call.file) != self.grammar.prelude).take(MAX_TRAIL)
        {
            if !is_labelled(error, used.call) {
                annotate(error, used.call, &format!("in this use of `{}`", used.template));
            }
        }
    }

    /// Labels `node` only if nothing is said about its place yet.
    pub(super) fn hint(&self, error: &mut Diagnostic, node: NodeId, message: &str) {
        if !is_labelled(error, self.span(node)) {
            self.label(error, node, message);
        }
    }

    /// Labels what makes each of `nodes` match the empty word.
    pub(super) fn hint_emptiness(&self, error: &mut Diagnostic, nodes: &[NodeId]) {
        for cause in nodes.iter().flat_map(|&node| self.words.empty_because(node)).take(MAX_TRAIL) {
            self.hint(error, cause, "this can match nothing");
        }
    }

    /// Shows how `branch` comes to its symbol, where the labels of `shown` do not.
    pub(super) fn trace(&self, error: &mut Diagnostic, branch: &Branch, shown: &[NodeId]) {
        if !shown.iter().any(|&node| encloses(self.span(node), self.span(branch.leaf()))) {
            let symbol = self.notation.symbol(branch.symbol);
            self.hint(error, branch.leaf(), &format!("{symbol} is matched here"));
        }
        self.hint_emptiness(error, &self.skipped(&branch.start));
        self.note_route(error, &branch.start, "starts with");
    }

    /// Names the rules on `path`, if the labels leave some out.
    pub(super) fn note_route(&self, error: &mut Diagnostic, path: &[Place], verb: &str) {
        const MAX_NAMED: usize = 6;
        let mut names: Vec<_> = self.rules_on(path).map(|rule| self.name(rule)).collect();
        if names.len() > MAX_NAMED {
            names.splice(MAX_NAMED / 2..names.len() - MAX_NAMED / 2, ["…".to_owned()]);
        }
        if let [first, rest @ ..] = &names[..]
            && !rest.is_empty()
        {
            let note = format!("{first} {verb} {}", rest.join(" → "));
            if !error.notes.contains(&note) {
                error.notes.push(note);
            }
        }
    }

    /// The items that match nothing on the way to a first symbol.
    pub(super) fn skipped(&self, start: &[Place]) -> Vec<NodeId> {
        start.iter().flat_map(|&place| self.words.earlier(place)).collect()
    }

    /// The declared rules that `path` calls.
    pub(super) fn rules_on(&self, path: &[Place]) -> impl Iterator<Item = RuleId> {
        path.iter().filter_map(|place| match self.form(place.node) {
            Form::Call(rule) if self.grammar.rules[*rule].kind == RuleKind::Named => Some(*rule),
            _ => None,
        })
    }

    pub(super) fn name(&self, rule: RuleId) -> String {
        format!("`{}`", self.grammar.rules[rule].name)
    }

    /// The declared rule that `node` was written in.
    pub(super) fn owner(&self, node: NodeId) -> RuleId {
        let rule = self.typing.nodes[node].rule;
        let is_named = |&rule: &RuleId| self.grammar.rules[rule].kind == RuleKind::Named;
        if is_named(&rule) {
            return rule;
        }
        let mut callers = graph::reversed(&self.typing.calls());
        self.grammar.rules.ids().filter(is_named).for_each(|named| callers[named].clear());
        graph::postorder(&callers, [rule]).into_iter().find(is_named).unwrap_or(rule)
    }
}
