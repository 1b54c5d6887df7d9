//! Checks each use of a name in a rule.

use cfe_core::{Diagnostic, Span};

use super::Validator;
use crate::ast::{Argument, Name, Parameter, TokenKeyword};
use crate::codes;
use crate::names::{Builtin, Meaning};

impl<'a> Validator<'a> {
    pub(super) fn reference(&mut self, name: &'a Name, arguments: &[Argument], span: Span) {
        let text = name.text.as_str();
        if self.grammars.contains(&text) {
            return self.arguments(name, &[], arguments, span);
        }
        let Some(meaning) = self.context.names.resolve(name, arguments) else {
            return self.unknown(name);
        };
        match meaning {
            Meaning::Rule(rule) => return self.arguments(name, &rule.parameters, arguments, span),
            Meaning::Token(token) if token.keyword == TokenKeyword::Skip => {
                self.skipped(text, span, token.span);
            }
            Meaning::Fragment(_) => {
                let message = format!("`{text}` is a fragment, which only tokens can use");
                let help = match self.tokens {
                    Some(_) => "declare it with `token` instead",
                    None => "remove the word `fragment` to make it a rule",
                };
                self.error(codes::NOT_A_TOKEN, span, message, help);
            }
            Meaning::Builtin(Builtin::Any) => self.require_text(span, "`any`", "list the tokens"),
            Meaning::Builtin(Builtin::Layout(_)) if self.tokens.is_none() => {
                let message =
                    format!("`{text}` compares the columns of tokens, but there are none");
                self.error(codes::WRONG_INPUT, span, message, "add a line like `skip = [ \\n]+;`");
            }
            Meaning::Builtin(Builtin::Layout(_)) => {
                let help = "have your lexer give tokens for indents and dedents";
                self.require_text(span, &format!("`{text}`"), help);
            }
            Meaning::Token(_) | Meaning::Builtin(_) => {}
        }
        let inner = [Parameter { name: Name { text: "e".to_owned(), span }, ty: None }];
        self.arguments(name, &inner[..meaning.arity()], arguments, span);
    }

    fn unknown(&mut self, name: &'a Name) {
        let text = name.text.as_str();
        if !self.reported.insert(text) {
            return;
        }
        let mut error = self.context.names.unknown(name, &self.grammars);
        let after = &self.context.files.sources[name.span.file].text()[name.span.end..];
        if self.variables.contains(&text) {
            error.help =
                vec![format!("`{text}` is a Rust value, so write it in braces: `{{ {text} }}`")];
        } else if text == "b" && after.starts_with(['"', '\'']) {
            error.help =
                vec!["remove it: with `#![input(bytes)]` every literal is bytes".to_owned()];
        } else if text == "i" && after.starts_with('\'') {
            error.help = vec!["to ignore case, use double quotes: `i\"a\"`".to_owned()];
        }
        self.diagnostics.push(error);
    }

    fn arguments(&mut self, name: &Name, wanted: &[Parameter], given: &[Argument], span: Span) {
        if wanted.len() != given.len() {
            let mut error = wrong_number(&name.text, wanted, given.len(), span);
            if wanted.is_empty() && self.context.files.text(span).contains(':') {
                error.help = vec!["if this is a label, it has no angle brackets: `x:e`".to_owned()];
            }
            return self.diagnostics.push(error);
        }
        for (parameter, argument) in wanted.iter().zip(given) {
            let subject = format!("`{}` of `{}`", parameter.name.text, name.text);
            match (&parameter.ty, argument) {
                (None, Argument::Value(block)) => {
                    let message = format!("{subject} is a grammar, not a Rust value");
                    self.error(codes::ARGUMENTS, block.code.span, message, "remove the braces");
                }
                (Some(_), Argument::Grammar(expr)) => {
                    let written = self.context.files.text(expr.span);
                    // It is not an unknown rule as well.
                    self.reported.insert(written);
                    let message = format!("{subject} is a Rust value, not a grammar");
                    let help = format!("write it in braces: `{{ {written} }}`");
                    self.error(codes::ARGUMENTS, expr.span, message, help);
                }
                _ => {}
            }
        }
    }
}

fn wrong_number(name: &str, wanted: &[Parameter], given: usize, span: Span) -> Diagnostic {
    let count = |number| match number {
        0 => "no arguments".to_owned(),
        1 => "1 argument".to_owned(),
        _ => format!("{number} arguments"),
    };
    let shapes = wanted.iter().map(|Parameter { name, ty }| match ty {
        Some(_) => format!("{{ {} }}", name.text),
        None => name.text.clone(),
    });
    let help = match wanted {
        [] => format!("write just `{name}`"),
        _ => format!("write `{name}<{}>`", shapes.collect::<Vec<_>>().join(", ")),
    };
    let message = format!("`{name}` takes {}", count(wanted.len()));
    Diagnostic::new(codes::ARGUMENTS, message, span, format!("given {}", count(given))).help(help)
}
