//! The parser IR: structured functions that move one position through the input.
//!
//! Every choice has been made by the time a program is in this form. What is left is to spell it.

use std::collections::BTreeSet;

use cfe_core::{
    Binding, ExprId, IdVec, Parameter, RuleId, RustCode, RustText, Symbol, SymbolSet, TokenId,
    define_id,
};

use crate::facts::Names;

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
    /// What each [`Step::Absent`] stands for.
    pub(crate) options: Vec<Names>,
    /// The number of `none` levels.
    pub(crate) closable_levels: usize,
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
    /// Whether it has a [`Step::Rebind`].
    pub(crate) rebinds: bool,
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
    pub(crate) inline: Inline,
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

#[derive(Default)]
pub(crate) struct Block<'g> {
    pub(crate) steps: Vec<Step<'g>>,
    pub(crate) value: Value<'g>,
}

pub(crate) enum Step<'g> {
    Let(Local, Option<&'g RustText>, Value<'g>),
    /// Binds `span` to what was parsed since the mark.
    LetSpan(Local),
    Assign(Local, Value<'g>),
    /// Gives the function's parameters their values for another round.
    Rebind(&'g [RustCode]),
    Push(Local, Value<'g>),
    Discard(Value<'g>),
    Advance(Place),
    /// Finds the next token and its end, with the first recogniser whose test passes. A lone
    /// scanner may have an empty test, and then always runs.
    Scan(Lookahead, Vec<(Test, Recogniser)>),
    /// Classifies the next of the user's tokens.
    Peek(Local),
    /// Binds the callee's value, if that is wanted.
    Call(Option<Local>, Call<'g>),
    Extern(Local, &'g RustCode, RuleId),
    /// Notes that the option with this index could have started here.
    Absent(usize),
    /// Bans the operators of a `none` level here.
    Close(usize),
    /// Starts an item of a layout scope, whose later tokens are indented at least so far.
    StartItem(Local, usize),
    EndItem(Local),
}

/// The variables that hold a scanned token and its end.
#[derive(Clone, Copy)]
pub(crate) struct Lookahead {
    pub(crate) token: Local,
    pub(crate) end: Local,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Recogniser {
    /// The test has found this token, of this length.
    Literal(TokenId, usize),
    Scanner(ScannerId),
}

pub(crate) struct Call<'g> {
    pub(crate) target: Target,
    pub(crate) arguments: &'g [RustCode],
    pub(crate) resumption: Option<Resumption>,
    /// Whether it counts toward the nesting limit.
    pub(crate) deepens: bool,
    /// What else could have stood where the callee starts.
    pub(crate) others: Names,
}

/// A position at or after the current one.
#[derive(Clone)]
pub(crate) enum Place {
    After(usize),
    AfterChar,
    At(Local),
    /// After as many bytes as the variable says.
    AfterCount(Local),
    /// After a run of these bytes.
    Run(SymbolSet),
    /// The same, where the run is likely to be short.
    ShortRun(SymbolSet),
    /// The same from the next byte, in text that is being skipped.
    SkippedRun(SymbolSet),
    /// The same from here, unless a scan has been here before.
    FirstRun(SymbolSet),
    Skip(SkipperId, Box<Place>),
}

#[derive(Default)]
pub(crate) enum Value<'g> {
    #[default]
    Unit,
    Local(Local),
    Number(usize),
    Tuple(Vec<Value<'g>>),
    Some(Box<Value<'g>>),
    None,
    /// With room for as many items as the variable says, if the input could fill it.
    NewVec(Option<Local>),
    /// Where the next symbol starts, as spans count.
    Mark,
    /// How much has been consumed.
    Position,
    /// The next character or byte.
    Symbol,
    /// The input from here on.
    TextUpTo(Place),
    /// The input since the mark.
    Matched(Local),
    /// Consumes the user's token, and gives its value if it is named.
    UserToken(Option<TokenId>),
    Rust(&'g RustCode),
    /// An `=>?` action, with its type if that is known, and the mark of its sequence.
    Tried(&'g RustCode, Option<&'g RustText>, Local),
    Count(&'g RustCode),
    /// Opens a layout scope.
    Scope,
    /// What a scanner has found: a token that ends here, or none.
    Lexeme(Option<TokenId>),

    Block(Box<Block<'g>>),
    Choice(Box<Choice<'g>>),
    If(Condition<'g>, Box<Block<'g>>),
    Loop(Label, Option<Rounds>, Box<Block<'g>>),
    /// A block that [`Value::Break`] can leave.
    Labelled(Label, Box<Block<'g>>),

    Break(Label, Box<Value<'g>>),
    Continue(Label),
    Return(Box<Value<'g>>),
    Fail(Failure<'g>),
}

/// A loop's counter, and its limit.
#[derive(Clone, Copy)]
pub(crate) struct Rounds {
    pub(crate) counter: Option<Local>,
    pub(crate) limit: Limit,
}

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    None,
    Fixed(u32),
    Computed(Local),
}

pub(crate) struct Choice<'g> {
    pub(crate) subject: Subject,
    pub(crate) arms: Vec<Arm<'g>>,
    pub(crate) otherwise: Block<'g>,
}

#[derive(Clone, Copy)]
pub(crate) enum Subject {
    Byte,
    Token(Local),
    State(Local),
}

pub(crate) struct Arm<'g> {
    pub(crate) test: Test,
    /// What must hold as well.
    pub(crate) gates: Vec<Condition<'g>>,
    pub(crate) block: Block<'g>,
}

/// Passes if the subject is in `set`, or one of `probes` finds what it looks for.
#[derive(Clone, Default)]
pub(crate) struct Test {
    pub(crate) set: SymbolSet,
    pub(crate) probes: Vec<Probe>,
}

/// What one byte cannot tell.
#[derive(Clone)]
pub(crate) enum Probe {
    Text(Vec<u8>),
    /// One of these characters, none of which is ASCII.
    Wide(SymbolSet),
    End,
}

#[derive(Clone)]
pub(crate) enum Condition<'g> {
    Not(Box<Condition<'g>>),
    Rust(&'g RustCode),
    Probe(Probe),
    AtLeast(Local, usize),
    AtMost(Local, usize),
    /// No operator of this `none` level has just ended.
    Open(usize),
    /// The position has not moved from where the variable says.
    Stalled(Local),
    /// Fewer bytes are left than the variable says.
    FewerBytes(Local),
    /// There is a next token, and it is not offside.
    Visible,
    Aligned(Local),
    /// A scan has already failed from this state and position.
    DeadEnd(usize),
}

pub(crate) enum Failure<'g> {
    Expected(Names),
    /// The input differs from this text. Each byte has a name.
    Mismatch(Vec<u8>, Vec<Symbol>),
    /// The input ends before one of these.
    Truncated(Names),
    /// A message about what was parsed since the mark.
    Rejected(&'g str, Local),
}

impl<'g> Block<'g> {
    /// `steps`, then `value`.
    pub(crate) fn new(mut steps: Vec<Step<'g>>, value: Value<'g>) -> Self {
        // A block in last place needs no scope of its own.
        let inner = match (value, steps.pop()) {
            (Value::Unit, Some(Step::Discard(Value::Block(inner)))) if inner.value.is_unit() => {
                *inner
            }
            (Value::Block(inner), last) => {
                steps.extend(last);
                *inner
            }
            (value, last) => Block { steps: last.into_iter().collect(), value },
        };
        steps.extend(inner.steps);
        Self { steps, value: inner.value }
    }

    pub(crate) fn of(value: Value<'g>) -> Self {
        Self::new(Vec::new(), value)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.steps.is_empty() && self.value.is_unit()
    }

    /// Calls `visit` on each step, those of inner blocks too.
    pub(crate) fn each_step(&self, visit: &mut impl FnMut(&Step<'g>)) {
        for step in &self.steps {
            visit(step);
            match step {
                Step::Let(_, _, value)
                | Step::Assign(_, value)
                | Step::Push(_, value)
                | Step::Discard(value) => value.each_step(visit),
                _ => {}
            }
        }
        self.value.each_step(visit);
    }
}

impl<'g> Value<'g> {
    fn each_step(&self, visit: &mut impl FnMut(&Step<'g>)) {
        match self {
            Self::Some(inner) | Self::Break(_, inner) => inner.each_step(visit),
            Self::Block(block)
            | Self::If(_, block)
            | Self::Loop(_, _, block)
            | Self::Labelled(_, block) => block.each_step(visit),
            Self::Choice(choice) => {
                choice.arms.iter().for_each(|arm| arm.block.each_step(visit));
                choice.otherwise.each_step(visit);
            }
            _ => {}
        }
    }

    pub(crate) fn is_unit(&self) -> bool {
        matches!(self, Self::Unit)
    }

    /// Whether it goes elsewhere instead of giving a value.
    pub(crate) fn is_jump(&self) -> bool {
        matches!(self, Self::Break(..) | Self::Continue(_) | Self::Return(_) | Self::Fail(_))
    }

    /// Whether it gives the same whenever it is evaluated, and does nothing else.
    pub(crate) fn is_constant(&self) -> bool {
        match self {
            Self::Unit | Self::Local(_) | Self::Number(_) | Self::None => true,
            Self::Some(inner) => inner.is_constant(),
            Self::Tuple(parts) => parts.iter().all(Self::is_constant),
            _ => false,
        }
    }

    /// Whether evaluating it can move the position.
    pub(crate) fn can_consume(&self) -> bool {
        match self {
            Self::Some(inner) => inner.can_consume(),
            Self::Tuple(parts) => parts.iter().any(Self::can_consume),
            Self::UserToken(_)
            | Self::Block(_)
            | Self::Choice(_)
            | Self::If(..)
            | Self::Loop(..)
            | Self::Labelled(..) => true,
            _ => false,
        }
    }

    pub(crate) fn leave(label: Label) -> Self {
        Self::Break(label, Box::default())
    }

    pub(crate) fn choice(subject: Subject, arms: Vec<Arm<'g>>, otherwise: Block<'g>) -> Self {
        Self::Choice(Box::new(Choice { subject, arms, otherwise }))
    }
}

impl<'g> Step<'g> {
    /// `if condition { value }`
    pub(crate) fn when(condition: Condition<'g>, value: Value<'g>) -> Self {
        Self::Discard(Value::If(condition, Box::new(Block::of(value))))
    }
}

impl Call<'_> {
    pub(crate) fn of_part(function: FunctionId, others: Names) -> Self {
        let target = Target { function, state: None };
        Self { target, arguments: &[], resumption: None, deepens: false, others }
    }
}

impl<'g> Arm<'g> {
    pub(crate) fn new(test: Test, block: Block<'g>) -> Self {
        Self { test, gates: Vec::new(), block }
    }
}

impl Place {
    /// After a run of `bytes`, by the scan that suits their number.
    pub(crate) fn run(bytes: SymbolSet) -> Self {
        // Such as the digits.
        const MAX_NARROW_CLASS: usize = 16;
        if bytes.len() <= MAX_NARROW_CLASS { Self::ShortRun(bytes) } else { Self::Run(bytes) }
    }
}

impl Recogniser {
    pub(crate) fn scanner(self) -> Option<ScannerId> {
        match self {
            Self::Scanner(scanner) => Some(scanner),
            Self::Literal(..) => None,
        }
    }
}

impl Test {
    pub(crate) fn of(set: SymbolSet) -> Self {
        Self { set, probes: Vec::new() }
    }

    pub(crate) fn of_tokens(tokens: &SymbolSet) -> Self {
        let probes = tokens.contains(SymbolSet::END).then_some(Probe::End).into_iter().collect();
        Self { set: tokens.difference(&SymbolSet::single(SymbolSet::END)), probes }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.set.is_empty() && self.probes.is_empty()
    }
}

impl Condition<'_> {
    pub(crate) fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }
}
