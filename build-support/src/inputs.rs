//! Finds grammars, and names them the same way on every system.

use std::path::{Component, Path, PathBuf};
use std::{fs, io};

/// The `.cfe` files under `directory`, in order of name. Symbolic links are not followed.
pub(crate) fn grammars_in(root: &Path, directory: &Path) -> io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    let mut pending = vec![directory.to_owned()];
    while let Some(directory) = pending.pop() {
        for entry in fs::read_dir(root.join(&directory))? {
            let entry = entry?;
            let (kind, path) = (entry.file_type()?, directory.join(entry.file_name()));
            // Editors keep locks and backups in hidden files.
            if entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            }
            // Cargo marks its `target` directory as a cache.
            if kind.is_dir() && !root.join(&path).join("CACHEDIR.TAG").exists() {
                pending.push(path);
            } else if kind.is_file() && path.extension().is_some_and(|it| it == "cfe") {
                found.push(path);
            }
        }
    }
    found.sort();
    Ok(found)
}

/// The path from the package's root where there is one, with `/` between its parts.
pub(crate) fn name(root: &Path, path: &Path) -> String {
    let parts =
        path.strip_prefix(root).unwrap_or(path).components().filter_map(|part| match part {
            Component::CurDir => None,
            Component::RootDir if cfg!(windows) => None,
            Component::RootDir => Some("".into()),
            _ => Some(part.as_os_str().to_string_lossy()),
        });
    parts.collect::<Vec<_>>().join("/")
}

/// Where the parser for the grammar `name` goes. It never leaves the output directory.
pub(crate) fn output_path(name: &str) -> PathBuf {
    let parts = name.split('/').map(|part| match part {
        ".." => "_parent".to_owned(),
        "" => "_root".to_owned(),
        _ => part.replace(':', "_"),
    });
    parts.collect::<PathBuf>().with_extension("rs")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_have_forward_slashes_and_outputs_stay_inside() {
        let root = Path::new("/package");
        for (path, expected, output) in [
            (Path::new(".").join("src").join("g.cfe"), "src/g.cfe", "src/g.rs"),
            (root.join("g.v2.cfe"), "g.v2.cfe", "g.v2.rs"),
            (Path::new("..").join("..").join("g.cfe"), "../../g.cfe", "_parent/_parent/g.rs"),
        ] {
            assert_eq!(name(root, &path), expected);
            assert_eq!(output_path(expected), Path::new(output));
        }
        assert_eq!(output_path("/else/g.cfe"), Path::new("_root/else/g.rs"));
    }
}
