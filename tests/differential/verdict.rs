//! What came of judging one grammar.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::model::Model;

/// How often each thing was seen.
#[derive(Debug, Default)]
pub(crate) struct Tally(pub(crate) BTreeMap<String, usize>);

impl Tally {
    pub(crate) fn count(&mut self, name: &str) {
        *self.0.entry(name.to_owned()).or_default() += 1;
    }

    /// Counts `model` and each feature that it has.
    pub(crate) fn with(mut self, model: &Model) -> Self {
        self.count("grammars");
        model.features().iter().for_each(|feature| self.count(feature));
        self
    }

    pub(crate) fn add(&mut self, other: Tally) {
        other.0.into_iter().for_each(|(name, count)| *self.0.entry(name).or_default() += count);
    }

    pub(crate) fn get(&self, name: &str) -> usize {
        self.0.get(name).copied().unwrap_or(0)
    }
}

/// A disagreement.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    /// What stays the same while the grammar is shrunk.
    pub(crate) kind: String,
    pub(crate) detail: String,
}

pub(crate) type Verdict = Result<Tally, Fault>;

impl Fault {
    pub(crate) fn new(kind: &str, detail: &str) -> Self {
        Self { kind: kind.to_owned(), detail: detail.to_owned() }
    }

    pub(crate) fn on(mut self, input: &[u8]) -> Self {
        self.detail = format!("input: \"{}\"\n{}", input.escape_ascii(), self.detail);
        self
    }
}

/// A fault of `kind`, unless the two are equal.
pub(crate) fn agree<T: PartialEq + Debug>(kind: &str, right: T, found: T) -> Result<(), Fault> {
    if right == found {
        return Ok(());
    }
    Err(Fault::new(kind, &format!("right: {right:?}\nfound: {found:?}")))
}

/// Runs `work`, and makes a panic a fault that can be shrunk like any other.
pub(crate) fn guarded<T>(work: impl FnOnce() -> Result<T, Fault>) -> Result<T, Fault> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or_default();
        Err(Fault::new(&format!("panic: {}", String::from_iter(text.chars().take(20))), text))
    })
}
