//! Builds expressions from pest's pairs.
//!
//! pest's spans can end in white space, so spans are joined from those of words and marks.

use cfe_core::{ActionKind, Diagnostic, Fixity, Span};

use super::{Children, Pair, Reader, Rule, children};
use crate::ast::{Argument, Binding, Element, Expr, ExprKind, Level, Sequence};
use crate::rust::Place;
use crate::{codes, limits};

impl Reader<'_> {
    pub(super) fn union(&mut self, pair: Pair<'_>) -> Expr {
        let sequences = children(pair, Rule::sequence);
        let mut sides: Vec<_> = sequences.map(|sequence| self.sequence(sequence)).collect();
        if sides.len() == 1 {
            return sides.remove(0);
        }
        let span = sides[0].span.to(sides[sides.len() - 1].span);
        Expr { kind: ExprKind::Union(sides), span }
    }

    fn sequence(&mut self, pair: Pair<'_>) -> Expr {
        let mut span = self.span(&pair);
        let mut sequence = Sequence { elements: Vec::new(), action: None };
        for part in pair.into_inner() {
            let rule = part.as_rule();
            span.end = self.span(&part).end;
            let mut parts = Children::of(part);
            let label = parts.optional(Rule::binding).map(|binding| self.binding(binding));
            match (rule, label) {
                (Rule::step, label) => {
                    let (expr, end) = self.step(parts);
                    span.end = end;
                    sequence.elements.push(Element::Step(label, expr));
                }
                (Rule::local, Some(binding)) => {
                    let value = self.block(&parts.required(Rule::block), Place::Value);
                    sequence.elements.push(Element::Local(binding, value));
                }
                (Rule::guard, _) => {
                    let test = self.block(&parts.required(Rule::block), Place::Value);
                    let message = self.plain_text(&parts.required(Rule::string));
                    sequence.elements.push(Element::Guard(test, message));
                }
                _ => {
                    let kind = match parts.optional(Rule::fallible_arrow) {
                        Some(_) => ActionKind::Fallible,
                        None => ActionKind::Plain,
                    };
                    let code = self.block(&parts.required(Rule::block), Place::Action(kind));
                    sequence.action = Some((kind, code));
                }
            }
        }
        if sequence.elements.len() > limits::SEQUENCE_ITEMS {
            let message = format!("this sequence has more than {} items", limits::SEQUENCE_ITEMS);
            let start = Span { end: span.start, ..span };
            let error = Diagnostic::new(codes::LIMIT, message, start, "it starts here");
            self.abandon(error.help("move parts of it into rules of their own"));
        }
        if let ([Element::Step(None, _)], None) = (&sequence.elements[..], &sequence.action)
            && let Some(Element::Step(_, only)) = sequence.elements.pop()
        {
            return only;
        }
        Expr { kind: ExprKind::Sequence(sequence), span }
    }

    fn binding(&self, pair: Pair<'_>) -> Binding {
        let mut parts = Children::of(pair);
        let name = self.name(&parts.required(Rule::name));
        Binding { name, mutable: parts.optional(Rule::mut_word).is_some() }
    }

    /// `$`s, a primary and suffixes. The offset is where they end, after any `)`.
    fn step(&mut self, mut parts: Children<'_>) -> (Expr, usize) {
        parts.optional(Rule::colon);
        if parts.0.len() > limits::NESTING {
            let span = self.span(&parts.0[limits::NESTING]);
            self.abandon(super::syntax_error::too_deep(span));
            return (Expr { kind: ExprKind::Nothing, span }, span.end);
        }
        let dollars: Vec<_> = std::iter::from_fn(|| parts.optional(Rule::dollar)).collect();
        let primary = parts.0.remove(0);
        let (mut expr, mut span) = self.primary(primary);
        for suffix in parts.0 {
            self.refuse_separator_mark(self.span(&suffix));
            span = span.to(self.span(&suffix));
            let item = Box::new(expr);
            let kind = match suffix.as_rule() {
                Rule::question => ExprKind::Optional(item),
                Rule::star => ExprKind::Repeat { item, min: 0, max: None },
                Rule::plus => ExprKind::Repeat { item, min: 1, max: None },
                Rule::bounds => {
                    let (min, max) = self.bounds(suffix);
                    ExprKind::Repeat { item, min, max }
                }
                _ => ExprKind::Counted(item, self.count(&suffix, span.start)),
            };
            expr = Expr { kind, span };
        }
        for dollar in dollars.iter().rev() {
            span = span.to(self.span(dollar));
            expr = Expr { kind: ExprKind::Slice(Box::new(expr)), span };
        }
        (expr, span.end)
    }

    /// peg's `e ** ","` would be read as two repetitions and then a comma.
    fn refuse_separator_mark(&mut self, suffix: Span) {
        let template = match self.text.get(suffix.start - 1..suffix.start + 2) {
            Some(" **") => "sep",
            Some(" ++") => "sep1",
            _ => return,
        };
        let span = Span { end: suffix.start + 2, ..suffix };
        self.diagnostics.push(
            Diagnostic::new(codes::FOREIGN_NOTATION, "a separated list is a template", span, "")
                .help(format!("write `{template}<e, \",\">`")),
        );
    }

    fn count(&mut self, pair: &Pair<'_>, step_start: usize) -> crate::rust::Block {
        let before = &self.text[step_start..self.span(pair).start];
        let apart = before.ends_with(char::is_whitespace);
        self.block(pair, if apart { Place::DetachedCount } else { Place::Count })
    }

    fn bounds(&mut self, pair: Pair<'_>) -> (u32, Option<u32>) {
        let span = self.span(&pair);
        let (mut min, mut max, mut after_comma) = (0, None, false);
        for part in pair.into_inner() {
            if part.as_rule() == Rule::comma {
                (max, after_comma) = (None, true);
                continue;
            }
            let Ok(number) = part.as_str().replace('_', "").parse() else {
                let label = format!("the greatest is {}", u32::MAX);
                let error = Diagnostic::new(codes::COUNT, "this count is too large", span, label);
                self.diagnostics.push(error.help("leave out the upper bound, as in `e{2,}`"));
                return (0, None);
            };
            max = Some(number);
            if !after_comma {
                min = number;
            }
        }
        if let Some(max) = max.filter(|&max| max < min) {
            let message = format!("no count is at least {min} and at most {max}");
            let error = Diagnostic::new(codes::COUNT, message, span, "");
            self.diagnostics.push(error.help(format!("write `{{{max},{min}}}`")));
        }
        (min, max)
    }

    /// The span covers any parentheses, which that of the expression leaves out.
    fn primary(&mut self, pair: Pair<'_>) -> (Expr, Span) {
        let mut span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::group => return (self.union(Children::of(pair).required(Rule::union)), span),
            Rule::empty => ExprKind::Empty,
            Rule::nothing => ExprKind::Nothing,
            Rule::class => ExprKind::Class(pair.as_str().to_owned()),
            Rule::fixpoint => {
                let mut parts = Children::of(pair);
                let name = self.name(&parts.required(Rule::name));
                let value = self.optional_type(&mut parts);
                let body = Box::new(self.union(parts.required(Rule::union)));
                span.end = body.span.end;
                ExprKind::Fixpoint { name, value, body }
            }
            Rule::precedence => {
                let levels = children(pair, Rule::level).map(|level| self.level(level));
                ExprKind::Precedence(levels.collect())
            }
            Rule::reference => {
                let mut parts = Children::of(pair);
                let name = self.name(&parts.required(Rule::name));
                match parts.optional(Rule::arguments) {
                    Some(arguments) => ExprKind::Reference(name, self.arguments(arguments)),
                    None => {
                        span = name.span;
                        match name.text.as_str() {
                            "_" => ExprKind::Operand,
                            _ => ExprKind::Reference(name, Vec::new()),
                        }
                    }
                }
            }
            _ => ExprKind::Literal(self.literal(&pair)),
        };
        (Expr { kind, span }, span)
    }

    fn arguments(&mut self, pair: Pair<'_>) -> Vec<Argument> {
        let arguments = pair.into_inner().filter_map(|part| match part.as_rule() {
            Rule::block => Some(Argument::Value(self.block(&part, Place::Value))),
            Rule::union => Some(Argument::Grammar(self.union(part))),
            Rule::integer => {
                let message = "a Rust value is passed in braces";
                let error = Diagnostic::new(codes::ARGUMENTS, message, self.span(&part), "");
                self.abandon(error.help(format!("write `{{ {} }}`", part.as_str())));
                None
            }
            _ => None,
        });
        arguments.collect()
    }

    fn level(&mut self, pair: Pair<'_>) -> Level {
        let mut parts = Children::of(pair);
        let keyword = parts.required(Rule::fixity);
        let fixity = match keyword.as_str() {
            "left" => Some(Fixity::Left),
            "right" => Some(Fixity::Right),
            "none" => Some(Fixity::None),
            "prefix" => Some(Fixity::Prefix),
            "postfix" => Some(Fixity::Postfix),
            _ => None,
        };
        Level {
            fixity,
            keyword: self.span(&keyword),
            body: self.union(parts.required(Rule::union)),
        }
    }
}
