//! The tokens of a grammar: those that it declares, and the literals in its rules.

mod pattern;

use std::collections::BTreeMap;

use cfe_core::{Case, Definition, Diagnostic, Input, Lexicon, Role, Span, Symbol, Token, TokenId};

use crate::alphabet::Alphabet;
use crate::ast::{self, ExprKind, Item, ItemKind, Literal, TokenBody, TokenKeyword};
use crate::names::Names;
use crate::{Context, codes, rust};
use pattern::Patterns;

#[derive(Clone, Default)]
pub(crate) struct Tokens {
    pub(crate) lexicon: Lexicon,
    by_name: BTreeMap<String, TokenId>,
    by_text: BTreeMap<(Vec<Symbol>, Case), TokenId>,
}

impl Tokens {
    pub(crate) fn named(&self, name: &str) -> Option<TokenId> {
        self.by_name.get(name).copied()
    }

    /// The token that has exactly this text.
    pub(crate) fn spelled(&self, literal: &Literal, alphabet: &Alphabet) -> Option<TokenId> {
        self.by_text.get(&text_key(literal, alphabet)).copied()
    }

    /// The token for a literal in a rule, which is new unless one has that text.
    pub(crate) fn intern(&mut self, literal: &Literal, alphabet: &Alphabet) -> TokenId {
        *self.by_text.entry(text_key(literal, alphabet)).or_insert_with(|| {
            let (symbols, case) = alphabet.literal(literal);
            self.lexicon.tokens.push(Token {
                name: None,
                description: alphabet.describe(&symbols),
                span: literal.span,
                role: Role::Ordinary,
                is_aligned: false,
                definition: Definition::Literal(symbols, case),
                beats: Vec::new(),
                then: None,
            })
        })
    }
}

fn text_key(literal: &Literal, alphabet: &Alphabet) -> (Vec<Symbol>, Case) {
    let (symbols, case) = alphabet.literal(literal);
    (symbols.into_iter().filter_map(|symbol| case.variants(symbol).iter().last()).collect(), case)
}

/// The declared tokens, or nothing for a grammar whose rules match characters or bytes.
pub(crate) fn declare(context: &Context<'_>, diagnostics: &mut Vec<Diagnostic>) -> Option<Tokens> {
    let mut patterns = Patterns::new(context, diagnostics);
    let mut tokens = Tokens::default();
    let mut declared = Vec::new();
    for item in &context.files.items {
        match &item.kind {
            ItemKind::Fragment(name, body) => drop(patterns.named(name, body)),
            ItemKind::Token(token) => {
                declared.push((add(&mut tokens, item, token, &mut patterns), item));
            }
            _ => {}
        }
    }
    for &(id, item) in &declared {
        tokens.lexicon.tokens[id].beats = beaten(id, item, &tokens, &context.names, diagnostics);
    }
    let is_external = matches!(context.settings.input, Input::Tokens(_));
    (is_external || !declared.is_empty()).then_some(tokens)
}

fn add(tokens: &mut Tokens, item: &Item, token: &ast::Token, patterns: &mut Patterns) -> TokenId {
    let alphabet = &patterns.context.alphabet;
    let (literal, then) = match &token.body {
        TokenBody::Pattern { pattern, then } => match &pattern.kind {
            ExprKind::Literal(literal) if !literal.units.is_empty() => {
                (Some(literal), then.as_ref())
            }
            _ => (None, then.as_ref()),
        },
        TokenBody::External(_) => (None, None),
    };
    let definition = match (define(token, patterns), literal) {
        (Ok(Definition::Pattern(_)), Some(literal)) => {
            let (symbols, case) = alphabet.literal(literal);
            Definition::Literal(symbols, case)
        }
        (Ok(definition), _) => definition,
        (Err(error), _) => {
            patterns.diagnostics.push(*error);
            Definition::Pattern(cfe_core::Pattern::Union(Vec::new()))
        }
    };
    let spelling = token.spelling.as_ref().or(literal);
    let name = token.name.as_ref().map(|name| name.text.clone());
    let description = match spelling.filter(|_| then.is_none()) {
        Some(literal) => alphabet.describe(&alphabet.literal(literal).0),
        None => name.clone().unwrap_or_else(|| "skipped text".to_owned()),
    };
    let role = match token.keyword {
        TokenKeyword::Skip => Role::Skip,
        TokenKeyword::Token if item.attribute("contextual").is_some() => Role::Contextual,
        TokenKeyword::Token => Role::Ordinary,
    };
    let id = tokens.lexicon.tokens.push(Token {
        name: name.clone(),
        description,
        span: token.span,
        role,
        is_aligned: role == Role::Ordinary && item.attribute("aligned").is_some(),
        definition,
        beats: Vec::new(),
        then: then.map(|block| block.code.clone()),
    });
    if let Some(name) = name {
        tokens.by_name.entry(name).or_insert(id);
    }
    if let Some(literal) = spelling {
        let first = *tokens.by_text.entry(text_key(literal, alphabet)).or_insert(id);
        if first != id && token.spelling.is_some() {
            let first = &tokens.lexicon.tokens[first];
            let message = format!("the token {} is declared twice", first.description);
            patterns.diagnostics.push(
                Diagnostic::new(codes::DUPLICATE_NAME, message, token.span, "declared again here")
                    .label(first.span, "first declared here")
                    .help("join their patterns with `|`"),
            );
        }
    }
    id
}

