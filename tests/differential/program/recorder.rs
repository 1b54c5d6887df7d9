//! What the actions of random grammars call. The compiled program and the evaluator share it.

use std::cell::RefCell;
use std::fmt::{self, Debug};

/// Only a loop that takes no input could run this many actions.
const MAX_ENTRIES: usize = 100_000;

thread_local! {
    static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// The value of an action: its place in the log. It cannot be copied.
pub(crate) struct Made(usize);

impl Debug for Made {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "#{}", self.0)
    }
}

/// A store.
#[derive(Default)]
pub(crate) struct Counter(usize);

impl Counter {
    pub(crate) fn bump(&mut self) -> usize {
        self.0 += 1;
        self.0
    }
}

/// Logs that the action `number` ran, and what it saw.
pub(crate) fn act(number: usize, values: &[&dyn Debug]) -> Made {
    LOG.with_borrow_mut(|log| {
        assert!(log.len() < MAX_ENTRIES, "actions run without end");
        log.push(format!("{number}{values:?}"));
        Made(log.len() - 1)
    })
}

/// An action that now and then refuses what it sees.
pub(crate) fn attempt(number: usize, values: &[&dyn Debug]) -> Result<Made, &'static str> {
    let sum: usize = format!("{values:?}").bytes().map(usize::from).sum();
    let made = act(number, values);
    if (sum + made.0).is_multiple_of(11) { Err("refused") } else { Ok(made) }
}

/// A guard that now and then refuses what it sees.
pub(crate) fn allow(number: usize, values: &[&dyn Debug]) -> bool {
    attempt(number, values).is_ok()
}

/// Empties the log.
pub(crate) fn take_log() -> String {
    LOG.take().join(" ")
}
