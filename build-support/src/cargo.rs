//! What a build script tells Cargo, and what it learns from it.

use std::env;
use std::path::{Path, PathBuf};

use crate::internal::Style;

/// The directory that relative paths start from.
pub(crate) fn package_root() -> PathBuf {
    env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default()
}

/// The directory for generated files. Only a build script has one.
pub(crate) fn out_dir() -> Option<PathBuf> {
    env::var_os("OUT_DIR").map(PathBuf::from)
}

/// Cargo reads a build script's output through a pipe, so only the user can ask for colour.
pub(crate) fn style() -> Style {
    let is_forced = env::var_os("CARGO_TERM_COLOR").is_some_and(|choice| choice == "always");
    if is_forced { Style::Coloured } else { Style::Plain }
}

/// Has Cargo run the build script again when the file or directory changes.
pub(crate) fn watch(path: &Path) {
    // A path that Cargo cannot be told of gives way to the nearest directory that it can.
    let mut names = path.ancestors().filter_map(|path| one_line(path.to_str()?));
    let name = names.next().filter(|name| !name.is_empty()).unwrap_or(".");
    direct(&format!("rerun-if-changed={name}"));
}

pub(crate) fn warn(text: &str) {
    if out_dir().is_none() {
        eprint!("{text}");
    }
    for line in text.lines() {
        direct(&format!("warning={line}"));
    }
}

/// Tells `include_parser!(name)` where its file is. It fails if Cargo cannot carry the words.
pub(crate) fn announce(name: &str, parser: &Path) -> Option<()> {
    let name = one_line(name).filter(|name| !name.contains('='))?;
    direct(&format!("rustc-env=CFE_PARSER_{name}={}", one_line(parser.to_str()?)?));
    Some(())
}

/// A line break would start a directive of its own, and Cargo trims each line.
fn one_line(text: &str) -> Option<&str> {
    (!text.contains(['\n', '\r']) && text.trim_end() == text).then_some(text)
}

fn direct(directive: &str) {
    if out_dir().is_some() {
        println!("cargo:{directive}");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_name_cannot_add_a_directive() {
        assert_eq!(announce("g.cfe", Path::new("g.rs")), Some(()));
        assert_eq!(announce("g\ncargo:rustc-cfg", Path::new("g.rs")), None);
        assert_eq!(announce("g=.cfe", Path::new("g.rs")), None);
        assert_eq!(announce("g.cfe", Path::new("g\n.rs")), None);
    }
}
