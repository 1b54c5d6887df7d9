//! Longest match in one family of tokens.

use std::collections::{BTreeMap, BTreeSet};

use cfe_core::graph::{self, Graph};
use cfe_core::{Definition, Dfa, IdVec, Role, StateId, SymbolSet, TokenId};

use super::structure::{self, Edge, Node};
use super::{Lexer, Purpose, ids};
use crate::ir::{Block, Body, Condition, Inline, Place, Scanner, Step, Value, Variable};

pub(super) fn build<'g>(lexer: &Lexer<'g>, tokens: &SymbolSet, purpose: Purpose) -> Scanner<'g> {
    let mut keywords = keywords(lexer, tokens);
    let folded: SymbolSet = keywords.values().flatten().map(|keyword| keyword.symbol()).collect();
    let mut dfa = lexer.automaton(&tokens.difference(&folded));
    if let Purpose::Only(token) = purpose {
        dfa = dfa.narrowed(token);
        keywords.retain(|&pattern, _| dfa.states.values().any(|s| s.accept == Some(pattern)));
    }
    let targets = dfa.targets();
    let (overscan, later) = (Overscan::new(&dfa), after_a_loop(&dfa, &targets));
    let mixed = mixed_entries(&dfa);

    let mut body = Body::default();
    let longest = body.variables.push(Variable::Mutable("longest"));
    let node = |id: StateId| {
        let state = &dfa.states[id];
        let dead_end = overscan.looping.iter().position(|&looping| looping == id);
        let (mut steps, mut edges) = (Vec::new(), Vec::new());
        for (symbols, target) in &state.edges {
            let mut symbols = symbols.clone();
            let run = lexer.alphabet.run(&symbols);
            if *target == id && !run.bytes.is_empty() {
                if dead_end.is_some() {
                    steps.push(Step::Advance(Place::FirstRun(run.bytes)));
                } else {
                    let scan = match later.contains(&id) {
                        // Such as a fraction, which has begun and is often long.
                        true if !mixed.contains(&id) => Place::Run,
                        // A suffix, and most tokens have none.
                        true => Place::ShortRun,
                        false => Place::run,
                    };
                    steps.push(Step::Advance(scan(run.bytes)));
                    symbols = run.rest;
                }
            }
            if !symbols.is_empty() {
                let is_risk = state.accept.is_some() && dfa.states[*target].accept.is_none();
                let save = is_risk.then_some(Step::Assign(longest, Value::Lexeme(state.accept)));
                let advance = Step::Advance(lexer.alphabet.after(&symbols));
                let steps = save.into_iter().chain([advance]).collect();
                edges.push(Edge { test: lexer.alphabet.test(&symbols), steps, target: *target });
            }
        }
        if let Some(index) = dead_end {
            let give_up = Value::Return(Box::new(Value::Local(longest)));
            steps.push(Step::when(Condition::DeadEnd(index), give_up));
        }
        Node { steps, edges }
    };
    let result = |id: StateId| {
        if overscan.states[id] {
            Value::Local(longest)
        } else {
            Value::Lexeme(dfa.states[id].accept)
        }
    };
    let code = structure::structure(|| dfa.states.ids().map(node).collect(), &result, &mut body);
    let declare = overscan.states.values().any(|&is_overscan| is_overscan);
    let steps = declare.then_some(Step::Let(longest, None, Value::Lexeme(None)));
    body.block = Block::new(steps.into_iter().collect(), Value::Block(Box::new(code)));

    let is_consumed = |&token: &TokenId| {
        let is_skip = lexer.lexicon.tokens[token].role == Role::Skip;
        purpose == Purpose::Only(token)
            || purpose == if is_skip { Purpose::Skips } else { Purpose::Tokens }
    };
    let is_pattern =
        |token| matches!(lexer.lexicon.tokens[token].definition, Definition::Pattern(_));
    let has_then = |&token: &TokenId| lexer.lexicon.tokens[token].then.is_some();
    let extended: Vec<_> = ids(tokens).filter(is_consumed).filter(has_then).collect();
    let principal = ids(tokens).min_by_key(|token| (!is_consumed(token), !is_pattern(*token)));
    Scanner {
        principal: principal.expect("a family has a token"),
        loops: !graph::cycles(&targets).is_empty(),
        states: dfa.states.len() + keywords.values().map(Vec::len).sum::<usize>(),
        keywords: keywords.into_iter().collect(),
        remembers: !extended.is_empty(),
        extended,
        dead_ends: overscan.looping.len(),
        inline: Inline::Default,
        body,
    }
}

