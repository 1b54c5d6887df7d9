//! The command line of the cfe parser generator.
