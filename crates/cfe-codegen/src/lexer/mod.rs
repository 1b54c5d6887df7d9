//! The pieces of a lexer that the parser asks for. No lexer exists as a whole.
//!
//! Tokens that can start with the same byte form a family, and compete only with each other. So a
//! decision needs only the scanners of the families that its own tokens are in.

mod layout;
mod opening;
mod scanner;
mod skipper;
mod structure;

use std::collections::{BTreeMap, BTreeSet};

use cfe_core::{Case, Definition, Dfa, IdVec, Lexicon, Role, Symbol, SymbolSet, TokenId};

use self::opening::Opening;
use crate::alphabet::{Alphabet, SENTINEL};
use crate::ir::{Probe, Recogniser, Scanner, ScannerId, Skipper, SkipperId, Test};

/// The most states of a scanner that gets a simpler copy for each token, which bounds the copies.
const MAX_NARROWED: usize = 24;

pub(crate) struct Lexer<'g> {
    lexicon: &'g Lexicon,
    alphabet: Alphabet,
    /// The bytes that each token can start with.
    leads: IdVec<TokenId, SymbolSet>,
    /// The ASCII bytes that are by themselves a text of each token.
    wholes: IdVec<TokenId, SymbolSet>,
    pub(crate) contextual: SymbolSet,
    skips: SymbolSet,
    /// The tokens that compete wherever skipping has stopped.
    ordinary: SymbolSet,
    /// Each set of tokens that has been split into families.
    families: BTreeMap<SymbolSet, Vec<Family>>,
    scanner_ids: BTreeMap<(SymbolSet, Purpose), ScannerId>,
    skipper_ids: BTreeMap<SymbolSet, SkipperId>,
    pub(crate) scanners: IdVec<ScannerId, Scanner<'g>>,
    pub(crate) skippers: IdVec<SkipperId, Skipper<'g>>,
    pub(crate) literals: BTreeSet<Vec<u8>>,
    /// The tokens that are somewhere found without a scanner.
    compared: SymbolSet,
}

#[derive(Clone)]
struct Family {
    tokens: SymbolSet,
    leads: SymbolSet,
}

/// Which of the tokens that a scanner finds will be consumed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Purpose {
    Tokens,
    /// This one alone, since any other is an error.
    Only(TokenId),
    Skips,
    /// None: it only tells whether the token is `#[aligned]`.
    Alignment,
}

impl<'g> Lexer<'g> {
    pub(crate) fn new(lexicon: &'g Lexicon, alphabet: Alphabet) -> Self {
        let openings = lexicon.tokens.map(|token| Opening::of_token(&token.definition));
        let skips = lexicon.with_role(Role::Skip);
        // Where skipping stopped, a skip can only be the longest match if its `then` refused.
        let may_refuse = |&skip: &Symbol| lexicon.tokens[TokenId::from_symbol(skip)].then.is_some();
        let refusing: SymbolSet = skips.iter().filter(may_refuse).collect();
        Self {
            lexicon,
            alphabet,
            leads: openings.map(|opening| alphabet.leads(&opening.first)),
            wholes: openings.map(|it| it.whole.intersection(&SymbolSet::range(0..=0x7F))),
            contextual: lexicon.with_role(Role::Contextual),
            ordinary: lexicon.with_role(Role::Ordinary).union(&refusing),
            skips,
            families: BTreeMap::new(),
            scanner_ids: BTreeMap::new(),
            skipper_ids: BTreeMap::new(),
            scanners: IdVec::default(),
            skippers: IdVec::default(),
            literals: BTreeSet::new(),
            compared: SymbolSet::new(),
        }
    }

    /// The bytes that are next wherever one of `tokens` is.
    pub(crate) fn leads(&self, tokens: &SymbolSet) -> SymbolSet {
        let leads = ids(tokens).flat_map(|token| self.leads[token].ranges());
        let end = tokens.contains(SymbolSet::END).then_some(SENTINEL..=SENTINEL);
        SymbolSet::from_ranges(leads.chain(end))
    }

    /// The contextual tokens of `candidates` that could take the place of a skip or of `tokens`.
    pub(crate) fn rivals(&self, candidates: &SymbolSet, tokens: &SymbolSet) -> SymbolSet {
        let candidates = candidates.intersection(&self.contextual);
        if candidates.is_empty() {
            return candidates;
        }
        self.starting_with(&candidates, &self.leads(&tokens.union(&self.skips)))
    }

    fn starting_with(&self, tokens: &SymbolSet, leads: &SymbolSet) -> SymbolSet {
        let starts_so = |&token: &TokenId| self.leads[token].intersects(leads);
        ids(tokens).filter(starts_so).map(TokenId::symbol).collect()
    }

    /// The exact test for `tokens` if it needs no scanner, where `acceptable` could be next.
    pub(crate) fn test(&mut self, tokens: &SymbolSet, acceptable: &SymbolSet) -> Option<Test> {
        let mut test = Test::default();
        for family in self.families_of(tokens, acceptable) {
            let own = match self.lone_literal(&family) {
                Some(literal) => self.literal_test(literal),
                None if family.tokens.is_subset(tokens) && self.is_told_by_lead(&family) => {
                    Test::of(family.leads)
                }
                None => return None,
            };
            test.set = test.set.union(&own.set);
            test.probes.extend(own.probes);
        }
        test.probes.extend(tokens.contains(SymbolSet::END).then_some(Probe::End));
        Some(test)
    }

