//! Expressions. They live in one arena and form trees: no expression has two parents.

use crate::{ExpansionId, RuleId, RustCode, RustText, Span, SymbolSet, define_id};

define_id!(
    /// An expression.
    pub ExprId
);

define_id!(
    /// A value that was parsed before the choice that uses it. See [`ExprKind::Held`].
    pub HoldId
);

/// An expression and where it came from.
#[derive(Clone, Debug)]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// Where it was written.
    pub span: Span,
    /// The use of a template that it was copied for, if it was written in a template's body.
    pub expansion: Option<ExpansionId>,
}

/// The forms of expression.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// One symbol. It yields the `char`, the `u8` or the token's value.
    Symbols {
        /// The symbols it accepts.
        set: SymbolSet,
        /// What a parse error calls it. Unused for tokens, which are each called by their own
        /// [`description`](crate::Token::description).
        description: String,
    },
    /// `eof`: the end of the whole input. It consumes nothing and yields `()`.
    End,
    /// Items in turn. With none, `eps`.
    Sequence(Sequence),
    /// Any one. With none, `bot`.
    Union(Vec<ExprId>),
    /// `e?`, which yields an `Option`.
    Optional(ExprId),
    /// `e*`, `e+` and `e{min,max}`, which yield a `Vec`.
    Repeat {
        /// What is repeated.
        item: ExprId,
        /// The least count.
        min: u32,
        /// The greatest count, if there is one.
        max: Option<u32>,
    },
    /// `e{rust}`, which yields a `Vec`. A round that consumes nothing ends the parse with an error.
    Counted {
        /// What is repeated.
        item: ExprId,
        /// How often, as any integer type.
        count: RustCode,
    },
    /// A rule, with a value for each of its parameters.
    Call(RuleId, Vec<RustCode>),
    /// `$e`, and a text literal in a grammar without tokens.
    Slice(ExprId),
    /// `e`, whose value has the type that its template declares.
    Typed(ExprId, RustText),
    /// `greedy<e>`: wherever `e` can either go on or end, it goes on.
    Greedy(ExprId),
    /// `offside<e>` or `block<e>`.
    Layout(Layout, ExprId),
    /// The body of an `extern` rule.
    Extern {
        /// An expression whose first set the function's words start in. It is never run.
        starts: ExprId,
        /// A `fn(rest, stores…) -> Result<(T, length or rest), impl Display>`.
        function: RustCode,
    },
    /// An operator table. It is always the whole body of its rule.
    Precedence(Precedence),
    /// The last item of an infix or prefix operator: the enclosing rule, taking only infix and
    /// postfix operators from this level on.
    Operand {
        /// An index into [`Precedence::levels`], or their number.
        min_level: usize,
    },
    /// A left-factored choice: `prefix`, whose value is held, then `rest`, whose value it yields.
    Factored {
        /// The name of the prefix's value.
        hold: HoldId,
        /// What the alternatives had in common.
        prefix: ExprId,
        /// The alternatives, with [`ExprKind::Held`] in place of the prefix.
        rest: ExprId,
    },
    /// Left recursion as a loop: `seed step*`. Each value is held for the next step.
    Fold {
        /// The name of the value so far.
        hold: HoldId,
        /// The alternatives that did not recurse.
        seed: ExprId,
        /// The others, with [`ExprKind::Held`] in place of the recursive call.
        step: ExprId,
    },
    /// Consumes nothing and yields a held value. A sequence or slice whose leftmost leaf this is
    /// starts where the held value started.
    Held(HoldId),
}

/// Items in turn, and what they yield.
#[derive(Clone, Debug, Default)]
pub struct Sequence {
    /// The items.
    pub items: Vec<Item>,
    /// Without one, see [`Sequence::value_items`].
    pub action: Option<Action>,
}

/// An item of a sequence.
#[derive(Clone, Debug)]
pub enum Item {
    /// `e` or `label:e`.
    Parse(Option<Binding>, ExprId),
    /// `let x = { rust }`, or the value given for a template's parameter, which has a type.
    Let(Binding, Option<RustText>, RustCode),
    /// `if { rust } else "message"`.
    Guard(RustCode, String),
}

/// A variable that the Rust in the rest of a sequence can see.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding {
    /// Its name, without `r#`. Expanding templates has renamed any that would capture.
    pub name: String,
    /// Whether it is `mut`.
    pub mutable: bool,
    /// Where it was written.
    pub span: Span,
}

/// The Rust that gives a sequence its value.
#[derive(Clone, Debug)]
pub struct Action {
    /// Whether it can end the parse.
    pub kind: ActionKind,
    /// The block.
    pub code: RustCode,
}

