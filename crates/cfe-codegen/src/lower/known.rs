//! What is known about the input at a point of the parser, and about what follows that point.

use cfe_core::{ExprId, Progress, SymbolSet};

use super::Reader;
use super::function::Builder;
use crate::facts::Names;
use crate::ir::{Block, Lookahead, ScannerId, Step, Value};

/// What earlier tests have shown about the next symbol.
#[derive(Clone, Default)]
pub(super) struct Known {
    /// It is one of these.
    pub(super) next: Option<SymbolSet>,
    /// It has been scanned into these variables, by one of these scanners.
    pub(super) scanned: Option<(Lookahead, Vec<ScannerId>)>,
    pub(super) pending: Pending,
}

/// What an error at the current position has to list besides what fails there.
///
/// Carrying this to the next test costs nothing at run time. Where it cannot be carried, it is
/// recorded with [`Step::Absent`].
#[derive(Clone, PartialEq)]
pub(super) enum Pending {
    Names(Names),
    /// The next symbol will be taken, so there can be no such error.
    Moot,
}

/// What can come after an expression.
#[derive(Clone, Default)]
pub(super) struct Follow {
    /// All the symbols that can, if this function shows it and nothing else runs before they are
    /// tested. Any other is then an error, so it does not matter which branch finds that out.
    pub(super) local: Option<SymbolSet>,
    pub(super) contextual: SymbolSet,
}

impl Default for Pending {
    fn default() -> Self {
        Self::Names(Names::new())
    }
}

impl Pending {
    pub(super) fn names(&self) -> Names {
        match self {
            Self::Names(names) => names.clone(),
            Self::Moot => Names::new(),
        }
    }

    pub(super) fn with(&self, more: &Names) -> Self {
        match self {
            Self::Names(names) => Self::Names(names.union(more)),
            Self::Moot => Self::Moot,
        }
    }
}

impl Known {
    /// What holds where control never gets.
    pub(super) fn unreachable() -> Self {
        Self { next: Some(SymbolSet::new()), scanned: None, pending: Pending::Moot }
    }

    pub(super) fn pending(pending: Pending) -> Self {
        Self { pending, ..Self::default() }
    }

    pub(super) fn is_unreachable(&self) -> bool {
        self.next.as_ref().is_some_and(SymbolSet::is_empty)
    }
}

impl Follow {
    pub(super) fn opaque(&self) -> Self {
        Self { local: None, contextual: self.contextual.clone() }
    }
}

impl<'g> Builder<'_, '_, 'g> {
    /// What can come after a point from which `expr` runs, and then `follow`.
    pub(super) fn before(&self, expr: ExprId, follow: &Follow) -> Follow {
        let ty = self.facts.checked.type_of(expr);
        let nothing = Follow { local: Some(SymbolSet::new()), contextual: SymbolSet::new() };
        self.or_first_of(expr, if ty.null { follow } else { &nothing })
    }

    /// `follow`, where `expr` can also come next.
    pub(super) fn or_first_of(&self, expr: ExprId, follow: &Follow) -> Follow {
        let Reader::Tokens(lexer) = &self.lowering.reader else { return Follow::default() };
        let ty = self.facts.checked.type_of(expr);
        let is_plain = !self.facts.starts.of(expr).is_noisy
            && !ty.first.contains(SymbolSet::END)
            && (ty.null || ty.progress == Progress::Certain);
        Follow {
            local: follow.local.as_ref().filter(|_| is_plain).map(|local| local.union(&ty.first)),
            contextual: follow.contextual.union(&ty.first.intersection(&lexer.contextual)),
        }
    }

    /// Forgets all that is known, because other code can get here too, or takes over from here.
    pub(super) fn forget(&mut self) {
        let names = self.hand_over();
        if !names.is_empty() {
            self.steps.push(Step::Absent(self.lowering.option(names)));
        }
    }

    /// The same, but leaves it to the caller to see that an error lists the pending names.
    pub(super) fn hand_over(&mut self) -> Names {
        let known = std::mem::take(&mut self.known);
        if let Some((_, scanners)) = &known.scanned {
            self.remember(scanners);
        }
        known.pending.names()
    }

    /// Has `scanners` keep their last token, which will be asked for again, if it can be long.
    pub(super) fn remember(&mut self, scanners: &[ScannerId]) {
        if let Reader::Tokens(lexer) = &mut self.lowering.reader {
            for &scanner in scanners {
                lexer.scanners[scanner].remembers |= lexer.scanners[scanner].loops;
            }
        }
    }

    /// Sets what is known after one of `branches` has run.
    pub(super) fn join(&mut self, branches: &mut [(Block<'g>, Known)]) {
        let mut reached: Vec<_> = branches.iter_mut().filter(|b| !b.1.is_unreachable()).collect();
        match &reached[..] {
            [] => return self.known = Known::unreachable(),
            [(block, known)] if block.steps.is_empty() && block.value.is_constant() => {
                return self.known = known.clone();
            }
            _ => {}
        }
        let open = reached.iter().filter(|branch| branch.1.pending != Pending::Moot);
        let common = open.map(|branch| branch.1.pending.names()).reduce(|a, b| a.intersection(&b));
        for (block, known) in &mut reached {
            let own = known.pending.names().difference(common.as_ref().unwrap_or(&Names::new()));
            if !own.is_empty() {
                let absent = Step::Absent(self.lowering.option(own));
                self.append(block, absent);
            }
        }
        self.known = Known::pending(common.map_or(Pending::Moot, Pending::Names));
    }

    /// Adds `step` where `block` has consumed all that it does.
    fn append(&mut self, block: &mut Block<'g>, step: Step<'g>) {
        if block.value.can_consume() {
            let value = self.temporary("value");
            let computed = std::mem::replace(&mut block.value, Value::Local(value));
            block.steps.push(Step::Let(value, None, computed));
        }
        block.steps.push(step);
    }
}
