//! Lowers the bodies of tokens and fragments to regular expressions.

use cfe_core::{Diagnostic, Pattern, Span};

use crate::ast::{Argument, Element, Expr, ExprKind, Name, Sequence, Token, TokenBody};
use crate::names::{Builtin, Meaning};
use crate::{Context, codes, limits};

const NOTHING: Pattern = Pattern::Union(Vec::new());

pub(super) struct Patterns<'a> {
    pub(super) context: &'a Context<'a>,
    pub(super) diagnostics: &'a mut Vec<Diagnostic>,
    /// The tokens and fragments being expanded, outermost first.
    open: Vec<String>,
    /// Those in a cycle that has been reported.
    recursive: Vec<String>,
    depth: usize,
    size: usize,
    /// How many copies of the current expression the counts around it ask for.
    copies: usize,
}

impl<'a> Patterns<'a> {
    pub(super) fn new(context: &'a Context<'a>, diagnostics: &'a mut Vec<Diagnostic>) -> Self {
        let (open, recursive) = (Vec::new(), Vec::new());
        Self { context, diagnostics, open, recursive, depth: 0, size: 0, copies: 1 }
    }

    /// Expands `body`, which is what `name` stands for.
    pub(super) fn named(&mut self, name: &Name, body: &Expr) -> Pattern {
        if let Some(start) = self.open.iter().position(|open| *open == name.text) {
            if !self.recursive.contains(&name.text) {
                let cycle = format!("{} → {}", self.open[start..].join(" → "), name.text);
                let message = format!("`{}` is defined in terms of itself", name.text);
                self.diagnostics.push(
                    Diagnostic::new(codes::RECURSIVE_PATTERN, message, name.span, "")
                        .note(format!("a token is a regular expression, but here is {cycle}"))
                        .help("repeat with `*`; for nesting, use a rule or `then { function }`"),
                );
                self.recursive.extend_from_slice(&self.open[start..]);
            }
            return NOTHING;
        }
        self.open.push(name.text.clone());
        let pattern = self.expand(body);
        self.open.pop();
        pattern
    }

    pub(super) fn expand(&mut self, expr: &Expr) -> Pattern {
        if !self.spend(self.copies, expr.span) {
            return NOTHING;
        }
        self.depth += 1;
        let pattern = self.pattern(expr);
        self.depth -= 1;
        pattern
    }

    /// Whether the limits still hold after `amount` more expressions.
    fn spend(&mut self, amount: usize, span: Span) -> bool {
        if self.size > limits::EXPANDED_SIZE {
            return false;
        }
        self.size = self.size.saturating_add(amount);
        let message = if self.size > limits::EXPANDED_SIZE {
            format!("the tokens expand to more than {} expressions", limits::EXPANDED_SIZE)
        } else if self.depth > limits::EXPANDED_DEPTH {
            format!("fragments nest more than {} deep here", limits::EXPANDED_DEPTH)
        } else {
            return true;
        };
        self.size = usize::MAX;
        self.diagnostics.push(
            Diagnostic::new(codes::EXPANSION_LIMIT, message, span, "")
                .note("each use of a fragment is a copy, and so is each round of a count")
                .help("match with `*` or `+`, and check the length in a rule"),
        );
        false
    }

    fn pattern(&mut self, expr: &Expr) -> Pattern {
        let alphabet = &self.context.alphabet;
        match &expr.kind {
            ExprKind::Empty => Pattern::Sequence(Vec::new()),
            ExprKind::Nothing => NOTHING,
            ExprKind::Literal(literal) => {
                self.diagnostics.extend(alphabet.check_literal(literal));
                let (symbols, case) = alphabet.literal(literal);
                self.spend(self.copies.saturating_mul(symbols.len()), expr.span);
                let mut sets: Vec<_> =
                    symbols.iter().map(|&symbol| Pattern::Symbols(case.variants(symbol))).collect();
                if sets.len() == 1 { sets.remove(0) } else { Pattern::Sequence(sets) }
            }
            ExprKind::Class(text) => match alphabet.class(text, expr.span) {
                Ok(set) => {
                    self.spend(self.copies.saturating_mul(set.ranges().len() / 16), expr.span);
                    Pattern::Symbols(set)
                }
                Err(error) => self.fail(*error),
            },
            ExprKind::Reference(name, arguments) => self.reference(name, arguments, expr.span),
            ExprKind::Optional(item) => {
                self.warn_if_lazy(expr.span);
                self.repeat(item, 0, Some(1))
            }
            ExprKind::Repeat { item, min, max } => self.repeat(item, *min, *max),
            ExprKind::Union(sides) => {
                Pattern::Union(sides.iter().map(|it| self.expand(it)).collect())
            }
            ExprKind::Sequence(sequence) => self.sequence(sequence),
            ExprKind::Slice(_) => {
                self.refuse(expr.span, "`$`", "remove it: a token yields its text")
            }
            ExprKind::Counted(_, count) => self.refuse(
                count.code.span,
                "a computed count",
                "write a number, or count in a rule",
            ),
            ExprKind::Fixpoint { .. } => self.refuse(expr.span, "`mu`", "repeat with `*` or `+`"),
            ExprKind::Precedence(_) => self.refuse(expr.span, "`precedence`", "make this a rule"),
            ExprKind::Operand => self.refuse(expr.span, "`_`", "write `any` for any one character"),
        }
    }

