//! Statements.

use std::iter::once;

use serde::Serialize;

use super::{Expr, Function, Suffix};

/// Statements in turn. Only the last can be a `return`.
pub type Block<'i> = Vec<Stat<'i>>;

/// A statement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "each variant's comment shows its fields")]
pub enum Stat<'i> {
    /// `targets = values`
    Assign { targets: Vec<Expr<'i>>, values: Vec<Expr<'i>> },
    /// An expression that ends in a call.
    Call(Expr<'i>),
    /// `::name::`
    Label(&'i str),
    /// `break`
    Break,
    /// `goto name`
    Goto(&'i str),
    /// `return values`
    Return(Vec<Expr<'i>>),
    /// `do block end`
    Do(Block<'i>),
    /// `while condition do body end`
    While(Box<Branch<'i>>),
    /// `repeat body until condition`
    Repeat(Box<Branch<'i>>),
    /// `if branch elseif branch else otherwise end`
    If { branches: Vec<Branch<'i>>, otherwise: Option<Block<'i>> },
    /// `for … = …`
    NumericFor(Box<NumericFor<'i>>),
    /// `for … in …`
    GenericFor(Box<GenericFor<'i>>),
    /// `function name(…) … end`
    Function { name: Box<FunctionName<'i>>, function: Box<Function<'i>> },
    /// `local function name(…) … end`
    LocalFunction { name: &'i str, function: Box<Function<'i>> },
    /// `local names = values`
    Local { names: Vec<Local<'i>>, values: Vec<Expr<'i>> },
}

/// A block under a condition.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Branch<'i> {
    /// What is tested.
    pub condition: Expr<'i>,
    /// What is run.
    pub body: Block<'i>,
}

/// `for variable = start, limit, step do body end`
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[allow(missing_docs, reason = "the type's comment shows its fields")]
pub struct NumericFor<'i> {
    pub variable: &'i str,
    pub start: Expr<'i>,
    pub limit: Expr<'i>,
    pub step: Option<Expr<'i>>,
    pub body: Block<'i>,
}

/// `for variables in values do body end`
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[allow(missing_docs, reason = "the type's comment shows its fields")]
pub struct GenericFor<'i> {
    pub variables: Vec<&'i str>,
    pub values: Vec<Expr<'i>>,
    pub body: Block<'i>,
}

/// The `a.b:c` in `function a.b:c() end`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct FunctionName<'i> {
    /// The names before any `:`.
    pub path: Vec<&'i str>,
    /// The name after it.
    pub method: Option<&'i str>,
}

/// A variable that `local` declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Local<'i> {
    /// Its name.
    pub name: &'i str,
    /// What follows that in angle brackets.
    pub attribute: Option<Attribute>,
}

/// An attribute of a local variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Attribute {
    /// `<const>`
    Const,
    /// `<close>`
    Close,
}

impl<'i> Stat<'i> {
    pub(super) fn assign(
        first: Expr<'i>,
        others: Vec<Expr<'i>>,
        values: Vec<Expr<'i>>,
    ) -> Result<Self, &'static str> {
        let is_variable = |target: &Expr<'_>| {
            matches!(target, Expr::Name(_))
                || matches!(target.last_suffix(), Some(Suffix::Field(_) | Suffix::Index(_)))
        };
        let targets: Vec<_> = once(first).chain(others).collect();
        if !targets.iter().all(is_variable) {
            return Err("only a name, a field or an index can be assigned to");
        }
        Ok(Self::Assign { targets, values })
    }

    pub(super) fn call(expression: Expr<'i>) -> Result<Self, &'static str> {
        match expression.last_suffix() {
            Some(Suffix::Call(_) | Suffix::Method { .. }) => Ok(Self::Call(expression)),
            _ => Err("expected `=` or arguments: a statement must be an assignment or a call"),
        }
    }

    pub(super) fn numeric_for(
        variable: &'i str,
        start: Expr<'i>,
        limit: Expr<'i>,
        step: Option<Expr<'i>>,
        body: Block<'i>,
    ) -> Self {
        Self::NumericFor(Box::new(NumericFor { variable, start, limit, step, body }))
    }

    pub(super) fn generic_for(
        first: &'i str,
        others: Vec<&'i str>,
        values: Vec<Expr<'i>>,
        body: Block<'i>,
    ) -> Self {
        let variables = once(first).chain(others).collect();
        Self::GenericFor(Box::new(GenericFor { variables, values, body }))
    }
}

impl Attribute {
    pub(super) fn named(word: &str) -> Result<Self, &'static str> {
        match word {
            "const" => Ok(Self::Const),
            "close" => Ok(Self::Close),
            _ => Err("the only attributes are `const` and `close`"),
        }
    }
}
