//! Errors and warnings about a grammar, as data.

use crate::Span;

/// The stable name of a kind of diagnostic: `E` or `W`, then four digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code(pub &'static str);

/// Whether a diagnostic rejects the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The grammar is rejected.
    Error,
    /// The grammar is accepted.
    Warning,
}

/// A place in the grammar and its part in a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    /// The place.
    pub span: Span,
    /// What to say about it. May be empty.
    pub message: String,
}

/// A concrete input that reaches a conflict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    /// The rule that the input is given to.
    pub rule: String,
    /// The input up to the place that cannot be decided.
    pub before: String,
    /// The input from that place on.
    pub after: String,
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// Its kind.
    pub code: Code,
    /// The headline.
    pub message: String,
    /// Where it is.
    pub primary: Label,
    /// The other parties.
    pub secondary: Vec<Label>,
    /// An input that shows it.
    pub example: Option<Example>,
    /// Further facts.
    pub notes: Vec<String>,
    /// The ways out.
    pub help: Vec<String>,
}

impl Diagnostic {
    /// A diagnostic at `span`, which is labelled with `label`.
    pub fn new(
        code: Code,
        message: impl Into<String>,
        span: Span,
        label: impl Into<String>,
    ) -> Self {
        Self {
            code,
            message: message.into(),
            primary: Label { span, message: label.into() },
            secondary: Vec::new(),
            example: None,
            notes: Vec::new(),
            help: Vec::new(),
        }
    }

    /// Labels another party.
    #[must_use]
    pub fn label(mut self, span: Span, message: impl Into<String>) -> Self {
        self.secondary.push(Label { span, message: message.into() });
        self
    }

    /// Adds a fact.
    #[must_use]
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Adds a way out.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help.push(help.into());
        self
    }

    /// Whether it rejects the grammar.
    pub fn severity(&self) -> Severity {
        if self.code.0.starts_with('W') { Severity::Warning } else { Severity::Error }
    }
}
