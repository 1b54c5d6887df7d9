//! Tokens and their patterns.

use crate::{Id, IdVec, RustCode, RustText, Span, Symbol, SymbolSet, define_id};

define_id!(
    /// A token or a skip. Its index is its [`Symbol`].
    pub TokenId
);

impl TokenId {
    /// The symbol that stands for the token in sets.
    pub fn symbol(self) -> Symbol {
        self.0
    }

    /// The token that `symbol` stands for.
    pub fn from_symbol(symbol: Symbol) -> Self {
        Self::from_index(symbol as usize)
    }
}

/// The tokens of a grammar.
///
/// The next token is the longest match among the *active* tokens: skips, ordinary tokens, and those
/// contextual tokens that are in the first set of the rest of the parse. Looking ahead, that set
/// ignores repetition counts above one, layout and the ban on chaining a `none` operator. Text is
/// skipped once, after each token. The token is judged afresh at each decision, which matters only
/// where a count, a column or that ban has just ended a repetition: its tokens are then not active.
#[derive(Clone, Debug, Default)]
pub struct Lexicon {
    /// Every token and skip.
    pub tokens: IdVec<TokenId, Token>,
}

/// A token or a skip.
#[derive(Clone, Debug)]
pub struct Token {
    /// The declared name. Literals in rules and plain `skip` lines have none.
    pub name: Option<String>,
    /// What a parse error calls it: `` `+` `` for any literal, else its name.
    pub description: String,
    /// Its name in the declaration, or its first use.
    pub span: Span,
    /// When it takes part in longest match.
    pub role: Role,
    /// `#[aligned]`: it may stand in the column of the `block` item that it continues. Only an
    /// ordinary token has the mark.
    pub is_aligned: bool,
    /// What it matches.
    pub definition: Definition,
    /// The tokens it wins against when both match the same text: `#[beats(OTHER)]`.
    pub beats: Vec<TokenId>,
    /// `then { path }`: a `fn(matched, rest) -> Option<usize>` that is called once the token has
    /// won the longest match, and says how much of the rest belongs to it. `None` means no token.
    pub then: Option<RustCode>,
}

/// When a token takes part in longest match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Always.
    Ordinary,
    /// Only where the parser can accept it.
    Contextual,
    /// Always, and it is dropped.
    Skip,
}

/// What a token matches.
#[derive(Clone, Debug)]
pub enum Definition {
    /// One non-empty text, in characters or bytes.
    Literal(Vec<Symbol>, Case),
    /// A regular expression.
    Pattern(Pattern),
    /// A token from the user's own lexer.
    External {
        /// The Rust pattern that recognises it. The first declared pattern that matches wins.
        pattern: RustText,
        /// Its type, and its value in terms of the pattern's bindings. Otherwise it yields `()`.
        value: Option<(RustText, RustCode)>,
    },
}

/// How a literal treats ASCII letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Case {
    /// `"text"`
    Sensitive,
    /// `i"text"`
    Insensitive,
}

impl Case {
    /// The symbols that `symbol` matches.
    pub fn variants(self, symbol: Symbol) -> SymbolSet {
        match u8::try_from(symbol) {
            Ok(byte) if self == Case::Insensitive && byte.is_ascii_alphabetic() => {
                SymbolSet::from_iter([symbol, symbol ^ 0x20])
            }
            _ => SymbolSet::single(symbol),
        }
    }
}

/// A regular expression over characters or bytes, with its fragments expanded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// One symbol from the set.
    Symbols(SymbolSet),
    /// Each in turn. With none, the empty word.
    Sequence(Vec<Pattern>),
    /// Any one. With none, nothing.
    Union(Vec<Pattern>),
    /// From `min` to `max` times.
    Repeat {
        /// What is repeated.
        item: Box<Pattern>,
        /// The least count.
        min: u32,
        /// The greatest count, if there is one.
        max: Option<u32>,
    },
}

impl Lexicon {
    /// The tokens that have `role`.
    pub fn with_role(&self, role: Role) -> SymbolSet {
        let tokens = self.tokens.iter().filter(|(_, token)| token.role == role);
        tokens.map(|(id, _)| id.symbol()).collect()
    }

    /// The tokens that are marked `#[aligned]`.
    pub fn aligned(&self) -> SymbolSet {
        let tokens = self.tokens.iter().filter(|(_, token)| token.is_aligned);
        tokens.map(|(id, _)| id.symbol()).collect()
    }

    /// Whether `winner` takes a text that both match: by its mark, else as a literal against a
    /// pattern, else as an exact literal against one that ignores case.
    pub fn beats(&self, winner: TokenId, loser: TokenId) -> bool {
        let rank = |token: &Token| match token.definition {
            Definition::Literal(_, Case::Sensitive) => 2,
            Definition::Literal(_, Case::Insensitive) => 1,
            Definition::Pattern(_) | Definition::External { .. } => 0,
        };
        let (first, second) = (&self.tokens[winner], &self.tokens[loser]);
        first.beats.contains(&loser)
            || !second.beats.contains(&winner) && rank(first) > rank(second)
    }

    /// The one that takes a text which all of `matches` match: the first that none of them beats.
    pub fn winner(&self, matches: &[TokenId]) -> Option<TokenId> {
        let unbeaten = |&token: &TokenId| !matches.iter().any(|&other| self.beats(other, token));
        matches.iter().copied().filter(unbeaten).min().or(matches.iter().copied().min())
    }
}
