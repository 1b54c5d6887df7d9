//! Concrete inputs that reach a fault.

mod ambiguity;
mod fork;
mod paths;
mod spelling;
mod words;

pub(crate) use fork::{Branch, Fork};
pub(crate) use paths::Place;
pub(crate) use spelling::{Speller, plainest};
pub(crate) use words::{Piece, Words};
