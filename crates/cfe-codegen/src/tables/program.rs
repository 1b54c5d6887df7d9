//! Compiles rules to the machine's instructions. See the runtime's `Op` for what each does.

use std::collections::BTreeMap;

use cfe_core::{ExprId, ExprKind, Fixity, Layout, Precedence, RuleId, RuleKind, SymbolSet};

use super::sets::{Sets, Start};
use crate::facts::Facts;

/// An instruction's name and operands. A jump's target is its last operand.
pub(crate) struct Op(pub(crate) &'static str, pub(crate) Vec<u32>);

/// A rule that has been compiled.
pub(crate) struct Rule {
    pub(crate) id: RuleId,
    pub(crate) address: u32,
    pub(crate) first: u32,
}

/// Whether the rule has anything left to parse after an expression.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Last,
    Inner,
}

/// Whether errors are made from the tables, and nodes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Streams,
    Trees,
}

pub(super) struct Assembler<'a> {
    facts: &'a Facts<'a>,
    purpose: Purpose,
    pub(super) sets: Sets<'a>,
    pub(super) ops: Vec<Op>,
    pub(super) rules: Vec<Rule>,
    indices: BTreeMap<RuleId, u32>,
    /// The index of the rule that is being compiled.
    current: usize,
}

impl<'a> Assembler<'a> {
    pub(super) fn new(facts: &'a Facts<'a>, sets: Sets<'a>, purpose: Purpose) -> Self {
        let (ops, rules, indices) = Default::default();
        Self { facts, purpose, sets, ops, rules, indices, current: 0 }
    }

    /// The address of code that parses `rule` and stops.
    pub(super) fn item(&mut self, rule: RuleId) -> u32 {
        let address = self.entry(rule);
        self.halt();
        address
    }

    /// The address of code that parses the whole input as `rule`.
    pub(super) fn whole(&mut self, rule: RuleId) -> u32 {
        let address = self.entry(rule);
        let end = self.sets.add(Start::of(SymbolSet::single(SymbolSet::END)));
        self.emit("Take", [end]);
        self.halt();
        address
    }

    fn entry(&mut self, rule: RuleId) -> u32 {
        let index = self.index(rule);
        self.emit("Call", [index])
    }

    /// Ends an entry point, and compiles the rules that it is the first to need.
    fn halt(&mut self) {
        self.emit("Halt", []);
        while let Some(rule) = self.rules.get_mut(self.current) {
            rule.address = self.ops.len() as u32;
            let body = self.facts.grammar.rules[rule.id].body;
            self.expr(body, Position::Last);
            self.emit("Return", []);
            self.current += 1;
        }
    }

    fn index(&mut self, id: RuleId) -> u32 {
        if !self.indices.contains_key(&id) {
            let first = self.part(self.facts.grammar.rules[id].body);
            self.indices.insert(id, self.rules.len() as u32);
            self.rules.push(Rule { id, address: 0, first });
        }
        self.indices[&id]
    }

    fn emit<const COUNT: usize>(&mut self, name: &'static str, operands: [u32; COUNT]) -> u32 {
        self.ops.push(Op(name, operands.into()));
        self.ops.len() as u32 - 1
    }

    /// Makes the instruction at `jump` go to the next one that is emitted.
    fn land(&mut self, jump: u32) {
        let here = self.ops.len() as u32;
        self.ops[jump as usize].1.push(here);
    }

    fn start(&self, exprs: &[ExprId]) -> Start {
        let Facts { checked, starts, grammar, .. } = self.facts;
        let first = exprs.iter().flat_map(|&expr| checked.type_of(expr).first.ranges());
        let mut start = Start::of(SymbolSet::from_ranges(first));
        if self.purpose == Purpose::Trees && grammar.lexicon.is_none() {
            let names = exprs.iter().flat_map(|&expr| starts.of(expr).names.ranges());
            let names = SymbolSet::from_ranges(names);
            start.names = names.iter().map(|name| starts.description(name).to_owned()).collect();
        }
        start
    }

