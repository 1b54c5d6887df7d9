//! The grammar that a command is given.

use std::path::{Path, PathBuf};

use cfe_build::internal::{self, Rejected, Root, Unchecked};
use cfe_core::{Checked, Grammar, RuleId, RuleKind, Severity, Sources, Span};

use crate::failure::Failure;
use crate::files;

/// Reads the grammar at `path`. The outer error is one of I/O.
pub(crate) fn read(path: &Path) -> Result<Result<Unchecked, Rejected>, Failure> {
    let file = files::read(path, internal::read_bytes)?;
    Ok(internal::read(Root { name: &file.name, path, bytes: &file.bytes }))
}

/// A grammar as it was written, for the commands that only report errors: warnings are for `check`.
pub(crate) struct Written {
    pub(crate) grammar: Grammar,
    pub(crate) sources: Sources,
    /// Its own file and those it imports.
    pub(crate) files: Vec<PathBuf>,
}

impl Written {
    pub(crate) fn read(path: &Path) -> Result<Self, Failure> {
        let Unchecked { grammar, sources, mut imports, .. } = read(path)?.map_err(report_errors)?;
        imports.push(path.to_owned());
        Ok(Self { grammar, sources, files: imports })
    }

    pub(crate) fn check(&self) -> Result<Checked, Failure> {
        let (grammar, sources) = (self.grammar.clone(), self.sources.clone());
        let unchecked = Unchecked { grammar, sources, warnings: Vec::new(), imports: Vec::new() };
        Ok(internal::check(unchecked).map_err(report_errors)?.checked)
    }

    /// What messages call its own file.
    pub(crate) fn name(&self) -> &str {
        self.sources.values().next().map_or("", |root| root.name())
    }

    /// `file:line:column`
    pub(crate) fn place(&self, span: Span) -> String {
        let source = &self.sources[span.file];
        let location = source.locate(span.start);
        format!("{}:{}:{}", source.name(), location.line, location.column)
    }

    /// The rule called `name`. Without one, the first `pub` rule, or else the first rule.
    pub(crate) fn rule(&self, name: Option<&str>) -> Result<RuleId, Failure> {
        let rules = self.grammar.rules.iter().filter(|(_, rule)| rule.kind == RuleKind::Named);
        let mut rules = Vec::from_iter(rules);
        rules.sort_by_key(|(_, rule)| (rule.entry.is_none(), rule.span));
        if let Some(&(id, _)) = rules.iter().find(|(_, r)| name.is_none_or(|name| r.name == name)) {
            return Ok(id);
        }
        let names = Vec::from_iter(rules.iter().map(|(_, rule)| rule.name.as_str())).join(", ");
        Err(Failure::Trouble(match name.filter(|_| !rules.is_empty()) {
            Some(name) => format!("`{}` has no rule `{name}`; its rules are {names}", self.name()),
            None => format!("`{}` has no rules", self.name()),
        }))
    }
}

fn report_errors(mut rejected: Rejected) -> Failure {
    rejected.diagnostics.retain(|diagnostic| diagnostic.severity() == Severity::Error);
    rejected.into()
}
