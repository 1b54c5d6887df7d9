//! The rules and tokens of a grammar as tracks. Labels and Rust code are left out.

use cfe_core::{
    Case, ExprId, ExprKind, Fixity, Grammar, Id, Layout, Notation, Pattern, Precedence, Role,
    RuleId, RuleKind, Span, Token, TokenId,
};

use super::track::Track;
use crate::grammar::Written;

/// One diagram.
pub(super) struct Definition<'g> {
    pub(super) name: String,
    pub(super) anchor: String,
    /// What it is, unless a plain rule.
    pub(super) kind: Option<&'static str>,
    pub(super) docs: &'g [String],
    pub(super) track: Track,
}

/// The rules, then the declared tokens and skips.
pub(super) fn definitions(written: &Written) -> Vec<Definition<'_>> {
    let grammar = &written.grammar;
    let mut definitions = Vec::new();
    for (id, rule) in grammar.rules.iter().filter(|(_, rule)| rule.kind != RuleKind::InPlace) {
        let track = Tracer { written, rule: id, outer: None }.expr(rule.body);
        let (name, anchor) = rule_name(grammar, id);
        let kind = rule.entry.map(|_| "entry point");
        definitions.push(Definition { name, anchor, kind, docs: &rule.docs, track });
    }
    for (id, token) in grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.iter()) {
        let kind = match token.role {
            Role::Ordinary => "token",
            Role::Contextual => "contextual token",
            Role::Skip => "skipped",
        };
        if token.name.is_some() || token.role == Role::Skip {
            let ((name, anchor), track) = (token_name(token, id), token_track(grammar, token));
            definitions.push(Definition { name, anchor, kind: Some(kind), docs: &[], track });
        }
    }
    definitions
}

/// The name and the anchor of a rule. Only declared rules have unique names.
fn rule_name(grammar: &Grammar, id: RuleId) -> (String, String) {
    let name = &grammar.rules[id].name;
    let namesakes = grammar.rules.values().take(id.index()).filter(|rule| rule.name == *name);
    match namesakes.count() {
        0 => (name.clone(), format!("rule-{name}")),
        count => (format!("{name} ({})", count + 1), format!("rule-{name}-{}", count + 1)),
    }
}

fn token_name(token: &Token, id: TokenId) -> (String, String) {
    match &token.name {
        Some(name) => (name.clone(), format!("token-{name}")),
        None => ("skip".to_owned(), format!("skip-{}", id.index())),
    }
}

fn token_track(grammar: &Grammar, token: &Token) -> Track {
    // Inside a token the symbols are characters or bytes.
    let without_tokens = Grammar::new(grammar.input.clone());
    let notation = Notation(&without_tokens);
    let start = match &token.definition {
        cfe_core::Definition::Literal(text, case) => {
            let mark = if *case == Case::Insensitive { "i" } else { "" };
            Track::Terminal(format!("{mark}{}", notation.literal(text)))
        }
        cfe_core::Definition::Pattern(pattern) => pattern_track(notation, pattern),
        cfe_core::Definition::External { pattern, .. } => Track::Terminal(pattern.text.clone()),
    };
    let rest =
        token.then.iter().map(|code| Track::Remark(format!("then {}", one_line(&code.text))));
    Track::sequence([start].into_iter().chain(rest))
}

fn pattern_track(notation: Notation<'_>, pattern: &Pattern) -> Track {
    let only = |part: &Pattern| if let Pattern::Symbols(set) = part { set.only() } else { None };
    match pattern {
        // A Unicode property has hundreds of ranges.
        Pattern::Symbols(set) if set.ranges().len() > 20 => Track::Terminal(notation.set(set)),
        Pattern::Symbols(set) => Track::Terminal(notation.whole_set(set)),
        Pattern::Sequence(parts) => {
            let runs = parts.chunk_by(|a, b| only(a).and(only(b)).is_some());
            Track::sequence(runs.map(|run| match run {
                [part] => pattern_track(notation, part),
                _ => {
                    Track::Terminal(notation.literal(&Vec::from_iter(run.iter().filter_map(only))))
                }
            }))
        }
        Pattern::Union(sides) => Track::choice(sides.iter().map(|s| pattern_track(notation, s))),
        Pattern::Repeat { item, min, max } => pattern_track(notation, item).repeated(*min, *max),
    }
}