    /// The set of what can start any of `exprs`.
    pub(super) fn first(&mut self, exprs: &[ExprId]) -> u32 {
        self.sets.add(self.start(exprs))
    }

    /// The same, but it also says whether `expr` can be empty.
    fn part(&mut self, expr: ExprId) -> u32 {
        let null = self.facts.checked.type_of(expr).null;
        self.sets.add(Start { null, ..self.start(&[expr]) })
    }

    fn expr(&mut self, expr: ExprId, position: Position) {
        let kind = &self.facts.grammar.exprs[expr].kind;
        if self.facts.checked.type_of(expr).is_bottom() {
            return self.take(&[]);
        }
        match *kind {
            ExprKind::Symbols { .. } | ExprKind::End => self.take(&[expr]),
            ExprKind::Union(ref alternatives) => self.union(alternatives, position),
            ExprKind::Optional(item) => self.repeat(item, 0, Some(1), position),
            ExprKind::Repeat { item, min, max } => self.repeat(item, min, max, position),
            ExprKind::Call(rule, _) => {
                let index = self.index(rule);
                match position {
                    _ if self.facts.calls.deepens(expr) => self.emit("Nest", [index, 0]),
                    Position::Last => self.emit("TailCall", [index]),
                    Position::Inner => self.emit("Call", [index]),
                };
            }
            ExprKind::Operand { min_level } => {
                self.emit("Nest", [self.current as u32, min_level as u32]);
            }
            ExprKind::Layout(layout, item) => self.layout(layout, item),
            ExprKind::Precedence(ref table) => self.precedence(table),
            ExprKind::Fold { seed, step, .. } => {
                self.expr(seed, Position::Inner);
                let head = self.ops.len() as u32;
                let exit = self.operators(&[step]);
                self.emit("Jump", [head]);
                self.land(exit);
            }
            ExprKind::Counted { .. } | ExprKind::Extern { .. } => {
                let first = self.part(expr);
                self.emit("Opaque", [first]);
            }
            ExprKind::Sequence(_)
            | ExprKind::Slice(_)
            | ExprKind::Typed(..)
            | ExprKind::Greedy(_)
            | ExprKind::Factored { .. }
            | ExprKind::Held(_) => {
                if let Some((&last, others)) = kind.children().split_last() {
                    others.iter().for_each(|&item| self.expr(item, Position::Inner));
                    self.expr(last, position);
                }
            }
        }
    }

    fn take(&mut self, leaves: &[ExprId]) {
        let set = self.first(leaves);
        self.emit("Take", [set]);
    }

    fn unless(&mut self, exprs: &[ExprId]) -> u32 {
        let set = self.first(exprs);
        self.emit("Unless", [set])
    }

    /// Whether `expr` parses one symbol and does nothing else that the machine can see.
    fn is_leaf(&self, expr: ExprId) -> bool {
        match &self.facts.grammar.exprs[expr].kind {
            ExprKind::Symbols { .. } | ExprKind::End => true,
            kind @ (ExprKind::Sequence(_) | ExprKind::Slice(_) | ExprKind::Typed(..)) => {
                matches!(kind.children()[..], [only] if self.is_leaf(only))
            }
            _ => false,
        }
    }

    fn union(&mut self, alternatives: &[ExprId], position: Position) {
        let checked = self.facts.checked;
        let live = alternatives.iter().copied().filter(|&side| !checked.type_of(side).is_bottom());
        let (leaves, mut others): (Vec<_>, Vec<_>) = live.partition(|&side| self.is_leaf(side));
        let empty = others.iter().position(|&side| checked.type_of(side).null);
        let empty = empty.map(|index| others.remove(index));
        if let ([only], [], None) = (&others[..], &leaves[..], empty) {
            return self.expr(*only, position);
        }
        if alternatives.iter().any(|&side| checked.type_of(side).first.contains(SymbolSet::END)) {
            // An error after `eof` lists every side, so all are tested, to no other effect.
            let probe = self.unless(alternatives);
            self.land(probe);
        }
        let mut branches: Vec<_> = others.iter().map(std::slice::from_ref).collect();
        branches.extend((empty.is_some() && !leaves.is_empty()).then_some(&leaves[..]));
        let mut exits = Vec::new();
        for branch in branches {
            let next = self.unless(branch);
            match branch {
                [only] => self.expr(*only, position),
                leaves => self.take(leaves),
            }
            exits.push(self.emit("Jump", []));
            self.land(next);
        }
        match empty {
            Some(empty) => self.expr(empty, position),
            None => self.take(&leaves),
        }
        exits.into_iter().for_each(|exit| self.land(exit));
    }

