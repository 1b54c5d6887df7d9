//! The run-time support for parsers that cfe generates.
