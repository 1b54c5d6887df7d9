//! Diagnostics as rustc would print them.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use cfe_core::{Diagnostic, Example, FileId, Label, Severity, Sources};

/// Whether to use a terminal's colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Text alone.
    Plain,
    /// With ANSI escapes.
    Coloured,
}

/// How many are shown; the rest are only counted. Each costs a pass over its file.
fn most_shown(sources: &Sources) -> usize {
    let longest = sources.values().map(|source| source.text().len()).max().unwrap_or_default();
    ((4 << 20) / longest.max(1)).clamp(5, 100)
}

/// The diagnostics with excerpts. Each ends its last line, and a blank line parts them.
pub fn render(diagnostics: &[Diagnostic], sources: &Sources, style: Style) -> String {
    let renderer = match style {
        Style::Plain => Renderer::plain(),
        Style::Coloured => Renderer::styled(),
    };
    let most = most_shown(sources);
    // Errors come first if some must be left out.
    let mut shown: Vec<_> = diagnostics.iter().collect();
    if shown.len() > most {
        shown.sort_by_key(|diagnostic| diagnostic.severity() == Severity::Warning);
        shown.truncate(most);
    }
    let mut blocks: Vec<_> = shown
        .iter()
        .map(|diagnostic| renderer.render(&[group(diagnostic, sources)]) + "\n")
        .collect();
    if diagnostics.len() > most {
        blocks.push(format!("… and {} more\n", diagnostics.len() - most));
    }
    blocks.join("\n")
}

fn group<'a>(diagnostic: &'a Diagnostic, sources: &'a Sources) -> Group<'a> {
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let secondary = diagnostic.secondary.iter().map(|label| (AnnotationKind::Context, label));
    let labels: Vec<_> =
        [(AnnotationKind::Primary, &diagnostic.primary)].into_iter().chain(secondary).collect();
    let mut files: Vec<FileId> = Vec::new();
    for (_, label) in &labels {
        if !files.contains(&label.span.file) {
            files.push(label.span.file);
        }
    }
    let snippets = files.into_iter().map(|file| {
        let here = labels.iter().filter(|(_, label)| label.span.file == file);
        let annotations = here.map(|&(kind, Label { span, message })| {
            kind.span(span.range()).label((!message.is_empty()).then(|| printable(message)))
        });
        Snippet::source(sources[file].text())
            .path(printable(sources[file].name()))
            .annotations(annotations)
    });
    let example =
        diagnostic.example.iter().map(|it| Level::NOTE.with_name("example").message(example(it)));
    let notes = diagnostic.notes.iter().map(|note| Level::NOTE.message(printable(note)));
    let help = diagnostic.help.iter().map(|help| Level::HELP.message(printable(help)));
    Group::with_title(level.primary_title(&diagnostic.message).id(diagnostic.code.0))
        .elements(snippets)
        .elements(example.chain(notes).chain(help))
}

/// The input on a line of its own, with a caret under the place that cannot be decided.
fn example(Example { rule, before, after }: &Example) -> String {
    let one_line = |text: &str| printable(text).replace('\n', "\\n");
    let (before, after) = (one_line(before), one_line(after));
    let indent = " ".repeat(unicode_width::UnicodeWidthStr::width(before.as_str()));
    if before.is_empty() && after.is_empty() {
        return format!("the empty input, given to `{rule}`");
    }
    let input = format!("{before}{after}");
    format!("this input to `{rule}`\n{}\n{indent}^ cannot be decided here", input.trim_end())
}

/// Messages quote the grammar, whose control characters must not reach a terminal.
fn printable(text: &str) -> String {
    let lines = text.split('\n').map(|line| line.chars().map(cfe_syntax::visible).collect());
    lines.collect::<Vec<String>>().join("\n")
}
