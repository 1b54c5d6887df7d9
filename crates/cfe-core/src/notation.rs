//! Symbols and expressions, spelled for messages.

use std::borrow::Borrow;

use crate::{
    Case, Definition, ExprId, ExprKind, Grammar, Input, Layout, RuleKind, Symbol, SymbolSet,
    TokenId,
};

/// The most ranges or tokens that a set lists.
const MAX_LISTED: usize = 6;

/// The deepest nesting that an expression shows.
const MAX_DEPTH: usize = 6;

/// Spells the parts of one grammar.
#[derive(Clone, Copy)]
pub struct Notation<'g>(pub &'g Grammar);

/// How tightly a spelled expression holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Tightness {
    Union,
    Sequence,
    Postfix,
    Atom,
}

impl Notation<'_> {
    /// What prose calls a symbol.
    pub(crate) fn symbol(self, symbol: Symbol) -> String {
        match &self.0.lexicon {
            _ if symbol == SymbolSet::END => "the end of the input".to_owned(),
            Some(lexicon) => lexicon.tokens[TokenId::from_symbol(symbol)].description.clone(),
            None if symbol == Symbol::from(' ') => "a space".to_owned(),
            None => format!("`{}`", self.escape(symbol, "")),
        }
    }

    /// What prose calls a set of symbols.
    pub(crate) fn describe(self, set: &SymbolSet) -> String {
        let end = SymbolSet::single(SymbolSet::END);
        if self.0.lexicon.is_some() || set.len() <= 3 {
            let mut names: Vec<_> = set.iter().take(MAX_LISTED).map(|s| self.symbol(s)).collect();
            if set.len() > MAX_LISTED {
                names[MAX_LISTED - 1] = format!("{} others", set.len() - MAX_LISTED + 1);
            }
            one_of(&names)
        } else if set.intersects(&end) {
            one_of(&[self.describe(&set.difference(&end)), self.describe(&end)])
        } else {
            format!("`{}`", self.set(set))
        }
    }

    /// A set as a grammar would write it, cut short if it has many ranges.
    pub fn set(self, set: &SymbolSet) -> String {
        self.class(set, MAX_LISTED)
    }

    /// As [`Notation::set`], with every range.
    pub fn whole_set(self, set: &SymbolSet) -> String {
        self.class(set, usize::MAX)
    }

    fn class(self, set: &SymbolSet, most: usize) -> String {
        if self.0.lexicon.is_some() {
            return set.only().map_or_else(|| "any".to_owned(), |symbol| self.token(symbol));
        }
        let all = match self.0.input {
            Input::Bytes => SymbolSet::range(0..=0xFF),
            _ => SymbolSet::all_chars(),
        };
        let others = all.difference(set);
        match set.only() {
            Some(symbol) if self.is_character(symbol) => {
                format!("'{}'", self.escape(symbol, "'\\"))
            }
            _ if others.is_empty() => "any".to_owned(),
            _ if others.len() < set.len() => format!("[^{}]", self.ranges(&others, most)),
            _ => format!("[{}]", self.ranges(set, most)),
        }
    }

    fn ranges(self, set: &SymbolSet, most: usize) -> String {
        let escape = |symbol| self.escape(symbol, "[]\\^-");
        let spell = |(low, high)| match high - low {
            0 => escape(low),
            1 => escape(low) + &escape(high),
            _ => format!("{}-{}", escape(low), escape(high)),
        };
        let listed = set.ranges().take(most).map(|range| spell(range.into_inner()));
        listed.chain((set.ranges().len() > most).then(|| "…".to_owned())).collect()
    }

    /// A token as a rule would write it.
    pub fn token(self, symbol: Symbol) -> String {
        let lexicon = self.0.lexicon.as_ref().expect("a token has a lexicon");
        let token = &lexicon.tokens[TokenId::from_symbol(symbol)];
        match (&token.name, &token.definition) {
            (Some(name), _) => name.clone(),
            (None, Definition::Literal(text, Case::Sensitive)) => self.literal(text),
            (None, Definition::Literal(text, Case::Insensitive)) => {
                format!("i{}", self.literal(text))
            }
            (None, _) => token.description.replace('`', "\""),
        }
    }

    /// A text as a grammar would write it.
    pub fn literal(self, text: &[Symbol]) -> String {
        format!("\"{}\"", text.iter().map(|&s| self.escape(s, "\"\\")).collect::<String>())
    }

    /// Characters or bytes as an input. A byte outside ASCII is written `\xNN`.
    pub(crate) fn input(self, text: &[Symbol]) -> String {
        let spell = |&symbol: &Symbol| match char::from_u32(symbol) {
            Some(character) if self.is_character(symbol) => character.to_string(),
            _ => self.escape(symbol, ""),
        };
        text.iter().map(spell).collect()
    }

    /// An input, between backticks.
    pub(crate) fn quote(self, text: &str) -> String {
        let show = |c: char| {
            if c.is_ascii() { self.escape(c.into(), "") } else { c.escape_debug().to_string() }
        };
        match text {
            "" => "the empty input".to_owned(),
            _ => format!("`{}`", text.chars().map(show).collect::<String>()),
        }
    }

    /// Whether `symbol` is a character, and not a byte outside ASCII.
    fn is_character(self, symbol: Symbol) -> bool {
        symbol < 0x80 || self.0.input != Input::Bytes
    }

    /// A character or byte, with a backslash if it is one of `special` or cannot be seen.
    fn escape(self, symbol: Symbol, special: &str) -> String {
        match char::from_u32(symbol).filter(|_| self.is_character(symbol)) {
            Some(c) if special.contains(c) => format!("\\{c}"),
            Some(c @ ' '..='~') => c.to_string(),
            Some(c) if !c.is_ascii() || "\n\r\t".contains(c) => c.escape_debug().to_string(),
            _ => format!("\\x{symbol:02X}"),
        }
    }

    /// `expr` without its labels and Rust, in parentheses if it is looser than `wanted`.
    pub(crate) fn expr(self, expr: ExprId, wanted: Tightness) -> String {
        self.nested(expr, wanted, 0)
    }

    fn nested(self, expr: ExprId, wanted: Tightness, depth: usize) -> String {
        let (text, tightness) = self.bare(expr, depth);
        if tightness < wanted { format!("({text})") } else { text }
    }

    fn bare(self, expr: ExprId, depth: usize) -> (String, Tightness) {
        let grammar = self.0;
        if let Some(template) = self.template(expr) {
            return (format!("{template}<…>"), Tightness::Atom);
        }
        if depth > MAX_DEPTH {
            return ("…".to_owned(), Tightness::Atom);
        }
        let kind = &grammar.exprs[expr].kind;
        let children = kind.children();
        let join = |between: &str, wanted| {
            let parts = children.iter().map(|&child| self.nested(child, wanted, depth + 1));
            parts.collect::<Vec<_>>().join(between)
        };
        let postfix = |mark: &str| (join("", Tightness::Atom) + mark, Tightness::Postfix);
        let applied = |name: &str| format!("{name}<{}>", join("", Tightness::Union));
        let atom = match kind {
            ExprKind::Symbols { set, .. } => self.set(set),
            ExprKind::End => "eof".to_owned(),
            ExprKind::Sequence(_) if children.is_empty() => "eps".to_owned(),
            ExprKind::Union(_) if children.is_empty() => "bot".to_owned(),
            ExprKind::Slice(inner) => match self.literal_text(*inner) {
                Some(text) => self.literal(&text),
                None => return self.bare(*inner, depth),
            },
            ExprKind::Sequence(_) | ExprKind::Union(_) | ExprKind::Typed(..)
                if children.len() == 1 =>
            {
                return self.bare(children[0], depth);
            }
            ExprKind::Sequence(_) => return (join(" ", Tightness::Sequence), Tightness::Sequence),
            ExprKind::Union(_) => return (join(" | ", Tightness::Union), Tightness::Union),
            ExprKind::Optional(_) => return postfix("?"),
            ExprKind::Repeat { min, max, .. } => return postfix(&repetition(*min, *max)),
            ExprKind::Counted { .. } => return postfix("{…}"),
            ExprKind::Call(rule, _) if grammar.rules[*rule].kind == RuleKind::Named => {
                grammar.rules[*rule].name.clone()
            }
            ExprKind::Greedy(_) => applied("greedy"),
            ExprKind::Layout(Layout::Offside, _) => applied("offside"),
            ExprKind::Layout(Layout::Block, _) => applied("block"),
            ExprKind::Operand { .. } | ExprKind::Held(_) => "_".to_owned(),
            _ => "…".to_owned(),
        };
        (atom, Tightness::Atom)
    }

    /// The template of the prelude that `expr` was copied from.
    pub(crate) fn template(&self, expr: ExprId) -> Option<&str> {
        let expr = &self.0.exprs[expr];
        let expansion = expr.expansion.filter(|_| Some(expr.span.file) == self.0.prelude)?;
        Some(&self.0.expansions[expansion].template)
    }

    /// The text of a sequence of single characters.
    pub(crate) fn literal_text(self, expr: ExprId) -> Option<Vec<Symbol>> {
        let symbol = |expr: ExprId| match &self.0.exprs[expr].kind {
            ExprKind::Symbols { set, .. } => set.only(),
            _ => None,
        };
        match &self.0.exprs[expr].kind {
            _ if self.0.lexicon.is_some() => None,
            ExprKind::Sequence(sequence) => sequence.parsed().map(symbol).collect(),
            _ => Some(vec![symbol(expr)?]),
        }
    }
}

/// The postfix operator for from `min` to `max` rounds.
pub(crate) fn repetition(min: u32, max: Option<u32>) -> String {
    match (min, max) {
        (0, Some(1)) => "?".to_owned(),
        (0, None) => "*".to_owned(),
        (1, None) => "+".to_owned(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}

/// `a, b or c`
pub fn one_of(names: &[impl Borrow<str>]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => {
            format!("{} or {}", others.join(", "), last.borrow())
        }
        _ => names.concat(),
    }
}
