//! The first version of what generated code calls.

pub(crate) mod bytes;
pub(crate) mod cursor;
pub(crate) mod dead_ends;
pub(crate) mod errors;
pub(crate) mod layout;
mod list;
mod stack;
pub(crate) mod tokens;

pub(crate) mod exports {
    // Generated code takes these from here, because the user's module may have its own.
    pub use alloc::vec::Vec;
    pub use core::iter::{IntoIterator, Iterator};
    pub use core::marker::PhantomData;
    pub use core::matches;
    pub use core::ops::Range;
    pub use core::option::Option::{self, None, Some};
    pub use core::result::Result::{self, Err, Ok};

    pub use super::bytes::{byte, has_char, lowercase, next_char, starts_with};
    pub use super::cursor::Cursor;
    pub use super::dead_ends::DeadEnds;
    pub use super::errors::{
        Errors, Expected, Failed, Message, Step, blame_indentation, with_unit,
    };
    pub use super::layout::Layout;
    pub use super::list::list;
    pub use super::tokens::{Rest, Tokens};
    pub use crate::found::Found;
    pub use crate::scan::{Class, Window};
    pub use crate::{Error, Lexeme};

    /// For `#[stream]` and `#[tree]`.
    pub mod machine {
        pub use core::iter::FusedIterator;

        pub use crate::machine::tables::{
            Extension, Lexicon, Op, Program, Role, Rule, Tables, Token,
        };
        pub use crate::stream::{
            Lines, Pump, Read, Recogniser, Stream, StreamRule, Window, items, shifted,
        };
        pub use crate::tree::Tree;
        pub use crate::tree::parse::parse_tree;
    }
}
