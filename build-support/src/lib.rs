//! Generates cfe parsers from a build script.
