//! The parser IR: structured functions that move one position through the input.
//!
//! Every choice has been made by the time a program is in this form. What is left is to spell it.

mod build;
mod code;

use std::collections::BTreeSet;

use cfe_core::{
    Binding, ExprId, IdVec, Parameter, RuleId, RustText, SymbolSet, TokenId, define_id,
};

use crate::facts::Names;
pub(crate) use code::*;

define_id!(pub(crate) FunctionId);
define_id!(pub(crate) ScannerId);
define_id!(pub(crate) SkipperId);
define_id!(pub(crate) Local);
define_id!(pub(crate) Label);

/// A whole parser.
pub(crate) struct Program<'g> {
    pub(crate) entries: Vec<Entry>,
    pub(crate) functions: IdVec<FunctionId, Function<'g>>,
    pub(crate) scanners: IdVec<ScannerId, Scanner<'g>>,
    pub(crate) skippers: IdVec<SkipperId, Skipper<'g>>,
    /// The tokens that are compared whole, with no scanner.
    pub(crate) literals: Vec<Vec<u8>>,
    /// Present if the grammar has `offside` or `block`.
    pub(crate) layout: Option<LayoutLexer>,
    /// What each [`Step::Absent`] stands for.
    pub(crate) options: Vec<Names>,
    /// The number of `none` levels.
    pub(crate) closable_levels: usize,
    /// The number of classes with a [`Place::FieldRun`].
    pub(crate) windows: usize,
}

/// What layout needs to know about a token that the parser has not asked for.
pub(crate) struct LayoutLexer {
    /// Between them, these find each token that a rule can take.
    pub(crate) scanners: Vec<ScannerId>,
    pub(crate) literals: Vec<(TokenId, Vec<u8>)>,
    /// Present if the grammar has `#[aligned]` tokens.
    pub(crate) aligned: Option<AlignedTest>,
}

/// Tells whether the next token is `#[aligned]`.
pub(crate) struct AlignedTest {
    pub(crate) tokens: SymbolSet,
    /// The bytes that they can start with.
    pub(crate) leads: SymbolSet,
    /// It remembers nothing, since the token that it finds may stay hidden.
    pub(crate) scanner: ScannerId,
}

/// How a `pub` rule is run.
pub(crate) struct Entry {
    pub(crate) rule: RuleId,
    /// Drops the text before the first token.
    pub(crate) skip: Option<SkipperId>,
    pub(crate) parse: Target,
    pub(crate) stream: Option<Stream>,
}

/// How one item of a `#[stream]` rule is run, given that another can follow.
pub(crate) struct Stream {
    pub(crate) item: Target,
    /// Finds the item's end, and how many bytes it can read past a token. There is none unless
    /// that shows whether an item is whole.
    pub(crate) recogniser: Option<(Target, usize)>,
}

/// A function, and which of its rules to start in if it has several.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub(crate) function: FunctionId,
    pub(crate) state: Option<usize>,
}

/// A rule, a part of one, or several rules that end in calls of each other.
pub(crate) struct Function<'g> {
    pub(crate) rule: RuleId,
    /// What it parses, if not all of the rule: an alternative, or the operators of its table.
    pub(crate) part: Option<ExprId>,
    /// For the operators of a table, the parameters that say what came before them.
    pub(crate) resumption: Option<Resumption>,
    pub(crate) mode: Mode,
    pub(crate) value: Option<&'g RustText>,
    pub(crate) takes_depth: bool,
    pub(crate) stores: Vec<&'g Parameter>,
    pub(crate) parameters: &'g [Parameter],
    /// If it loops, what holds its parameters between rounds. A label could hide their own names.
    pub(crate) carriers: Vec<Local>,
    /// The least level of an operator table, or the rule to start in.
    pub(crate) state: Option<Local>,
    pub(crate) inline: Inline,
    pub(crate) body: Body<'g>,
}

/// An operator table's state once it has its first operand.
#[derive(Clone, Copy)]
pub(crate) struct Resumption {
    pub(crate) min_level: Local,
    pub(crate) start: Local,
    pub(crate) left: Option<Local>,
}

/// How much of a rule's work a function does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Mode {
    Full,
    /// It runs all actions but builds no value.
    Valueless,
    /// It runs none of the grammar's Rust but `then` functions.
    Recognise,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Inline {
    Default,
    Always,
}

/// Longest match among tokens that can start alike.
pub(crate) struct Scanner<'g> {
    /// The token that it is named after.
    pub(crate) principal: TokenId,
    /// For a pattern, the literals that it also matches. They are told apart afterwards.
    pub(crate) keywords: Vec<(TokenId, Vec<TokenId>)>,
    /// The tokens whose `then` functions it calls.
    pub(crate) extended: Vec<TokenId>,
    /// The number of states that [`Condition::DeadEnd`] asks about.
    pub(crate) dead_ends: usize,
    /// Whether a token that it finds may be asked for again.
    pub(crate) remembers: bool,
    pub(crate) states: usize,
    /// Whether its tokens can be of any length.
    pub(crate) loops: bool,
    pub(crate) inline: Inline,
    pub(crate) body: Body<'g>,
}

/// Drops the text between two tokens.
pub(crate) struct Skipper<'g> {
    /// The bytes that such text can start with.
    pub(crate) leads: SymbolSet,
    /// Those that are all of it, unless another lead comes next.
    pub(crate) singles: SymbolSet,
    /// Whether all such text is a run of one class.
    pub(crate) is_one_run: bool,
    /// For the test of whether there is any.
    pub(crate) inline: Inline,
    /// For the body, which drops it.
    pub(crate) inline_text: Inline,
    pub(crate) body: Body<'g>,
}

#[derive(Default)]
pub(crate) struct Body<'g> {
    pub(crate) variables: IdVec<Local, Variable<'g>>,
    /// The identifiers that the user's Rust in it binds or mentions.
    pub(crate) reserved: BTreeSet<&'g str>,
    pub(crate) block: Block<'g>,
}

#[derive(Clone, Copy)]
pub(crate) enum Variable<'g> {
    Temporary(&'static str),
    Mutable(&'static str),
    User(&'g Binding),
}
