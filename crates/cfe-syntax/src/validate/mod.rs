//! Finds the errors in rules and templates as they are written, so that each is reported once
//! however often it is expanded. Lowering relies on there being none.

mod declarations;
mod operators;
mod references;

use std::collections::BTreeSet;

use cfe_core::{Diagnostic, Input, Role, Span};

use crate::ast::{Element, Expr, ExprKind, Item, Literal, Quotes, Rule};
use crate::lexicon::Tokens;
use crate::names::is_fixity;
use crate::rust::{Block, Place};
use crate::{Context, codes};

pub(crate) fn validate(context: &Context<'_>, tokens: Option<&Tokens>, out: &mut Vec<Diagnostic>) {
    declarations::check(context, out);
    let mut validator = Validator {
        context,
        tokens,
        diagnostics: out,
        grammars: Vec::new(),
        variables: Vec::new(),
        tables: 0,
        reported: BTreeSet::new(),
    };
    // A rule that a pattern names lacks the word `fragment`, which is one mistake and reported.
    let patterns = context.files.items.iter().filter_map(Item::pattern);
    let misdeclared: BTreeSet<_> =
        patterns.flat_map(Expr::references).map(|(name, _)| &name.text).collect();
    for (_, rule) in context.files.rules() {
        if !misdeclared.contains(&rule.name.text) {
            validator.rule(rule);
        }
    }
}

struct Validator<'a> {
    context: &'a Context<'a>,
    tokens: Option<&'a Tokens>,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// The grammar parameters and `mu` variables in scope.
    grammars: Vec<&'a str>,
    /// The value parameters, labels and locals in scope.
    variables: Vec<&'a str>,
    /// The `precedence` tables around the current expression.
    tables: usize,
    /// The names and literals whose missing declaration has been reported.
    reported: BTreeSet<&'a str>,
}

impl<'a> Validator<'a> {
    fn rule(&mut self, rule: &'a Rule) {
        let (grammars, values): (Vec<_>, Vec<_>) =
            rule.parameters.iter().partition(|parameter| parameter.ty.is_none());
        self.grammars = grammars.iter().map(|parameter| parameter.name.text.as_str()).collect();
        self.variables = values.iter().map(|parameter| parameter.name.text.as_str()).collect();
        if rule.function.is_some() {
            self.require_text(rule.name.span, "an `extern` rule", "write it as an ordinary rule");
        }
        self.expr(&rule.body);
    }

    fn expr(&mut self, expr: &'a Expr) {
        let outer = (self.grammars.len(), self.variables.len(), self.tables);
        match &expr.kind {
            ExprKind::Literal(literal) => self.literal(literal),
            ExprKind::Class(text) => self.class(text, expr.span),
            ExprKind::Reference(name, arguments) => self.reference(name, arguments, expr.span),
            ExprKind::Counted(_, count) => self.count(count),
            ExprKind::Slice(_) => self.require_text(expr.span, "`$`", "use `span` in an action"),
            ExprKind::Fixpoint { name, .. } => self.grammars.push(&name.text),
            ExprKind::Precedence(levels) => {
                // Without its `;`, a level runs on, and the next keyword is an unknown name.
                let runs_on = expr.references().any(|(name, _)| {
                    is_fixity(&name.text) && self.context.names.declared(&name.text).is_none()
                });
                if !runs_on {
                    self.diagnostics.extend(operators::check(levels));
                }
                self.tables += 1;
            }
            ExprKind::Operand if self.tables == 0 => {
                self.diagnostics.push(operators::stray_operand(expr.span));
            }
            _ => {}
        }
        if let ExprKind::Sequence(sequence) = &expr.kind {
            sequence.elements.iter().for_each(|element| self.element(element));
        } else {
            expr.children().into_iter().for_each(|child| self.expr(child));
        }
        self.grammars.truncate(outer.0);
        self.variables.truncate(outer.1);
        self.tables = outer.2;
    }

    fn element(&mut self, element: &'a Element) {
        match element {
            Element::Step(label, step) => {
                self.expr(step);
                self.variables.extend(label.iter().map(|label| label.name.text.as_str()));
            }
            Element::Local(binding, _) => self.variables.push(&binding.name.text),
            Element::Guard(..) => {}
        }
    }

