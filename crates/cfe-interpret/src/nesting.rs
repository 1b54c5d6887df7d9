//! How deep a parse nests.
//!
//! Which call of a cycle of rules counts toward `max_depth` is the generator's choice. But a use
//! of a rule that goes on after another use of it has ended is sure to count, so that is measured.

use std::ops::Range;

use cfe_core::RuleId;

/// How deep a rule lies inside itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Nesting {
    /// The rule.
    pub rule: RuleId,
    /// The number of uses of it that enclose the innermost one and go on after it.
    pub depth: usize,
    /// Where the innermost one starts.
    pub offset: usize,
}

/// A use of a rule, with the deepest chain of uses inside it.
#[derive(Clone, Copy, Default)]
struct Chain {
    depth: usize,
    innermost: usize,
    end: usize,
}

/// Counts uses of one rule inside itself that are not tail calls.
#[derive(Default)]
pub(crate) struct SelfNesting {
    /// For each open use, the deepest use directly inside it.
    open: Vec<Option<Chain>>,
    deepest: Chain,
}

impl SelfNesting {
    pub(crate) fn enter(&mut self) {
        self.open.push(None);
    }

    pub(crate) fn leave(&mut self, Range { start, end }: Range<usize>) {
        let chain = match self.open.pop().flatten() {
            Some(inner) => {
                Chain { depth: inner.depth + usize::from(inner.end < end), end, ..inner }
            }
            None => Chain { depth: 0, innermost: start, end },
        };
        if chain.depth > self.deepest.depth {
            self.deepest = chain;
        }
        if let Some(outer) = self.open.last_mut()
            && outer.is_none_or(|deepest| chain.depth > deepest.depth)
        {
            *outer = Some(chain);
        }
    }

    pub(crate) fn deepest(&self, rule: RuleId) -> Nesting {
        Nesting { rule, depth: self.deepest.depth, offset: self.deepest.innermost }
    }
}
