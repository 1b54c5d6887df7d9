//! Every way to parse an input at once, by Earley's method. It needs no types, so it serves
//! ambiguous and left-recursive grammars.

use std::collections::{BTreeSet, HashMap, HashSet};

use cfe_core::{DEDENT, END_OF_INPUT, ExprId, ExprKind, Id, IdVec, Layout, SymbolSet, define_id};

use crate::layout::Margin;
use crate::lexer::{Cursor, Lexeme, Lexer};
use crate::outlook::{Counts, Outlook};
use crate::sets::{SetId, Sets};
use crate::{Error, RustUse};

/// The bound on links made and goals searched, which bounds time and memory.
const MAX_STEPS: usize = 4_000_000;

define_id!(
    /// A [`Goal`].
    pub(crate) GoalId
);

define_id!(
    /// An [`Item`].
    pub(crate) ItemId
);

/// An expression that is wanted at one place.
pub(crate) struct Goal {
    pub(crate) expr: ExprId,
    /// The symbol at that place.
    pub(crate) first: Lexeme,
    margin: Margin,
    /// The items that go on once it ends.
    waiting: Vec<ItemId>,
    /// The ways in which it has ended without consuming.
    empty: Vec<(ItemId, Trail)>,
}

/// What has happened since the last symbol that bears on the next one.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Trail {
    /// Some part could have taken the next symbol and did not, which `greedy` forbids. Only this
    /// shows a passed `eof`, which is never scanned.
    declined: bool,
    /// The operators on the levels of the `none` operators that have ended.
    banned: SetId,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Progress {
    pub(crate) goal: GoalId,
    done: usize,
    trail: Trail,
}

/// A goal that has got some way, at one place.
pub(crate) struct Item {
    pub(crate) progress: Progress,
    /// Each way to get here: the item before the last part, and that part's last item. Following
    /// first links always ends.
    pub(crate) links: Vec<(ItemId, ItemId)>,
}

pub(crate) struct Chart<'o> {
    outlook: &'o Outlook<'o>,
    pub(crate) goals: IdVec<GoalId, Goal>,
    pub(crate) items: IdVec<ItemId, Item>,
    /// The items that finish the root goal at `next`.
    pub(crate) finished: Vec<ItemId>,
    /// Where the parse could go on in several ways, if that is wanted.
    pub(crate) forks: Option<Vec<usize>>,
    steps: usize,
    bans: Sets<ExprId>,
    next: Lexeme,
    here: Place,
}

/// What is known only at the current place.
#[derive(Default)]
struct Place {
    goals: HashMap<(ExprId, Margin), GoalId>,
    items: HashMap<Progress, ItemId>,
    /// The goals that are the next symbol.
    scanned: Vec<GoalId>,
    /// The parts that may start here.
    wanted: Vec<ExprId>,
    needs_dedent: bool,
    /// The last items of `greedy` goals, which end only if nothing inside them can go on.
    greedy_ends: BTreeSet<(GoalId, ItemId)>,
}

const ROOT: GoalId = GoalId(0);

impl<'o> Chart<'o> {
    pub(crate) fn new(outlook: &'o Outlook<'o>) -> Self {
        let (goals, items, finished, bans, next, here) = Default::default();
        Self { outlook, goals, items, finished, forks: None, steps: 0, bans, next, here }
    }

    /// Parses all of the input as `root`.
    pub(crate) fn fill(
        &mut self,
        lexer: &mut Lexer<'_>,
        root: ExprId,
        mut cursor: Cursor<'_>,
    ) -> Result<(), Error> {
        self.next = lexer.next(&mut cursor, &self.outlook.starts[root].first)?;
        self.here.wanted.push(root);
        if self.can_start(root, Margin::default()) {
            self.predict(root, Margin::default())?;
        }
        let mut first_here = ItemId::from_index(0);
        loop {
            self.process_from(first_here)?;
            if self.forks.is_some() && self.is_fork(first_here) {
                self.forks.get_or_insert_default().push(self.next.start);
            }
            if self.next.is_end() && !self.finished.is_empty() {
                return Ok(());
            }
            if self.here.scanned.is_empty() {
                return Err(self.syntax_error());
            }
            let scanned = std::mem::take(&mut self.here).scanned;
            self.finished.clear();
            first_here = ItemId::from_index(self.items.len());
            self.next =
                lexer.next(&mut cursor, &self.contextual_after(&scanned, Counts::Ignored))?;
            if self.next.symbol.is_some_and(|symbol| self.outlook.contextual.contains(symbol)) {
                let active = self.contextual_after(&scanned, Counts::Heeded);
                self.next = lexer.again(&mut cursor, self.next, &active)?;
            }
            for goal in scanned {
                self.item(Progress { goal, done: 0, trail: Trail::default() });
            }
        }
    }

