//! The names that a grammar declares, and those that every grammar has.

use std::cell::Cell;
use std::collections::BTreeMap;

use cfe_core::{Diagnostic, FileId, Layout};

use crate::ast::{Argument, Expr, Item, ItemKind, Name, Rule, Token};
use crate::codes;
use crate::imports::Files;

/// What a name stands for.
#[derive(Clone, Copy)]
pub(crate) enum Meaning<'a> {
    Rule(&'a Rule),
    Token(&'a Token),
    Fragment(&'a Expr),
    Builtin(Builtin),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Builtin {
    Empty,
    Nothing,
    Any,
    End,
    Greedy,
    Layout(Layout),
}

const BUILTINS: [(&str, Builtin); 7] = [
    ("eps", Builtin::Empty),
    ("bot", Builtin::Nothing),
    ("any", Builtin::Any),
    ("eof", Builtin::End),
    ("greedy", Builtin::Greedy),
    ("offside", Builtin::Layout(Layout::Offside)),
    ("block", Builtin::Layout(Layout::Block)),
];

pub(crate) struct Names<'a> {
    declared: BTreeMap<&'a str, (&'a Name, Meaning<'a>)>,
    /// The prelude and the built-in names.
    standard: BTreeMap<&'a str, Meaning<'a>>,
    prelude: FileId,
    /// Each suggestion costs a pass over all names, which many errors would make quadratic.
    comparisons_left: Cell<usize>,
}

impl<'a> Names<'a> {
    pub(crate) fn collect(files: &'a Files, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let mut declared = BTreeMap::new();
        for (name, meaning) in files.items.iter().filter_map(declaration) {
            let (first, _) = *declared.entry(name.text.as_str()).or_insert((name, meaning));
            if first.span != name.span {
                let help = "rename one, or join their alternatives with `|`";
                diagnostics.push(duplicate(name, first).help(help));
            }
        }
        let prelude = files.prelude_items.iter().filter_map(declaration);
        let standard = (prelude.map(|(name, meaning)| (name.text.as_str(), meaning)))
            .chain(BUILTINS.map(|(name, builtin)| (name, Meaning::Builtin(builtin))))
            .collect();
        Self { declared, standard, prelude: files.prelude, comparisons_left: Cell::new(50_000) }
    }

    /// A grammar's names shadow the standard ones, except that a plain rule `block` leaves
    /// `block<e>` alone. The prelude sees only the standard names.
    pub(crate) fn resolve(&self, name: &Name, arguments: &[Argument]) -> Option<Meaning<'a>> {
        let standard = self.standard.get(name.text.as_str()).copied();
        let declared = self.declared(&name.text).filter(|_| name.span.file != self.prelude);
        match (declared, standard) {
            (Some(own), Some(standard))
                if !arguments.is_empty() && own.arity() == 0 && standard.arity() > 0 =>
            {
                Some(standard)
            }
            _ => declared.or(standard),
        }
    }

    pub(crate) fn declared(&self, name: &str) -> Option<Meaning<'a>> {
        self.declared.get(name).map(|&(_, meaning)| meaning)
    }

    /// [`nearest`], until there have been many errors.
    pub(crate) fn suggest<'b>(
        &self,
        name: &str,
        all: impl Iterator<Item = &'b str>,
    ) -> Option<&'b str> {
        let left = &self.comparisons_left;
        nearest(name, all.take_while(|_| left.replace(left.get().saturating_sub(1)) > 0))
    }

    /// The error for a name that stands for nothing. `local` are the other names in scope.
    pub(crate) fn unknown(&self, name: &Name, local: &[&str]) -> Diagnostic {
        let text = name.text.as_str();
        let message = format!("no rule or token is named `{text}`");
        let candidates = local.iter().chain(self.declared.keys()).chain(self.standard.keys());
        let help = match (foreign_name(text), self.suggest(text, candidates.copied())) {
            (Some(help), _) => help.to_owned(),
            (None, Some(near)) => format!("did you mean `{near}`?"),
            (None, None) => format!("declare it, or write `\"{text}\"` to match that text"),
        };
        Diagnostic::new(codes::UNKNOWN_NAME, message, name.span, "").help(help)
    }
}

impl Meaning<'_> {
    /// How many arguments it takes.
    pub(crate) fn arity(self) -> usize {
        match self {
            Self::Rule(rule) => rule.parameters.len(),
            Self::Builtin(Builtin::Greedy | Builtin::Layout(_)) => 1,
            _ => 0,
        }
    }
}

fn declaration(item: &Item) -> Option<(&Name, Meaning<'_>)> {
    match &item.kind {
        ItemKind::Rule(rule) => Some((&rule.name, Meaning::Rule(rule))),
        ItemKind::Token(token) => Some((token.name.as_ref()?, Meaning::Token(token))),
        ItemKind::Fragment(name, body) => Some((name, Meaning::Fragment(body))),
        ItemKind::Import(..) | ItemKind::Use(_) | ItemKind::Store(..) => None,
    }
}

pub(crate) fn duplicate(name: &Name, first: &Name) -> Diagnostic {
    let message = format!("`{}` is declared twice", name.text);
    Diagnostic::new(codes::DUPLICATE_NAME, message, name.span, "declared again here")
        .label(first.span, "first declared here")
}

/// The candidate that `name` is most likely a slip for.
pub(crate) fn nearest<'a>(name: &str, all: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 64;
    let (lower, allowed) = (name.to_lowercase(), name.chars().count() / 3);
    all.filter(|other| other.len() <= LONGEST && other.len().abs_diff(name.len()) <= allowed)
        .map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other))
        .filter(|&(distance, _)| distance <= allowed)
        .min()
        .map(|(_, other)| other)
}

/// What to write for a name that another tool predefines.
fn foreign_name(name: &str) -> Option<&'static str> {
    Some(match name {
        "ANY" => "write `any`",
        "EOI" | "EOF" => "leave it out, since a parse must match the whole input; or write `eof`",
        "SOI" => "leave it out: a parse always begins at the start of the input",
        "NEWLINE" => "declare it: `token NEWLINE = '\\r'? '\\n';`",
        "ASCII_DIGIT" => "write the class `[0-9]`",
        "ASCII_HEX_DIGIT" => "write the class `[0-9A-Fa-f]`",
        "ASCII_ALPHA" => "write the class `[A-Za-z]`",
        "ASCII_ALPHANUMERIC" => "write the class `[A-Za-z0-9]`",
        "epsilon" | "empty" => "the empty word is `eps`",
        "mu" => "a fixed point is written `mu x. e`",
        "state" | "import" | "use" => "if this starts an item, end the last with `;`",
        _ if is_fixity(name) => "if this starts a level of `precedence`, end the last with `;`",
        _ => return None,
    })
}

pub(crate) fn is_fixity(word: &str) -> bool {
    matches!(word, "left" | "right" | "none" | "prefix" | "postfix" | "atom")
}