fn one_line(code: &str) -> String {
    Vec::from_iter(code.split_whitespace()).join(" ")
}

/// Follows the body of one rule.
#[derive(Clone, Copy)]
struct Tracer<'w> {
    written: &'w Written,
    rule: RuleId,
    /// The rule that this one is drawn inside of.
    outer: Option<&'w Tracer<'w>>,
}

impl Tracer<'_> {
    fn text(&self, span: Span) -> &str {
        &self.written.sources[span.file].text()[span.range()]
    }

    fn reference(self, rule: RuleId) -> Track {
        let (name, anchor) = rule_name(&self.written.grammar, rule);
        Track::Rule(name, anchor)
    }

    fn expr(self, id: ExprId) -> Track {
        let grammar = &self.written.grammar;
        let expr = &grammar.exprs[id];
        let children = || expr.kind.children().into_iter().map(|child| self.expr(child));
        let inner = || Track::sequence(children());
        match (&expr.kind, &grammar.lexicon) {
            (ExprKind::Symbols { set, .. }, Some(lexicon)) => {
                Track::choice(set.iter().map(TokenId::from_symbol).map(|id| {
                    let (name, anchor) = token_name(&lexicon.tokens[id], id);
                    match lexicon.tokens[id].name {
                        Some(_) => Track::Token(name, anchor),
                        None => Track::Terminal(Notation(grammar).token(id.symbol())),
                    }
                }))
            }
            (ExprKind::Symbols { .. }, None) => Track::Terminal(self.text(expr.span).to_owned()),
            (ExprKind::Slice(_), None) if self.is_literal(id) => {
                Track::Terminal(self.text(expr.span).to_owned())
            }
            (ExprKind::End, _) => Track::Terminal("eof".to_owned()),
            (ExprKind::Union(_), _) => Track::choice(children()),
            (ExprKind::Optional(_), _) => inner().repeated(0, Some(1)),
            (ExprKind::Repeat { min, max, .. }, _) => inner().repeated(*min, *max),
            (ExprKind::Counted { count, .. }, _) => inner().counted(&one_line(&count.text)),
            (ExprKind::Call(rule, _), _) => self.call(*rule),
            (ExprKind::Greedy(_), _) => inner().boxed("greedy"),
            (ExprKind::Layout(Layout::Offside, _), _) => inner().boxed("offside"),
            (ExprKind::Layout(Layout::Block, _), _) => inner().repeated(1, None).boxed("block"),
            (ExprKind::Extern { .. }, _) => inner().boxed("parsed by hand; starts with"),
            (ExprKind::Precedence(table), _) => self.table(table),
            (ExprKind::Held(_) | ExprKind::Operand { .. }, _) => self.reference(self.rule),
            _ => inner(),
        }
    }

    /// Whether a slice was written as quoted text, and not with `$`.
    fn is_literal(self, slice: ExprId) -> bool {
        let text = self.text(self.written.grammar.exprs[slice].span);
        text.starts_with('"') || text.starts_with("i\"")
    }

    fn call(self, rule: RuleId) -> Track {
        let grammar = &self.written.grammar;
        if grammar.rules[rule].kind != RuleKind::InPlace {
            return self.reference(rule);
        }
        let name = &grammar.rules[rule].name;
        if std::iter::successors(Some(&self), |inner| inner.outer).any(|open| open.rule == rule) {
            return Track::Remark(format!("back to {name}"));
        }
        Tracer { rule, outer: Some(&self), written: self.written }
            .expr(grammar.rules[rule].body)
            .boxed(name)
    }

    fn table(self, table: &Precedence) -> Track {
        let levels = table.levels.iter().enumerate().map(|(index, level)| {
            let fixity = match level.fixity {
                Fixity::Left => "groups left",
                Fixity::Right => "groups right",
                Fixity::None => "does not chain",
                Fixity::Prefix => "prefix",
                Fixity::Postfix => "postfix",
            };
            let operators = Track::choice(level.operators.iter().map(|&id| self.expr(id)));
            let loosest = if index == 0 { " (loosest)" } else { "" };
            operators.boxed(&format!("level {}{loosest}, {fixity}", index + 1))
        });
        Track::choice(levels.chain([self.expr(table.atom)]))
    }
}
