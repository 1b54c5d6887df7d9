//! Tables for the runtime's machine, which `#[stream]` and `#[tree]` rest on.

mod alphabet;
mod automata;
mod lines;
mod overrun;
mod program;
mod sets;

use std::collections::BTreeMap;

use cfe_core::{ExprKind, Grammar, Id, RuleId, TokenId};

use crate::facts::Facts;
use alphabet::Alphabet;
use automata::Automata;
pub(crate) use lines::Lines;
pub(crate) use overrun::overrun;
use program::{Assembler, Purpose};
pub(crate) use program::{Op, Rule};
pub(crate) use sets::terminal;
use sets::{Sets, Start};

/// The runtime's types of the same names say what the numbers mean.
pub(crate) struct Tables {
    pub(crate) ops: Vec<Op>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) sets: Vec<u32>,
    pub(crate) set_words: usize,
    pub(crate) names: Vec<Vec<String>>,
    pub(crate) alphabet: Vec<u32>,
    pub(crate) classes: usize,
    pub(crate) states: Vec<u32>,
    /// The first state of each contextual token, and the set of the tokens that it beats.
    pub(crate) contextual: BTreeMap<TokenId, (u32, u32)>,
    /// The address at which each `#[tree]` rule starts.
    pub(crate) trees: BTreeMap<RuleId, u32>,
    pub(crate) streams: BTreeMap<RuleId, StreamRule>,
}

pub(crate) struct StreamRule {
    pub(crate) address: u32,
    pub(crate) first: u32,
    pub(crate) lines: Option<Lines>,
}

pub(crate) fn is_stream(grammar: &Grammar, rule: RuleId) -> bool {
    grammar.rules[rule].entry.is_some_and(|entry| entry.stream.is_some())
}

impl Tables {
    /// The tables of a grammar, if it has an entry point that needs them.
    pub(crate) fn new(facts: &Facts) -> Option<Self> {
        let grammar = facts.grammar;
        let is_tree =
            |&rule: &RuleId| grammar.rules[rule].entry.is_some_and(|entry| entry.tree.is_some());
        let trees: Vec<_> = grammar.rules.ids().filter(is_tree).collect();
        let streams: Vec<_> =
            grammar.rules.ids().filter(|&rule| is_stream(grammar, rule)).collect();
        if trees.is_empty() && streams.is_empty() {
            return None;
        }
        let automata = grammar.lexicon.as_ref().map(Automata::new).unwrap_or_default();
        let alphabet = alphabet(grammar, &automata);
        let purpose = if trees.is_empty() { Purpose::Streams } else { Purpose::Trees };
        let mut code = Assembler::new(facts, Sets::new(grammar, &alphabet), purpose);

        let trees = trees.into_iter().map(|rule| (rule, code.whole(rule))).collect();
        let mut stream = |rule: RuleId| StreamRule {
            address: code.item(rule),
            first: code.first(&[grammar.rules[rule].body]),
            lines: lines::prove(grammar, &automata, rule),
        };
        let streams = streams.into_iter().map(|rule| (rule, stream(rule))).collect();
        let Assembler { ops, rules, mut sets, .. } = code;
        let mut contextual = BTreeMap::new();
        if let Some(lexicon) = &grammar.lexicon {
            for (&token, &state) in &automata.starts {
                // Where neither beats the other, the one that was declared first wins.
                let is_beaten = |&other: &TokenId| {
                    lexicon.beats(token, other)
                        || !lexicon.beats(other, token) && token.index() < other.index()
                };
                let beaten = lexicon.tokens.ids().filter(is_beaten).map(TokenId::symbol).collect();
                contextual.insert(token, (state, sets.add(Start::of(beaten))));
            }
        }
        let has_names = sets.names.iter().any(|names| !names.is_empty());
        Some(Self {
            ops,
            rules,
            sets: sets.words,
            set_words: sets.width,
            names: if has_names { sets.names } else { Vec::new() },
            alphabet: alphabet.pairs(),
            classes: alphabet.len,
            states: automata.matrix(&alphabet),
            contextual,
            trees,
            streams,
        })
    }
}

fn alphabet(grammar: &Grammar, automata: &Automata) -> Alphabet {
    if grammar.lexicon.is_some() {
        return Alphabet::new(automata.labels());
    }
    Alphabet::new(grammar.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Symbols { set, .. } => Some(set),
        _ => None,
    }))
}