    fn literal(&mut self, literal: &'a Literal) {
        let Context { alphabet, files, .. } = self.context;
        let written = files.text(literal.span);
        self.diagnostics.extend(alphabet.check_literal(literal));
        let Some(tokens) = self.tokens else {
            if literal.quotes == Quotes::Single && alphabet.literal(literal).0.len() > 1 {
                let help = format!("write `{}` to match its UTF-8", written.replace('\'', "\""));
                self.error(
                    codes::LITERAL,
                    literal.span,
                    format!("{written} is not one byte"),
                    help,
                );
            }
            return;
        };
        match tokens.spelled(literal, alphabet).map(|id| &tokens.lexicon.tokens[id]) {
            Some(token) if token.role == Role::Skip => {
                self.skipped(written, literal.span, token.span)
            }
            Some(_) => {}
            None if literal.units.is_empty() => {
                self.error(
                    codes::NOT_A_TOKEN,
                    literal.span,
                    "a token cannot be empty",
                    "write `eps`",
                );
            }
            None if self.is_external() && self.reported.insert(written) => {
                let help = format!("give its Rust pattern: `token {written} = {{ … }};`");
                let message = format!("no token is declared as {written}");
                self.error(codes::UNKNOWN_NAME, literal.span, message, help);
            }
            None => {}
        }
    }

    fn class(&mut self, text: &str, span: Span) {
        let inside = text[1..text.len() - 1].trim();
        let option_help = format!("if it is meant to be optional, write `({inside})?`");
        // `[a]` and `[ab]` are plausible classes, whatever the rules are called.
        let mut words = inside.split([' ', ',', '|']).filter(|word| word.len() > 2);
        let is_like_option = words.any(|word| self.context.names.declared(word).is_some())
            || ['"', '\'']
                .iter()
                .any(|&quote| inside.starts_with(quote) && inside.matches(quote).count() == 2);
        if self.tokens.is_some() {
            let message = "a class matches a character, but the rules of this grammar match tokens";
            let is_like_option = is_like_option || text.starts_with("[ ") && text.ends_with(" ]");
            let help = format!("declare a token for it: `token NAME = {text};`");
            self.error(
                codes::NOT_A_TOKEN,
                span,
                message,
                if is_like_option { option_help } else { help },
            );
        } else if let Err(error) = self.context.alphabet.class(text, span) {
            self.diagnostics.push(*error);
        } else if is_like_option {
            let message = "these brackets are a class, which matches one character";
            self.diagnostics.push(
                Diagnostic::new(codes::CLASS_LIKE_OPTION, message, span, "")
                    .help(option_help)
                    .help("if it is a class, list each character once, and spell no name"),
            );
        }
    }

    fn count(&mut self, count: &Block) {
        let span = count.code.span;
        let inside = count.code.text[1..count.code.text.len() - 1].trim();
        if count.place != Place::DetachedCount {
            return;
        }
        if self.context.names.declared(inside).is_some() && !self.variables.contains(&inside) {
            let message = format!("braces hold a count, but `{inside}` is not a number");
            let help = format!("for any number of repeats, write `{inside}*`");
            return self.error(codes::FOREIGN_NOTATION, span, message, help);
        }
        let message = "this block is a count of the expression before it";
        self.diagnostics.push(
            Diagnostic::new(codes::COUNT_LIKE_ACTION, message, span, "")
                .help("if it is an action, write `=>` before it")
                .help("if it is a count, remove the space before it"),
        );
    }

    fn skipped(&mut self, written: &str, span: Span, declared: Span) {
        let message = format!("`{written}` is skipped, so no rule can see it");
        self.diagnostics.push(
            Diagnostic::new(codes::NOT_A_TOKEN, message, span, "")
                .label(declared, "declared here")
                .help("leave it out of the rule, or declare it with `token`"),
        );
    }

    fn is_external(&self) -> bool {
        matches!(self.context.settings.input, Input::Tokens(_))
    }

    fn require_text(&mut self, span: Span, what: &str, help: &str) {
        if self.is_external() {
            let message = format!("{what} needs text, but this grammar reads your lexer's tokens");
            self.error(codes::WRONG_INPUT, span, message, help);
        }
    }

    fn error(
        &mut self,
        code: cfe_core::Code,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.diagnostics.push(Diagnostic::new(code, message, span, "").help(help));
    }
}
