//! Generates cfe parsers from a build script.
//!
//! ```no_run
//! // In `main` of build.rs:
//! cfe_build::compile("src/calc.cfe");
//! ```
//!
//! ```ignore
//! // In src/main.rs:
//! mod calc {
//!     cfe_runtime::include_parser!("src/calc.cfe");
//! }
//! ```
//!
//! [`Config`] takes several grammars, whole directories and options.

mod cargo;
mod config;
mod error;
mod inputs;
#[doc(hidden)]
pub mod internal;

use std::path::Path;

pub use config::Config;
pub use error::Error;

/// Generates the parser for one grammar, for `cfe_runtime::include_parser!` to find.
///
/// `path` starts at the package's root. If the grammar has errors, this prints them and ends the
/// build script with a failure.
pub fn compile(path: impl AsRef<Path>) {
    if let Err(error) = Config::new().file(path).compile() {
        eprintln!("{}", error.report(cargo::style()));
        std::process::exit(1);
    }
}
