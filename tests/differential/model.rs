//! A grammar as plain data, which can be invented, printed and shrunk.

use std::collections::BTreeSet;
use std::fmt::Debug;

use cfe_core::{ActionKind, Case, Fixity, Layout, Role, Symbol, SymbolSet};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Model {
    pub(crate) input: Input,
    pub(crate) marks: Vec<Mark>,
    /// Of two patterns that match one text, the later wins.
    pub(crate) tokens: Vec<Token>,
    pub(crate) rules: Vec<Rule>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Input {
    Text,
    Bytes,
    /// The user's own tokens: each character but a space is one.
    Tokens,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    SkipBom,
    MaxDepth(u32),
    State,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Token {
    pub(crate) role: Role,
    pub(crate) style: Style,
    pub(crate) body: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    Declared,
    /// Declared, with `#[aligned]`.
    Aligned,
    /// A literal that is written in the rules, and is a token only if some rule has it.
    Inline,
    /// `'#' [^;]* ';'`, whose end a function finds.
    Then,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rule {
    pub(crate) marks: Vec<RuleMark>,
    pub(crate) yields: Yields,
    pub(crate) body: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RuleMark {
    Public,
    Rewrite,
    Tree,
    Stream,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Yields {
    Nothing,
    Made,
    Slice,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Expr {
    pub(crate) form: Form,
    pub(crate) parts: Vec<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Form {
    /// One symbol, as it is written and as what it matches.
    Class(String, SymbolSet),
    Text(Vec<Symbol>, Case),
    Token(usize),
    Eof,
    Call(usize),
    Mu(Yields),
    /// The variable of the innermost `mu`.
    Variable,
    Sequence(Option<ActionKind>),
    Label,
    Let,
    Guard,
    Union,
    Optional,
    Repeat(u32, Option<u32>),
    /// A repetition whose count Rust computes.
    Counted(u32),
    /// An `extern` rule that takes its one part, a symbol of this many bytes.
    Extern(usize),
    Slice,
    Greedy,
    Layout(Layout),
    Template(Template),
    /// Its parts are the atom and then the levels.
    Precedence,
    /// Its parts are the operators, without their outer operands.
    Level(Fixity),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Template {
    Sep,
    Sep1,
    SepTrailing,
    Spanned,
    /// `e`, with a value parameter.
    Tagged,
    /// `e*` as tail recursion that passes a value along.
    Chain,
    /// `e*` that pushes to a mutable local.
    Collect,
}

impl Form {
    pub(crate) fn of(self, parts: impl IntoIterator<Item = Expr>) -> Expr {
        Expr { form: self, parts: parts.into_iter().collect() }
    }

    pub(crate) fn alone(self) -> Expr {
        self.of([])
    }
}

pub(crate) fn sequence(parts: impl IntoIterator<Item = Expr>) -> Expr {
    Form::Sequence(None).of(parts)
}

pub(crate) fn star(item: Expr) -> Expr {
    Form::Repeat(0, None).of([item])
}

impl Expr {
    /// Whether it, or anything inside it, has a form that passes `test`.
    pub(crate) fn has(&self, test: &impl Fn(&Form) -> bool) -> bool {
        test(&self.form) || self.parts.iter().any(|part| part.has(test))
    }

    /// Its own form and every form inside it.
    pub(crate) fn forms(&self) -> Vec<&Form> {
        std::iter::once(&self.form).chain(self.parts.iter().flat_map(Self::forms)).collect()
    }

    /// Whether it matches several texts by more than their case, and so is no literal.
    pub(crate) fn is_pattern(&self) -> bool {
        self.has(&|form| match form {
            Form::Class(_, set) => set.len() > 1,
            Form::Repeat(min, max) => Some(*min) != *max,
            _ => *form == Form::Optional,
        })
    }

    /// The same language without the template, if it is the use of one.
    pub(crate) fn expanded(&self) -> Option<Expr> {
        let Form::Template(template) = self.form else { return None };
        let item = || self.parts[0].clone();
        let separator = || self.parts[1].clone();
        let separated = || sequence([item(), star(sequence([separator(), item()]))]);
        Some(match template {
            Template::Sep => Form::Optional.of([separated()]),
            Template::Sep1 => separated(),
            Template::SepTrailing => {
                sequence([star(sequence([item(), separator()])), Form::Optional.of([item()])])
            }
            Template::Spanned | Template::Tagged => item(),
            Template::Chain | Template::Collect => star(item()),
        })
    }
}

impl Token {
    /// Whether `body` could stand in for its own, and be read as the same kind of token.
    pub(crate) fn may_become(&self, body: &Expr) -> bool {
        self.style != Style::Then && (self.rank() > 0 || body.is_pattern())
    }

    /// How it fares in a tie: an exact literal, a literal that ignores case, then a pattern.
    pub(crate) fn rank(&self) -> u8 {
        match &self.body.form {
            Form::Text(_, Case::Sensitive) => 2,
            Form::Text(_, Case::Insensitive) => 1,
            _ => 0,
        }
    }
}

impl Model {
    /// Whether some rule has a form that passes `test`.
    pub(crate) fn has(&self, test: impl Fn(&Form) -> bool) -> bool {
        self.rules.iter().any(|rule| rule.body.has(&test))
    }

    /// The names of the parts of the language that it uses.
    pub(crate) fn features(&self) -> BTreeSet<String> {
        let mut all: Vec<&dyn Debug> = vec![&self.input];
        all.extend(self.marks.iter().map(|mark| mark as &dyn Debug));
        for token in &self.tokens {
            all.extend([&token.role as &dyn Debug, &token.style]);
        }
        for rule in &self.rules {
            all.extend(rule.marks.iter().map(|mark| mark as &dyn Debug));
            all.extend(rule.body.forms().into_iter().map(|form| match form {
                Form::Text(_, case) => case as &dyn Debug,
                Form::Sequence(Some(action)) => action,
                Form::Layout(layout) => layout,
                Form::Template(template) => template,
                Form::Level(fixity) => fixity,
                _ => form,
            }));
        }
        let name = |feature| format!("{feature:?}").chars().take_while(|&c| c != '(').collect();
        all.into_iter().map(name).collect()
    }

    /// The same, with none of `marks` on its rules.
    pub(crate) fn without(&self, marks: &[RuleMark]) -> Self {
        let mut model = self.clone();
        model.rules.iter_mut().for_each(|rule| rule.marks.retain(|mark| !marks.contains(mark)));
        model
    }

    /// The indices of the `pub` rules.
    pub(crate) fn entries(&self) -> Vec<usize> {
        let is_public = |&index: &usize| self.rules[index].marks.contains(&RuleMark::Public);
        (0..self.rules.len()).filter(is_public).collect()
    }

    /// The tokens that the printed grammar has, with their indices.
    pub(crate) fn live_tokens(&self) -> impl Iterator<Item = (usize, &Token)> {
        self.tokens.iter().enumerate().filter(|&(index, token)| {
            token.style != Style::Inline || self.has(|form| *form == Form::Token(index))
        })
    }
}

impl Input {
    /// The bytes of `symbols` in an input.
    pub(crate) fn encode(self, symbols: &[Symbol]) -> Vec<u8> {
        if self == Self::Bytes {
            return symbols.iter().filter_map(|&symbol| u8::try_from(symbol).ok()).collect();
        }
        String::from_iter(symbols.iter().filter_map(|&symbol| char::from_u32(symbol))).into_bytes()
    }

    /// The characters or bytes of an input.
    pub(crate) fn decode(self, input: &[u8]) -> Vec<Symbol> {
        if self == Self::Bytes {
            return input.iter().map(|&byte| byte.into()).collect();
        }
        String::from_utf8_lossy(input).chars().map(Symbol::from).collect()
    }
}
