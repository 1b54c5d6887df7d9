//! Parse trees. They are flat, so that no depth can overflow the stack.

use std::collections::BTreeMap;
use std::ops::Range;

use cfe_core::{ActionKind, ExprId, ExprKind, IdVec, Item, RuleId, RuleKind, Span};

use crate::nesting::SelfNesting;
use crate::outlook::Outlook;
use crate::step::Observer;
use crate::{Leaf, Nesting, RustKind, RustUse, Step};

/// One step of a walk over a tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A declared rule begins. Its span has no skipped text at either end.
    Enter(RuleId, Range<usize>),
    /// A symbol.
    Leaf(Leaf),
    /// The innermost rule ends.
    Exit,
}

/// A parse, with the rules as they were written: each operator and each left recursion is a node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    /// The nodes, parents first.
    pub events: Vec<Event>,
    /// The guards and fallible actions that were passed without being run, in source order.
    pub unchecked: Vec<RustUse>,
    /// The deepest nesting, if it is sure to pass the limit of a generated parser.
    pub too_deep: Option<Nesting>,
}

/// An expression that has begun.
struct Open {
    expr: ExprId,
    /// The numbers of events and of leaves before it.
    mark: (usize, usize),
    has_parts: bool,
}

/// Builds a tree from the expressions of a parse, as they begin and end.
pub(crate) struct Builder<'o> {
    outlook: &'o Outlook<'o>,
    open: Vec<Open>,
    /// Leaves and exits.
    events: Vec<Event>,
    /// Each entry with the event that it goes before. A node's start is known only at its end,
    /// since an operator wraps what came before it.
    entries: Vec<(usize, Event)>,
    leaf_starts: Vec<usize>,
    end: usize,
    unchecked: BTreeMap<Span, RustUse>,
    nesting: IdVec<RuleId, SelfNesting>,
}

impl Observer for Builder<'_> {
    fn observe(&mut self, step: Step) {
        match step {
            Step::Enter(expr) => self.enter(expr),
            Step::Leaf(leaf) => self.leaf(leaf),
            Step::Exit => self.exit(),
        }
    }
}

impl<'o> Builder<'o> {
    /// A builder for a parse that begins at `offset`.
    pub(crate) fn new(outlook: &'o Outlook<'o>, offset: usize) -> Self {
        Self {
            outlook,
            open: Vec::new(),
            events: Vec::new(),
            entries: Vec::new(),
            leaf_starts: Vec::new(),
            end: offset,
            unchecked: BTreeMap::new(),
            nesting: outlook.grammar.rules.map(|_| SelfNesting::default()),
        }
    }

    fn enter(&mut self, expr: ExprId) {
        let exprs = &self.outlook.grammar.exprs;
        if let Some(parent) = self.open.last_mut()
            && std::mem::replace(&mut parent.has_parts, true)
            && let ExprKind::Fold { .. } | ExprKind::Precedence(_) | ExprKind::Operand { .. } =
                exprs[parent.expr].kind
        {
            let (left_operand, mark) = (self.outlook.shapes[parent.expr].rule, parent.mark);
            self.close(left_operand, mark);
        }
        if let Some(rule) = self.rule_of_body(expr) {
            self.nesting[rule].enter();
        }
        let mark = (self.events.len(), self.leaf_starts.len());
        self.open.push(Open { expr, mark, has_parts: false });
    }

    fn leaf(&mut self, leaf: Leaf) {
        self.leaf_starts.push(leaf.span.start);
        self.end = leaf.span.end;
        self.events.push(Event::Leaf(leaf));
    }

    fn exit(&mut self) {
        let Open { expr, mark, .. } = self.open.pop().expect("only what has begun can end");
        if let Some(rule) = self.rule_of_body(expr) {
            let span = self.span_from(mark.1);
            self.nesting[rule].leave(span);
        }
        match &self.outlook.grammar.exprs[expr].kind {
            ExprKind::Call(rule, _) => self.close(Some(*rule), mark),
            ExprKind::Operand { .. } => self.close(self.outlook.shapes[expr].rule, mark),
            ExprKind::Sequence(sequence) => {
                let guards = sequence.items.iter().filter_map(|item| match item {
                    Item::Guard(code, _) => Some((RustKind::Guard, code.span)),
                    _ => None,
                });
                let action = sequence.action.iter().filter(|a| a.kind == ActionKind::Fallible);
                let action = action.map(|action| (RustKind::FallibleAction, action.code.span));
                for (kind, span) in guards.chain(action) {
                    let offset = Some(self.span_from(mark.1).start);
                    self.unchecked.entry(span).or_insert(RustUse { span, kind, offset });
                }
            }
            _ => {}
        }
    }

    fn rule_of_body(&self, expr: ExprId) -> Option<RuleId> {
        self.outlook.shapes[expr].rule.filter(|&rule| self.outlook.grammar.rules[rule].body == expr)
    }

    fn span_from(&self, leaf: usize) -> Range<usize> {
        self.leaf_starts.get(leaf).map_or(self.end, |&start| start)..self.end
    }

    /// Makes a node of everything since `mark`, if `rule` was declared.
    fn close(&mut self, rule: Option<RuleId>, (event, leaf): (usize, usize)) {
        let rules = &self.outlook.grammar.rules;
        if let Some(rule) = rule.filter(|&rule| rules[rule].kind == RuleKind::Named) {
            self.entries.push((event, Event::Enter(rule, self.span_from(leaf))));
            self.events.push(Event::Exit);
        }
    }

    /// The tree of a parse of the body of `root`.
    pub(crate) fn finish(mut self, root: RuleId) -> Tree {
        self.close(Some(root), (0, 0));
        // Of the nodes that start together, the last to end is the outermost.
        self.entries.reverse();
        self.entries.sort_by_key(|(before, _)| *before);
        let mut events = Vec::with_capacity(self.events.len() + self.entries.len());
        let mut entries = self.entries.into_iter().peekable();
        for (index, event) in self.events.into_iter().enumerate() {
            while let Some((_, entry)) = entries.next_if(|(before, _)| *before == index) {
                events.push(entry);
            }
            events.push(event);
        }
        let nestings = self.nesting.iter().map(|(rule, own)| own.deepest(rule));
        let limit = self.outlook.grammar.max_depth as usize;
        Tree {
            events,
            unchecked: self.unchecked.into_values().collect(),
            too_deep: nestings.filter(|n| n.depth > limit).max_by_key(|nesting| nesting.depth),
        }
    }
}
