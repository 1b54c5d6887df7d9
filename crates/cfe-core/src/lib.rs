//! The core grammar of cfe, its type checker and its token automata.
//!
//! This crate is internal to cfe and has no stable API.

mod automaton;
mod check;
pub mod codes;
mod diagnostic;
mod example;
mod explain;
mod expr;
mod grammar;
pub mod graph;
mod id;
mod lexicon;
mod notation;
mod rewrite;
mod rust;
mod source;
mod symbols;
mod tokens;
mod types;
mod typing;

pub use automaton::{Dfa, State, StateId, TooManyStates};
pub use check::{Checked, check, infer};
pub use diagnostic::{Code, Diagnostic, Example, Label, Severity};
pub use expr::{
    Action, ActionKind, Binding, Expr, ExprId, ExprKind, Fixity, HoldId, Item, Layout, Level,
    Precedence, Sequence,
};
pub use grammar::{
    DEDENT, DEFAULT_MAX_DEPTH, END_OF_INPUT, Entry, Expansion, ExpansionId, Grammar, Input,
    Parameter, Rule, RuleId, RuleKind, TAB_STOP,
};
pub use id::{Id, IdVec};
pub use lexicon::{Case, Definition, Lexicon, Pattern, Role, Token, TokenId};
pub use notation::{Notation, one_of};
pub use rust::{EarlyExit, RustCode, RustText};
pub use source::{FileId, Location, Source, Sources, Span};
pub use symbols::{Symbol, SymbolSet};
pub use types::{Progress, Type};