    /// Processes the items from `first` on, and all that they lead to at this place.
    fn process_from(&mut self, first: ItemId) -> Result<(), Error> {
        let mut processed = first.index();
        loop {
            while processed < self.items.len() {
                self.process(ItemId::from_index(processed))?;
                processed += 1;
            }
            // The innermost comes first: once it has ended, an outer one may go on.
            let Some((goal, last)) = self.here.greedy_ends.pop_last() else { return Ok(()) };
            if !self.can_go_on(goal)? {
                self.complete(last, self.items[last].progress.trail)?;
            }
        }
    }

    /// Whether several paths lead from the last symbol to the next.
    fn is_fork(&self, first_here: ItemId) -> bool {
        let mut items = if self.next.is_end() { self.finished.clone() } else { Vec::new() };
        if items.len() + self.here.scanned.len() > 1 {
            return true;
        }
        let mut goal = self.here.scanned.first().copied();
        while let Some(id) = goal.filter(|&id| self.goals[id].first.start == self.next.start) {
            let waiting = &self.goals[id].waiting;
            if waiting.len() + usize::from(id == ROOT) > 1 {
                return true;
            }
            items.extend(waiting);
            goal = waiting.first().map(|&item| self.items[item].progress.goal);
        }
        while let Some(item) = items.pop() {
            match self.items[item].links[..] {
                _ if item < first_here => {}
                [] => {}
                [(before, last)] => items.extend([before, last]),
                _ => return true,
            }
        }
        false
    }

    /// Whether some parse takes the next symbol inside `goal`.
    fn can_go_on(&mut self, goal: GoalId) -> Result<bool, Error> {
        let start = self.goals[goal].first.start;
        let mut pending = self.here.scanned.clone();
        let mut seen = HashSet::new();
        while let Some(part) = pending.pop().filter(|_| !seen.contains(&goal)) {
            let outer = self.goals[part].waiting.iter().map(|&item| self.items[item].progress.goal);
            pending
                .extend(outer.filter(|&id| self.goals[id].first.start >= start && seen.insert(id)));
        }
        self.spend(seen.len())?;
        Ok(seen.contains(&goal))
    }

    fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.steps += steps;
        if self.steps > MAX_STEPS { Err(Error::TooLarge) } else { Ok(()) }
    }

    fn can_start(&self, expr: ExprId, margin: Margin) -> bool {
        self.outlook.starts[expr].null || self.outlook.takes(expr, margin.see(&self.next))
    }

    fn item(&mut self, progress: Progress) -> ItemId {
        let new = || self.items.push(Item { progress, links: Vec::new() });
        *self.here.items.entry(progress).or_insert_with(new)
    }

    /// The goal for an expression that can start here.
    fn predict(&mut self, expr: ExprId, margin: Margin) -> Result<GoalId, Error> {
        if let Some(&goal) = self.here.goals.get(&(expr, margin)) {
            return Ok(goal);
        }
        let written = &self.outlook.grammar.exprs[expr];
        if let Some(code) = RustUse::steering(written, Some(self.next.start)) {
            return Err(Error::NeedsRust(code));
        }
        let (waiting, empty) = Default::default();
        let goal = self.goals.push(Goal { expr, first: self.next, margin, waiting, empty });
        self.here.goals.insert((expr, margin), goal);
        if let ExprKind::Symbols { .. } = written.kind {
            self.here.scanned.push(goal);
        } else {
            self.item(Progress { goal, done: 0, trail: Trail::default() });
        }
        Ok(goal)
    }

    /// The parts that `progress` may go on with here.
    fn open_parts(&self, progress: Progress) -> Vec<ExprId> {
        let banned = &self.bans[progress.trail.banned];
        let moves = self.outlook.shapes[self.goals[progress.goal].expr].moves(progress.done);
        moves.parts.iter().copied().filter(|part| !banned.contains(part)).collect()
    }

    /// Predicts each part that an item can go on with, and ends its goal if it may.
    fn process(&mut self, item: ItemId) -> Result<(), Error> {
        let progress = self.items[item].progress;
        let Goal { expr, margin, first, .. } = self.goals[progress.goal];
        let kind = &self.outlook.grammar.exprs[expr].kind;
        let mut parts = self.open_parts(progress);
        self.here.wanted.extend(&parts);
        let is_block = matches!(kind, ExprKind::Layout(Layout::Block, _));
        parts.retain(|&part| {
            self.can_start(part, margin) && (!is_block || self.next.column == first.column)
        });
        let inner_margin = match kind {
            ExprKind::Layout(layout, _) => margin.inside(*layout, &self.next),
            _ => margin,
        };
        for &part in &parts {
            let goal = self.predict(part, inner_margin)?;
            self.goals[goal].waiting.push(item);
            for (last, trail) in self.goals[goal].empty.clone() {
                self.advance(item, last, trail)?;
            }
        }
        let can_go_on = parts.iter().any(|&part| self.outlook.takes(part, margin.see(&self.next)));
        let is_forced = match kind {
            ExprKind::Greedy(_) => progress.trail.declined,
            ExprKind::Operand { .. } => can_go_on,
            _ => is_block && can_go_on,
        };
        if is_forced || !self.outlook.shapes[expr].moves(progress.done).may_end {
            return Ok(());
        }
        if let ExprKind::Greedy(_) = kind {
            self.here.greedy_ends.insert((progress.goal, item));
            return Ok(());
        }
        self.complete(
            item,
            Trail { declined: progress.trail.declined || can_go_on, ..progress.trail },
        )
    }

    /// Ends the goal of `last`, and moves on every item that waits for it.
    fn complete(&mut self, last: ItemId, mut trail: Trail) -> Result<(), Error> {
        let id = self.items[last].progress.goal;
        let goal = &mut self.goals[id];
        let rivals = &self.outlook.shapes[goal.expr].rivals;
        trail.banned = self.bans.with(trail.banned, rivals);
        if goal.first.start == self.next.start {
            goal.empty.push((last, trail));
        }
        if id == ROOT {
            self.finished.push(last);
        }
        goal.waiting.clone().into_iter().try_for_each(|before| self.advance(before, last, trail))
    }

    /// Moves `before` over the part that `last` has ended.
    fn advance(&mut self, before: ItemId, last: ItemId, mut trail: Trail) -> Result<(), Error> {
        let progress = self.items[before].progress;
        let goal = &self.goals[progress.goal];
        let part = &self.goals[self.items[last].progress.goal];
        if let ExprKind::Layout(..) = self.outlook.grammar.exprs[goal.expr].kind
            && !part.margin.ends_at(&self.next)
        {
            self.here.needs_dedent = true;
            return Ok(());
        }
        if part.first.start == self.next.start {
            let symbol = goal.margin.see(&self.next);
            let mut others = self.open_parts(progress).into_iter().filter(|&p| p != part.expr);
            trail.declined |= progress.trail.declined;
            trail.declined |= others.any(|other| self.outlook.takes(other, symbol));
            trail.banned = self.bans.union(trail.banned, progress.trail.banned);
        }
        let done = self.outlook.shapes[goal.expr].advance(progress.done);
        let item = self.item(Progress { goal: progress.goal, done, trail });
        self.items[item].links.push((before, last));
        self.spend(1)
    }

    /// The contextual tokens that some parse can accept after the goals `ended`.
    fn contextual_after(&self, ended: &[GoalId], counts: Counts) -> SymbolSet {
        let mut active = SymbolSet::new();
        let mut pending = if self.outlook.contextual.is_empty() { &[] } else { ended }.to_vec();
        let mut seen = HashSet::new();
        while let Some(part) = pending.pop() {
            for &item in &self.goals[part].waiting {
                let Progress { goal, done, .. } = self.items[item].progress;
                let expr = self.goals[goal].expr;
                let done = self.outlook.shapes[expr].advance(done);
                let rest = self.outlook.contextual_ahead(expr, done, counts);
                active = active.union(&rest.first);
                if rest.null && seen.insert(goal) {
                    pending.push(goal);
                }
            }
        }
        active
    }

    fn syntax_error(&self) -> Error {
        let mut expected: BTreeSet<_> = self.outlook.describe(self.here.wanted.clone());
        expected.extend(self.here.needs_dedent.then(|| DEDENT.to_owned()));
        expected.extend(self.finished.first().map(|_| END_OF_INPUT.to_owned()));
        let is_wanted = self.here.wanted.iter().any(|&p| self.outlook.takes(p, self.next.symbol));
        let misplaced = self.next.symbol.filter(|_| is_wanted);
        Error::syntax(&self.next, expected, misplaced.and_then(|s| self.outlook.misplaced(s)))
    }
}
