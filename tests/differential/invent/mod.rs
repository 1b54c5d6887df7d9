//! Random grammars. Most are well typed, and many of the rest only just fail to be.

mod aligned;
mod near_miss;
mod recursion;
mod rules;
mod sketch;
mod terminals;
mod tokens;

use cfe_core::Role;
use fastrand::Rng;

use crate::model::{Input, Mark, Model};
pub(crate) use near_miss::near_miss;
pub(crate) use sketch::Sketch;
use terminals::Terminals;

/// Whether something with a chance of `percent` in a hundred happens.
pub(crate) fn chance(rng: &mut Rng, percent: u8) -> bool {
    rng.u8(..100) < percent
}

pub(crate) fn pick<T: Clone>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())].clone()
}

/// The grammar that `seed` stands for.
pub(crate) fn model(seed: u64) -> Model {
    let rng = &mut Rng::with_seed(seed);
    let input = match rng.u8(..100) {
        0..68 => Input::Text,
        68..93 => Input::Bytes,
        _ => Input::Tokens,
    };
    let terminals = Terminals::new(rng, input);
    let tokens = match input {
        Input::Tokens => tokens::external(rng),
        _ if chance(rng, 60) => tokens::lexicon(rng, &terminals),
        _ => Vec::new(),
    };
    let mut marks = Vec::new();
    marks.extend((input != Input::Tokens && chance(rng, 12)).then_some(Mark::SkipBom));
    marks.extend(chance(rng, 12).then(|| Mark::MaxDepth(rng.u32(1..5))));
    marks.extend(chance(rng, 15).then_some(Mark::State));
    let mut model = Model { input, marks, tokens, rules: Vec::new() };
    model.rules = rules::invent(rng, &model, &terminals);
    aligned::mark(rng, &mut model);
    model
}

impl Model {
    pub(crate) fn has_contextual_tokens(&self) -> bool {
        self.tokens.iter().any(|token| token.role == Role::Contextual)
    }
}
