//! Writes or checks a generated file.

use std::io::{self, Write};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, process};

/// What to do about a file that is not as it should be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Replace it.
    Write,
    /// Only say so.
    Check,
}

/// How a file was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freshness {
    /// As it should be.
    Fresh,
    /// Different or missing.
    Stale,
}

/// Compares the file at `path` with `contents`, and in [`Mode::Write`] replaces it if they differ.
///
/// A fresh file is not touched, and no reader ever sees half of a new one. CRLF line ends do not
/// make a file stale, since Git may have put them there.
pub fn update_file(path: &Path, contents: &str, mode: Mode) -> io::Result<Freshness> {
    match fs::metadata(path) {
        // A device or pipe cannot be compared, and must not be replaced.
        Ok(metadata) if !metadata.is_file() => {
            if mode == Mode::Write {
                fs::write(path, contents)?;
            }
            return Ok(Freshness::Stale);
        }
        Ok(_) if String::from_utf8_lossy(&fs::read(path)?).replace("\r\n", "\n") == contents => {
            return Ok(Freshness::Fresh);
        }
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
        _ => {}
    }
    if mode == Mode::Write {
        // Through a symbolic link, it is the target that changes.
        replace(&fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()), contents)?;
    }
    Ok(Freshness::Stale)
}

fn replace(path: &Path, contents: &str) -> io::Result<()> {
    static SERIAL: AtomicUsize = AtomicUsize::new(0);
    let directory = path.parent().unwrap_or(Path::new(""));
    fs::create_dir_all(directory)?;
    let serial = SERIAL.fetch_add(1, Ordering::Relaxed);
    let temporary = directory.join(format!(".cfe-{}-{serial}.tmp", process::id()));
    let write = || {
        let mut file = fs::File::create(&temporary)?;
        file.write_all(contents.as_bytes())?;
        if let Ok(old) = fs::metadata(path) {
            file.set_permissions(old.permissions())?;
        }
        drop(file);
        fs::rename(&temporary, path)
    };
    write().inspect_err(|_| drop(fs::remove_file(&temporary)))
}
