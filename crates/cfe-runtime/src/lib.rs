//! The run-time support for parsers that cfe generates.
//!
//! A generated parser fails with an [`Error`]. To turn the offsets that actions see into lines and
//! columns, use a [`Locator`].
//!
//! The crate needs only `alloc`. Turn off the default `std` feature for a `no_std` target.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod error;
mod excerpt;
mod found;
mod include;
mod machine;
mod position;
mod scan;
mod stream;
pub mod tree;
mod v1;

pub use error::{Error, ErrorKind};
pub use position::{Locator, Position};
pub use v1::tokens::Lexeme;

/// What generated code calls. Users check that code in, so a version, once released, only grows.
#[doc(hidden)]
pub mod __private {
    pub mod v1 {
        pub use crate::v1::exports::*;
    }
}
