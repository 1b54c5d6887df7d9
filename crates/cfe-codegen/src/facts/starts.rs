//! What happens in an expression up to its first symbol.

use std::collections::BTreeMap;

use cfe_core::{
    ActionKind, Checked, DEDENT, END_OF_INPUT, ExprId, ExprKind, Fixity, IdVec, Item, Sequence,
    Symbol, SymbolSet, TokenId,
};

/// What a parse error can list: tokens, or else the numbers of descriptions.
pub(crate) type Names = SymbolSet;

pub(crate) const DEDENT_NAME: Symbol = SymbolSet::END + 1;

#[derive(Clone, Default)]
pub(crate) struct Start {
    pub(crate) names: Names,
    /// Whether Rust that can fail or change a store may run before a symbol is taken.
    pub(crate) is_noisy: bool,
    /// Whether a computed count may leave a symbol of its first set untaken.
    pub(crate) is_counted: bool,
}

pub(crate) struct Starts<'g> {
    checked: &'g Checked,
    starts: IdVec<ExprId, Option<Start>>,
    /// The table that each [`ExprKind::Operand`] is in.
    tables: BTreeMap<ExprId, ExprId>,
    descriptions: Vec<&'g str>,
}

impl Start {
    pub(crate) fn add(&mut self, other: &Start) {
        self.names = self.names.union(&other.names);
        self.is_noisy |= other.is_noisy;
        self.is_counted |= other.is_counted;
    }
}

impl<'g> Starts<'g> {
    pub(super) fn new(checked: &'g Checked) -> Self {
        let grammar = checked.grammar();
        let (mut all, mut tables, mut descriptions) = (Vec::new(), BTreeMap::new(), Vec::new());
        for rule in grammar.rules.values() {
            for expr in grammar.walk(rule.body) {
                all.push(expr);
                match &grammar.exprs[expr].kind {
                    ExprKind::Operand { .. } => drop(tables.insert(expr, rule.body)),
                    ExprKind::Symbols { description, .. } => descriptions.push(&**description),
                    _ => {}
                }
            }
        }
        descriptions.sort_unstable();
        descriptions.dedup();
        let mut starts =
            Self { checked, starts: grammar.exprs.map(|_| None), tables, descriptions };
        all.into_iter().rev().for_each(|expr| drop(starts.compute(expr)));
        starts
    }

    pub(crate) fn of(&self, expr: ExprId) -> &Start {
        self.starts[expr].as_ref().expect("every expression of a rule has been visited")
    }

    pub(crate) fn description(&self, name: Symbol) -> &'g str {
        match (name, &self.checked.grammar().lexicon) {
            (SymbolSet::END, _) => END_OF_INPUT,
            (DEDENT_NAME, _) => DEDENT,
            (_, Some(lexicon)) => &lexicon.tokens[TokenId::from_symbol(name)].description,
            (_, None) => self.descriptions[name as usize],
        }
    }

    /// Whether running the item's own Rust could be noticed after a failed parse.
    pub(crate) fn is_noisy_item(&self, item: &Item) -> bool {
        match item {
            Item::Parse(..) => false,
            Item::Let(..) => self.has_stores(),
            Item::Guard(..) => true,
        }
    }

    pub(crate) fn is_noisy_action(&self, sequence: &Sequence) -> bool {
        let action = sequence.action.as_ref();
        action.is_some_and(|action| action.kind == ActionKind::Fallible || self.has_stores())
    }

    fn has_stores(&self) -> bool {
        !self.checked.grammar().stores.is_empty()
    }

    // Recursion is guarded, so this ends.
    fn compute(&mut self, expr: ExprId) -> Start {
        if let Some(start) = &self.starts[expr] {
            return start.clone();
        }
        let is_bottom = self.checked.type_of(expr).is_bottom();
        let start = if is_bottom { Start::default() } else { self.derive(expr) };
        self.starts[expr].insert(start).clone()
    }

    fn derive(&mut self, expr: ExprId) -> Start {
        let grammar = self.checked.grammar();
        let named = |names| Start { names, ..Start::default() };
        match &grammar.exprs[expr].kind {
            ExprKind::Symbols { set, .. } if grammar.lexicon.is_some() => named(set.clone()),
            ExprKind::Symbols { description, .. } => {
                let index = self.descriptions.partition_point(|other| *other < &**description);
                named(SymbolSet::single(index as Symbol))
            }
            ExprKind::End => named(SymbolSet::single(SymbolSet::END)),
            ExprKind::Sequence(sequence) => self.sequence(sequence),
            ExprKind::Repeat { max: Some(0), .. } => Start::default(),
            ExprKind::Counted { item, .. } => {
                Start { is_noisy: true, is_counted: true, ..self.compute(*item) }
            }
            ExprKind::Call(rule, arguments) => {
                let mut start = self.compute(grammar.rules[*rule].body);
                start.is_noisy |= self.has_stores() && !arguments.is_empty();
                start
            }
            ExprKind::Operand { .. } => self.compute(self.tables[&expr]),
            ExprKind::Extern { starts, .. } => {
                named(self.compute(*starts).names.difference(&SymbolSet::single(SymbolSet::END)))
            }
            ExprKind::Precedence(table) => {
                let prefixes = table.levels.iter().filter(|level| level.fixity == Fixity::Prefix);
                let mut operands = vec![table.atom];
                operands.extend(prefixes.flat_map(|level| &level.operators));
                let mut start = self.any(&operands);
                if self.checked.type_of(expr).null {
                    start.add(&self.any(&grammar.exprs[expr].kind.children()));
                }
                start
            }
            &ExprKind::Factored { prefix: first, rest: second, .. }
            | &ExprKind::Fold { seed: first, step: second, .. } => {
                if self.checked.type_of(first).null {
                    self.any(&[first, second])
                } else {
                    self.compute(first)
                }
            }
            other => self.any(&other.children()),
        }
    }

    fn any(&mut self, exprs: &[ExprId]) -> Start {
        let mut start = Start::default();
        exprs.iter().for_each(|&expr| start.add(&self.compute(expr)));
        start
    }

    fn sequence(&mut self, sequence: &Sequence) -> Start {
        let mut start = Start::default();
        for item in &sequence.items {
            start.is_noisy |= self.is_noisy_item(item);
            if let Item::Parse(_, expr) = *item {
                start.add(&self.compute(expr));
                if !self.checked.type_of(expr).null {
                    return start;
                }
            }
        }
        start.is_noisy |= self.is_noisy_action(sequence);
        start
    }
}
