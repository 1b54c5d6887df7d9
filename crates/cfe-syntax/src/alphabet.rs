//! What literals and classes mean over characters and over bytes.

use std::cell::RefCell;
use std::collections::BTreeMap;

use cfe_core::{Case, Diagnostic, Input, Span, Symbol, SymbolSet};
use regex_syntax::ast::ErrorKind::UnsupportedBackreference;
use regex_syntax::hir::{Class, ErrorKind, HirKind};

use crate::ast::{Literal, Quotes, Unit};
use crate::codes;

pub(crate) struct Alphabet {
    is_bytes: bool,
    /// A Unicode class takes long to build, and a fragment or template repeats it.
    classes: RefCell<BTreeMap<String, SymbolSet>>,
}

impl Alphabet {
    pub(crate) fn new(input: &Input) -> Self {
        Self { is_bytes: *input == Input::Bytes, classes: RefCell::default() }
    }

    /// The symbols of `any`, and what a parse error calls them.
    pub(crate) fn any(&self) -> (SymbolSet, &'static str) {
        if self.is_bytes {
            (SymbolSet::range(0..=0xFF), "any byte")
        } else {
            (SymbolSet::all_chars(), "any character")
        }
    }

    pub(crate) fn symbol_type(&self) -> &'static str {
        if self.is_bytes { "u8" } else { "char" }
    }

    pub(crate) fn slice_type(&self) -> &'static str {
        if self.is_bytes { "&'i [u8]" } else { "&'i str" }
    }

    /// The symbols of a literal, and how they treat case. Over bytes, text stands for its UTF-8.
    pub(crate) fn literal(&self, literal: &Literal) -> (Vec<Symbol>, Case) {
        let mut symbols = Vec::new();
        for unit in &literal.units {
            match *unit {
                Unit::Char(character) if self.is_bytes => {
                    symbols.extend(character.encode_utf8(&mut [0; 4]).bytes().map(Symbol::from));
                }
                Unit::Char(character) => symbols.push(character.into()),
                Unit::Byte(byte) => symbols.push(byte.into()),
            }
        }
        let has_case = symbols.iter().any(|&symbol| Case::Insensitive.variants(symbol).len() > 1);
        match literal.quotes {
            Quotes::Double(case) if has_case => (symbols, case),
            _ => (symbols, Case::Sensitive),
        }
    }

    /// The error in a literal that holds a byte where the input is text.
    pub(crate) fn check_literal(&self, literal: &Literal) -> Option<Diagnostic> {
        let byte = literal.units.iter().find_map(|unit| match unit {
            Unit::Byte(byte) if !self.is_bytes => Some(byte),
            _ => None,
        })?;
        let message = format!("`\\x{byte:02X}` is a byte, but this grammar reads text");
        let help = format!("write `\\u{{{byte:X}}}` for the character, or add `#![input(bytes)]`");
        Some(Diagnostic::new(codes::LITERAL, message, literal.span, "").help(help))
    }

    /// What a parse error calls this text.
    pub(crate) fn describe(&self, symbols: &[Symbol]) -> String {
        let mut text = String::new();
        if self.is_bytes {
            let bytes: Vec<_> = symbols.iter().filter_map(|&byte| byte.try_into().ok()).collect();
            for chunk in bytes.utf8_chunks() {
                text.extend(chunk.valid().chars().map(visible));
                text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02X}")));
            }
        } else {
            text.extend(symbols.iter().copied().filter_map(char::from_u32).map(visible));
        }
        format!("`{text}`")
    }

    pub(crate) fn class(&self, text: &str, span: Span) -> Result<SymbolSet, Box<Diagnostic>> {
        if let Some(known) = self.classes.borrow().get(text) {
            return Ok(known.clone());
        }
        if ["'..'", "'..='", "' | '"].iter().any(|sign| text.contains(sign)) {
            let message = "the characters of a class have no quotes";
            let error = Diagnostic::new(codes::FOREIGN_NOTATION, message, span, "");
            return Err(Box::new(
                error.help("write it like `[a-z_]`; for an option, write `(e)?`"),
            ));
        }
        let mut parser =
            regex_syntax::ParserBuilder::new().unicode(!self.is_bytes).utf8(false).build();
        let hir = parser.parse(text).map_err(|error| class_error(&error, span))?;
        let set = match hir.kind() {
            HirKind::Class(Class::Unicode(class)) => {
                let ranges = class.iter().map(|range| range.start().into()..=range.end().into());
                // A range of characters can straddle the surrogates.
                SymbolSet::from_ranges(ranges).intersection(&SymbolSet::all_chars())
            }
            HirKind::Class(Class::Bytes(class)) => SymbolSet::from_ranges(
                class.iter().map(|range| range.start().into()..=range.end().into()),
            ),
            HirKind::Literal(only) if self.is_bytes => only.0.iter().map(|&it| it.into()).collect(),
            HirKind::Literal(only) => {
                String::from_utf8_lossy(&only.0).chars().map(u32::from).collect()
            }
            _ => {
                let error = Diagnostic::new(codes::CLASS, "this is not one class", span, "");
                return Err(Box::new(error.help(BRACKET_HELP)));
            }
        };
        self.classes.borrow_mut().insert(text.to_owned(), set.clone());
        Ok(set)
    }
}

const BRACKET_HELP: &str =
    "inside a class, write `\\[`, `\\]`, `\\-` and `\\\\` for those characters";

/// A character as a message shows it: escaped if it is invisible or would control a terminal.
pub fn visible(character: char) -> String {
    match character {
        '\\' | '\'' | '"' => character.to_string(),
        // Only after another character is a combining mark left as it is.
        _ => format!(" {character}").escape_debug().skip(1).collect(),
    }
}

fn class_error(error: &regex_syntax::Error, class: Span) -> Diagnostic {
    let (place, label, help) = match error {
        regex_syntax::Error::Parse(error) if *error.kind() == UnsupportedBackreference => (
            error.span(),
            "a class has no octal escapes".to_owned(),
            "write the code in hexadecimal, as in `[\\x00]`",
        ),
        regex_syntax::Error::Parse(error) => (error.span(), error.kind().to_string(), BRACKET_HELP),
        regex_syntax::Error::Translate(error) if *error.kind() == ErrorKind::UnicodeNotAllowed => (
            error.span(),
            "with `#![input(bytes)]` a class holds single bytes".to_owned(),
            "write bytes as in `[\\x80-\\xFF]`, and other characters in quotes, as in `\"é\"`",
        ),
        regex_syntax::Error::Translate(error) => (
            error.span(),
            error.kind().to_string(),
            "name a category, script or property, as in `\\p{L}`, `\\p{Greek}` or `\\p{XID_Start}`",
        ),
        other => return Diagnostic::new(codes::CLASS, other.to_string(), class, ""),
    };
    let (start, end) = (class.start + place.start.offset, class.start + place.end.offset);
    let span = Span { start, end, ..class };
    Diagnostic::new(codes::CLASS, "this class is not valid", span, label).help(help)
}
