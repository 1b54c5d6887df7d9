//! Words a fault as an error: its parties, an input that shows it, and the way out.

mod advice;
mod causes;
mod conflicts;
mod contextual;
mod factoring;
mod labels;
mod recursion;
mod scene;
mod split_advice;
mod tokens;

use crate::example::{Speller, Words};
use crate::notation::Notation;
use crate::typing::{Fault, Form, NodeId, Typing, faults};
use crate::{Diagnostic, Grammar, Type};
pub(crate) use contextual::contextual_clashes;
pub(crate) use labels::span_of;
pub(crate) use tokens::{token_faults, too_many_states};

/// The most errors of one family that are explained.
pub(crate) const MAX_ERRORS: usize = 32;

/// One error for each mistake in the rules of a grammar.
pub(crate) fn conflicts(grammar: &Grammar, typing: &Typing, speller: &Speller) -> Vec<Diagnostic> {
    let faults = faults::find(typing);
    if faults.is_empty() {
        return Vec::new();
    }
    let explainer = Explainer::new(grammar, typing, speller, &faults);
    let mistakes = explainer.mistakes();
    let mut errors: Vec<_> =
        mistakes.iter().take(MAX_ERRORS).map(|m| explainer.report(m)).collect();
    if let (Some(last), hidden @ 1..) =
        (errors.last_mut(), mistakes.len().saturating_sub(MAX_ERRORS))
    {
        last.notes.push(format!("{hidden} more will be shown once these are mended"));
    }
    errors
}

struct Explainer<'a> {
    grammar: &'a Grammar,
    notation: Notation<'a>,
    typing: &'a Typing,
    words: Words<'a>,
    faults: &'a [Fault],
}

impl<'a> Explainer<'a> {
    fn new(
        grammar: &'a Grammar,
        typing: &'a Typing,
        speller: &'a Speller,
        faults: &'a [Fault],
    ) -> Self {
        let words = Words::new(typing, speller);
        Self { grammar, notation: Notation(grammar), typing, words, faults }
    }

    fn form(&self, node: NodeId) -> &'a Form {
        &self.typing.nodes[node].form
    }

    fn type_of(&self, node: NodeId) -> &'a Type {
        &self.typing.types[node]
    }
}
