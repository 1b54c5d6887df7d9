//! Random rules. Each part is told which symbols it had better not start with.

use cfe_core::{ActionKind, Case, Layout, Role, SymbolSet};
use fastrand::Rng;

use super::terminals::Terminals;
use super::{Sketch, chance, pick};
use crate::model::{Expr, Form, Input, Model, Rule, RuleMark, Template, Yields, sequence};

pub(super) struct Inventor<'a> {
    pub(super) rng: &'a mut Rng,
    model: &'a Model,
    terminals: &'a Terminals,
    /// The rule being invented. Those after it are finished.
    pub(super) rule: usize,
    sketches: Vec<Sketch>,
    /// The chances, in a hundred, of what a grammar has either often or not at all.
    pub(super) actions: u8,
    steering: u8,
    layout: u8,
    carelessness: u8,
}

pub(super) fn invent(rng: &mut Rng, model: &Model, terminals: &Terminals) -> Vec<Rule> {
    let count = pick(rng, &[1, 1, 2, 2, 3, 3, 4, 6]);
    let has_layout = model.input != Input::Tokens && !model.tokens.is_empty();
    let mut inventor = Inventor {
        actions: pick(rng, &[0, 30, 60, 60]),
        steering: pick(rng, &[0, 0, 0, 15]),
        layout: if has_layout { pick(rng, &[0, 0, 0, 20]) } else { 0 },
        carelessness: pick(rng, &[0, 0, 3, 15]),
        sketches: vec![Sketch::default(); count],
        rule: 0,
        rng,
        model,
        terminals,
    };
    let mut rules: Vec<Rule> = (0..count).rev().map(|index| inventor.rule(index)).collect();
    rules.reverse();
    for index in 0..count {
        let is_called = rules[..index].iter().any(|r| r.body.has(&|f| *f == Form::Call(index)));
        if index == 0 || chance(rng, if is_called { 10 } else { 85 }) {
            rules[index].marks.push(RuleMark::Public);
            let extras = [RuleMark::Tree, RuleMark::Stream];
            rules[index].marks.extend(extras.into_iter().filter(|_| chance(rng, 25)));
        }
    }
    rules
}