    /// How to find out which of `tokens` is next, where `acceptable` could be.
    pub(crate) fn scan(
        &mut self,
        tokens: &SymbolSet,
        acceptable: &SymbolSet,
    ) -> Vec<(Test, Recogniser)> {
        let families = self.families_of(tokens, acceptable);
        let recognise = |family: Family| match self.lone_literal(&family) {
            Some(token) => {
                (self.literal_test(token), Recogniser::Literal(token, self.text(token).len()))
            }
            None => (
                Test::of(self.leads(&family.tokens.intersection(tokens))),
                Recogniser::Scanner(self.scanner(&family.tokens, Purpose::Tokens)),
            ),
        };
        families.into_iter().map(recognise).collect()
    }

    /// A simpler scanner for where anything but `tokens` is an error, if there is one.
    ///
    /// Telling the wrong tokens apart takes branches that the right one has no need of.
    pub(crate) fn narrowed(
        &mut self,
        tokens: &SymbolSet,
        acceptable: &SymbolSet,
    ) -> Option<ScannerId> {
        let token = ids(tokens).next().filter(|_| tokens.len() == 1)?;
        let [family] = &self.families_of(tokens, acceptable)[..] else { return None };
        let is_pattern = matches!(self.lexicon.tokens[token].definition, Definition::Pattern(_));
        if !is_pattern || self.has_then(family) {
            return None;
        }
        let key = (family.tokens.clone(), Purpose::Only(token));
        if !self.scanner_ids.contains_key(&key) {
            let whole = self.scanner(&key.0, Purpose::Tokens);
            let states = self.scanners[whole].states;
            let narrow = (states <= MAX_NARROWED).then(|| scanner::build(self, &key.0, key.1));
            let simpler = narrow.filter(|narrow| narrow.states < states);
            let id = simpler.map_or(whole, |narrow| self.scanners.push(narrow));
            self.scanner_ids.insert(key.clone(), id);
        }
        Some(self.scanner_ids[&key])
    }

    /// The length of `tokens`, if all are literals of one length.
    pub(crate) fn length(&self, tokens: &SymbolSet) -> Option<usize> {
        let mut lengths = ids(tokens).map(|token| match &self.lexicon.tokens[token] {
            cfe_core::Token { definition: Definition::Literal(..), then: None, .. } => {
                Some(self.text(token).len())
            }
            _ => None,
        });
        let first = lengths.next()??;
        lengths.all(|length| length == Some(first)).then_some(first)
    }

    fn families_of(&mut self, tokens: &SymbolSet, acceptable: &SymbolSet) -> Vec<Family> {
        let active = self.ordinary.union(&acceptable.union(tokens).intersection(&self.contextual));
        let families = self.families(active).iter();
        families.filter(|family| family.tokens.intersects(tokens)).cloned().collect()
    }

    fn families(&mut self, active: SymbolSet) -> &[Family] {
        self.families.entry(active).or_insert_with_key(|active| {
            let mut families: Vec<Family> = Vec::new();
            for token in ids(active) {
                let leads = self.leads[token].clone();
                let mut joined = Family { tokens: SymbolSet::single(token.symbol()), leads };
                families.retain(|other| {
                    let is_apart = !other.leads.intersects(&self.leads[token]);
                    if !is_apart {
                        joined.tokens = joined.tokens.union(&other.tokens);
                        joined.leads = joined.leads.union(&other.leads);
                    }
                    is_apart
                });
                families.push(joined);
            }
            families.retain(|family| !family.leads.is_empty());
            families.sort_by(|first, second| first.leads.cmp(&second.leads));
            families
        })
    }

    /// The only token of `family`, if it is one exact text.
    fn lone_literal(&self, family: &Family) -> Option<TokenId> {
        let id = TokenId::from_symbol(family.tokens.only()?);
        let token = &self.lexicon.tokens[id];
        let is_exact = matches!(token.definition, Definition::Literal(_, Case::Sensitive));
        (is_exact && token.then.is_none()).then_some(id)
    }

    /// Whether each byte that `family` can start with is by itself one of its tokens. Then one of
    /// them is certain to be there, however far it goes.
    fn is_told_by_lead(&self, family: &Family) -> bool {
        let whole = ids(&family.tokens).flat_map(|token| self.wholes[token].ranges());
        !self.has_then(family) && family.leads.is_subset(&SymbolSet::from_ranges(whole))
    }

    /// Whether Rust finishes some token of `family`.
    fn has_then(&self, family: &Family) -> bool {
        ids(&family.tokens).any(|token| self.lexicon.tokens[token].then.is_some())
    }

    fn text(&self, literal: TokenId) -> Vec<u8> {
        match &self.lexicon.tokens[literal].definition {
            Definition::Literal(text, _) => self.alphabet.encode(text),
            _ => Vec::new(),
        }
    }

    fn literal_test(&mut self, literal: TokenId) -> Test {
        let text = self.text(literal);
        self.compared = self.compared.union(&SymbolSet::single(literal.symbol()));
        match text[..] {
            [byte] if Symbol::from(byte) != SENTINEL => Test::of(SymbolSet::single(byte.into())),
            _ => {
                self.literals.insert(text.clone());
                Test { set: SymbolSet::new(), probes: vec![Probe::Text(text)] }
            }
        }
    }

    fn scanner(&mut self, tokens: &SymbolSet, purpose: Purpose) -> ScannerId {
        let key = (tokens.clone(), purpose);
        if let Some(&id) = self.scanner_ids.get(&key) {
            return id;
        }
        let id = self.scanners.push(scanner::build(self, tokens, purpose));
        *self.scanner_ids.entry(key).or_insert(id)
    }

    fn automaton(&self, tokens: &SymbolSet) -> Dfa {
        Dfa::build(self.lexicon, tokens).expect("the checker has built the automaton of all tokens")
    }
}

/// The tokens in a set that may also hold the end of the input.
fn ids(tokens: &SymbolSet) -> impl Iterator<Item = TokenId> {
    tokens.iter().filter(|&symbol| symbol != SymbolSet::END).map(TokenId::from_symbol)
}
