//! A grammar without its values: what the checker reads, and where its findings are kept.

use std::panic::Location;
use std::sync::{Arc, OnceLock, Weak};

use crate::kinds::{Kinds, Table};

pub(crate) struct Shape {
    pub(crate) form: Form,
    /// Where the user's code built it.
    pub(crate) location: &'static Location<'static>,
    /// Set by the first parser that holds it. They depend on the shape alone, so all would agree.
    pub(crate) facts: OnceLock<Facts>,
}

pub(crate) enum Form {
    Tokens(Kinds),
    Sequence(Vec<Arc<Shape>>),
    Union(Vec<Arc<Shape>>),
    Star(Arc<Shape>),
    Named(String, Arc<Shape>),
    /// A fixed point. It has no body until its closure has returned.
    Fix(OnceLock<Arc<Shape>>),
    /// A use of a fixed point inside itself. It is weak so that a grammar can be dropped.
    Variable(Weak<Shape>),
    /// What stands in for a grammar that is nested too deeply to run or drop.
    TooDeep,
}

pub(crate) struct Facts {
    pub(crate) null: bool,
    pub(crate) is_bottom: bool,
    /// For a union or a loop, the part that each kind of token begins.
    pub(crate) choice: Option<Choice>,
}

pub(crate) struct Choice {
    pub(crate) parts: Table,
    /// The side of a union that matches the empty word.
    pub(crate) otherwise: Option<usize>,
}

/// Tells apart the shapes of one parser.
pub(crate) type ShapeId = usize;

impl Shape {
    #[track_caller]
    pub(crate) fn new(form: Form) -> Arc<Shape> {
        Arc::new(Shape { form, location: Location::caller(), facts: OnceLock::new() })
    }

    #[inline]
    pub(crate) fn id(&self) -> ShapeId {
        std::ptr::from_ref(self).addr()
    }

    /// The shapes that it owns.
    pub(crate) fn parts(&self) -> &[Arc<Shape>] {
        match &self.form {
            Form::Sequence(parts) | Form::Union(parts) => parts,
            Form::Star(part) | Form::Named(_, part) => std::slice::from_ref(part),
            Form::Fix(body) => body.get().map_or(&[], std::slice::from_ref),
            Form::Tokens(_) | Form::Variable(_) | Form::TooDeep => &[],
        }
    }

    #[inline]
    pub(crate) fn facts(&self) -> &Facts {
        self.facts.get().expect("only a checked grammar runs")
    }

    #[inline]
    pub(crate) fn choice(&self) -> &Choice {
        self.facts().choice.as_ref().expect("a union or a loop has a choice")
    }
}
