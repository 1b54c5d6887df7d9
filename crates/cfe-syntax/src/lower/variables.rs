//! Keeps expansion hygienic.
//!
//! A name in Rust code means the variable that is in scope where the code is written. Once a
//! template is expanded, other variables are in scope too. Any that would capture is renamed.

use std::collections::BTreeSet;

use cfe_core::{EarlyExit, RustCode, Sources, Span};

use super::scope::Scope;
use crate::ast::{Item, ItemKind, Name};
use crate::rust::{self, Block};

/// A label, a local or a value parameter.
#[derive(Clone, Copy)]
pub(super) struct Variable<'a> {
    name: &'a Name,
    /// It is the same in every run.
    serial: usize,
    /// Its index in [`Variables::live`].
    position: usize,
}

/// A use of a variable from inside an expression that may become a function of its own.
pub(super) struct Reach<'a> {
    pub(super) variable: &'a Name,
    pub(super) used: Span,
}

#[derive(Default)]
pub(super) struct Variables<'a> {
    /// Those in scope in the expanded rule, outermost first.
    live: Vec<Variable<'a>>,
    count: usize,
    /// The names that no variable of the generated code can have.
    reserved: BTreeSet<&'a str>,
    capturing: BTreeSet<usize>,
    /// What goes between the old name and the serial of a renamed variable. The first run has none.
    infix: Option<String>,
    /// The height at the start of each open expression that may become a function.
    fences: Vec<(usize, Option<Reach<'a>>)>,
}

impl<'a> Variables<'a> {
    /// The start of the first run. Every rule passes the stores on, so no variable may hide one.
    pub(super) fn new(items: &'a [Item]) -> Self {
        let stores = items.iter().filter_map(|item| match &item.kind {
            ItemKind::Store(name, _) => Some(name.text.as_str()),
            _ => None,
        });
        Self { reserved: stores.chain(rust::NEVER_VARIABLES).collect(), ..Self::default() }
    }

    /// The start of a second run, if this one found any variable that captures.
    pub(super) fn renaming(&self, sources: &Sources) -> Option<Self> {
        self.capturing.first()?;
        let mut infixes = (0..).map(|number| format!("_cfe{number}_"));
        let infix = infixes.find(|infix| sources.values().all(|it| !it.text().contains(infix)));
        Some(Self { capturing: self.capturing.clone(), infix, ..Self::default() })
    }

    pub(super) fn height(&self) -> usize {
        self.live.len()
    }

    pub(super) fn truncate(&mut self, height: usize) {
        self.live.truncate(height);
    }

    pub(super) fn bind(&mut self, name: &'a Name, scope: &mut Scope<'a>) -> Variable<'a> {
        let variable = Variable { name, serial: self.count, position: self.live.len() };
        self.count += 1;
        if self.reserved.contains(name.text.as_str()) {
            self.capturing.insert(variable.serial);
        }
        self.live.push(variable);
        scope.add_variable(&name.text, variable);
        variable
    }

    /// Its name in the core grammar.
    pub(super) fn name(&self, variable: Variable<'a>) -> String {
        let Variable { name, serial, .. } = variable;
        match &self.infix {
            Some(infix) if self.capturing.contains(&serial) => {
                format!("{}{infix}{serial}", name.text)
            }
            _ => name.text.clone(),
        }
    }

    /// `block`, which was written in `scope`, as it must read at the current place.
    pub(super) fn code(&mut self, block: &Block, scope: &Scope<'a>) -> RustCode {
        let mut renames = Vec::new();
        for name in &block.code.mentions {
            let meant = scope.variable(name);
            self.expose(name, meant);
            let Some(variable) = meant else { continue };
            if let Some(used) = block.certain_use(name) {
                self.note_reach(variable, used);
            }
            renames
                .extend(Some((name.as_str(), self.name(variable))).filter(|(old, new)| old != new));
        }
        block.renamed(&renames)
    }

    /// A block that passes `variable` on.
    pub(super) fn forward(&mut self, variable: Variable<'a>, span: Span) -> RustCode {
        self.expose(&variable.name.text, Some(variable));
        self.note_reach(variable, span);
        let name = self.name(variable);
        let is_keyword = syn::parse_str::<syn::Ident>(&name).is_err();
        let text = format!("{{ {}{name} }}", if is_keyword { "r#" } else { "" });
        RustCode { text, span, mentions: BTreeSet::from([name]), early_exit: EarlyExit::Never }
    }

    /// Marks the variables that hide what `name` means. Without `meant`, that is an item or store.
    fn expose(&mut self, name: &str, meant: Option<Variable<'a>>) {
        let inner = &self.live[meant.map_or(0, |variable| variable.position + 1)..];
        let hiding = inner.iter().filter(|variable| variable.name.text == name);
        self.capturing.extend(hiding.map(|variable| variable.serial));
    }

    fn note_reach(&mut self, variable: Variable<'a>, used: Span) {
        for (_, reach) in self.fences.iter_mut().filter(|(height, _)| *height > variable.position) {
            reach.get_or_insert(Reach { variable: variable.name, used });
        }
    }

    pub(super) fn open_fence(&mut self) {
        self.fences.push((self.live.len(), None));
    }

    /// The first use, since the fence was opened, of a variable from before it.
    pub(super) fn close_fence(&mut self) -> Option<Reach<'a>> {
        self.fences.pop()?.1
    }
}
