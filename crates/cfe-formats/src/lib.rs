//! Checked-in parsers generated from the bundled grammars.
