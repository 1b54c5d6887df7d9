//! Which tokens match the same text, and which of them take it.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::automaton::Subsets;
use crate::example::plainest;
use crate::notation::Notation;
use crate::{
    Definition, Dfa, Grammar, IdVec, Input, Lexicon, Role, StateId, Symbol, SymbolSet, Token,
    TokenId, TooManyStates, define_id, graph,
};

/// Pairs of tokens, the earlier first, each with the shortest text that sets them at odds.
pub(crate) type Pairs = BTreeMap<(TokenId, TokenId), StateId>;

/// The tokens of a grammar, compared on every text. A state stands for the shortest text that leads to it.
pub(crate) struct Survey<'g> {
    pub(crate) lexicon: &'g Lexicon,
    notation: Notation<'g>,
    subsets: Subsets,
    came_from: IdVec<StateId, Option<(StateId, Symbol)>>,
    /// One state for each set of tokens that match some text, shortest text first.
    meetings: Vec<StateId>,
    /// A text that each token takes, if it takes any.
    won: IdVec<TokenId, Option<StateId>>,
}

impl<'g> Survey<'g> {
    /// `None` if the grammar does not split text into tokens.
    pub(crate) fn of(grammar: &'g Grammar) -> Result<Option<Self>, TooManyStates> {
        let (Some(lexicon), Input::Text | Input::Bytes) = (&grammar.lexicon, &grammar.input) else {
            return Ok(None);
        };
        let all = lexicon.tokens.ids().map(TokenId::symbol).collect();
        let subsets = Subsets::build(lexicon, &all)?;
        let mut survey = Survey {
            lexicon,
            notation: Notation(grammar),
            came_from: subsets.states.map(|_| None),
            subsets,
            meetings: Vec::new(),
            won: lexicon.tokens.map(|_| None),
        };
        survey.find_texts();
        survey.find_winners();
        Ok(Some(survey))
    }

    fn find_texts(&mut self) {
        let samples: Vec<_> = self.subsets.classes.iter().map(plainest).collect();
        let mut met = BTreeSet::new();
        let mut queue = VecDeque::from([Dfa::START]);
        while let Some(state) = queue.pop_front() {
            let subset = &self.subsets.states[state];
            if !subset.matches.is_empty() && met.insert(&subset.matches) {
                self.meetings.push(state);
            }
            let sample = |(classes, target): &(SymbolSet, StateId)| {
                Some((classes.iter().filter_map(|class| samples[class as usize]).min()?, *target))
            };
            let mut edges: Vec<_> = subset.edges.iter().filter_map(sample).collect();
            edges.sort_unstable();
            for ((_, symbol), target) in edges {
                if target != Dfa::START && self.came_from[target].is_none() {
                    self.came_from[target] = Some((state, symbol));
                    queue.push_back(target);
                }
            }
        }
    }

    fn find_winners(&mut self) {
        let claims = self.meetings.iter().map(|&state| (state, self.claimants(state)));
        let mut claims: Vec<_> = claims.collect();
        // A text that no other token could take makes the surer example.
        claims.sort_by_key(|(_, claimants)| claimants.len() > 1);
        for (state, claimants) in claims {
            claimants.into_iter().for_each(|token| _ = self.won[token].get_or_insert(state));
        }
    }

    fn is_contextual(&self, token: TokenId) -> bool {
        self.lexicon.tokens[token].role == Role::Contextual
    }

    /// The tokens that match a text, and that no token which is always active beats.
    fn claimants(&self, text: StateId) -> Vec<TokenId> {
        let matches = &self.subsets.states[text].matches;
        let victors = self.victors(matches);
        let is_unbeaten = |&token: &TokenId| !victors.iter().any(|&v| self.lexicon.beats(v, token));
        matches.iter().copied().filter(is_unbeaten).collect()
    }

    /// Those of `tokens` that are always active, and could beat another.
    fn victors(&self, tokens: &[TokenId]) -> Vec<TokenId> {
        let can_beat = |token: &Token| {
            !token.beats.is_empty() || matches!(token.definition, Definition::Literal(..))
        };
        let is_victor =
            |&id: &TokenId| !self.is_contextual(id) && can_beat(&self.lexicon.tokens[id]);
        tokens.iter().copied().filter(is_victor).collect()
    }

    /// The tokens that match the empty text.
    pub(crate) fn nullable(&self) -> &[TokenId] {
        &self.subsets.states[Dfa::START].matches
    }

    /// Tokens that claim one text with nothing to choose between them, wherever both are active.
    pub(crate) fn ties(&self) -> Pairs {
        // Nothing tells two such skips apart, so it does not matter which one wins.
        let is_plain_skip = |token: TokenId| {
            let token = &self.lexicon.tokens[token];
            token.role == Role::Skip && token.name.is_none() && token.then.is_none()
        };
        self.pairs(1, |a, b| {
            let is_settled = self.lexicon.beats(a, b) || self.lexicon.beats(b, a);
            let is_excused = self.is_contextual(a) && self.is_contextual(b)
                || is_plain_skip(a) && is_plain_skip(b);
            !is_settled && !is_excused
        })
    }