fn define(token: &ast::Token, patterns: &mut Patterns) -> Result<Definition, Box<Diagnostic>> {
    let context = patterns.context;
    let refuse = |span: Span, message: &str, help: &str| {
        Err(Box::new(Diagnostic::new(codes::WRONG_INPUT, message, span, "").help(help)))
    };
    match (&token.body, &context.settings.input) {
        (TokenBody::External(span), Input::Tokens(_)) => {
            let (pattern, value) = rust::external_token(context.files.text(*span), *span)?;
            if token.value.is_some() != value.is_some() {
                let help = "write both or neither: `token NUM -> i64 = { Tok::Num(n) => n };`";
                return refuse(token.span, "a token's value needs a type and an expression", help);
            }
            Ok(Definition::External { pattern, value: token.value.clone().zip(value) })
        }
        (TokenBody::External(span), _) => refuse(
            *span,
            "braces hold a Rust pattern, but this grammar reads text",
            "remove the braces, or add `#![input(tokens = Type)]` to use your own lexer",
        ),
        (TokenBody::Pattern { .. }, Input::Tokens(_)) => refuse(
            token.span,
            "this matches text, but the grammar reads your lexer's tokens",
            match token.keyword {
                TokenKeyword::Token => "give a Rust pattern: `token PLUS = { Tok::Plus };`",
                TokenKeyword::Skip => "drop the text in your lexer",
            },
        ),
        (TokenBody::Pattern { pattern, .. }, _) => match (&token.name, &token.value) {
            (_, Some(ty)) => refuse(
                ty.span,
                "a token that matches text yields that text",
                "convert it in a rule: `number -> i64 = n:NUMBER =>? { n.parse() };`",
            ),
            _ if token.spelling.is_some() => refuse(
                token.span,
                "only a token from your own lexer is named by a text",
                "give it a name, as in `token PLUS = \"+\";`",
            ),
            (Some(name), _) => Ok(Definition::Pattern(patterns.named(name, pattern))),
            (None, _) => Ok(Definition::Pattern(patterns.expand(pattern))),
        },
    }
}

/// The tokens that the `#[beats(…)]` lines of `item` name.
fn beaten(
    id: TokenId,
    item: &Item,
    tokens: &Tokens,
    names: &Names<'_>,
    errors: &mut Vec<Diagnostic>,
) -> Vec<TokenId> {
    let marks = item.attributes.iter().filter(|attribute| attribute.name.text == "beats");
    let mut beaten = Vec::new();
    for (name, _) in marks.flat_map(|attribute| &attribute.settings) {
        match tokens.named(&name.text) {
            Some(other) if other == id => errors.push(
                Diagnostic::new(codes::ATTRIBUTE, "a token cannot beat itself", name.span, "")
                    .help("name the other token that matches the same text"),
            ),
            Some(other) => beaten.push(other),
            None => {
                let message = format!("no token is named `{}`", name.text);
                let help = match names
                    .suggest(&name.text, tokens.by_name.keys().map(String::as_str))
                {
                    Some(near) => format!("did you mean `{near}`?"),
                    None => "name a `token` or a `skip`; declare a literal to name it".to_owned(),
                };
                errors
                    .push(Diagnostic::new(codes::UNKNOWN_NAME, message, name.span, "").help(help));
            }
        }
    }
    beaten
}
