//! What can come next at each point of a grammar.

use std::collections::BTreeSet;

use cfe_core::{
    Checked, END_OF_INPUT, Expr, ExprId, ExprKind, Grammar, IdVec, Role, Symbol, SymbolSet, TokenId,
};

use crate::Found;
use crate::shape::{Shape, shapes};

/// Whether the bounds of a repetition bear on what can come next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Counts {
    Heeded,
    /// Skipping looks past counts above one.
    Ignored,
}

/// How the words of an expression begin.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Start {
    pub(crate) null: bool,
    pub(crate) first: SymbolSet,
}

impl Start {
    pub(crate) fn is_bottom(&self) -> bool {
        !self.null && self.first.is_empty()
    }
}

/// A grammar with the shape and the start of each expression.
pub(crate) struct Outlook<'g> {
    pub(crate) grammar: &'g Grammar,
    pub(crate) shapes: IdVec<ExprId, Shape>,
    pub(crate) starts: IdVec<ExprId, Start>,
    pub(crate) contextual: SymbolSet,
}

impl<'g> Outlook<'g> {
    /// Takes the starts from the checker's types.
    pub(crate) fn of_checked(checked: &'g Checked) -> Self {
        let mut outlook = Self::blank(checked.grammar());
        for expr in outlook.bottom_up() {
            let ty = checked.type_of(expr);
            outlook.starts[expr] = Start { null: ty.null, first: ty.first.clone() };
        }
        outlook
    }

    /// Works the starts out afresh, so it serves any grammar and owes nothing to the checker.
    pub(crate) fn infer(grammar: &'g Grammar) -> Self {
        let mut outlook = Self::blank(grammar);
        let order = outlook.bottom_up();
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &expr in &order {
                let start = outlook.start_from_parts(expr);
                changed |= start != outlook.starts[expr];
                outlook.starts[expr] = start;
            }
        }
        outlook
    }

    fn blank(grammar: &'g Grammar) -> Self {
        let contextual = grammar.lexicon.as_ref().map(|tokens| tokens.with_role(Role::Contextual));
        Self {
            grammar,
            shapes: shapes(grammar),
            starts: grammar.exprs.map(|_| Start::default()),
            contextual: contextual.unwrap_or_default(),
        }
    }

    /// The expressions of all rules, children first and later rules first.
    pub(crate) fn bottom_up(&self) -> Vec<ExprId> {
        let rules = self.grammar.rules.values();
        let mut order: Vec<_> = rules.flat_map(|rule| self.grammar.walk(rule.body)).collect();
        order.reverse();
        order
    }

    fn start_from_parts(&self, expr: ExprId) -> Start {
        let first = match &self.grammar.exprs[expr].kind {
            ExprKind::Symbols { set, .. } => set.clone(),
            ExprKind::End => SymbolSet::single(SymbolSet::END),
            ExprKind::Extern { starts, .. } => self.starts[*starts].first.clone(),
            _ => {
                let shape = &self.shapes[expr];
                let is_dead = |parts: &Vec<_>| parts.iter().all(|&p| self.starts[p].is_bottom());
                if shape.steps.iter().any(is_dead) || shape.min > 0 && is_dead(&shape.rounds) {
                    return Start::default();
                }
                let (parts, null) = self.leading_parts(expr, 0);
                return Start { null, first: self.first_of(&parts) };
            }
        };
        Start { null: false, first }
    }

    /// The parts that can take the next symbol after `done` others, and whether none has to.
    fn leading_parts(&self, expr: ExprId, done: usize) -> (Vec<ExprId>, bool) {
        let shape = &self.shapes[expr];
        let mut parts = Vec::new();
        for done in done..=done.max(shape.steps.len()) {
            let moves = shape.moves(done);
            parts.extend(moves.parts);
            if !moves.may_end && !moves.parts.iter().any(|&part| self.starts[part].null) {
                return (parts, false);
            }
        }
        (parts, true)
    }

    /// The symbols that can start any of `parts`.
    pub(crate) fn first_of(&self, parts: &[ExprId]) -> SymbolSet {
        parts.iter().fold(SymbolSet::new(), |first, &part| first.union(&self.starts[part].first))
    }

    /// What to call `symbol` where it was expected and yet not taken, if layout can be the reason.
    pub(crate) fn misplaced(&self, symbol: Symbol) -> Option<Found> {
        let is_layout = |expr: &Expr| matches!(expr.kind, ExprKind::Layout(..));
        let is_token = symbol != SymbolSet::END && self.grammar.exprs.values().any(is_layout);
        is_token.then(|| Found::Misplaced(TokenId::from_symbol(symbol)))
    }

    /// Whether `symbol` can start `expr`.
    pub(crate) fn takes(&self, expr: ExprId, symbol: Option<Symbol>) -> bool {
        symbol.is_some_and(|symbol| self.starts[expr].first.contains(symbol))
    }

    /// The contextual tokens that can start what is left of `expr` after `done` parts, and whether
    /// what follows `expr` adds to them.
    pub(crate) fn contextual_ahead(&self, expr: ExprId, done: usize, counts: Counts) -> Start {
        let (parts, null) = match self.grammar.exprs[expr].kind {
            ExprKind::Repeat { item, max: None | Some(2..), .. }
                if done > 0 && counts == Counts::Ignored =>
            {
                (vec![item], true)
            }
            _ => self.leading_parts(expr, done),
        };
        Start { null, first: self.first_of(&parts).intersection(&self.contextual) }
    }

    /// What a parse error calls the leaves that can start any of `parts`.
    pub(crate) fn describe(&self, mut parts: Vec<ExprId>) -> BTreeSet<String> {
        let mut seen = BTreeSet::new();
        let mut names = BTreeSet::new();
        while let Some(expr) = parts.pop() {
            if self.starts[expr].is_bottom() || !seen.insert(expr) {
                continue;
            }
            match (&self.grammar.exprs[expr].kind, &self.grammar.lexicon) {
                (ExprKind::Symbols { set, .. }, Some(lexicon)) => {
                    let tokens = set.iter().map(TokenId::from_symbol);
                    names.extend(tokens.map(|token| lexicon.tokens[token].description.clone()));
                }
                (ExprKind::Symbols { description, .. }, None) => {
                    names.insert(description.clone());
                }
                (ExprKind::End, _) => {
                    names.insert(END_OF_INPUT.to_owned());
                }
                _ => parts.extend(self.leading_parts(expr, 0).0),
            }
        }
        names
    }
}
