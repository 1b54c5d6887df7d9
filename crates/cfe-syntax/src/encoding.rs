//! From a file's bytes to text with LF line ends, however an editor saved it.

use std::io::{self, Read};

use crate::limits;

/// Reads a grammar's bytes. It stops once they are too many, so an endless file is refused quickly.
pub fn read_bytes(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Bytes that are not text.
pub(crate) struct Undecodable {
    /// The text up to the fault.
    pub(crate) before: String,
    pub(crate) problem: String,
}

pub(crate) fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            Err(Undecodable { before: String::new(), problem: "the file is UTF-32".to_owned() })
        }
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }
}

fn utf8(bytes: &[u8]) -> Result<String, Undecodable> {
    let Some(chunk) = bytes.utf8_chunks().next() else { return Ok(String::new()) };
    let text = normalise(chunk.valid());
    match chunk.invalid().first() {
        None => Ok(text),
        Some(byte) => Err(Undecodable {
            before: text,
            problem: format!("the byte 0x{byte:02X} is not UTF-8"),
        }),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Undecodable> {
    let (pairs, odd) = bytes.as_chunks();
    let mut characters = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).peekable();
    let valid: String = std::iter::from_fn(|| characters.next_if(Result::is_ok)?.ok()).collect();
    let text = normalise(&valid);
    if characters.next().is_none() && odd.is_empty() {
        return Ok(text);
    }
    Err(Undecodable { before: text, problem: "the file's UTF-16 is damaged here".to_owned() })
}

fn normalise(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n")
}
