//! The example in a diagnostic really reaches its conflict.

use cfe_core::{Diagnostic, Example, ExprKind, Grammar, Input, codes};
use cfe_interpret::{Enumerator, Error};

use crate::verdict::{Fault, Tally, Verdict};

/// Judges the diagnostics of a grammar that the checker rejected.
pub(crate) fn judge(grammar: &Grammar, diagnostics: &[Diagnostic]) -> Verdict {
    let conflicts = [codes::SAME_START, codes::BOTH_EMPTY, codes::NO_SPLIT, codes::EMPTY_ITEM];
    let mut tally = Tally::default();
    let mut chart = Enumerator::new(grammar).expect("the portable dialect needs no Rust");
    // `greedy` can hide one of the two ways, but it does not settle which part an empty text is.
    let mut relaxed = grammar.clone();
    for id in grammar.exprs.ids() {
        if let ExprKind::Greedy(inner) = grammar.exprs[id].kind {
            relaxed.exprs[id].kind = ExprKind::Union(vec![inner]);
        }
    }
    let mut relaxed = Enumerator::new(&relaxed).expect("it is the same but for `greedy`");
    for diagnostic in diagnostics.iter().filter(|own| conflicts.contains(&own.code)) {
        let Some(Example { rule, before, after }) = &diagnostic.example else {
            tally.count("conflicts without an example");
            continue;
        };
        if diagnostic.notes.iter().any(|note| note.contains("is a sketch")) {
            tally.count("conflicts with a sketch");
            continue;
        }
        let (rule, _) = grammar.rules.iter().find(|(_, own)| own.name == *rule).expect("it exists");
        let [before, after] = [before, after].map(|text| bytes(text, &grammar.input));
        let input = [&before[..], &after].concat();
        let forks = relaxed.forks(rule, &input).expect("an example is small");
        let derivations = chart.derive(rule, &input, 1);
        let stops_short =
            matches!(&derivations, Err(Error::Syntax(error)) if error.span.start < before.len());
        if stops_short || !forks.contains(&before.len()) {
            let detail = format!(
                "{:?}\nforks: {forks:?}, stops short: {stops_short}",
                (&diagnostic.message, &diagnostic.example)
            );
            return Err(Fault::new(&format!("the example of {}", diagnostic.code.0), &detail));
        }
        tally.count("examples");
        if diagnostic.message.contains("ambiguous") {
            let is_ambiguous = derivations.is_ok_and(|found| found.has_more);
            if !is_ambiguous {
                return Err(Fault::new("an example of ambiguity", &format!("{diagnostic:?}")));
            }
            tally.count("examples of ambiguity");
        }
    }
    Ok(tally)
}

/// The input that `text` stands for. A byte outside ASCII is written `\xNN`.
fn bytes(mut text: &str, input: &Input) -> Vec<u8> {
    let mut bytes = Vec::new();
    while *input == Input::Bytes && !text.is_empty() {
        let digits = text.strip_prefix("\\x").and_then(|rest| rest.get(..2));
        let escaped = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok());
        let escaped = escaped.filter(|byte| !byte.is_ascii());
        bytes.push(escaped.unwrap_or(text.as_bytes()[0]));
        text = &text[if escaped.is_some() { 4 } else { 1 }..];
    }
    bytes.extend(text.bytes());
    bytes
}
