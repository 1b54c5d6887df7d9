//! `cargo xtask bench`. The benchmark is a workspace of its own, so this only starts it.

use crate::command::{cargo, succeed};
use crate::{Outcome, root};

/// Builds the benchmark and hands it the arguments.
pub(crate) fn run(arguments: &[&str]) -> Outcome {
    let manifest = root().join("crates/cfe-bench/Cargo.toml");
    succeed(
        cargo()
            .args(["run", "--release", "--manifest-path"])
            .arg(manifest)
            .arg("--")
            .args(arguments),
    )
}
