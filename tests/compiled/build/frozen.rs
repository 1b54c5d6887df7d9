//! The pairs of each release, once with the parser that it made and once with today's.

use std::path::Path;

use crate::{files, module, pairs, read, stem};

const RELEASES: [&str; 1] = ["v0_1"];

pub(crate) fn modules(directory: &Path) -> String {
    let mut out = String::new();
    for release in RELEASES {
        let folder = directory.join(release);
        for tests in files(&folder, "rs") {
            let name = format!("{release}_{}", stem(&tests));
            let parser = folder.join("parsers").join(tests.file_name().unwrap_or_default());
            let items = format!("{}\nmod grammar {{ include!({parser:?}); }}\n", read(&tests));
            out += &module(&format!("{name}_as_released"), &items);
            out += &pairs::module(&format!("{name}_regenerated"), &tests);
        }
    }
    out
}
