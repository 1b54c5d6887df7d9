//! The shortest way from a state to the end of the parse, as if everything required were there.
//!
//! What is on offer along it tells which contextual tokens are active, what a repair could insert,
//! and where a parse can pick up again after an error.

use super::tables::{Op, Set};
use super::terminals::EMPTY;
use super::{Machine, Observer, Terminals};

/// Something that the machine could parse next.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Offer {
    /// What it can start with.
    pub(crate) first: Set,
    is_required: bool,
}

impl Machine<'_> {
    /// Moves to the next offer, unless the parse ends first.
    pub(crate) fn seek_offer(&mut self, observer: &mut impl Observer) -> Option<Offer> {
        let program = self.program;
        let optional = |first| Offer { first, is_required: false };
        let part = |first| Offer { first, is_required: !program.contains(first, EMPTY) };
        loop {
            self.forget_lookahead();
            match program.ops[self.frame.address as usize] {
                Op::Halt => return None,
                Op::Take(first)
                | Op::Opaque(first)
                | Op::Offside(first, _)
                | Op::Block(first, _) => {
                    return Some(part(first));
                }
                Op::Call(rule) | Op::Nest(rule, _) | Op::TailCall(rule) => {
                    return Some(part(program.rules[rule as usize].1));
                }
                Op::Round(1.., _, first, _) if self.frame.argument == 0 => {
                    return Some(part(first));
                }
                Op::Unless(first, _) | Op::Round(_, _, first, _) | Op::Aligned(first, _) => {
                    return Some(optional(first));
                }
                Op::Dedent => {
                    self.frame.address += 1;
                    self.leave();
                }
                op => _ = self.follow(op, observer),
            }
        }
    }

    /// Goes past the offer that [`Self::seek_offer`] found.
    pub(crate) fn pass_offer(&mut self, observer: &mut impl Observer) {
        match self.program.ops[self.frame.address as usize] {
            Op::TailCall(_) => self.restore(observer),
            Op::Unless(_, after)
            | Op::Round(.., after)
            | Op::Offside(_, after)
            | Op::Block(_, after)
            | Op::Aligned(_, after) => self.frame.address = after,
            _ => self.frame.address += 1,
        }
    }

    /// Sets `first` to the first set of the rest of the parse, whatever the counts, the layout and
    /// the bans. Says whether the parse could also end here.
    pub(crate) fn survey(&self, first: &mut Terminals) -> bool {
        first.clear();
        let mut scout = self.fork();
        while let Some(offer) = scout.seek_offer(&mut ()) {
            first.add(self.program, offer.first);
            if offer.is_required {
                return false;
            }
            scout.pass_offer(&mut ());
        }
        true
    }
}
