//! A whole grammar, with names resolved and templates expanded.

use crate::{Expr, ExprId, ExprKind, FileId, IdVec, Lexicon, RustText, Span, define_id};

/// The nesting limit of a grammar that states none.
pub const DEFAULT_MAX_DEPTH: u32 = 256;

/// The distance between tab stops, for layout.
pub const TAB_STOP: usize = 8;

/// What a parse error calls the end of the input.
pub const END_OF_INPUT: &str = "end of input";

/// What a parse error calls the end of an `offside` or `block` item.
pub const DEDENT: &str = "a line indented less";

define_id!(
    /// A rule.
    pub RuleId
);

define_id!(
    /// One use of a template.
    pub ExpansionId
);

/// A grammar that has not been checked.
#[derive(Clone, Debug)]
pub struct Grammar {
    /// What the parser reads.
    pub input: Input,
    /// The tokens. Without them, rules match characters or bytes.
    pub lexicon: Option<Lexicon>,
    /// The rules.
    pub rules: IdVec<RuleId, Rule>,
    /// The expressions. Some may belong to no rule.
    pub exprs: IdVec<ExprId, Expr>,
    /// The uses of templates.
    pub expansions: IdVec<ExpansionId, Expansion>,
    /// The `state` lines, in order.
    pub stores: Vec<Parameter>,
    /// The `use` items, each whole.
    pub uses: Vec<RustText>,
    /// The `//!` lines, without their markers.
    pub docs: Vec<String>,
    /// The nesting limit.
    pub max_depth: u32,
    /// Whether entry points drop a leading byte order mark.
    pub skip_bom: bool,
    /// The file of the prelude. Diagnostics point at the uses of its templates instead.
    pub prelude: Option<FileId>,
}

/// What a parser reads.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Input {
    /// `&str`
    #[default]
    Text,
    /// `&[u8]`
    Bytes,
    /// An iterator over the user's tokens, of this type.
    Tokens(RustText),
}

/// A named expression. All rules together are one least fixed point.
#[derive(Clone, Debug)]
pub struct Rule {
    /// Its name. Only those of [`RuleKind::Named`] are unique.
    pub name: String,
    /// Where its name was written.
    pub span: Span,
    /// Where it came from.
    pub kind: RuleKind,
    /// What it matches.
    pub body: ExprId,
    /// The type it yields. Without one it yields `()`, except as [`RuleKind::InPlace`].
    pub value: Option<RustText>,
    /// Rust values that each call supplies.
    pub parameters: Vec<Parameter>,
    /// Its entry points, if it is `pub`.
    pub entry: Option<Entry>,
    /// Whether `#[rewrite]` applies to it.
    pub rewrite: bool,
    /// The `///` lines, without their markers.
    pub docs: Vec<String>,
}

/// Where a rule came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleKind {
    /// It was declared. Only these make nodes in a tree.
    Named,
    /// A `mu`, a nested `precedence` or an instance of a recursive template. It sees no outer label.
    Lifted,
    /// A `mu` that is called once from outside, and from inside only where nothing is left to do.
    /// It is a loop at that one place, so it sees the labels there and yields its body's value.
    InPlace,
}

/// The entry points of a `pub` rule beyond the two it always has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    /// Where `#[stream]` was written.
    pub stream: Option<Span>,
    /// Where `#[tree]` was written.
    pub tree: Option<Span>,
}

/// A named and typed Rust value.
#[derive(Clone, Debug)]
pub struct Parameter {
    /// Its name, without `r#`.
    pub name: String,
    /// Its type.
    pub ty: RustText,
}

/// One use of a template.
#[derive(Clone, Debug)]
pub struct Expansion {
    /// The template's name.
    pub template: String,
    /// Where it was used.
    pub call: Span,
    /// The use of the template in whose body that was.
    pub parent: Option<ExpansionId>,
}

impl Grammar {
    /// A grammar with no rules.
    pub fn new(input: Input) -> Self {
        Self {
            input,
            lexicon: None,
            rules: IdVec::default(),
            exprs: IdVec::default(),
            expansions: IdVec::default(),
            stores: Vec::new(),
            uses: Vec::new(),
            docs: Vec::new(),
            max_depth: DEFAULT_MAX_DEPTH,
            skip_bom: false,
            prelude: None,
        }
    }

    /// `root` and every expression inside it, parents first. Calls are not followed.
    pub fn walk(&self, root: ExprId) -> Vec<ExprId> {
        let mut found = Vec::new();
        let mut pending = vec![root];
        while let Some(expr) = pending.pop() {
            found.push(expr);
            pending.extend(self.exprs[expr].kind.children().into_iter().rev());
        }
        found
    }

    /// The rules that each rule calls, in the order written.
    pub fn calls(&self) -> IdVec<RuleId, Vec<RuleId>> {
        let callee = |expr: ExprId| match self.exprs[expr].kind {
            ExprKind::Call(rule, _) => Some(rule),
            _ => None,
        };
        self.rules.map(|rule| self.walk(rule.body).into_iter().filter_map(callee).collect())
    }

    /// A computed count or an `extern` body that parsing `rule` can reach. Only there does Rust
    /// decide how much is read.
    pub fn steering_rust(&self, rule: RuleId) -> Option<ExprId> {
        let reached = crate::graph::postorder(&self.calls(), [rule]).into_iter().rev();
        reached.flat_map(|rule| self.walk(self.rules[rule].body)).find(|&expr| {
            matches!(self.exprs[expr].kind, ExprKind::Counted { .. } | ExprKind::Extern { .. })
        })
    }
}
