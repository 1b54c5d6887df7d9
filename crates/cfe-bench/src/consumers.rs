//! Builds and runs the small programs in `consumers/`, as their authors would.

use crate::in_project;
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use tempfile::TempDir;

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

/// A target directory that starts empty.
pub struct Target(TempDir);

impl Target {
    pub fn new() -> Result<Self> {
        Ok(Self(TempDir::new()?))
    }

    /// Builds `package`, in seconds. `parser` is the file that `with-checked-in` includes.
    pub fn build(&self, package: &str, profile: Profile, parser: &Path) -> Result<f64> {
        let mut command = cargo_build(package, self.0.path());
        if let Profile::Release = profile {
            command.arg("--release");
        }
        // A second build of one package must cost what the first did.
        seconds(command.env("PARSER", parser).env("CARGO_INCREMENTAL", "0"))
    }

    /// Checks that the program last built from `package` gives `value` for `input`.
    pub fn check(&self, package: &str, profile: Profile, input: &str, value: i64) -> Result<()> {
        let printed = output(Command::new(program(self.0.path(), package, profile)).arg(input))?;
        ensure!(printed == format!("Ok({value})\n"), "{package} should give {value}: {printed}");
        Ok(())
    }
}

/// cfe's generator, built as Cargo builds it for a build script.
pub struct Generator {
    program: PathBuf,
    out: TempDir,
}

impl Generator {
    pub fn build() -> Result<Self> {
        // Downloads must not count toward any build.
        output(cargo().arg("fetch"))?;
        let benchmark = std::env::current_exe()?;
        let target = benchmark.ancestors().nth(2).context("the benchmark has been moved")?;
        output(&mut cargo_build("generate", target))?;
        Ok(Self { program: program(target, "generate", Profile::Debug), out: TempDir::new()? })
    }

    /// Generates a parser, and gives its new file and the seconds from start to exit.
    pub fn run(&self, grammar: &Path) -> Result<(PathBuf, f64)> {
        let (_, parser) = tempfile::NamedTempFile::new_in(&self.out)?.keep()?;
        let seconds = seconds(Command::new(&self.program).arg(grammar).arg(&parser))?;
        Ok((parser, seconds))
    }
}

fn program(target: &Path, package: &str, profile: Profile) -> PathBuf {
    let directory = match profile {
        Profile::Debug => "debug",
        Profile::Release => "release",
    };
    target.join(directory).join(package).with_extension(std::env::consts::EXE_EXTENSION)
}

fn cargo() -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    // A compiler cache would make a clean build look free.
    command.current_dir(in_project("crates/cfe-bench")).env("RUSTC_WRAPPER", "");
    command
}

fn cargo_build(package: &str, target: &Path) -> Command {
    let mut command = cargo();
    command.args(["build", "--offline", "--package", package, "--target-dir"]).arg(target);
    command
}

fn seconds(command: &mut Command) -> Result<f64> {
    let start = Instant::now();
    output(command)?;
    Ok(start.elapsed().as_secs_f64())
}

fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    let complaints = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} failed:\n{complaints}");
    Ok(String::from_utf8(output.stdout)?)
}
