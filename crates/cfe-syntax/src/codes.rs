//! The codes of this crate's diagnostics.

use cfe_core::Code;

// Reading
pub(crate) const SYNTAX: Code = Code("E0001");
pub(crate) const UNCLOSED: Code = Code("E0002");
pub(crate) const FOREIGN_NOTATION: Code = Code("E0003");
pub(crate) const LITERAL: Code = Code("E0004");
pub(crate) const CLASS: Code = Code("E0005");
pub(crate) const RUST_SYNTAX: Code = Code("E0006");
pub(crate) const ENCODING: Code = Code("E0007");
pub(crate) const LIMIT: Code = Code("E0008");
pub(crate) const IMPORT_UNREADABLE: Code = Code("E0009");
pub(crate) const IMPORT_CYCLE: Code = Code("E0010");

// Names and misuse
pub(crate) const UNKNOWN_NAME: Code = Code("E0101");
pub(crate) const DUPLICATE_NAME: Code = Code("E0102");
pub(crate) const ARGUMENTS: Code = Code("E0103");
pub(crate) const ATTRIBUTE: Code = Code("E0104");
pub(crate) const ENTRY_POINT: Code = Code("E0105");
pub(crate) const NOT_A_PATTERN: Code = Code("E0106");
pub(crate) const RECURSIVE_PATTERN: Code = Code("E0107");
pub(crate) const NOT_A_TOKEN: Code = Code("E0108");
pub(crate) const WRONG_INPUT: Code = Code("E0109");
pub(crate) const COUNT: Code = Code("E0110");
pub(crate) const PRECEDENCE: Code = Code("E0111");
pub(crate) const EARLY_EXIT: Code = Code("E0112");
pub(crate) const LABEL_OUT_OF_REACH: Code = Code("E0113");
pub(crate) const UNKNOWN_TYPE: Code = Code("E0114");
pub(crate) const ENDLESS_TEMPLATE: Code = Code("E0115");
pub(crate) const EXPANSION_LIMIT: Code = Code("E0116");
pub(crate) const MISPLACED_ALIGNED: Code = Code("E0117");

// Warnings
pub(crate) const UNUSED: Code = Code("W0101");
pub(crate) const CLASS_LIKE_OPTION: Code = Code("W0102");
pub(crate) const COUNT_LIKE_ACTION: Code = Code("W0103");
pub(crate) const LAZY_REPETITION: Code = Code("W0104");
