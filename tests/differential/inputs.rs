//! Inputs for a grammar: its words, words that are nearly its, and all the very short ones.

use std::collections::BTreeSet;

use cfe_core::{Checked, Definition, ExprKind, Grammar, Pattern, RuleId, Symbol, SymbolSet};
use cfe_interpret::{Event, Parser, Sampler};
use fastrand::Rng;

use crate::invent::{chance, pick};
use crate::model::Input;

const SAMPLES: usize = 16;
const MUTANTS: usize = 90;
const SHORT_WORDS: usize = 45;

/// The inputs to try `rule` on, shortest first.
pub(crate) fn for_rule(kind: Input, checked: &Checked, rule: RuleId) -> Vec<Vec<u8>> {
    let rng = &mut Rng::with_seed(0);
    let mut samples = Vec::new();
    if let Ok(mut sampler) = Sampler::new(checked, rule, 0) {
        samples.extend((0..SAMPLES).map_while(|_| sampler.word().ok()).map(|word| word.text));
    }
    let mut parser = Parser::new(checked).expect("the portable dialect needs no Rust");
    let mut pieces = BTreeSet::new();
    for sample in &samples {
        for event in parser.parse(rule, sample).expect("a sample is a word").events {
            if let Event::Leaf(leaf) = event {
                pieces.insert(kind.decode(&sample[leaf.span]));
            }
        }
    }
    let mut pieces = Vec::from_iter(pieces);
    rng.shuffle(&mut pieces);
    let mut words = short_words(&pieces[..pieces.len().min(6)]);
    let oddities = oddities(checked.grammar());
    pieces.extend(oddities.first().cloned());
    // Samples have few comments, and none of the tokens that no rule uses.
    pieces.extend(token_texts(checked.grammar(), rng));

    let mut bases = Vec::from_iter(samples.iter().map(|sample| kind.decode(sample)));
    words.extend(bases.clone());
    bases.push(Vec::new());
    for _ in 0..MUTANTS {
        let mut word = pick(rng, &bases);
        for _ in 0..pick(rng, &[1, 1, 1, 2, 4]) {
            let source = if chance(rng, 50) { &pieces } else { &oddities };
            let piece = pick(rng, source);
            mutate(rng, &mut word, piece);
        }
        // A mutant that is still a word leads to places that sampling does not reach.
        bases.extend(parser.parse(rule, &kind.encode(&word)).is_ok().then(|| word.clone()));
        words.push(word);
    }
    words.push([kind.decode("\u{FEFF}".as_bytes()), bases[0].clone()].concat());

    let mut inputs = Vec::from_iter(words.iter().map(|word| kind.encode(word)));
    if kind == Input::Tokens {
        for input in &mut inputs {
            input.retain(|&byte| byte == b' ' || byte.is_ascii_alphabetic());
            // A parser that is given tokens cannot know what came after the last.
            input.truncate(input.trim_ascii_end().len());
        }
    }
    inputs.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    inputs.dedup();
    inputs
}

/// The first words of `pieces`, in order of length.
fn short_words(pieces: &[Vec<Symbol>]) -> Vec<Vec<Symbol>> {
    let mut words = vec![Vec::new()];
    let mut done = 0;
    while words.len() < SHORT_WORDS && done < words.len() {
        let stem = words[done].clone();
        words.extend(pieces.iter().map(|piece| [&stem[..], piece].concat()));
        done += 1;
    }
    words
}

/// Blanks, the grammar's literals and their beginnings, and both sides of each edge of a class.
fn oddities(grammar: &Grammar) -> Vec<Vec<Symbol>> {
    let texts = [" ", " ", "\n", "\n ", "\n  ", "\n\t", "\r\n", "\0", "é", "ÿ"];
    let mut pieces = Vec::from_iter(texts.map(|text| text.chars().map(Symbol::from).collect()));
    let mut patterns = Vec::new();
    for token in grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.values()) {
        match &token.definition {
            Definition::Literal(text, _) => {
                pieces.extend([text.clone(), text[..text.len().div_ceil(2)].to_vec()]);
            }
            Definition::Pattern(pattern) => patterns.push(pattern),
            Definition::External { .. } => {}
        }
    }
    while let Some(pattern) = patterns.pop() {
        match pattern {
            Pattern::Symbols(set) => pieces.extend(edges(set)),
            Pattern::Sequence(parts) | Pattern::Union(parts) => patterns.extend(parts),
            Pattern::Repeat { item, .. } => patterns.push(item),
        }
    }
    for expr in grammar.exprs.values() {
        if let (ExprKind::Symbols { set, .. }, None) = (&expr.kind, &grammar.lexicon) {
            pieces.extend(edges(set));
        }
    }
    pieces
}

/// A few random texts of each pattern.
fn token_texts(grammar: &Grammar, rng: &mut Rng) -> Vec<Vec<Symbol>> {
    let tokens = grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.values());
    let mut texts = Vec::new();
    for token in tokens {
        if let Definition::Pattern(pattern) = &token.definition {
            texts.extend([spell(pattern, rng), spell(pattern, rng)]);
        }
    }
    texts
}

fn spell(pattern: &Pattern, rng: &mut Rng) -> Vec<Symbol> {
    let parts = match pattern {
        Pattern::Symbols(set) => return Vec::from_iter(rng.choice(set.ranges()).map(|r| *r.end())),
        Pattern::Sequence(parts) => parts.iter().collect(),
        Pattern::Union(parts) => Vec::from_iter(rng.choice(parts)),
        Pattern::Repeat { item, min, max } => {
            vec![&**item; rng.u32(*min..=max.unwrap_or(min + 3)) as usize]
        }
    };
    parts.into_iter().flat_map(|part| spell(part, rng)).collect()
}

fn edges(set: &SymbolSet) -> impl Iterator<Item = Vec<Symbol>> {
    let ranges = set.ranges().take(3).map(|range| range.into_inner());
    ranges.flat_map(|(low, high)| [low.saturating_sub(1), low, high, high + 1].map(|s| vec![s]))
}

fn mutate(rng: &mut Rng, word: &mut Vec<Symbol>, piece: Vec<Symbol>) {
    let start = rng.usize(..=word.len());
    let short = start..word.len().min(start + 1);
    let long = start..word.len().min(start + rng.usize(1..7));
    let (range, replacement) = match rng.u8(..100) {
        0..25 => (start..start, piece),
        25..40 => (short, piece),
        40..48 => (short, Vec::new()),
        48..54 => (long, Vec::new()),
        54..64 => (start..word.len(), Vec::new()),
        64..70 => (word.len()..word.len(), piece),
        // Runs that cross the blocks of a vector scan.
        70..82 => (short.clone(), word[short].repeat(rng.usize(7..70))),
        82..90 => (long.clone(), word[long].repeat(rng.usize(2..9))),
        90..95 => (short.clone(), Vec::from_iter(word[short].iter().map(|symbol| symbol ^ 0x20))),
        _ => return word.retain(|&symbol| symbol != Symbol::from(b' ')),
    };
    word.splice(range, replacement);
}
