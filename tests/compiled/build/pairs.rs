//! `NAME.rs` holds tests, and sees the parser of `NAME.cfe` as its child module `grammar`.

use std::path::Path;

use cfe_build::internal;

use crate::{failing, files, module_with_parser, read, stem};

pub(crate) fn modules(directory: &Path) -> String {
    files(directory, "rs").iter().map(|tests| module(&stem(tests), tests)).collect()
}

pub(crate) fn module(name: &str, tests: &Path) -> String {
    match internal::load(&tests.with_extension("cfe")) {
        Ok(loaded) => module_with_parser(name, &read(tests), &loaded),
        Err(error) => failing(name, &error.to_string()),
    }
}
