//! The type system: it infers types and finds the side conditions that fail, but words no message.

pub(crate) mod faults;
mod infer;
mod recursion;
mod skeleton;

pub(crate) use faults::{Fault, FaultKind};
pub(crate) use infer::Typing;
pub(crate) use skeleton::{Form, NodeId, Origin, Reading};
