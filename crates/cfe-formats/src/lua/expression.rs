//! Expressions. Chains that lean left are flat, so that length is not depth.

use std::borrow::Cow;

use serde::{Serialize, Serializer};

use super::Block;

/// An expression.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "each variant's comment shows its fields")]
pub enum Expr<'i> {
    /// `nil`
    Nil,
    /// `true` or `false`.
    Boolean(bool),
    /// `...`
    Vararg,
    /// A number as it was written.
    Numeral(&'i str),
    /// A string of any kind.
    String(Text<'i>),
    /// A variable.
    Name(&'i str),
    /// `function(…) … end`
    Function(Box<Function<'i>>),
    /// `{ fields }`
    Table(Vec<Field<'i>>),
    /// `(e)`, which differs from `e` in having just one value.
    Parenthesized(Box<Expr<'i>>),
    /// `base` with each of its `suffixes` applied in turn, as in `a.b[c](d)`.
    Suffixed { base: Box<Expr<'i>>, suffixes: Vec<Suffix<'i>> },
    /// `op operand`
    Unary { op: UnaryOp, operand: Box<Expr<'i>> },
    /// `first` with each of the `rest` applied in turn: `a * b + c * d` is `a`, `* b`, `+ c * d`.
    Binary { first: Box<Expr<'i>>, rest: Vec<(BinaryOp, Expr<'i>)> },
}

/// The bytes that a string literal stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text<'i>(pub Cow<'i, [u8]>);

/// What can follow a name or a parenthesized expression.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "each variant's comment shows its fields")]
pub enum Suffix<'i> {
    /// `.name`
    Field(&'i str),
    /// `[key]`
    Index(Expr<'i>),
    /// `(arguments)`, or one string or table.
    Call(Vec<Expr<'i>>),
    /// `:name(arguments)`
    Method { name: &'i str, arguments: Vec<Expr<'i>> },
}

/// An entry of a table constructor.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "each variant's comment shows its fields")]
pub enum Field<'i> {
    /// `[key] = value`
    Keyed { key: Expr<'i>, value: Expr<'i> },
    /// `name = value`
    Named { name: &'i str, value: Expr<'i> },
    /// A value alone.
    Positional(Expr<'i>),
}

/// A function without its name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Function<'i> {
    /// What it takes.
    pub parameters: Parameters<'i>,
    /// What it does.
    pub body: Block<'i>,
}

/// The parameters of a function.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Parameters<'i> {
    /// Their names.
    pub names: Vec<&'i str>,
    /// Whether `...` follows them.
    pub variadic: bool,
}

/// A prefix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "the names say it")]
pub enum UnaryOp {
    Neg,
    Not,
    Len,
    BitNot,
}

/// An infix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "the names say it")]
pub enum BinaryOp {
    Or,
    And,
    Lt,
    Le,
    Gt,
    Ge,
    Eq,
    Ne,
    BitOr,
    BitXor,
    BitAnd,
    Shl,
    Shr,
    Concat,
    Add,
    Sub,
    Mul,
    Div,
    FloorDiv,
    Mod,
    Pow,
}

impl<'i> Expr<'i> {
    pub(super) fn binary(mut self, op: BinaryOp, right: Self) -> Self {
        let Self::Binary { rest, .. } = &mut self else {
            return Self::Binary { first: Box::new(self), rest: vec![(op, right)] };
        };
        rest.push((op, right));
        self
    }

    pub(super) fn suffixed(self, suffixes: Vec<Suffix<'i>>) -> Self {
        if suffixes.is_empty() { self } else { Self::Suffixed { base: Box::new(self), suffixes } }
    }

    pub(super) fn last_suffix(&self) -> Option<&Suffix<'i>> {
        match self {
            Self::Suffixed { suffixes, .. } => suffixes.last(),
            _ => None,
        }
    }
}

impl<'i> Field<'i> {
    pub(super) fn new(first: Expr<'i>, value: Option<Expr<'i>>) -> Result<Self, &'static str> {
        match (first, value) {
            (only, None) => Ok(Self::Positional(only)),
            (Expr::Name(name), Some(value)) => Ok(Self::Named { name, value }),
            (_, Some(_)) => Err("a key that is not a name must be in `[` and `]`"),
        }
    }
}

/// A string if it is UTF-8, and otherwise an array of its bytes.
impl Serialize for Text<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match str::from_utf8(&self.0) {
            Ok(text) => serializer.serialize_str(text),
            Err(_) => serializer.serialize_bytes(&self.0),
        }
    }
}