/// For each pattern, the literals whose every spelling it would otherwise win.
///
/// Leaving them out of the automaton keeps it small, and lets a name be one vector scan.
fn keywords(lexer: &Lexer<'_>, tokens: &SymbolSet) -> BTreeMap<TokenId, Vec<TokenId>> {
    let all = &lexer.lexicon.tokens;
    let is_pattern = |&token: &TokenId| matches!(all[token].definition, Definition::Pattern(_));
    let patterns: SymbolSet = ids(tokens).filter(is_pattern).map(TokenId::symbol).collect();
    let mut keywords = BTreeMap::<_, Vec<_>>::new();
    let is_marked = |token| all[token].beats.iter().any(|beaten| !is_pattern(beaten));
    if patterns.is_empty() || patterns == *tokens || ids(tokens).any(is_marked) {
        return keywords;
    }
    let dfa = lexer.automaton(&patterns);
    let owner = |literal: TokenId| {
        let Definition::Literal(text, case) = &all[literal].definition else { return None };
        let mut states = BTreeSet::from([Dfa::START]);
        for &symbol in text {
            let variants = case.variants(symbol);
            let pairs = states.iter().flat_map(|&state| variants.iter().map(move |v| (state, v)));
            let follow = |(state, symbol): (StateId, _)| {
                let mut edges = dfa.states[state].edges.iter();
                edges.find(|(set, _)| set.contains(symbol)).map(|&(_, target)| target)
            };
            states = pairs.map(follow).collect::<Option<_>>()?;
        }
        let mut winners = states.iter().map(|&state| dfa.states[state].accept);
        let first = winners.next()??;
        winners.all(|winner| winner == Some(first)).then_some(first)
    };
    let owners: Vec<_> = ids(tokens).map(|token| (token, owner(token))).collect();
    let spelling = |token| lexer.text(token).to_ascii_lowercase();
    // A literal that stays in the automaton would hide another spelling of itself from the pattern.
    let kept: BTreeSet<_> =
        owners.iter().filter(|pair| pair.1.is_none()).map(|p| spelling(p.0)).collect();
    for (literal, owner) in owners {
        if let Some(owner) = owner.filter(|_| !kept.contains(&spelling(literal))) {
            keywords.entry(owner).or_default().push(literal);
        }
    }
    keywords
}

/// The states where a token could end after it has already had a loop.
fn after_a_loop(dfa: &Dfa, targets: &Graph<StateId>) -> BTreeSet<StateId> {
    let looping = targets.iter().filter(|(state, own)| own.contains(state));
    let exits =
        looping.flat_map(|(state, own)| own.iter().copied().filter(move |&next| next != state));
    let later = graph::postorder(targets, exits).into_iter();
    later.filter(|&state| dfa.states[state].accept.is_some()).collect()
}

/// The states whose ways in, their own loops included, are not all on the same symbols.
fn mixed_entries(dfa: &Dfa) -> BTreeSet<StateId> {
    let mut first_way = dfa.states.map(|_| None);
    let edges = dfa.states.values().flat_map(|source| &source.edges);
    let others = edges.filter(|(set, target)| *first_way[*target].get_or_insert(set) != set);
    others.map(|&(_, target)| target).collect()
}

/// Where a scan has read past a token in the hope of a longer one.
struct Overscan {
    states: IdVec<StateId, bool>,
    /// Enough of those states that every cycle among them passes through one.
    looping: Vec<StateId>,
}

impl Overscan {
    fn new(dfa: &Dfa) -> Self {
        let is_open = |state: &StateId| dfa.states[*state].accept.is_none();
        let onward: Graph<StateId> =
            dfa.states.map(|state| state.edges.iter().map(|edge| edge.1).filter(is_open).collect());
        let order = graph::postorder(&onward, dfa.states.ids().filter(|state| !is_open(state)));
        let mut states = dfa.states.map(|_| false);
        let mut looping = BTreeSet::new();
        for state in order.into_iter().filter(is_open) {
            looping.extend(onward[state].iter().filter(|&&next| !states[next]));
            states[state] = true;
        }
        Self { states, looping: looping.into_iter().collect() }
    }
}
