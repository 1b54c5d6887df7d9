//! Measurements that need a process to themselves, because they report its peak memory.

use crate::sections::{linear, stream};
use anyhow::{Context, Result, bail, ensure};
use std::ffi::OsStr;
use std::process::{Command, Stdio};

/// With this, the benchmark runs one probe and prints its figures.
pub const OPTION: &str = "--probe";

/// Runs the probe called `name` in a new process.
pub fn ask<const FIGURES: usize>(name: &str, arguments: &[&OsStr]) -> Result<[f64; FIGURES]> {
    let mut command = Command::new(std::env::current_exe()?);
    let output = command.args([OPTION, name]).args(arguments).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "the {name} probe failed on {arguments:?}");
    let figures = str::from_utf8(&output.stdout)?.lines().map(str::parse);
    let figures: Vec<f64> = figures.collect::<Result<_, _>>()?;
    Ok(figures[..].try_into()?)
}

/// The other side of [`ask`].
pub fn answer(name: &str, mut arguments: pico_args::Arguments) -> Result<()> {
    let figures = match name {
        linear::PROBE => {
            let case: String = arguments.free_from_str()?;
            linear::probe(&case, &arguments.free_from_str::<std::path::PathBuf>()?)?.to_vec()
        }
        stream::PROBE => stream::probe(arguments.free_from_str()?)?.to_vec(),
        _ => bail!("there is no probe called `{name}`"),
    };
    figures.iter().for_each(|figure| println!("{figure}"));
    Ok(())
}

/// The most memory that this process has had resident.
pub fn peak_megabytes() -> Result<f64> {
    let status = std::fs::read_to_string("/proc/self/status");
    let status = status.context("this section measures memory, and runs only on Linux")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"));
    let kibibytes: f64 = line.context("the system reports no peak memory")?.trim().parse()?;
    Ok(kibibytes * 1024.0 / 1e6)
}
