//! Sets of terminals, each stored once.

use std::collections::BTreeMap;

use cfe_core::{Grammar, SymbolSet, TokenId};

use super::alphabet::Alphabet;

const END: u32 = 0;
const EMPTY: u32 = 1;
const FIRST_TOKEN: u32 = 2;

pub(crate) fn terminal(token: TokenId) -> u32 {
    FIRST_TOKEN + token.symbol()
}

/// The start of something to parse.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Start {
    pub(super) first: SymbolSet,
    pub(super) null: bool,
    /// What an error calls it, if the tables have to say.
    pub(super) names: Vec<String>,
}

impl Start {
    pub(super) fn of(first: SymbolSet) -> Self {
        Self { first, ..Self::default() }
    }
}

pub(super) struct Sets<'a> {
    /// In a grammar without tokens, the terminals.
    alphabet: Option<&'a Alphabet>,
    indices: BTreeMap<Start, u32>,
    /// The number of words in each.
    pub(super) width: usize,
    pub(super) words: Vec<u32>,
    pub(super) names: Vec<Vec<String>>,
}

impl<'a> Sets<'a> {
    pub(super) fn new(grammar: &Grammar, alphabet: &'a Alphabet) -> Self {
        let tokens = grammar.lexicon.as_ref().map(|lexicon| lexicon.tokens.len());
        let width = (FIRST_TOKEN as usize + tokens.unwrap_or(alphabet.len)).div_ceil(32);
        let (indices, words, names) = Default::default();
        Self { alphabet: tokens.is_none().then_some(alphabet), indices, width, words, names }
    }

    pub(super) fn add(&mut self, start: Start) -> u32 {
        if let Some(&index) = self.indices.get(&start) {
            return index;
        }
        let symbols = start.first.difference(&SymbolSet::single(SymbolSet::END));
        let members = match self.alphabet {
            Some(alphabet) => alphabet.classes_of(&symbols),
            None => symbols.iter().collect(),
        };
        let special = [(END, start.first.contains(SymbolSet::END)), (EMPTY, start.null)];
        let special = special.into_iter().filter_map(|(terminal, is_in)| is_in.then_some(terminal));
        let mut words = vec![0; self.width];
        for terminal in members.into_iter().map(|member| FIRST_TOKEN + member).chain(special) {
            words[terminal as usize / 32] |= 1 << (terminal % 32);
        }
        let index = self.names.len() as u32;
        self.words.extend(words);
        self.names.push(start.names.clone());
        self.indices.insert(start, index);
        index
    }
}