/// Whether an action can end the parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ActionKind {
    /// `=>`
    Plain,
    /// `=>?`
    Fallible,
}

/// A rule about columns. While it holds, an offside token looks like no token at all, and `e` must
/// end at one or at the end of the input; otherwise the parse fails, expecting
/// [`DEDENT`](crate::DEDENT). Rules nest: a token is offside if it breaks any enclosing one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Tokens left of `e`'s first token are offside. It yields `e`'s value.
    Offside,
    /// Tokens after `e`'s first that are at or left of it are offside. `e` repeats while the next
    /// token is in that same column and in its first set. It yields a `Vec`.
    ///
    /// An [aligned](crate::Token::is_aligned) token is offside only if it is left of `e`. The next
    /// token counts as one if that is the longest match with no contextual token active, before any
    /// `then`. So the text alone still decides where `e` ends, and its type is the same.
    Block,
}

/// An operator table, parsed by precedence climbing.
///
/// An operand is an atom or any prefix operator, whatever its level. Infix and postfix operators
/// of at least the wanted level are then applied in a loop. Where a `none` operator has just
/// ended, no operator of its level is taken, by this loop or an enclosing one.
#[derive(Clone, Debug)]
pub struct Precedence {
    /// The name of the left operand.
    pub hold: HoldId,
    /// Loosest first.
    pub levels: Vec<Level>,
    /// The union of the atoms.
    pub atom: ExprId,
}

/// Operators that bind equally tightly.
#[derive(Clone, Debug)]
pub struct Level {
    /// Their shape.
    pub fixity: Fixity,
    /// Sequences. A left operand is [`ExprKind::Held`], a right one is [`ExprKind::Operand`], and
    /// one in the middle is a call of the rule.
    pub operators: Vec<ExprId>,
}

/// The shape of an operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    /// Infix; `a - b - c` is `(a - b) - c`.
    Left,
    /// Infix; `a ^ b ^ c` is `a ^ (b ^ c)`.
    Right,
    /// Infix; `a < b < c` is an error.
    None,
    /// Before its operand.
    Prefix,
    /// After its operand.
    Postfix,
}

impl ExprKind {
    /// The expressions directly inside this one, in the order they were written.
    pub fn children(&self) -> Vec<ExprId> {
        match self {
            Self::Symbols { .. }
            | Self::End
            | Self::Call(..)
            | Self::Operand { .. }
            | Self::Held(_) => Vec::new(),
            Self::Sequence(sequence) => sequence.parsed().collect(),
            Self::Union(alternatives) => alternatives.clone(),
            Self::Optional(inner)
            | Self::Repeat { item: inner, .. }
            | Self::Counted { item: inner, .. }
            | Self::Slice(inner)
            | Self::Typed(inner, _)
            | Self::Greedy(inner)
            | Self::Layout(_, inner)
            | Self::Extern { starts: inner, .. } => vec![*inner],
            Self::Precedence(table) => {
                let operators = table.levels.iter().flat_map(|level| &level.operators);
                operators.copied().chain([table.atom]).collect()
            }
            Self::Factored { prefix: first, rest: second, .. }
            | Self::Fold { seed: first, step: second, .. } => vec![*first, *second],
        }
    }

    /// The Rust blocks that belong to this expression itself.
    pub fn code(&self) -> Vec<&RustCode> {
        match self {
            Self::Sequence(sequence) => {
                let items = sequence.items.iter().filter_map(|item| match item {
                    Item::Parse(..) => None,
                    Item::Let(_, _, code) | Item::Guard(code, _) => Some(code),
                });
                items.chain(sequence.action.iter().map(|action| &action.code)).collect()
            }
            Self::Counted { count: code, .. } | Self::Extern { function: code, .. } => vec![code],
            Self::Call(_, arguments) => arguments.iter().collect(),
            _ => Vec::new(),
        }
    }
}

impl Sequence {
    /// The expressions among the items.
    pub fn parsed(&self) -> impl DoubleEndedIterator<Item = ExprId> {
        self.items.iter().filter_map(|item| match item {
            Item::Parse(_, expr) => Some(*expr),
            Item::Let(..) | Item::Guard(..) => None,
        })
    }

    /// The expressions whose values it yields when it has no action: its only one, else its
    /// labelled ones. Several make a tuple, and none makes `()`.
    pub fn value_items(&self) -> Vec<ExprId> {
        if self.parsed().count() == 1 {
            return self.parsed().collect();
        }
        let labelled = self.items.iter().filter_map(|item| match item {
            Item::Parse(Some(_), expr) => Some(*expr),
            _ => None,
        });
        labelled.collect()
    }
}
