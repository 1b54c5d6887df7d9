//! Names the encoding of a file that is not in UTF-8.

use cfe_runtime::Locator;

use super::Failure;

pub(super) const ADVICE: &str =
    "help: if the file is in Latin-1 or another code page, save it as UTF-8";

/// Refuses text that starts with a wide byte order mark, or with ASCII padded with zeros.
pub(super) fn refuse_wide(start: &[u8]) -> Result<(), Failure> {
    let encoding = match start {
        [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] | [1..=0xFF, 0, 0, 0] | [0, 0, 0, 1..=0xFF] => {
            "UTF-32"
        }
        [0xFF, 0xFE, ..]
        | [0xFE, 0xFF, ..]
        | [1..=0xFF, 0, 1..=0xFF, 0]
        | [0, 1..=0xFF, 0, 1..=0xFF] => "UTF-16",
        _ => return Ok(()),
    };
    Err(Failure::Rejected(format!("1:1: the file is in {encoding}\nhelp: save it as UTF-8")))
}

pub(super) fn utf8(bytes: &[u8]) -> Result<&str, Failure> {
    str::from_utf8(bytes).map_err(|error| {
        let at = Locator::new(bytes).locate(error.valid_up_to());
        let (line, column, byte) = (at.line, at.column, bytes[at.offset]);
        Failure::Rejected(format!("{line}:{column}: the byte 0x{byte:02X} is not UTF-8\n{ADVICE}"))
    })
}