impl Inventor<'_> {
    pub(super) fn chance(&mut self, percent: u8) -> bool {
        chance(self.rng, percent)
    }

    pub(super) fn sketch(&self, expr: &Expr) -> Sketch {
        Sketch::of(expr, &self.sketches)
    }

    /// A rule that most often has no conflict that its sketch shows.
    fn rule(&mut self, index: usize) -> Rule {
        self.rule = index;
        loop {
            self.sketches[index] = Sketch::default();
            let rule = self.draft(index);
            // The second sketch knows the first, which shows conflicts through recursion.
            let is_sound = !self.sketch(&rule.body).has_conflict;
            let patience = if rule.marks.is_empty() { 92 - 2 * self.carelessness } else { 0 };
            if is_sound || !self.chance(patience) {
                return rule;
            }
        }
    }

    fn draft(&mut self, index: usize) -> Rule {
        let free = &SymbolSet::new();
        let (marks, body) = match self.rng.u8(..100) {
            0..14 => (vec![], self.precedence()),
            14..22 => (vec![RuleMark::Rewrite], self.unfactored(free, 2)),
            22..30 => (vec![RuleMark::Rewrite], self.left_recursion()),
            30..44 => {
                let callee = if self.chance(70) { index } else { self.rng.usize(..=index) };
                (vec![], self.recursion(Form::Call(callee), free, 2))
            }
            44..60 => (vec![], self.union(free, 2)),
            _ => (vec![], self.items(free, 2)),
        };
        self.sketches[index] = self.sketch(&body);
        let yields = match self.rng.u8(..100) {
            _ if !self.chance(self.actions + 25) => Yields::Nothing,
            0..15 if marks.is_empty() && body.form != Form::Precedence => Yields::Slice,
            _ => Yields::Made,
        };
        Rule { marks, yields, body }
    }

    pub(super) fn terminal(&mut self, avoid: &SymbolSet) -> Expr {
        let mut attempts = if self.chance(self.carelessness) { 1 } else { 40 };
        loop {
            let tokens = &self.model.tokens;
            let expr = if tokens.is_empty() {
                self.terminals.any_kind(self.rng)
            } else {
                let usable = (0..tokens.len()).filter(|&index| tokens[index].role != Role::Skip);
                Form::Token(pick(self.rng, &Vec::from_iter(usable))).alone()
            };
            attempts -= 1;
            if attempts == 0 || !self.sketch(&expr).first.intersects(avoid) {
                return expr;
            }
        }
    }

    fn leaf(&mut self, avoid: &SymbolSet) -> Expr {
        let callee = self.rng.usize(self.rule..self.sketches.len());
        if callee > self.rule && !self.sketches[callee].first.intersects(avoid) && self.chance(60) {
            return Form::Call(callee).alone();
        }
        let terminal = self.terminal(avoid);
        let spelled = match terminal.form {
            Form::Token(index) => &self.model.tokens[index].body.form,
            ref other => other,
        };
        let text = match spelled {
            Form::Text(text, Case::Sensitive) if !self.model.tokens.is_empty() => {
                Some(text.clone())
            }
            Form::Class(_, set) if self.model.tokens.is_empty() => set.only().map(|s| vec![s]),
            _ => None,
        };
        match text.map(|text| self.model.input.encode(&text).len()) {
            Some(length) if self.chance(self.steering) => Form::Extern(length).of([terminal]),
            _ => terminal,
        }
    }

    fn expr(&mut self, avoid: &SymbolSet, depth: u8) -> Expr {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(avoid) };
        if self.chance(self.layout) {
            let layout = pick(self.rng, &[Layout::Offside, Layout::Block]);
            let inner = self.items(avoid, depth);
            let inner = if self.chance(40) { self.with_suite(inner, avoid) } else { inner };
            return Form::Layout(layout).of([self.solid(inner, avoid)]);
        }
        if !self.model.has_contextual_tokens() && self.chance(self.steering / 2) {
            let (lead, count) = (self.terminal(avoid), self.rng.u32(..4));
            let counted = Form::Counted(count).of([self.round(&SymbolSet::new(), depth)]);
            return sequence([lead, self.labelled(counted)]);
        }
        match self.rng.u8(..100) {
            0..18 => self.leaf(avoid),
            18..28 => self.items(avoid, depth),
            28..42 => self.union(avoid, depth),
            42..50 => Form::Optional.of([self.nonempty(avoid, depth)]),
            50..62 => Form::Repeat(self.rng.u32(..2), None).of([self.round(avoid, depth)]),
            62..67 => {
                let min = self.rng.u32(..4);
                let max = pick(self.rng, &[None, Some(min.max(1)), Some(min + 1), Some(min + 3)]);
                Form::Repeat(min, max).of([self.round(avoid, depth)])
            }
            67..72 if self.model.input != Input::Tokens => {
                Form::Slice.of([self.expr(avoid, depth + 1)])
            }
            67..77 => {
                let form = pick(self.rng, &[Form::Optional, Form::Repeat(0, None)]);
                let inner = if self.chance(60) {
                    self.nonempty(avoid, depth)
                } else {
                    self.expr(avoid, depth + 1)
                };
                Form::Greedy.of([if self.sketch(&inner).null { inner } else { form.of([inner]) }])
            }
            77..84 => self.template(avoid, depth),
            84..89 => {
                let yields = pick(self.rng, &[Yields::Nothing, Yields::Made]);
                Form::Mu(yields).of([self.recursion(Form::Variable, avoid, depth)])
            }
            89..97 => {
                let callee = self.rng.usize(..=self.rule);
                self.bracketed(Form::Call(callee), avoid)
            }
            97..99 => Form::Union.of([self.terminal(avoid), Form::Eof.alone()]),
            _ => Form::Union.of([self.terminal(avoid), Form::Union.alone()]),
        }
    }

    /// `head`, a block, and an optional part such as `else`, which only a column can attach.
    fn with_suite(&mut self, head: Expr, avoid: &SymbolSet) -> Expr {
        let head = self.solid(head, avoid);
        let Sketch { first, clashes, .. } = self.sketch(&head);
        let item = self.terminal(&clashes);
        let tail = self.terminal(&first.union(&self.sketch(&item).first));
        self.dressed(vec![head, Form::Layout(Layout::Block).of([item]), Form::Optional.of([tail])])
    }

    /// `expr`, with a symbol before it if it could be empty.
    fn solid(&mut self, expr: Expr, avoid: &SymbolSet) -> Expr {
        if !self.sketch(&expr).null || self.chance(self.carelessness) {
            return expr;
        }
        let lead = self.terminal(avoid);
        self.dressed(vec![lead, expr])
    }

    pub(super) fn nonempty(&mut self, avoid: &SymbolSet, depth: u8) -> Expr {
        let expr = self.expr(avoid, depth);
        self.solid(expr, avoid)
    }

    /// An expression that can be repeated.
    fn round(&mut self, avoid: &SymbolSet, depth: u8) -> Expr {
        let item = self.nonempty(avoid, depth);
        let Sketch { first, clashes, .. } = self.sketch(&item);
        if !first.intersects(&clashes) || self.chance(self.carelessness * 3) {
            return item;
        }
        let close = self.terminal(&clashes);
        self.dressed(vec![item, close])
    }

    fn labelled(&mut self, expr: Expr) -> Expr {
        if self.chance(self.actions) { Form::Label.of([expr]) } else { expr }
    }

    /// A sequence of `parts`, with labels, locals, guards and an action.
    pub(super) fn dressed(&mut self, parts: Vec<Expr>) -> Expr {
        let mut items = Vec::new();
        for part in parts {
            items.push(self.labelled(part));
            items.extend(self.chance(self.actions / 10).then(|| Form::Let.alone()));
            items.extend(self.chance(self.steering / 2).then(|| Form::Guard.alone()));
        }
        if self.chance(self.actions / 15) {
            items.insert(0, Form::Let.alone());
        }
        let kind =
            if self.chance(self.steering) { ActionKind::Fallible } else { ActionKind::Plain };
        Form::Sequence(self.chance(self.actions).then_some(kind)).of(items)
    }

    fn items(&mut self, avoid: &SymbolSet, depth: u8) -> Expr {
        let mut parts = Vec::new();
        for _ in 0..self.rng.usize(1..4) {
            let before = self.sketch(&sequence(parts.clone()));
            let avoid = if before.null { before.clashes.union(avoid) } else { before.clashes };
            parts.push(self.expr(&avoid, depth));
        }
        self.dressed(parts)
    }

    /// A symbol that is not in `taken`, which it is added to, and perhaps more.
    pub(super) fn operator(&mut self, taken: &mut SymbolSet, depth: u8) -> Vec<Expr> {
        let lead = self.terminal(taken);
        *taken = taken.union(&self.sketch(&lead).first);
        let more = self.chance(30).then(|| self.expr(&SymbolSet::new(), depth));
        std::iter::once(lead).chain(more).collect()
    }

    /// `sides` and a few more alternatives.
    pub(super) fn widen(&mut self, mut sides: Vec<Expr>, avoid: &SymbolSet, depth: u8) -> Expr {
        for _ in 0..self.rng.usize(1..3) {
            let others = self.sketch(&Form::Union.of(sides.clone()));
            let avoid = others.first.union(avoid);
            let side = if self.chance(12) {
                self.dressed(Vec::new())
            } else {
                self.items(&avoid, depth.saturating_sub(1))
            };
            sides.push(if others.null { self.solid(side, &avoid) } else { side });
        }
        self.rng.shuffle(&mut sides);
        Form::Union.of(sides)
    }

    fn union(&mut self, avoid: &SymbolSet, depth: u8) -> Expr {
        let first = self.items(avoid, depth);
        self.widen(vec![first], avoid, depth)
    }

    fn template(&mut self, avoid: &SymbolSet, depth: u8) -> Expr {
        use Template::{Chain, Collect, Sep, Sep1, SepTrailing, Spanned, Tagged};
        let template = pick(self.rng, &[Sep, Sep1, SepTrailing, Spanned, Tagged, Chain, Collect]);
        let mut parts = vec![self.round(avoid, depth)];
        if let Sep | Sep1 | SepTrailing = template {
            let clashes = self.sketch(&parts[0]).clashes;
            parts.push(self.terminal(&clashes));
        }
        Form::Template(template).of(parts)
    }
}
