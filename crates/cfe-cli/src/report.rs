//! Messages on standard error, in colour where that is a terminal and `NO_COLOR` is not set.

use std::io::Write;

use cfe_build::internal::{self, Style};
use cfe_core::{Diagnostic, Sources};

pub(crate) fn diagnostics(diagnostics: &[Diagnostic], sources: &Sources) {
    let is_plain = anstream::AutoStream::choice(&std::io::stderr()) == anstream::ColorChoice::Never;
    let style = if is_plain { Style::Plain } else { Style::Coloured };
    print(&internal::render(diagnostics, sources, style));
}

pub(crate) fn error(message: &str) {
    print(&format!("\x1B[1;91merror\x1B[0m: {}\n", printable(message)));
}

pub(crate) fn note(message: &str) {
    print(&format!("\x1B[1mnote\x1B[0m: {}\n", printable(message)));
}

/// The stream drops colours that are not wanted. A failure to write has nowhere to be reported.
fn print(text: &str) {
    _ = anstream::stderr().write_all(text.as_bytes());
}

/// `text` with escapes for what would steer a terminal, or is not allowed in XML.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        let is_reordering = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        match character {
            '\n' | '\t' => shown.push(character),
            '\u{FFFE}' | '\u{FFFF}' => shown.extend(character.escape_default()),
            _ if character.is_control() || is_reordering => {
                shown.extend(character.escape_default())
            }
            _ => shown.push(character),
        }
    }
    shown
}
