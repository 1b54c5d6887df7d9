//! The examples in a page of Markdown.
//!
//! - A `cfe` block is a whole grammar, which must compile without a warning.
//! - A `rust` block is the body of a test that sees the last grammar's functions. The grammar sees
//!   its items under `super`.
//! - A `cfe,fail` block must be rejected. If a `text` block with an error comes next, it must be
//!   what is printed for a file called `grammar.cfe`.

use std::path::Path;

use cfe_build::internal;
use syn::parse::Parser;
use syn::spanned::Spanned;

use crate::{failing, module, module_with_parser, read, stem, warnings};

struct Fence {
    language: String,
    line: usize,
    text: String,
}

pub(crate) fn modules(page: &Path) -> String {
    let fences = fences(&read(page));
    let mut out = String::new();
    let mut has_grammar = false;
    for (index, fence) in fences.iter().enumerate() {
        let (name, later) = (format!("{}_line_{}", stem(page), fence.line), &fences[index + 1..]);
        out += &match &*fence.language {
            "cfe" => {
                has_grammar = true;
                let own = later.iter().take_while(|other| other.language != "cfe");
                grammar(&name, fence, own.filter(|other| other.language == "rust"))
            }
            "cfe,fail" => rejection(&name, fence, later.first()),
            "rust" if !has_grammar => module(&name, &tests(String::new(), [fence])),
            _ => continue,
        };
    }
    out
}

fn grammar<'f>(name: &str, fence: &Fence, uses: impl Iterator<Item = &'f Fence>) -> String {
    match internal::load_text("grammar.cfe", &fence.text) {
        Ok(loaded) if loaded.warnings.is_empty() => {
            module_with_parser(name, &tests("use grammar::*;\n".to_owned(), uses), &loaded)
        }
        Ok(loaded) => failing(name, &warnings(&loaded)),
        Err(rejected) => failing(name, &rejected.to_string()),
    }
}

fn tests<'f>(mut out: String, blocks: impl IntoIterator<Item = &'f Fence>) -> String {
    out.insert_str(0, "#![allow(dead_code, unreachable_pub, unused_imports, unused_variables)]\n");
    for Fence { line, text, .. } in blocks {
        let statements = match syn::Block::parse_within.parse_str(text) {
            Ok(statements) => statements,
            Err(error) => return failing(&format!("line_{line}"), &error.to_string()),
        };
        let mut body = String::new();
        for statement in statements {
            let place = if matches!(statement, syn::Stmt::Item(_)) { &mut out } else { &mut body };
            place.extend([&text[statement.span().byte_range()], "\n"]);
        }
        if !body.is_empty() {
            let result = "core::result::Result<(), Box<dyn core::error::Error>>";
            out += &format!("#[test] fn line_{line}() -> {result} {{\n{body} Ok(()) }}\n");
        }
    }
    out
}

fn rejection(name: &str, fence: &Fence, next: Option<&Fence>) -> String {
    let shown = next.filter(|next| next.language == "text" && next.text.starts_with("error["));
    let expected = shown.map(|shown| shown.text.trim_end());
    format!("#[test] fn {name}() {{ assert_rejected({:?}, {expected:?}); }}\n", fence.text)
}

fn fences(page: &str) -> Vec<Fence> {
    let mut fences = Vec::new();
    let mut lines = page.lines().enumerate();
    while let Some((index, line)) = lines.next() {
        let Some(language) = line.trim_start().strip_prefix("```") else { continue };
        let indent = &line[..line.len() - line.trim_start().len()];
        let inside = lines.by_ref().map(|(_, line)| line).take_while(|line| line.trim() != "```");
        let text =
            inside.flat_map(|line| [line.strip_prefix(indent).unwrap_or(line), "\n"]).collect();
        fences.push(Fence { language: language.to_owned(), line: index + 1, text });
    }
    fences
}
