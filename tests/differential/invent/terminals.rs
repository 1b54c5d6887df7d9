//! Random classes and literals, over an alphabet so small that they often overlap.

use cfe_core::{Case, Symbol, SymbolSet};
use fastrand::Rng;
use regex_syntax::hir::{Class, HirKind};

use super::{chance, pick};
use crate::model::{Expr, Form, Input};
use crate::print::escaped;

/// Neighbours, both cases, the ends of ASCII, and characters that share their first bytes.
const CHARACTERS: &str = "abcdeAB019(),+-*/=.\"\\ \n\0\x7Féèÿλ€→😀";
const BYTES: &[u8] = b"abcdeAB019(),+-*/=.\"\\ \n\0\x7F\x80\xA9\xC3\xEF\xFE\xFF";

const CLASSES: &[&str] =
    &["[a-z]", "[0-9]", "[a-zA-Z0-9_]", r"[^\n]", r#"[^"\\]"#, r"[\x00-\x1F]", "[acegikmoqsuwy]"];
const TEXT_CLASSES: &[&str] = &[r"[\p{Greek}]", r"[\s]", r"[^\x00-\x7F]", r"[\p{Lu}]", "[à-λ]"];
const BYTE_CLASSES: &[&str] = &[r"[\x80-\xFF]", r"[^\xFF]", r"[\x70-\x90]"];

pub(super) struct Terminals {
    input: Input,
    alphabet: Vec<Symbol>,
}

impl Terminals {
    pub(super) fn new(rng: &mut Rng, input: Input) -> Self {
        let mut alphabet: Vec<Symbol> = match input {
            Input::Bytes => BYTES.iter().map(|&byte| byte.into()).collect(),
            _ => CHARACTERS.chars().map(Symbol::from).collect(),
        };
        rng.shuffle(&mut alphabet[2..]);
        alphabet.truncate(rng.usize(6..16));
        Self { input, alphabet }
    }

    /// The same, over only a few symbols.
    pub(super) fn narrowed(&self, size: usize) -> Self {
        Self { input: self.input, alphabet: self.alphabet[..size].to_vec() }
    }

    pub(super) fn any_kind(&self, rng: &mut Rng) -> Expr {
        match rng.u8(..100) {
            0..45 => self.symbol(pick(rng, &self.alphabet)),
            45..70 => self.text(rng),
            _ => self.class(rng),
        }
    }

    pub(super) fn symbol(&self, symbol: Symbol) -> Expr {
        if self.input == Input::Bytes && symbol > 0x7F {
            return self.written(&format!("[\\x{symbol:02X}]"));
        }
        Form::Class(format!("'{}'", escaped(symbol, self.input)), SymbolSet::single(symbol)).alone()
    }

    pub(super) fn text(&self, rng: &mut Rng) -> Expr {
        let length = if chance(rng, 12) { rng.usize(4..19) } else { rng.usize(1..4) };
        let text = (0..length).map(|_| pick(rng, &self.alphabet)).collect();
        Form::Text(text, if chance(rng, 20) { Case::Insensitive } else { Case::Sensitive }).alone()
    }

    pub(super) fn class(&self, rng: &mut Rng) -> Expr {
        let special = if self.input == Input::Bytes { BYTE_CLASSES } else { TEXT_CLASSES };
        match rng.u8(..100) {
            0..3 => return Form::Class("any".into(), self.members(r"[\s\S]")).alone(),
            3..18 => return self.written(pick(rng, CLASSES)),
            18..28 => return self.written(pick(rng, special)),
            _ => {}
        }
        let mut text = String::from(if chance(rng, 15) { "[^" } else { "[" });
        let show = |symbol: Symbol| match char::from_u32(symbol) {
            Some(plain) if plain.is_ascii_alphanumeric() => plain.to_string(),
            _ if symbol <= 0xFF => format!("\\x{symbol:02X}"),
            _ => format!("\\u{{{symbol:X}}}"),
        };
        for _ in 0..rng.usize(2..5) {
            let (low, high) = (pick(rng, &self.alphabet), pick(rng, &self.alphabet));
            text += &show(low);
            if low < high && chance(rng, 25) {
                text += &format!("-{}", show(high));
            }
        }
        self.written(&(text + "]"))
    }

    pub(super) fn written(&self, class: &str) -> Expr {
        Form::Class(class.to_owned(), self.members(class)).alone()
    }

    fn members(&self, class: &str) -> SymbolSet {
        let is_text = self.input != Input::Bytes;
        let mut parser = regex_syntax::ParserBuilder::new().unicode(is_text).utf8(is_text).build();
        match parser.parse(class).expect("invented classes are valid").into_kind() {
            HirKind::Class(Class::Unicode(class)) => {
                let ranges = class.iter().map(|range| range.start().into()..=range.end().into());
                SymbolSet::from_ranges(ranges).intersection(&SymbolSet::all_chars())
            }
            HirKind::Class(Class::Bytes(class)) => SymbolSet::from_ranges(
                class.iter().map(|range| range.start().into()..=range.end().into()),
            ),
            HirKind::Literal(bytes) if is_text => {
                String::from_utf8_lossy(&bytes.0).chars().map(Symbol::from).collect()
            }
            HirKind::Literal(bytes) => SymbolSet::single(bytes.0[0].into()),
            other => panic!("{class} is not a class but {other:?}"),
        }
    }
}