    /// Tokens that each take one text in some context, so that no decision may accept both.
    pub(crate) fn rivals(&self) -> Pairs {
        if self.lexicon.with_role(Role::Contextual).is_empty() {
            return Pairs::new();
        }
        let is_marked = |a: TokenId, b| self.lexicon.tokens[a].beats.contains(&b);
        self.pairs(usize::MAX, |a, b| {
            let is_ranked = self.lexicon.beats(a, b) || self.lexicon.beats(b, a);
            let depends_on_context = is_ranked || self.is_contextual(a) && self.is_contextual(b);
            depends_on_context && !is_marked(a, b) && !is_marked(b, a)
        })
    }

    /// For each token and text, pairs it with the `most` first that it is at odds with.
    fn pairs(&self, most: usize, is_wanted: impl Fn(TokenId, TokenId) -> bool) -> Pairs {
        let mut pairs = Pairs::new();
        for &text in self.meetings.iter().filter(|&&text| text != Dfa::START) {
            let claimants = self.claimants(text);
            for (index, &later) in claimants.iter().enumerate() {
                for &earlier in
                    claimants[..index].iter().filter(|&&a| is_wanted(a, later)).take(most)
                {
                    pairs.entry((earlier, later)).or_insert(text);
                }
            }
        }
        pairs
    }

    /// Tokens that match one text, each of which beats the next, and the last the first.
    pub(crate) fn cycles(&self) -> BTreeMap<Vec<TokenId>, StateId> {
        define_id!(MatchId);
        let mut cycles = BTreeMap::new();
        for &text in &self.meetings {
            let matches = &self.subsets.states[text].matches;
            if matches.iter().all(|&token| self.lexicon.tokens[token].beats.is_empty()) {
                continue;
            }
            let matches: IdVec<MatchId, _> = matches.iter().copied().collect();
            let beaten = |&winner: &TokenId| {
                matches.ids().filter(|&loser| self.lexicon.beats(winner, matches[loser])).collect()
            };
            for cycle in graph::cycles(&matches.map(beaten)) {
                cycles.entry(cycle.into_iter().map(|id| matches[id]).collect()).or_insert(text);
            }
        }
        cycles
    }

    pub(crate) fn can_win(&self, token: TokenId) -> bool {
        self.won[token].is_some()
    }

    /// A token that always takes some text from `loser`, and that text.
    pub(crate) fn first_defeat(&self, loser: TokenId) -> Option<(TokenId, StateId)> {
        self.meetings.iter().find_map(|&text| {
            let matches = &self.subsets.states[text].matches;
            let victors = self.victors(matches.contains(&loser).then_some(matches)?);
            Some((victors.into_iter().find(|&victor| self.lexicon.beats(victor, loser))?, text))
        })
    }

    /// A skip that would also match the one symbol of `token`, and a text in which it takes it.
    pub(crate) fn swallower(&self, token: TokenId) -> Option<(TokenId, Vec<Symbol>)> {
        let own = self.won[token]?;
        let [symbol] = self.text(own)[..] else { return None };
        let matches = self.subsets.states[own].matches.iter().copied();
        let active = SymbolSet::single(token.symbol());
        matches.filter(|&other| self.lexicon.tokens[other].role == Role::Skip).find_map(|skip| {
            let text = [self.sample(skip)?, vec![symbol]].concat();
            (self.longest_match(&text, &active) == Some((skip, text.len()))).then_some((skip, text))
        })
    }

    /// Whether `wide` matches every text that `narrow` does.
    pub(crate) fn covers(&self, wide: TokenId, narrow: TokenId) -> bool {
        let mut matches = self.meetings.iter().map(|&text| &self.subsets.states[text].matches);
        matches.all(|matches| matches.contains(&wide) || !matches.contains(&narrow))
    }

    /// A shortest text that is lexed as `token`.
    pub(crate) fn sample(&self, token: TokenId) -> Option<Vec<Symbol>> {
        self.won[token].map(|state| self.text(state))
    }

    pub(crate) fn text(&self, state: StateId) -> Vec<Symbol> {
        let steps = std::iter::successors(self.came_from[state], |&(from, _)| self.came_from[from]);
        let mut text: Vec<_> = steps.map(|(_, symbol)| symbol).collect();
        text.reverse();
        text
    }

    /// The token that `text` starts with and its length, with these contextual tokens active.
    pub(crate) fn longest_match(
        &self,
        text: &[Symbol],
        contextual: &SymbolSet,
    ) -> Option<(TokenId, usize)> {
        let (mut state, mut longest) = (Dfa::START, None);
        for (index, &symbol) in text.iter().enumerate() {
            let Some(next) = self.subsets.step(state, symbol) else { break };
            state = next;
            let mut active = self.subsets.states[state].matches.clone();
            active
                .retain(|&token| contextual.contains(token.symbol()) || !self.is_contextual(token));
            longest = self.lexicon.winner(&active).map(|token| (token, index + 1)).or(longest);
        }
        longest
    }

    /// A text, for a message.
    pub(crate) fn quote(&self, text: StateId) -> String {
        self.quote_symbols(&self.text(text))
    }

    pub(crate) fn quote_symbols(&self, text: &[Symbol]) -> String {
        self.notation.quote(&self.notation.input(text))
    }

    /// A token, for a message.
    pub(crate) fn title(&self, id: TokenId) -> String {
        match &self.lexicon.tokens[id] {
            token if token.role == Role::Skip && token.name.is_none() => "the `skip`".to_owned(),
            _ => self.notation.token(id.symbol()),
        }
    }
}
