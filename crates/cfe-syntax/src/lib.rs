//! Reads `.cfe` files and lowers them to the core grammar.
//!
//! This crate is internal to cfe and has no stable API. It recurses as deeply as its limits allow,
//! so untrusted text needs the large stack that `cfe-build` gives it.

// Without its `std` feature, pest generates code that names `alloc`.
extern crate alloc;

mod alphabet;
mod ast;
mod attributes;
mod codes;
mod encoding;
mod imports;
mod lexicon;
mod limits;
mod lower;
mod names;
mod read;
mod rust;
mod validate;

use std::path::{Path, PathBuf};

use cfe_core::{Diagnostic, Grammar, Severity, Sources};

pub use alphabet::visible;
pub use encoding::read_bytes;

/// The file that a grammar starts from.
#[derive(Clone, Copy, Debug)]
pub struct Root<'a> {
    /// What messages call it.
    pub name: &'a str,
    /// Where it is. Imports are found relative to this, and it need not exist.
    pub path: &'a Path,
    /// What it holds.
    pub bytes: &'a [u8],
}

/// What came of reading a grammar.
#[derive(Debug)]
pub struct Reading {
    /// The grammar, unless there is an error.
    pub grammar: Option<Grammar>,
    /// The errors and warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
    /// The texts that spans point into.
    pub sources: Sources,
    /// Every file that was imported, or looked for in vain.
    pub imports: Vec<PathBuf>,
}

/// Reads a grammar and the files that it imports.
pub fn read(root: Root<'_>) -> Reading {
    let mut diagnostics = Vec::new();
    let files = imports::gather(root, &mut diagnostics);
    // With an item missing, every use of its name would be one more error.
    let grammar = if files.complete { lower_files(&files, &mut diagnostics) } else { None };
    diagnostics.sort_by_key(|diagnostic| (diagnostic.primary.span, diagnostic.code));
    diagnostics.dedup_by_key(|diagnostic| (diagnostic.primary.span, diagnostic.code));
    let grammar = grammar.filter(|_| !has_errors(&diagnostics));
    Reading { grammar, diagnostics, sources: files.sources, imports: files.imports }
}

fn lower_files(files: &imports::Files, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
    let settings = attributes::settings(files, diagnostics);
    let names = names::Names::collect(files, diagnostics);
    let alphabet = alphabet::Alphabet::new(&settings.input);
    let context = Context { files, settings, names, alphabet };
    let lexicon = lexicon::declare(&context, diagnostics);
    validate::validate(&context, lexicon.as_ref(), diagnostics);
    if has_errors(diagnostics) {
        return None;
    }
    Some(lower::lower(&context, lexicon, diagnostics))
}

/// What the passes after reading all consult.
struct Context<'a> {
    files: &'a imports::Files,
    settings: attributes::Settings,
    names: names::Names<'a>,
    alphabet: alphabet::Alphabet,
}

fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(|diagnostic| diagnostic.severity() == Severity::Error)
}