    fn repeat(&mut self, item: ExprId, min: u32, max: Option<u32>, position: Position) {
        let head = self.ops.len() as u32;
        match (min, max) {
            (_, Some(0)) => {}
            (0, Some(1)) => {
                let exit = self.unless(&[item]);
                self.expr(item, position);
                self.land(exit);
            }
            (1, Some(1)) => self.expr(item, position),
            (0, None) => {
                let exit = self.unless(&[item]);
                self.expr(item, Position::Inner);
                self.emit("Jump", [head]);
                self.land(exit);
            }
            (1, None) => {
                self.expr(item, Position::Inner);
                let exit = self.unless(&[item]);
                self.emit("Jump", [head]);
                self.land(exit);
            }
            _ => {
                let first = self.part(item);
                self.emit("Enter", []);
                let round = self.emit("Round", [min, max.unwrap_or(0), first]);
                self.expr(item, Position::Inner);
                self.emit("Jump", [round]);
                self.land(round);
                self.emit("Leave", []);
            }
        }
    }

    fn layout(&mut self, layout: Layout, item: ExprId) {
        if layout == Layout::Offside {
            self.indented("Offside", item);
            return;
        }
        self.emit("Enter", []);
        let head = self.indented("Block", item);
        let first = self.first(&[item]);
        let exit = self.emit("Aligned", [first]);
        self.emit("Jump", [head]);
        self.land(exit);
        self.emit("Leave", []);
    }

    fn indented(&mut self, name: &'static str, item: ExprId) -> u32 {
        let first = self.part(item);
        let head = self.emit(name, [first]);
        self.expr(item, Position::Inner);
        self.emit("Dedent", []);
        self.land(head);
        head
    }

    fn precedence(&mut self, table: &Precedence) {
        let prefixes = table.levels.iter().filter(|level| level.fixity == Fixity::Prefix);
        let operands = prefixes.flat_map(|level| &level.operators).copied().chain([table.atom]);
        self.union(&operands.collect::<Vec<_>>(), Position::Inner);
        let head = self.ops.len() as u32;
        // One test spares an operand all the levels. It would make errors list a banned operator.
        let suffixes = table.levels.iter().filter(|level| level.fixity != Fixity::Prefix);
        let suffixes: Vec<_> = suffixes.flat_map(|level| &level.operators).copied().collect();
        let can_chain = table.levels.iter().all(|level| level.fixity != Fixity::None);
        let exit = can_chain.then(|| self.unless(&suffixes));
        for (number, level) in (0..).zip(&table.levels) {
            if level.fixity == Fixity::Prefix {
                continue;
            }
            let gate = self.emit("Level", [number]);
            let next = self.operators(&level.operators);
            if level.fixity == Fixity::None {
                self.emit("Ban", [gate]);
            }
            self.emit("Jump", [head]);
            self.land(gate);
            self.land(next);
        }
        exit.into_iter().for_each(|exit| self.land(exit));
    }

    /// Applies one of `operators` to the rule's value so far. Gives the jump for when none is next.
    fn operators(&mut self, operators: &[ExprId]) -> u32 {
        let none = self.unless(operators);
        let rule = &self.facts.grammar.rules[self.rules[self.current].id];
        if self.purpose == Purpose::Trees && rule.kind == RuleKind::Named {
            self.emit("Wrap", []);
        }
        self.union(operators, Position::Inner);
        none
    }
}
