//! Random sets of tokens, against a matcher that tries every way.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::*;
use crate::{Definition, FileId, Id, Pattern, Role, Span, Symbol, Token};

const ALPHABET: Symbol = 3;

fn pattern(rng: &mut Rng, depth: u32) -> Pattern {
    let parts = |rng: &mut Rng| (0..rng.u32(0..4)).map(|_| pattern(rng, depth - 1)).collect();
    match if depth == 0 { 0 } else { rng.u32(0..5) } {
        0 => Pattern::Symbols((0..ALPHABET).filter(|_| rng.bool()).collect()),
        1 | 2 => Pattern::Sequence(parts(rng)),
        3 => Pattern::Union(parts(rng)),
        _ => {
            let (item, min) = (Box::new(pattern(rng, depth - 1)), rng.u32(0..3));
            Pattern::Repeat { item, min, max: rng.bool().then(|| min + rng.u32(0..3)) }
        }
    }
}

fn token(pattern: &Pattern) -> Token {
    Token {
        name: None,
        description: String::new(),
        span: Span { file: FileId::from_index(0), start: 0, end: 0 },
        role: Role::Ordinary,
        is_aligned: false,
        definition: Definition::Pattern(pattern.clone()),
        beats: Vec::new(),
        then: None,
    }
}

/// Where a match of `pattern` that begins at one of `starts` can end.
fn ends(pattern: &Pattern, word: &[Symbol], starts: BTreeSet<usize>) -> BTreeSet<usize> {
    match pattern {
        Pattern::Symbols(set) => {
            let fits = |&at: &usize| word.get(at).is_some_and(|&symbol| set.contains(symbol));
            starts.into_iter().filter(fits).map(|at| at + 1).collect()
        }
        Pattern::Sequence(items) => items.iter().fold(starts, |at, item| ends(item, word, at)),
        Pattern::Union(sides) => {
            sides.iter().flat_map(|side| ends(side, word, starts.clone())).collect()
        }
        Pattern::Repeat { item, min, max } => {
            let rounds =
                std::iter::successors(Some(starts), |at| Some(ends(item, word, at.clone())));
            let most = max.map_or(*min as usize + word.len(), |max| max as usize);
            rounds.take(most + 1).skip(*min as usize).flatten().collect()
        }
    }
}

fn step(dfa: &Dfa, state: StateId, symbol: Symbol) -> Option<StateId> {
    dfa.states[state].edges.iter().find(|(set, _)| set.contains(symbol)).map(|&(_, next)| next)
}

/// The number of states that some word tells apart, by Moore's refinement.
fn distinct_states(dfa: &Dfa) -> usize {
    let mut blocks = dfa.states.map(|state| state.accept.map_or(0, |token| token.index() + 1));
    for _ in dfa.states.ids() {
        let future = |state| {
            let next =
                (0..ALPHABET).map(|symbol| step(dfa, state, symbol).map(|next| blocks[next]));
            (blocks[state], next.collect::<Vec<_>>())
        };
        let mut numbers = BTreeMap::new();
        let number = |state| {
            let fresh = numbers.len();
            *numbers.entry(future(state)).or_insert(fresh)
        };
        blocks = dfa.states.ids().map(number).collect();
    }
    blocks.values().collect::<BTreeSet<_>>().len()
}

/// The last winner on the way through `word`, and its length.
fn longest_match(dfa: &Dfa, word: &[Symbol]) -> Option<(TokenId, usize)> {
    let states = word.iter().scan(Dfa::START, |state, &symbol| {
        *state = step(dfa, *state, symbol)?;
        Some(*state)
    });
    let states = std::iter::once(Dfa::START).chain(states).enumerate();
    states.filter_map(|(length, state)| Some((dfa.states[state].accept?, length))).last()
}

#[test]
fn a_narrowed_automaton_finds_its_token_in_the_same_places() {
    let (mut rng, mut smaller) = (Rng::with_seed(2), 0);
    let wanted = TokenId::from_index(1);
    for _ in 0..400 {
        let patterns: Vec<_> = (0..3).map(|_| pattern(&mut rng, 3)).collect();
        let lexicon = Lexicon { tokens: patterns.iter().map(token).collect() };
        let whole = Dfa::build(&lexicon, &SymbolSet::range(0..=2)).unwrap();
        let narrow = whole.narrowed(wanted);
        smaller += usize::from((2..whole.states.len()).contains(&narrow.states.len()));
        for _ in 0..30 {
            let word: Vec<_> = (0..rng.u32(0..8)).map(|_| rng.u32(0..ALPHABET)).collect();
            let find = |dfa| longest_match(dfa, &word).filter(|found| found.0 == wanted);
            assert_eq!(find(&narrow), find(&whole), "{patterns:?} on {word:?}");
        }
    }
    assert!(smaller > 10, "only {smaller} were narrowed");
}

#[test]
fn automata_are_right_and_minimal() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let patterns: Vec<_> = (0..3).map(|_| pattern(&mut rng, 3)).collect();
        let lexicon = Lexicon { tokens: patterns.iter().map(token).collect() };
        let dfa = Dfa::build(&lexicon, &SymbolSet::range(0..=2)).unwrap();
        assert_eq!(distinct_states(&dfa), dfa.states.len(), "{patterns:?}");
        for _ in 0..30 {
            let word: Vec<_> = (0..rng.u32(0..6)).map(|_| rng.u32(0..ALPHABET)).collect();
            let matches = |pattern| ends(pattern, &word, BTreeSet::from([0])).contains(&word.len());
            let state =
                word.iter().try_fold(Dfa::START, |state, &symbol| step(&dfa, state, symbol));
            let winner = state.and_then(|state| dfa.states[state].accept).map(Id::index);
            assert_eq!(winner, patterns.iter().position(matches), "{patterns:?} on {word:?}");
        }
    }
}
