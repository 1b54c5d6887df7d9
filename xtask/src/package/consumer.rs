//! Installs the command, and builds and runs `xtask/consumer`, outside the checkout.

use super::metadata::Crate;
use crate::command::{cargo, output, succeed};
use crate::{Outcome, root};
use serde_json::json;
use std::fs;
use std::path::Path;
use std::process::Command;

const FILES: [&str; 3] = ["build.rs", "src/main.rs", "src/list.cfe"];

const EXPECTED: &str = "\
build script: Ok([1, 2])
checked in: 1:4: expected `,` or `]`, found `2`
combinators: Ok(3)
";

/// Where cfe's crates come from.
pub(super) enum Origin<'a> {
    /// Unpacked in `directory`, in place of the registry's.
    Packages {
        crates: &'a [Crate],
        directory: &'a Path,
    },
    Git,
}

pub(super) fn try_out(origin: &Origin, project: &Path, target: &Path) -> Outcome {
    fs::create_dir_all(project.join("src"))?;
    for file in FILES {
        fs::copy(root().join("xtask/consumer").join(file), project.join(file))?;
    }
    fs::write(project.join("Cargo.toml"), origin.manifest()?)?;
    let cargo = |subcommand: &str| {
        let mut command = cargo();
        command.current_dir(project).env("CARGO_TARGET_DIR", target);
        command.args([subcommand, "--quiet"]).args(origin.patches());
        command
    };

    succeed(cargo("install").args(["--debug", "--root", "."]).args(origin.command_line()?))?;
    let mut cfe = Command::new(project.join("bin/cfe"));
    succeed(cfe.current_dir(project).args([
        "generate",
        "src/list.cfe",
        "-o",
        "src/checked_in.rs",
    ]))?;
    let printed = output(&mut cargo("run"))?;
    if printed != EXPECTED {
        return Err(format!("the consumer printed\n{printed}instead of\n{EXPECTED}").into());
    }
    Ok(())
}

// Paths are written as JSON strings, which TOML also reads.
impl Origin<'_> {
    fn manifest(&self) -> Outcome<String> {
        let source = match self {
            Self::Packages { crates, .. } => json!(crates[0].version).to_string(),
            Self::Git => format!("{{ git = {} }}", json!(checkout_url()?)),
        };
        Ok(format!(
            "[package]\nname = \"consumer\"\nedition = \"2024\"\n\n[workspace]\n\n\
             [dependencies]\ncfe-combinators = {source}\ncfe-runtime = {source}\n\n\
             [build-dependencies]\ncfe-build = {source}\n"
        ))
    }

    fn patches(&self) -> Vec<String> {
        let Self::Packages { crates, directory } = self else { return Vec::new() };
        let patch = |each: &Crate| {
            let path = json!(directory.join(each.folder()).to_string_lossy());
            format!("--config=patch.crates-io.{}.path={path}", each.name)
        };
        crates.iter().map(patch).collect()
    }

    /// What to tell `cargo install`.
    fn command_line(&self) -> Outcome<Vec<String>> {
        Ok(match self {
            Self::Packages { crates, directory } => {
                let cli = crates.iter().find(|each| each.name == "cfe-cli");
                let folder = directory.join(cli.ok_or("cfe-cli is not published")?.folder());
                vec![format!("--path={}", folder.display())]
            }
            Self::Git => vec![format!("--git={}", checkout_url()?), "cfe-cli".to_owned()],
        })
    }
}

fn checkout_url() -> Outcome<String> {
    let path =
        output(Command::new("git").args(["rev-parse", "--show-toplevel"]).current_dir(root()))?;
    let path = path.trim_end().trim_start_matches('/');
    Ok(format!("file:///{}", path.replace('%', "%25").replace('#', "%23").replace('?', "%3F")))
}
