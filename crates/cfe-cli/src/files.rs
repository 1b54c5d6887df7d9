//! Reading and writing files, with `-` for the standard streams.

use std::fs;
use std::io::{self, Read, Write};
use std::path::Path;

use cfe_build::internal::{self, Freshness, Mode};

use crate::failure::Failure;

/// Inputs are parsed in memory, and an endless one must not take all of it.
const MAX_INPUT_BYTES: u64 = 256 << 20;

/// What was read, and what messages call it.
pub(crate) struct File {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
}

pub(crate) fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads `path` with `read_all`, which may stop at a limit of its own.
pub(crate) fn read(
    path: &Path,
    read_all: impl FnOnce(Box<dyn Read>) -> io::Result<Vec<u8>>,
) -> Result<File, Failure> {
    let (name, bytes) = if is_standard(path) {
        ("<stdin>".to_owned(), read_all(Box::new(io::stdin())))
    } else {
        (path.display().to_string(), fs::File::open(path).and_then(|file| read_all(Box::new(file))))
    };
    let bytes =
        bytes.map_err(|error| Failure::Trouble(format!("cannot read `{name}`: {error}")))?;
    Ok(File { name, bytes })
}

/// Reads something to parse.
pub(crate) fn read_input(path: &Path) -> Result<File, Failure> {
    read(path, |reader| {
        let mut bytes = Vec::new();
        if reader.take(MAX_INPUT_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_INPUT_BYTES {
            let limit = MAX_INPUT_BYTES >> 20;
            return Err(io::Error::other(format!("the interpreter takes at most {limit} MiB")));
        }
        Ok(bytes)
    })
}

/// Replaces the file at `path` with `text` in one step, unless it is one of `grammars`.
pub(crate) fn write(
    path: &Path,
    text: &str,
    grammars: &[impl AsRef<Path>],
    out: &mut impl Write,
) -> Result<(), Failure> {
    if is_standard(path) {
        return Ok(out.write_all(text.as_bytes())?);
    }
    let name = path.display();
    if let Ok(target) = fs::canonicalize(path)
        && grammars.iter().any(|grammar| fs::canonicalize(grammar).is_ok_and(|own| own == target))
    {
        return Err(Failure::Trouble(format!("cannot write `{name}`: it is part of the grammar")));
    }
    match internal::update_file(path, text, Mode::Write) {
        Ok(_) => Ok(()),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(Failure::ClosedPipe),
        Err(error) => Err(Failure::Trouble(format!("cannot write `{name}`: {error}"))),
    }
}

/// Whether the file at `path` holds `text`.
pub(crate) fn compare(path: &Path, text: &str) -> Result<Freshness, Failure> {
    internal::update_file(path, text, Mode::Check)
        .map_err(|error| Failure::Trouble(format!("cannot read `{}`: {error}", path.display())))
}
