//! When a recogniser that has stopped short of the end of a buffer is sure not to have seen that end.

use cfe_core::{Dfa, Role};

use super::automata::Automata;
use crate::facts::Facts;

/// A token set that can overrun by more symbols than this is treated as having no bound.
const MOST_SYMBOLS: usize = 64;

/// How many bytes a scan can read past the end of its token, if that has a bound and if a token
/// depends on nothing but its text.
pub(crate) fn overrun(facts: &Facts) -> Option<usize> {
    let Some(lexicon) = &facts.grammar.lexicon else { return (!facts.has_layout).then_some(0) };
    let is_plain = |token: &cfe_core::Token| token.role != Role::Contextual && token.then.is_none();
    if facts.has_layout || !lexicon.tokens.values().all(is_plain) {
        return None;
    }
    Some(symbols_past_a_token(&Automata::new(lexicon).all[0])? * char::MAX.len_utf8())
}

/// The symbol that stops the scan is counted too.
fn symbols_past_a_token(automaton: &Dfa) -> Option<usize> {
    let states = &automaton.states;
    let mut reached = states.map(|state| state.accept.is_some());
    (1..=MOST_SYMBOLS).find(|_| {
        let mut next = states.map(|_| false);
        for (_, state) in states.iter().filter(|&(id, _)| reached[id]) {
            state.edges.iter().for_each(|&(_, to)| next[to] = states[to].accept.is_none());
        }
        reached = next;
        !reached.values().any(|&is_reached| is_reached)
    })
}
