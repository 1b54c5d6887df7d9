//! Marks tokens `#[aligned]`, once the rules show which can start an item of a block.

use cfe_core::{Layout, Role, Symbol, SymbolSet};
use fastrand::Rng;

use super::{Sketch, chance, pick};
use crate::model::{Form, Model, Style};

pub(super) fn mark(rng: &mut Rng, model: &mut Model) {
    let starts = item_starts(model);
    if starts.is_empty() {
        return;
    }
    let share = pick(rng, &[0, 50, 90, 90]);
    for (index, token) in model.tokens.iter_mut().enumerate() {
        // An unfinished `then` token is a longest match only in the dialect that has the function.
        let may_mark = token.role == Role::Ordinary && token.style != Style::Then;
        if may_mark && !starts.contains(index as Symbol) && chance(rng, share) {
            token.style = Style::Aligned;
        }
    }
}

fn item_starts(model: &Model) -> SymbolSet {
    let mut sketches = vec![Sketch::default(); model.rules.len()];
    for _ in &model.rules {
        sketches = model.rules.iter().map(|rule| Sketch::of(&rule.body, &sketches)).collect();
    }
    let mut starts = SymbolSet::new();
    let mut pending = Vec::from_iter(model.rules.iter().map(|rule| &rule.body));
    while let Some(expr) = pending.pop() {
        if expr.form == Form::Layout(Layout::Block) {
            starts = starts.union(&Sketch::of(expr, &sketches).first);
        }
        pending.extend(&expr.parts);
    }
    starts
}
