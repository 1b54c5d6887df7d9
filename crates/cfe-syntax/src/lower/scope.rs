//! What names mean at one place in the text.

use std::rc::Rc;

use cfe_core::{ExpansionId, RuleId};

use super::templates::Identity;
use super::variables::Variable;
use crate::ast::Expr;

/// It is cheap to clone, so that an argument can keep the scope in which it was written.
#[derive(Clone, Default)]
pub(super) struct Scope<'a> {
    grammars: List<'a, Local<'a>>,
    variables: List<'a, Variable<'a>>,
    /// The use of the template whose body this is.
    pub(super) expansion: Option<ExpansionId>,
    /// The rule that `_` calls, and its parameters.
    pub(super) table: Option<(RuleId, Rc<[Variable<'a>]>)>,
    /// Whether this is the body of a prelude template whose value is not used.
    pub(super) drops_rust: bool,
}

/// A grammar that has a name only in part of a rule.
#[derive(Clone)]
pub(super) enum Local<'a> {
    Argument(Rc<Closure<'a>>),
    Fixpoint(RuleId),
}

/// An argument of a template. It is lowered anew at each use of its parameter.
pub(super) struct Closure<'a> {
    pub(super) expr: &'a Expr,
    pub(super) scope: Scope<'a>,
    /// The type of its value, with `_` for what only rustc can tell.
    pub(super) ty: String,
    pub(super) identity: Identity,
}

type List<'a, T> = Option<Rc<Link<'a, T>>>;

struct Link<'a, T> {
    name: &'a str,
    value: T,
    outer: List<'a, T>,
}

fn find<'list, T>(list: &'list List<'_, T>, name: &str) -> Option<&'list T> {
    let mut links = std::iter::successors(list.as_deref(), |link| link.outer.as_deref());
    links.find(|link| link.name == name).map(|link| &link.value)
}

impl<'a> Scope<'a> {
    /// The scope at the start of a template's body.
    pub(super) fn of_expansion(expansion: ExpansionId) -> Self {
        Self { expansion: Some(expansion), ..Self::default() }
    }

    pub(super) fn grammar(&self, name: &str) -> Option<&Local<'a>> {
        find(&self.grammars, name)
    }

    pub(super) fn variable(&self, name: &str) -> Option<Variable<'a>> {
        find(&self.variables, name).copied()
    }

    pub(super) fn add_grammar(&mut self, name: &'a str, value: Local<'a>) {
        self.grammars = Some(Rc::new(Link { name, value, outer: self.grammars.take() }));
    }

    pub(super) fn add_variable(&mut self, name: &'a str, value: Variable<'a>) {
        self.variables = Some(Rc::new(Link { name, value, outer: self.variables.take() }));
    }
}
