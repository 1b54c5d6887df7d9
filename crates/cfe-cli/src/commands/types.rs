//! `cfe types`

use std::io::Write;
use std::path::PathBuf;

use cfe_core::{Grammar, Notation, RuleKind, SymbolSet, Type};

use crate::failure::Failure;
use crate::grammar::Written;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The grammar, which may have conflicts
    #[arg(value_hint = clap::ValueHint::FilePath)]
    grammar: PathBuf,
}

pub(crate) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let written = Written::read(&arguments.grammar)?;
    match written.check() {
        Ok(checked) => print(checked.grammar(), |body| checked.type_of(body), out),
        Err(failure) => {
            // The types are what explains a conflict, so they are printed all the same.
            let types = cfe_core::infer(&written.grammar);
            _ = print(&written.grammar, |body| &types[body], out);
            Err(failure)
        }
    }
}

fn print<'t>(
    grammar: &Grammar,
    type_of: impl Fn(cfe_core::ExprId) -> &'t Type,
    out: &mut impl Write,
) -> Result<(), Failure> {
    for rule in grammar.rules.values().filter(|rule| rule.kind == RuleKind::Named) {
        let ty = type_of(rule.body);
        writeln!(out, "{}", rule.name)?;
        writeln!(out, "  null   {}", if ty.null { "yes" } else { "no" })?;
        writeln!(out, "  first  {}", spell(grammar, &ty.first))?;
        writeln!(out, "  flast  {}", spell(grammar, &ty.flast))?;
    }
    Ok(())
}

fn spell(grammar: &Grammar, set: &SymbolSet) -> String {
    let notation = Notation(grammar);
    let symbols = set.difference(&SymbolSet::single(SymbolSet::END));
    let mut words = match grammar.lexicon {
        Some(_) => symbols.iter().map(|token| notation.token(token)).collect(),
        None if symbols.is_empty() => Vec::new(),
        None => vec![notation.whole_set(&symbols)],
    };
    words.sort();
    words.extend(set.contains(SymbolSet::END).then(|| "eof".to_owned()));
    if words.is_empty() { "∅".to_owned() } else { words.join(" ") }
}
