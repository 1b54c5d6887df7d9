//! The statements and expressions that functions and scanners are made of.

use cfe_core::{RuleId, RustCode, RustText, Symbol, SymbolSet, TokenId};

use super::{Label, Local, Resumption, ScannerId, SkipperId, Target};
use crate::facts::Names;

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
    /// Binds the function's parameters for one round of its loop, from these variables.
    Parameters(Vec<Local>),
    /// Gives those variables their values for another round.
    Rebind(Vec<Local>, &'g [RustCode]),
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
    /// The same, where the window with this index may already have seen where it ends.
    FieldRun(SymbolSet, usize),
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
