//! The variables that a format string captures.

use std::ops::Range;

/// The places in `literal`, as it was written, of the names in `{name}` and `{:name$}`.
pub(super) fn captures(literal: &str) -> Vec<Range<usize>> {
    let is_raw = literal.starts_with('r');
    let mut found = Vec::new();
    let mut characters = literal.char_indices().peekable();
    while let Some((offset, character)) = characters.next() {
        match character {
            '\\' if !is_raw => {
                // The brace of `\u{…}` opens nothing.
                let is_unicode = characters.next().is_some_and(|(_, escaped)| escaped == 'u');
                characters.next_if(|_| is_unicode);
            }
            '{' if characters.next_if(|&(_, next)| next == '{').is_none() => {
                let inside = literal[offset + 1..].split(['{', '}']).next().unwrap_or_default();
                let shift = |name: Range<usize>| name.start + offset + 1..name.end + offset + 1;
                found.extend(names(inside).into_iter().map(shift));
            }
            _ => {}
        }
    }
    found
}

fn names(placeholder: &str) -> Vec<Range<usize>> {
    let is_letter = |character: char| character == '_' || character.is_alphanumeric();
    let argument = placeholder.split(':').next().unwrap_or_default().trim_end();
    let mut ends: Vec<_> = placeholder.match_indices('$').map(|(end, _)| end).collect();
    if argument.chars().all(is_letter) {
        ends.insert(0, argument.len());
    }
    let ranges = ends.into_iter().map(|end| {
        let word = &placeholder[placeholder[..end].trim_end_matches(is_letter).len()..end];
        // In `{:0width$}` the zero is a flag.
        end - word.trim_start_matches(|digit: char| digit.is_ascii_digit()).len()..end
    });
    ranges.filter(|range| !range.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn finds_arguments_widths_and_precisions() {
        let literal = r#""{a} {{b}} {{{c:?}}} {0} {} {d:0e$.f$} \u{abc} {:1$} {g h}""#;
        let names: Vec<_> = super::captures(literal).into_iter().map(|at| &literal[at]).collect();
        assert_eq!(names, ["a", "c", "d", "e", "f"]);
    }
}
