//! Tiny grammars with one conflict, at the root. A checker that forgets one clause of one typing
//! rule accepts some of them, while a grammar with several conflicts would still be rejected.

use cfe_core::SymbolSet;
use fastrand::Rng;

use super::{Sketch, pick};
use crate::model::{Expr, Form, Input, Model, Rule, RuleMark, Yields, sequence};

/// The grammar that `seed` stands for.
pub(crate) fn near_miss(seed: u64) -> Model {
    let rng = &mut Rng::with_seed(seed);
    // The form is chosen first, since conflicts come far more easily to some than to others.
    let (form, count) = pick(
        rng,
        &[
            (Form::Union, 2),
            (Form::Sequence(None), 2),
            (Form::Sequence(None), 2),
            (Form::Sequence(None), 3),
            (Form::Repeat(1, None), 1),
            (Form::Repeat(2, Some(3)), 1),
        ],
    );
    loop {
        let body = form.clone().of((0..count).map(|_| sound(rng, 2)));
        let firsts = Vec::from_iter(body.parts.iter().map(|part| Sketch::of(part, &[]).first));
        // Two parts that start alike are the one conflict that is hard to miss.
        let is_blatant = firsts.windows(2).any(|pair| pair[0].intersects(&pair[1]));
        if Sketch::of(&body, &[]).has_conflict && (!is_blatant || rng.u8(..100) < 5) {
            let rules = vec![Rule { marks: vec![RuleMark::Public], yields: Yields::Nothing, body }];
            return Model { input: Input::Text, marks: Vec::new(), tokens: Vec::new(), rules };
        }
    }
}

/// An expression over four letters that has no conflict of its own.
fn sound(rng: &mut Rng, depth: u8) -> Expr {
    loop {
        let (kind, letter) = (if depth == 0 { 0 } else { rng.u8(..100) }, rng.char('a'..='d'));
        let mut part = || sound(rng, depth - 1);
        let expr = match kind {
            0..20 => Form::Class(format!("'{letter}'"), SymbolSet::single(letter.into())).alone(),
            20..55 => sequence([part(), part()]),
            55..65 => Form::Union.of([part(), part()]),
            65..80 => Form::Optional.of([part()]),
            80..88 => Form::Repeat(0, None).of([part()]),
            88..95 => Form::Repeat(1, None).of([part()]),
            _ => Form::Repeat(1, Some(2)).of([part()]),
        };
        if !Sketch::of(&expr, &[]).has_conflict {
            return expr;
        }
    }
}
