//! Finds where the next item starts, after an error.

use cfe_core::Span;

use super::{Failure, Rule, matched};

/// The first line, from the one where `failed` ends, that looks like the start of another item and
/// is indented no further.
pub(super) fn next_item(text: &str, failed: Span) -> usize {
    let line_of = |offset: usize| text[..offset].rfind('\n').map_or(0, |end| end + 1);
    let indent =
        |line: usize| text[line..].len() - text[line..].trim_start_matches([' ', '\t']).len();
    let own_indent = indent(line_of(failed.start));
    let from = line_of(failed.end).saturating_sub(1).max(failed.start);
    let lines = text[from..].match_indices('\n').map(|(end, _)| from + end + 1);
    let mut starts =
        lines.filter(|&line| indent(line) <= own_indent).map(|line| line + indent(line));
    let follows_item = |start: usize| {
        text[start..].starts_with(|first: char| first.is_alphabetic() || "%<".contains(first))
            && text[..start].trim_end().ends_with(';')
            && start > failed.end
    };
    starts.find(|&start| follows_item(start) || starts_item(&text[start..])).unwrap_or(text.len())
}

fn starts_item(text: &str) -> bool {
    // A window keeps the search linear.
    let window = text.char_indices().nth(200).map_or(text, |(end, _)| &text[..end]);
    text.starts_with(|first: char| first == '#' || first == '_' || first.is_alphabetic())
        && matched(Rule::item_start, window).is_some()
}

impl Failure<'_> {
    /// Where in this item the next one starts, if a `;` there is all that it lacks. pest has read
    /// the first words of the next item as part of this one.
    pub(super) fn next_item_without_semicolon(&self) -> Option<usize> {
        let whole = format!("{}{}", self.before, self.rest.lines().next().unwrap_or_default());
        let lines = self.before.rmatch_indices('\n').take(2).map(|(end, _)| end);
        let starts = lines.map(|line| self.before.len() - self.before[line..].trim_start().len());
        let mut starts: Vec<_> = starts.filter(|&start| starts_item(&whole[start..])).collect();
        starts.reverse();
        starts.extend(self.rest.is_empty().then_some(self.before.len()));
        starts
            .into_iter()
            .find(|&start| matched(Rule::item, &format!("{}\n;", &self.before[..start])).is_some())
    }
}
