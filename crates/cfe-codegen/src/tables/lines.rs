//! Proves, where it can, that an item spans only a few lines. A stream then need not read an item
//! to know that all of it has arrived.

use std::collections::BTreeSet;

use cfe_core::{ExprId, ExprKind, Grammar, IdVec, Layout, Role, RuleId, SymbolSet};

use super::automata::Automata;

const LINE_FEED: u32 = b'\n' as u32;

/// Stands for any count that is too large to be of use.
const MANY: usize = 8;

/// With more continuations than this, few line feeds would be breaks.
const MOST_CONTINUATIONS: usize = 32;

/// See the runtime's type of this name.
pub(crate) struct Lines {
    pub(crate) most: usize,
    pub(crate) continuations: Vec<u8>,
}

pub(super) fn prove(grammar: &Grammar, automata: &Automata, rule: RuleId) -> Option<Lines> {
    let Some(lexicon) = &grammar.lexicon else {
        let most = most_in(grammar, rule, &SymbolSet::single(LINE_FEED))?;
        return Some(Lines { most, continuations: Vec::new() });
    };
    // A function can take any number of lines.
    if lexicon.tokens.values().any(|token| token.then.is_some()) {
        return None;
    }
    let (mut continuations, mut line_ends) = (SymbolSet::new(), SymbolSet::new());
    for automaton in &automata.all {
        let edges = automaton.states.values().flat_map(|state| &state.edges);
        let targets = edges.filter(|(label, _)| label.contains(LINE_FEED)).map(|edge| edge.1);
        for state in BTreeSet::from_iter(targets).into_iter().map(|id| &automaton.states[id]) {
            continuations = state.edges.iter().fold(continuations, |all, edge| all.union(&edge.0));
            line_ends = line_ends.union(&state.accept.iter().map(|token| token.symbol()).collect());
        }
    }
    if line_ends.intersects(&lexicon.with_role(Role::Skip))
        || continuations.len() > MOST_CONTINUATIONS
        || !continuations.is_subset(&SymbolSet::range(0..=0x7F))
    {
        return None;
    }
    let continuations = continuations.iter().map(|symbol| symbol as u8).collect();
    Some(Lines { most: most_in(grammar, rule, &line_ends)?, continuations })
}

/// The most `symbols` that a parse of `rule` can consume, if that is few.
fn most_in(grammar: &Grammar, rule: RuleId, symbols: &SymbolSet) -> Option<usize> {
    let mut order: Vec<_> = grammar.rules.values().map(|rule| grammar.walk(rule.body)).collect();
    let mut most = grammar.exprs.map(|_| 0);
    loop {
        // Going each way in turn suits rules that are written top down and bottom up.
        order.reverse();
        let mut is_stable = true;
        for &expr in order.iter().flat_map(|body| body.iter().rev()) {
            let count = from_parts(grammar, expr, symbols, &most).min(MANY);
            is_stable &= std::mem::replace(&mut most[expr], count) == count;
        }
        if is_stable {
            return Some(most[grammar.rules[rule].body]).filter(|&count| count < MANY);
        }
    }
}

fn from_parts(
    grammar: &Grammar,
    expr: ExprId,
    symbols: &SymbolSet,
    most: &IdVec<ExprId, usize>,
) -> usize {
    let kind = &grammar.exprs[expr].kind;
    let parts = kind.children().into_iter().map(|part| most[part]);
    match *kind {
        ExprKind::Symbols { ref set, .. } => usize::from(set.intersects(symbols)),
        ExprKind::Call(rule, _) => most[grammar.rules[rule].body],
        ExprKind::Union(_) => parts.max().unwrap_or(0),
        ExprKind::Repeat { item, max: Some(max), .. } => most[item] * MANY.min(max as usize),
        ExprKind::Fold { seed, step, .. } => most[seed] + most[step] * MANY,
        ExprKind::Repeat { .. }
        | ExprKind::Counted { .. }
        | ExprKind::Layout(Layout::Block, _)
        | ExprKind::Precedence(_) => parts.sum::<usize>() * MANY,
        ExprKind::Extern { .. } => MANY,
        _ => parts.sum(),
    }
}