    fn repeat(&mut self, item: &Expr, min: u32, max: Option<u32>) -> Pattern {
        let outer = self.copies;
        self.copies = outer.saturating_mul(max.unwrap_or(min).max(1) as usize);
        let item = Box::new(self.expand(item));
        self.copies = outer;
        Pattern::Repeat { item, min, max }
    }

    fn warn_if_lazy(&mut self, option: Span) {
        let text = self.context.files.text(option);
        if text.ends_with("*?") || text.ends_with("+?") {
            let span = Span { start: option.end - 2, ..option };
            let message = "this is an optional repetition, not a lazy one";
            self.diagnostics.push(
                Diagnostic::new(codes::LAZY_REPETITION, message, span, "")
                    .note("a token always takes the longest match")
                    .help(
                        "say what the text cannot hold, as in `'<' [^>]* '>'`, or write just `*`",
                    ),
            );
        }
    }

    fn sequence(&mut self, sequence: &Sequence) -> Pattern {
        let action = sequence.action.iter().map(|(_, block)| (block.code.span, "an action"));
        let elements = sequence.elements.iter().filter_map(|element| match element {
            Element::Step(label, _) => Some((label.as_ref()?.name.span, "a label")),
            Element::Local(_, block) => Some((block.code.span, "`let`")),
            Element::Guard(block, _) => Some((block.code.span, "a guard")),
        });
        if let Some((span, what)) = action.chain(elements).next() {
            return self.refuse(span, what, "a token yields its text; take that apart in a rule");
        }
        Pattern::Sequence(sequence.steps().map(|(_, step)| self.expand(step)).collect())
    }

    fn reference(&mut self, name: &Name, arguments: &[Argument], span: Span) -> Pattern {
        let Some(meaning) = self.context.names.resolve(name, arguments) else {
            return self.fail(self.context.names.unknown(name, &[]));
        };
        let quoted = format!("`{}`", name.text);
        match meaning {
            _ if meaning.arity() > 0 || !arguments.is_empty() => {
                self.refuse(span, "a template", "write the pattern out, or name it as a `fragment`")
            }
            Meaning::Fragment(body)
            | Meaning::Token(Token {
                body: TokenBody::Pattern { pattern: body, then: None },
                ..
            }) => self.named(name, body),
            Meaning::Token(_) => {
                let what = format!("{quoted}, which Rust code recognises");
                self.refuse(span, &what, "name the text that they share as a `fragment`")
            }
            Meaning::Rule(_) => {
                let help = format!("declare it as `fragment {} = …;`", name.text);
                self.refuse(span, &format!("the rule {quoted}"), &help)
            }
            Meaning::Builtin(Builtin::Empty) => Pattern::Sequence(Vec::new()),
            Meaning::Builtin(Builtin::Nothing) => NOTHING,
            Meaning::Builtin(Builtin::Any) => Pattern::Symbols(self.context.alphabet.any().0),
            Meaning::Builtin(_) => {
                self.refuse(span, &quoted, "leave it out: a token may end where the input does")
            }
        }
    }

    fn refuse(&mut self, span: Span, what: &str, help: &str) -> Pattern {
        let message = format!("a token or fragment cannot hold {what}");
        self.fail(Diagnostic::new(codes::NOT_A_PATTERN, message, span, "").help(help))
    }

    fn fail(&mut self, error: Diagnostic) -> Pattern {
        self.diagnostics.push(error);
        NOTHING
    }
}
