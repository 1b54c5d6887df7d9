//! What an alternative parses next, once its held values are set aside.

use crate::{ActionKind, EarlyExit, ExprId, ExprKind, Grammar, Item, RustCode, Sequence};

/// An expression that an alternative would parse next.
pub(super) struct Head<'g> {
    pub(super) expr: ExprId,
    pub(super) behind: Behind,
    /// The labels and locals of the alternative that it can see.
    pub(super) scope: Vec<&'g str>,
    /// Whether anything can use its value.
    pub(super) is_used: bool,
}

/// What the alternative does before a head, and would do after it if the head were moved out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Behind {
    Nothing,
    /// Rust that cannot tell how far the input has been read.
    Rust,
    /// Something that can: a slice, a `span`, or an error.
    Position,
}

/// The heads of `alternative`. Each lies at the very start of the one before it.
pub(super) fn heads(grammar: &Grammar, alternative: ExprId) -> Vec<Head<'_>> {
    let mut scan = Scan { grammar, heads: Vec::new(), behind: Behind::Nothing, scope: Vec::new() };
    scan.finds_head(alternative, Value::Used);
    scan.heads
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    Used,
    Dropped,
}

struct Scan<'g> {
    grammar: &'g Grammar,
    heads: Vec<Head<'g>>,
    behind: Behind,
    scope: Vec<&'g str>,
}

impl<'g> Scan<'g> {
    /// Whether any of `expr` is still to be parsed.
    fn finds_head(&mut self, expr: ExprId, value: Value) -> bool {
        let (behind, scope, is_used) = (self.behind, self.scope.clone(), value == Value::Used);
        self.heads.push(Head { expr, behind, scope, is_used });
        match &self.grammar.exprs[expr].kind {
            ExprKind::Held(_) => {
                // All that is around it has begun already, so none of that can move.
                self.heads.clear();
                false
            }
            ExprKind::Sequence(sequence) if sequence.parsed().next().is_some() => {
                self.finds_head_among(sequence, value)
            }
            ExprKind::Slice(inner) => {
                let found = self.finds_head(*inner, Value::Dropped);
                if !found && is_used {
                    self.behind = Behind::Position;
                }
                found
            }
            ExprKind::Typed(inner, _) => self.finds_head(*inner, value),
            _ => true,
        }
    }

    fn finds_head_among(&mut self, sequence: &'g Sequence, value: Value) -> bool {
        let outer_scope = self.scope.len();
        let is_single = sequence.action.is_none() && sequence.parsed().nth(1).is_none();
        let unlabelled = if is_single { value } else { Value::Dropped };
        for item in &sequence.items {
            match item {
                Item::Parse(label, expr) => {
                    if self.finds_head(*expr, label.as_ref().map_or(unlabelled, |_| Value::Used)) {
                        return true;
                    }
                    self.scope.extend(label.iter().map(|label| label.name.as_str()));
                }
                Item::Let(local, _, code) => {
                    self.pass(code);
                    self.scope.push(&local.name);
                }
                Item::Guard(..) => self.behind = Behind::Position,
            }
        }
        match &sequence.action {
            Some(action) if action.kind == ActionKind::Fallible => self.behind = Behind::Position,
            Some(action) => self.pass(&action.code),
            None => {}
        }
        self.scope.truncate(outer_scope);
        false
    }

    fn pass(&mut self, code: &RustCode) {
        let sees_position = code.mentions.contains("span") || code.early_exit != EarlyExit::Never;
        self.behind = self.behind.max(if sees_position { Behind::Position } else { Behind::Rust });
    }
}
