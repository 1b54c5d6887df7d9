//! Every identifier that is made from the user's names.

use std::collections::{BTreeMap, BTreeSet};

use cfe_core::{Definition, IdVec, RuleId, Token, TokenId};
use proc_macro2::{Ident, Span};

use crate::facts::Facts;
use crate::ir::{Function, FunctionId, Mode, Program, ScannerId, SkipperId};
use crate::tables::is_stream;

/// The keywords of every edition that `r#` can escape.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";

const UNESCAPABLE: [&str; 5] = ["_", "crate", "self", "Self", "super"];

/// The parser's methods that are not made from the grammar.
const DRIVER_METHODS: [&str; 6] = ["new", "whole", "prefix", "error", "peek", "EXTENSIONS"];

/// Methods that every type has from a trait, which Rust finds before one that takes `&mut self`.
const BLANKET_METHODS: [&str; 4] = ["into", "try_into", "borrow", "type_id"];

pub(super) struct Identifiers {
    pub(super) functions: IdVec<FunctionId, Ident>,
    /// The quick test, and the method behind it.
    pub(super) skippers: IdVec<SkipperId, (Ident, Ident)>,
    pub(super) scanners: IdVec<ScannerId, Ident>,
    /// The method that shows an `#[aligned]` token.
    pub(super) reveal: Ident,
    /// The variants of `Token`.
    pub(super) tokens: IdVec<TokenId, Ident>,
    /// The types of the feed and the reader of each rule that has them.
    pub(super) streams: BTreeMap<RuleId, (Ident, Ident)>,
}

/// Hands out names that differ from each other.
#[derive(Default)]
pub(super) struct Namespace {
    taken: BTreeSet<String>,
}

impl Identifiers {
    pub(super) fn new(program: &Program, facts: &Facts) -> Self {
        let no_tokens = IdVec::default();
        let tokens = facts.grammar.lexicon.as_ref().map_or(&no_tokens, |lexicon| &lexicon.tokens);
        let words = tokens.map(token_words);
        let function_name = |function: &Function| {
            let mut name = sanitised(&facts.grammar.rules[function.rule].name);
            if function.resumption.is_some() {
                name += "_operators";
            } else if let Some(part) = function.part {
                let first = facts.checked.type_of(part).first.only().map(TokenId::from_symbol);
                let token = first.filter(|&token| cfe_core::Id::index(token) < tokens.len());
                name +=
                    &token.map_or("_nested".to_owned(), |token| format!("_from_{}", words[token]));
            }
            match function.mode {
                Mode::Full => name,
                Mode::Valueless => format!("pass_{name}"),
                Mode::Recognise => format!("recognise_{name}"),
            }
        };
        let mut methods = Namespace::avoiding(DRIVER_METHODS.into_iter().chain(BLANKET_METHODS));
        let mut variants = Namespace::avoiding(["None"]);
        let mut types = Namespace::default();
        let streams = facts.grammar.rules.iter().filter(|&(id, _)| is_stream(facts.grammar, id));
        let stream_types = |(id, rule): (RuleId, &cfe_core::Rule)| {
            let name = camel_case(&sanitised(&rule.name));
            let name =
                if name.starts_with(char::is_alphabetic) { name } else { format!("Rule{name}") };
            (id, (types.fresh(&format!("{name}Feed")), types.fresh(&format!("{name}Reader"))))
        };
        Self {
            streams: streams.map(stream_types).collect(),
            functions: program.functions.map(|function| methods.fresh(&function_name(function))),
            skippers: program.skippers.map(|_| (methods.fresh("skip"), methods.fresh("skip_text"))),
            scanners: (program.scanners)
                .map(|scanner| methods.fresh(&format!("scan_{}", words[scanner.principal]))),
            reveal: methods.fresh("reveal"),
            tokens: words.map(|words| variants.fresh(&camel_case(words))),
        }
    }
}

impl Namespace {
    pub(super) fn avoiding<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        Self { taken: names.into_iter().map(str::to_owned).collect() }
    }

    pub(super) fn fresh(&mut self, base: &str) -> Ident {
        let numbered = (2..).map(|number| format!("{base}{number}"));
        let mut candidates = std::iter::once(base.to_owned()).chain(numbered);
        let is_free =
            |name: &String| !UNESCAPABLE.contains(&&**name) && self.taken.insert(name.clone());
        identifier(&candidates.find(is_free).expect("there are numbers without end"))
    }

    pub(super) fn release(&mut self, name: &Ident) {
        self.taken.remove(&name.to_string());
    }
}

/// `name` as Rust, escaped if it is a keyword.
pub(super) fn identifier(name: &str) -> Ident {
    if KEYWORDS.split(' ').any(|keyword| keyword == name) {
        Ident::new_raw(name, Span::call_site())
    } else {
        Ident::new(name, Span::call_site())
    }
}

/// `name`, or else what is left of it that can be an identifier.
pub(super) fn sanitised(name: &str) -> String {
    if !name.is_ascii() && syn::parse_str::<Ident>(name).is_ok_and(|parsed| parsed == name) {
        return name.to_owned();
    }
    let kept = name.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
    if kept.starts_with(|first: char| !first.is_ascii_digit()) {
        kept
    } else {
        format!("rule{kept}")
    }
}

/// Lower-case ASCII words for a token, joined with `_`.
pub(super) fn token_words(token: &Token) -> String {
    let spelled: String = match (&token.name, &token.definition) {
        (Some(name), _) => name.clone(),
        (None, Definition::Literal(..) | Definition::External { .. }) => {
            let text = token.description.strip_prefix('`').and_then(|text| text.strip_suffix('`'));
            text.unwrap_or(&token.description).chars().take(24).map(spell).collect()
        }
        (None, Definition::Pattern(_)) => "skipped".to_owned(),
    };
    let words = spelled.split(|letter: char| !letter.is_ascii_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let joined = words.join("_").to_ascii_lowercase();
    if joined.starts_with(|first: char| first.is_ascii_alphabetic()) {
        joined
    } else {
        format!("text{joined}")
    }
}

fn spell(character: char) -> String {
    const SIGNS: &str = "!bang \"quote #hash $dollar %percent &amp 'tick (left_paren )right_paren \
        *star +plus ,comma -minus .dot /slash :colon ;semi <less =equal >greater ?question @at \
        [left_bracket \\backslash ]right_bracket ^caret _underscore `backtick {left_brace |bar \
        }right_brace ~tilde";
    let word = SIGNS.split(' ').find_map(|entry| entry.strip_prefix(character));
    word.map_or(character.to_string(), |word| format!("_{word}_"))
}

fn camel_case(words: &str) -> String {
    let capitalised = |word: &str| match word.split_at_checked(1) {
        Some((first, rest)) => first.to_ascii_uppercase() + rest,
        None => word.to_owned(),
    };
    words.split('_').map(capitalised).collect()
}
