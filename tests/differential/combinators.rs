//! A plain grammar, built from the combinators.

use std::collections::BTreeSet;

use cfe_combinators::{Grammar, Parser, any, charset, eps, fix, option, star};

use crate::brute_force::Plain;
use crate::model::{Expr, Form};

/// Each character stands for the symbol with its number.
type Recogniser = Grammar<'static, char, ()>;

/// The parser for `rule`, with its classes cut down to `alphabet`, unless it is ill typed.
pub(crate) fn parser(
    plain: &Plain<'_>,
    rule: usize,
    alphabet: &BTreeSet<char>,
) -> Option<Parser<'static, char, ()>> {
    let mut builder = Builder { rules: &plain.rules, alphabet, open: Vec::new() };
    builder.expr(&Form::Call(rule).alone()).parser().ok()
}

struct Builder<'b> {
    rules: &'b [Expr],
    alphabet: &'b BTreeSet<char>,
    /// The rules that are being built. Mutual recursion is nested fixed points.
    open: Vec<(usize, Recogniser)>,
}

impl Builder<'_> {
    fn expr(&mut self, expr: &Expr) -> Recogniser {
        let mut parts = Vec::from_iter(expr.parts.iter().map(|part| self.expr(part)));
        match expr.form {
            Form::Class(_, ref set) => {
                charset(self.alphabet.iter().copied().filter(|&c| set.contains(c.into()))).to(())
            }
            Form::Call(rule) => self.call(rule),
            Form::Union => any(parts),
            Form::Repeat(min, max) => {
                let item = parts.remove(0);
                let maybe = |rest, _| option(item.clone().ignore_then(rest)).to(());
                let rest = match max {
                    None => star(item.clone()).to(()),
                    Some(max) => (min..max).fold(eps(), maybe),
                };
                (0..min).fold(rest, |rest, _| item.clone().ignore_then(rest))
            }
            Form::Sequence(_) => parts.into_iter().fold(eps(), Grammar::ignore_then),
            _ => panic!("the combinators have no {:?}", expr.form),
        }
    }

    fn call(&mut self, rule: usize) -> Recogniser {
        if let Some((_, variable)) = self.open.iter().find(|(own, _)| *own == rule) {
            return variable.clone();
        }
        fix(|variable| {
            self.open.push((rule, variable));
            let body = self.expr(&self.rules[rule]);
            self.open.pop();
            body
        })
    }
}
