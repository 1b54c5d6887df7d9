//! Random sets of tokens, chosen to make longest match work hard.

use cfe_core::{Case, Role, Symbol};
use fastrand::Rng;

use super::terminals::Terminals;
use super::{Sketch, chance, pick};
use crate::model::{Expr, Form, Input, Style, Token, sequence, star};

fn text(text: &str) -> Expr {
    Form::Text(text.chars().map(Symbol::from).collect(), Case::Sensitive).alone()
}

fn plus(item: Expr) -> Expr {
    Form::Repeat(1, None).of([item])
}

/// Tokens that stand for those of the user's own lexer.
pub(super) fn external(rng: &mut Rng) -> Vec<Token> {
    let terminals = Terminals::new(rng, Input::Tokens);
    let letters = ('a'..='z').take(rng.usize(5..12));
    let classes = letters.map(|letter| format!("[{letter}{}]", letter.to_ascii_uppercase()));
    let bodies = classes.map(|class| (Role::Ordinary, terminals.written(&class)));
    let bodies = bodies.chain([(Role::Skip, text(" "))]);
    bodies.map(|(role, body)| Token { role, style: Style::Declared, body }).collect()
}

pub(super) fn lexicon(rng: &mut Rng, terminals: &Terminals) -> Vec<Token> {
    let narrow = terminals.narrowed(rng.usize(2..6));
    let contextual = pick(rng, &[0, 0, 0, 20, 50]);
    let mut tokens: Vec<Token> = Vec::new();
    let mut add = |role, style, body: Expr| {
        if tokens.iter().all(|token| !same_literal(&token.body, &body)) {
            tokens.push(Token { role, style, body });
        }
    };
    if chance(rng, 75) {
        let blank = terminals.written(pick(rng, &[r"[ \t\r\n]", r"[ \n]", r"[ \n]"]));
        add(Role::Skip, Style::Declared, if chance(rng, 85) { plus(blank) } else { blank });
    }
    for _ in 0..pick(rng, &[0, 0, 1, 1, 2]) {
        let body = if chance(rng, 50) { comment(rng, terminals) } else { pattern(rng, &narrow) };
        add(Role::Skip, Style::Declared, body);
    }
    let count = if chance(rng, 8) { rng.usize(12..40) } else { rng.usize(7..14) };
    for _ in 0..count {
        let role = if chance(rng, contextual) { Role::Contextual } else { Role::Ordinary };
        let source = if chance(rng, 50) { &narrow } else { terminals };
        let body = match rng.u8(..100) {
            0..45 => source.text(rng),
            45..62 => text(pick(rng, &["/", "*", ".", "..", "=", "==", "-", "e", "if", "0", "("])),
            62..78 => familiar(rng, terminals),
            _ => pattern(rng, source),
        };
        let is_literal = matches!(body.form, Form::Text(..));
        let is_inline = is_literal && role == Role::Ordinary && chance(rng, 70);
        add(role, if is_inline { Style::Inline } else { Style::Declared }, body);
    }
    if chance(rng, 25) {
        // Keywords beside a name, which the generator tells apart only after the scan.
        let letters = terminals.written(pick(rng, &["[a-z]", "[a-zA-Z]", r"[a-z\xE9]"]));
        add(Role::Ordinary, Style::Declared, plus(letters));
        for _ in 0..rng.usize(2..16) {
            let length = if chance(rng, 15) { rng.usize(7..19) } else { rng.usize(1..5) };
            let word = (0..length).map(|_| pick(rng, b"aaabbzA").into()).collect();
            let case = if chance(rng, 25) { Case::Insensitive } else { Case::Sensitive };
            let role = if chance(rng, contextual) { Role::Contextual } else { Role::Ordinary };
            add(role, Style::Declared, Form::Text(word, case).alone());
        }
    }
    if chance(rng, 12) {
        let body = sequence([text("#"), star(terminals.written("[^;]")), text(";")]);
        let role = pick(rng, &[Role::Skip, Role::Ordinary]);
        add(role, Style::Then, body);
    }
    rng.shuffle(&mut tokens);
    tokens
}

/// Whether no rule could tell the two apart.
fn same_literal(a: &Expr, b: &Expr) -> bool {
    match (&a.form, &b.form) {
        (Form::Text(a, Case::Insensitive), Form::Text(b, Case::Insensitive)) => {
            let fold = |&symbol: &Symbol| Case::Insensitive.variants(symbol);
            a.iter().map(fold).eq(b.iter().map(fold))
        }
        (Form::Text(a, _), Form::Text(b, _)) => a == b,
        _ => false,
    }
}

fn comment(rng: &mut Rng, terminals: &Terminals) -> Expr {
    let class = |class| terminals.written(class);
    if chance(rng, 50) {
        return sequence([text(pick(rng, &["//", "--", "/", "a."])), star(class(r"[^\n]"))]);
    }
    let inside = Form::Union.of([class("[^*]"), sequence([plus(text("*")), class("[^*/]")])]);
    sequence([text("/*"), star(inside), plus(text("*")), text("/")])
}

/// A token of the kind that real languages have.
fn familiar(rng: &mut Rng, terminals: &Terminals) -> Expr {
    let class = |class| terminals.written(class);
    let digits = || plus(class("[0-9]"));
    let maybe = |parts: Vec<Expr>| Form::Optional.of([sequence(parts)]);
    match rng.u8(..5) {
        0 => plus(class("[a-z]")),
        1 => sequence([class("[a-zA-Z_]"), star(class("[a-zA-Z0-9_]"))]),
        2 => sequence([
            digits(),
            maybe(vec![text("."), digits()]),
            maybe(vec![class("[eE]"), maybe(vec![text("-")]), digits()]),
        ]),
        3 => {
            let escape = sequence([text("\\"), class(r#"["\\n]"#)]);
            sequence([text("\""), star(Form::Union.of([class(r#"[^"\\]"#), escape])), text("\"")])
        }
        _ => sequence([star(text("a")), text("b")]),
    }
}

/// A pattern that matches no empty text and is not a mere literal.
fn pattern(rng: &mut Rng, terminals: &Terminals) -> Expr {
    loop {
        let mut body = regular(rng, terminals, 2);
        if Sketch::of(&body, &[]).null {
            body = sequence([body, terminals.any_kind(rng)]);
            body.parts.rotate_left(rng.usize(..2));
        }
        if body.is_pattern() {
            return body;
        }
    }
}

fn regular(rng: &mut Rng, terminals: &Terminals, depth: u8) -> Expr {
    let kind = if depth == 0 { 0 } else { rng.u8(..100) };
    let count = rng.usize(2..4);
    let (min, extra) = (rng.u32(..3), rng.u32(1..3));
    let mut part = || regular(rng, terminals, depth - 1);
    match kind {
        0..15 => terminals.any_kind(rng),
        15..50 => sequence((0..count).map(|_| part())),
        50..62 => Form::Union.of((0..count).map(|_| part())),
        62..70 => Form::Optional.of([part()]),
        70..93 => Form::Repeat(min % 2, None).of([part()]),
        _ => Form::Repeat(min, Some(min + extra)).of([part()]),
    }
}
