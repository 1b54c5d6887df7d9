//! Bounds that keep the whole pipeline quick and within its stack.

/// The bytes in a grammar, with its imports.
pub(crate) const TEXT_BYTES: usize = 1 << 20;

/// The files in a grammar.
pub(crate) const FILES: usize = 256;

/// Brackets and suffixes around one place. `too_deep` in `grammar.pest` holds the same number.
pub(crate) const NESTING: usize = 128;

/// The items of one sequence, and the parameters of one rule.
pub(crate) const SEQUENCE_ITEMS: usize = 1_000;

/// The Rust tokens that can lie on one path from the root of a block to a leaf.
pub(crate) const RUST_DEPTH: usize = 2_000;

/// The nesting of an expression once its templates or fragments are expanded.
pub(crate) const EXPANDED_DEPTH: usize = 512;

/// The expressions in all rules once templates are expanded, and likewise in all tokens.
pub(crate) const EXPANDED_SIZE: usize = 200_000;

/// How often a recursive template may wrap its own argument before it is taken to be endless.
pub(crate) const ARGUMENT_GROWTH: usize = 10;

/// The syntax errors reported for one file.
pub(crate) const SYNTAX_ERRORS: usize = 20;
