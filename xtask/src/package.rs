//! `cargo xtask package`: tries the crates as a stranger gets them, from packages and from git.

mod consumer;
mod metadata;

use crate::command::{cargo, succeed};
use crate::{Outcome, root};
use consumer::Origin;
use metadata::Crate;
use std::fs;
use std::path::Path;
use std::process::Command;

pub(crate) fn run() -> Outcome {
    let crates = metadata::published_crates()?;
    let scratch = tempfile::tempdir()?;
    let target = scratch.path().join("target");
    let on_all = |subcommand: &str| {
        let mut command = cargo();
        command.current_dir(root()).args([subcommand, "--quiet", "--locked"]);
        command.args(crates.iter().flat_map(|each| ["--package", &each.name]));
        command
    };

    println!("documenting and packaging {} crates", crates.len());
    succeed(
        on_all("doc").args(["--no-deps", "--all-features"]).env("RUSTDOCFLAGS", "-D warnings"),
    )?;
    // Cargo's own check only compiles each package. The consumer below also runs them.
    succeed(on_all("package").args(["--no-verify", "--allow-dirty", "--target-dir"]).arg(&target))?;
    for each in &crates {
        unpack(each, &target.join("package"), scratch.path())?;
    }

    println!("using the packages");
    let packages = Origin::Packages { crates: &crates, directory: scratch.path() };
    consumer::try_out(&packages, &scratch.path().join("from-packages"), &target)?;
    println!("using the last commit as a git dependency");
    consumer::try_out(&Origin::Git, &scratch.path().join("from-git"), &target)?;
    println!("the crates work from their packages and from git");
    Ok(())
}

fn unpack(package: &Crate, archives: &Path, destination: &Path) -> Outcome {
    let archive = archives.join(format!("{}.crate", package.folder()));
    succeed(Command::new("tar").arg("-xzf").arg(archive).current_dir(destination))?;
    // The licences are links, which a checkout on Windows may hold as files that only name them.
    for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
        let packaged = fs::read(destination.join(package.folder()).join(licence));
        if packaged.ok() != Some(fs::read(root().join(licence))?) {
            return Err(format!("the package of {} lacks {licence}", package.name).into());
        }
    }
    Ok(())
}
