//! `NAME.rs` holds tests, and sees the parser of `NAME.cfe` as its child module `grammar`.

use std::path::Path;

use cfe_build::internal;

use crate::{failing, files, module, read, stem};

pub(crate) fn modules(directory: &Path) -> String {
    let pair = |tests: &Path| match internal::load(&tests.with_extension("cfe")) {
        Ok(loaded) => module(&stem(tests), &read(tests), Some(&loaded)),
        Err(error) => failing(&stem(tests), &error.to_string()),
    };
    files(directory, "rs").iter().map(|tests| pair(tests)).collect()
}
