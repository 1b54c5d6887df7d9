//! Random rules that recurse, have operators or need rewriting.

use cfe_core::{Fixity, SymbolSet};

use super::rules::Inventor;
use super::{Sketch, pick};
use crate::model::{Expr, Form, sequence};

impl Inventor<'_> {
    pub(super) fn bracketed(&mut self, call: Form, avoid: &SymbolSet) -> Expr {
        let (open, close) = (self.terminal(avoid), self.terminal(avoid));
        let inner = match self.rng.u8(..6) {
            0 => Form::Optional.of([call.alone()]),
            1 => Form::Repeat(0, None).of([call.alone()]),
            _ => call.alone(),
        };
        self.dressed(vec![open, inner, close])
    }

    /// Alternatives of which one or two recurse, in the middle or at the end.
    pub(super) fn recursion(&mut self, call: Form, avoid: &SymbolSet, depth: u8) -> Expr {
        let mut taken = avoid.clone();
        let mut sides = Vec::new();
        for _ in 0..self.rng.usize(1..3) {
            let mut parts = self.operator(&mut taken, depth.saturating_sub(1));
            let tail = match self.rng.u8(..8) {
                0 => Form::Optional.of([call.clone().alone()]),
                1 => Form::Greedy.of([Form::Optional.of([call.clone().alone()])]),
                _ => call.clone().alone(),
            };
            sides.push(if self.chance(35) {
                // The value of the call is the value of the side, so it can be a true tail call.
                sequence(parts.into_iter().chain([Form::Label.of([tail])]))
            } else {
                parts.push(tail);
                parts.extend(self.chance(45).then(|| self.terminal(&taken)));
                self.dressed(parts)
            });
        }
        self.widen(sides, avoid, depth)
    }

    pub(super) fn left_recursion(&mut self) -> Expr {
        let (mut taken, free) = (SymbolSet::new(), &SymbolSet::new());
        let mut union = self.widen(Vec::new(), free, 2);
        for _ in 0..self.rng.usize(1..3) {
            let mut parts = vec![Form::Call(self.rule).alone()];
            parts.extend(self.operator(&mut taken, 1));
            let place = self.rng.usize(..=union.parts.len());
            union.parts.insert(place, self.dressed(parts));
        }
        union
    }

    /// Alternatives that start with the same items.
    pub(super) fn unfactored(&mut self, avoid: &SymbolSet, depth: u8) -> Expr {
        let quiet = std::mem::take(&mut self.actions);
        let mut common = vec![self.nonempty(avoid, depth - 1)];
        let clashes = self.sketch(&common[0]).clashes;
        common.push(self.nonempty(&clashes, 0));
        self.actions = quiet;
        let mut taken = clashes.union(&self.sketch(&sequence(common.clone())).clashes);
        taken = taken.union(&self.sketch(&common[1]).first);
        let mut sides = Vec::new();
        for index in 0..self.rng.usize(2..5) {
            let mut parts = common[..self.rng.usize(1..3)].to_vec();
            if index > 0 || self.chance(50) {
                parts.extend(self.operator(&mut taken, depth - 1));
            }
            sides.push(self.dressed(parts));
        }
        if self.chance(50) { self.widen(sides, avoid, depth) } else { Form::Union.of(sides) }
    }

    pub(super) fn precedence(&mut self) -> Expr {
        use Fixity::{Left, Postfix, Prefix, Right};
        let mut atoms = vec![self.nonempty(&SymbolSet::new(), 1)];
        let Sketch { first: mut starts, clashes: mut follows, .. } = self.sketch(&atoms[0]);
        if self.chance(50) {
            let (open, close) = (self.terminal(&starts), self.terminal(&follows));
            starts = starts.union(&self.sketch(&open).first);
            follows = follows.union(&self.sketch(&close).first);
            atoms.push(self.dressed(vec![open, Form::Call(self.rule).alone(), close]));
        }
        let mut parts = vec![Form::Union.of(atoms)];
        for _ in 0..pick(self.rng, &[1, 2, 2, 3, 3, 4, 6, 9]) {
            let fixity = pick(self.rng, &[Left, Left, Right, Fixity::None, Prefix, Postfix]);
            let mut operators = Vec::new();
            for _ in 0..pick(self.rng, &[1, 1, 2]) {
                let mut parts =
                    self.operator(if fixity == Prefix { &mut starts } else { &mut follows }, 0);
                if self.chance(10) {
                    let close = self.terminal(&follows);
                    follows = follows.union(&self.sketch(&close).first);
                    parts.extend([Form::Call(self.rule).alone(), close]);
                }
                operators.push(self.dressed(parts));
            }
            parts.push(Form::Level(fixity).of(operators));
        }
        Form::Precedence.of(parts)
    }
}
