//! The tables that generated code holds. Users check them in, so their meaning never changes.
//!
//! The machine reads *terminals*. Number 0 is the end of the input, and 1 is the empty word, which
//! marks a set as belonging to something optional. From 2 on they are the tokens, or in a grammar
//! without tokens the classes of the alphabet.

use super::Lookahead;
use super::terminals::{FIRST_TOKEN, Terminal};
use crate::found::Found;

/// An index into [`Program::ops`].
pub(crate) type Address = u32;

/// An index into [`Program::sets`], counting whole sets.
pub(crate) type Set = u32;

/// An index into the generated `SyntaxKind::VARIANTS`. The first three are `ERROR`, `TEXT` and `SKIP`.
pub(crate) type Kind = u32;

/// A terminal and its `then` function.
#[derive(Debug)]
pub struct Extension<S: ?Sized>(pub u32, pub fn(&S, &S) -> Option<usize>);

/// A grammar, without its actions.
#[derive(Debug)]
pub struct Tables<S: ?Sized + 'static> {
    /// The rules.
    pub program: Program,
    /// How the input is split.
    pub lexicon: Lexicon,
    /// The terminals that have a `then` function.
    pub extensions: &'static [Extension<S>],
    /// What the generated parser says is at the position of an error.
    pub found: fn(&[u8], usize) -> Found,
}

/// The rules, as instructions.
#[derive(Debug)]
pub struct Program {
    /// The code of every rule and entry point.
    pub ops: &'static [Op],
    /// What calls refer to.
    pub rules: &'static [Rule],
    /// Sets of terminals, as bits, one after another.
    pub sets: &'static [u32],
    /// The number of words in a set.
    pub set_words: usize,
    /// For the tree of a grammar without tokens, what an error calls the members of each set.
    pub names: &'static [&'static [&'static str]],
    /// How many [`Op::Nest`] calls may be open.
    pub max_depth: u32,
    /// Whether there is an [`Op::Offside`] or an [`Op::Block`].
    pub has_layout: bool,
}

/// Where a rule's code starts, its first set, and the kind of its node if it makes one.
#[derive(Clone, Copy, Debug)]
pub struct Rule(pub Address, pub Set, pub Option<Kind>);

/// An instruction. Unless it says otherwise, the next one follows it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Op {
    /// Consumes a member of the set, or fails. The end of the input is matched but not consumed.
    Take(Set),
    /// Jumps unless the lookahead is in the set.
    Unless(Set, Address),
    /// Jumps.
    Jump(Address),
    /// Runs a rule.
    Call(u32),
    /// Runs a rule one level deeper, taking only operators from the given level on.
    Nest(u32, u32),
    /// Runs a rule, then returns.
    TailCall(u32),
    /// Ends a rule.
    Return,
    /// Ends the parse.
    Halt,
    /// Makes the rule's node so far the first child of a new one.
    Wrap,
    /// Jumps if operators of this level may not be taken here.
    Level(u32, Address),
    /// Bars the [`Op::Level`] at this address until something is consumed.
    Ban(Address),
    /// Starts a counted repetition or a block.
    Enter,
    /// Ends what [`Op::Enter`] started.
    Leave,
    /// Counts a round of a repetition, given its least and greatest count, or jumps out of it.
    /// A greatest count of 0 means that there is none.
    Round(u32, u32, Set, Address),
    /// Starts the body of `offside`, given its first set and the address after its [`Op::Dedent`].
    Offside(Set, Address),
    /// The same, for an item of `block`.
    Block(Set, Address),
    /// Ends such a body, or fails if the lookahead is not offside.
    Dedent,
    /// Jumps unless the lookahead is in the set and in the block's column.
    Aligned(Set, Address),
    /// Stands for a part, with this first set, whose end only Rust can find. No tree has one.
    Opaque(Set),
}

/// How the input is split into terminals.
#[derive(Debug)]
pub struct Lexicon {
    /// Pairs of a symbol and the class of the symbols from it on, in order from symbol 0.
    pub alphabet: &'static [u32],
    /// The number of classes.
    pub classes: usize,
    /// The tokens. Without them each symbol is a terminal.
    pub tokens: &'static [Token],
    /// A matrix, as pairs of a count and a value. A state's row holds the terminal that it accepts
    /// or 0, then its successor for each class. State 0 is dead, and state 1 starts the tokens that
    /// are not contextual.
    pub states: &'static [u32],
    /// Whether a leading byte order mark is dropped.
    pub skip_bom: bool,
}

/// What an error calls a token, its role, and its kind in a tree.
#[derive(Clone, Copy, Debug)]
pub struct Token(pub &'static str, pub Role, pub Kind);

/// When a token takes part in longest match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// Always.
    Ordinary,
    /// Always, and it is dropped.
    Skip,
    /// Only where it can be accepted. It starts in this state, and wins ties with this set.
    Contextual(u32, Set),
    /// Always, and it may stand in the column of the block item that it continues.
    Aligned,
}

impl Lexicon {
    pub(crate) fn token(&self, terminal: Terminal) -> Option<&'static Token> {
        self.tokens.get(terminal.checked_sub(FIRST_TOKEN)? as usize)
    }

    pub(crate) fn is_skip(&self, terminal: Terminal) -> bool {
        matches!(self.token(terminal), Some(Token(_, Role::Skip, _)))
    }

    /// `ordinary` is the longest match where no contextual token takes part.
    #[inline]
    pub(crate) fn lookahead(
        &self,
        terminal: Terminal,
        ordinary: Terminal,
        column: usize,
    ) -> Lookahead {
        let is_contextual = matches!(self.token(terminal), Some(Token(_, Role::Contextual(..), _)));
        let is_aligned = matches!(self.token(ordinary), Some(Token(_, Role::Aligned, _)));
        Lookahead { terminal, column, is_contextual, is_aligned }
    }

    /// Where the input starts, given its first bytes.
    pub(crate) fn start(&self, bytes: &[u8]) -> usize {
        let mark = crate::position::BYTE_ORDER_MARK;
        if self.skip_bom && bytes.starts_with(mark) { mark.len() } else { 0 }
    }
}
