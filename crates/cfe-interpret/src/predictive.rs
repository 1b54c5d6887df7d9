//! The predictive parser: one symbol of lookahead, and the checker's types to decide with.

use cfe_core::{
    Checked, DEDENT, END_OF_INPUT, ExprId, ExprKind, Layout, RuleId, SymbolSet, TokenId,
};

use crate::context::{ContextId, Contexts};
use crate::layout::Margin;
use crate::lexer::{Cursor, Lexeme, Lexer};
use crate::outlook::Outlook;
use crate::step::Observer;
use crate::tree::Builder;
use crate::{Error, Found, Leaf, RustUse, Step, Tree};

/// Parses with a checked grammar. It runs no Rust. It goes on past the nesting limit, and says so
/// in [`Tree::too_deep`].
pub struct Parser<'g> {
    pub(crate) outlook: Outlook<'g>,
    pub(crate) lexer: Lexer<'g>,
    contexts: Contexts,
}

impl<'g> Parser<'g> {
    /// A parser for `checked`, unless it reads the user's own tokens.
    pub fn new(checked: &'g Checked) -> Result<Self, Error> {
        let lexer = Lexer::new(checked.grammar())?;
        Ok(Self { outlook: Outlook::of_checked(checked), lexer, contexts: Contexts::new() })
    }

    /// Parses all of `input` as `rule`.
    pub fn parse(&mut self, rule: RuleId, input: &[u8]) -> Result<Tree, Error> {
        let Self { outlook, lexer, contexts } = self;
        let cursor = Cursor::start(outlook.grammar, input);
        let tree = Builder::new(outlook, cursor.offset());
        let mut run = Run::over(outlook, lexer, contexts, cursor, rule, tree)?;
        if !run.next.is_end() {
            return Err(run.fail(Some(END_OF_INPUT)));
        }
        Ok(run.observer.finish(rule))
    }

    /// Parses as much of `input` as `rule` takes.
    pub fn parse_prefix(&mut self, rule: RuleId, input: &[u8]) -> Result<Prefix, Error> {
        let Self { outlook, lexer, contexts } = self;
        let cursor = Cursor::start(outlook.grammar, input);
        let run = Run::over(outlook, lexer, contexts, cursor, rule, Vec::new())?;
        Ok(Prefix { steps: run.observer, next: run.next.start })
    }
}

/// A parse of the start of an input.
#[derive(Clone, Debug)]
pub struct Prefix {
    /// Every expression that takes part.
    pub steps: Vec<Step>,
    /// The offset of the first symbol that was not taken.
    pub next: usize,
}

/// An expression that is being parsed.
#[derive(Clone, Copy)]
struct Frame {
    expr: ExprId,
    done: usize,
    /// The column of its first token.
    column: usize,
    margin: Margin,
    /// The contextual tokens that can follow it.
    after: ContextId,
}

struct Run<'p, 'g, O> {
    outlook: &'p Outlook<'g>,
    lexer: &'p mut Lexer<'g>,
    contexts: &'p mut Contexts,
    cursor: Cursor<'p>,
    next: Lexeme,
    stack: Vec<Frame>,
    /// The parts that could have started at `next` and did not.
    passed: Vec<ExprId>,
    /// The operators on the level of a `none` operator that ended just before `next`.
    banned: Vec<ExprId>,
    observer: O,
}

impl<'p, 'g, O: Observer> Run<'p, 'g, O> {
    /// The run that has parsed as much as `rule` takes.
    fn over(
        outlook: &'p Outlook<'g>,
        lexer: &'p mut Lexer<'g>,
        contexts: &'p mut Contexts,
        mut cursor: Cursor<'p>,
        rule: RuleId,
        observer: O,
    ) -> Result<Self, Error> {
        let body = outlook.grammar.rules[rule].body;
        let next = lexer.next(&mut cursor, &outlook.starts[body].first)?;
        let (stack, passed, banned) = Default::default();
        let mut run =
            Run { outlook, lexer, contexts, cursor, next, stack, passed, banned, observer };
        if outlook.starts[body].is_bottom() {
            return Err(run.fail(None));
        }
        run.enter(body, Margin::default(), Contexts::EMPTY)?;
        while let Some(&frame) = run.stack.last() {
            run.step(frame)?;
        }
        Ok(run)
    }

    /// Takes the next part of the innermost expression, or ends it.
    fn step(&mut self, frame: Frame) -> Result<(), Error> {
        let outlook = self.outlook;
        let shape = &outlook.shapes[frame.expr];
        let moves = shape.moves(frame.done);
        if let ([only], false) = (moves.parts, moves.may_end) {
            return self.descend(*only);
        }
        if !moves.parts.is_empty() && self.is_next_contextual() {
            let active = self.contexts.ahead(outlook, frame.expr, frame.done, frame.after);
            self.reconsider(&self.contexts.sets[active].clone())?;
        }
        let is_block =
            matches!(outlook.grammar.exprs[frame.expr].kind, ExprKind::Layout(Layout::Block, _));
        let is_aligned = !is_block || self.next.column == frame.column;
        let symbol = frame.margin.see(&self.next).filter(|_| is_aligned);
        let mut open = moves.parts.iter().copied().filter(|part| !self.banned.contains(part));
        if let Some(part) = open.clone().find(|&part| outlook.takes(part, symbol)) {
            // `eof` consumes nothing, so the other parts could still have come.
            self.passed.extend(open.filter(|_| self.next.is_end()));
            return self.descend(part);
        }
        self.passed.extend(open.clone());
        if moves.may_end {
            return self.leave();
        }
        match open.find(|&part| outlook.starts[part].null) {
            Some(part) => self.descend(part),
            None => Err(self.fail(None)),
        }
    }

    fn is_next_contextual(&self) -> bool {
        self.next.symbol.is_some_and(|symbol| self.outlook.contextual.contains(symbol))
    }

    /// Reads the next token again if a count, a column or a ban has made it inactive.
    fn reconsider(&mut self, active: &SymbolSet) -> Result<(), Error> {
        if self.next.symbol.is_some_and(|symbol| !active.contains(symbol)) {
            self.next = self.lexer.again(&mut self.cursor, self.next, active)?;
        }
        Ok(())
    }

    /// Begins `part` of the innermost expression.
    fn descend(&mut self, part: ExprId) -> Result<(), Error> {
        let parent = self.stack.last_mut().expect("a part has a parent");
        parent.done = self.outlook.shapes[parent.expr].advance(parent.done);
        let margin = match self.outlook.grammar.exprs[parent.expr].kind {
            ExprKind::Layout(layout, _) => parent.margin.inside(layout, &self.next),
            _ => parent.margin,
        };
        let after = self.contexts.ahead(self.outlook, parent.expr, parent.done, parent.after);
        self.enter(part, margin, after)
    }

    fn enter(&mut self, expr: ExprId, margin: Margin, after: ContextId) -> Result<(), Error> {
        let grammar = self.outlook.grammar;
        let kind = &grammar.exprs[expr].kind;
        if matches!(kind, ExprKind::Symbols { .. }) && self.is_next_contextual() {
            self.reconsider(&self.outlook.starts[expr].first)?;
        }
        let symbol = margin.see(&self.next);
        self.stack.push(Frame { expr, done: 0, column: self.next.column, margin, after });
        if matches!(kind, ExprKind::Symbols { .. } | ExprKind::End | ExprKind::Extern { .. })
            && !self.outlook.takes(expr, symbol)
        {
            self.passed.push(expr);
            return Err(self.fail(None));
        }
        if let Some(code) = RustUse::steering(&grammar.exprs[expr], Some(self.next.start)) {
            return Err(Error::NeedsRust(code));
        }
        self.observer.observe(Step::Enter(expr));
        if let ExprKind::Symbols { .. } = kind {
            let token = symbol.filter(|_| grammar.lexicon.is_some()).map(TokenId::from_symbol);
            let span = self.next.start..self.next.end;
            self.observer.observe(Step::Leaf(Leaf { token, span, expr }));
            self.passed.clear();
            self.banned.clear();
            self.next = self.lexer.next(&mut self.cursor, &self.contexts.sets[after])?;
        }
        Ok(())
    }

    fn leave(&mut self) -> Result<(), Error> {
        let frame = self.stack.pop().expect("only what has begun can end");
        self.observer.observe(Step::Exit);
        let rivals = &self.outlook.shapes[frame.expr].rivals;
        if rivals.first().is_some_and(|operator| !self.banned.contains(operator)) {
            self.banned.extend(rivals);
        }
        let parent = self.stack.last().map(|parent| &self.outlook.grammar.exprs[parent.expr].kind);
        if matches!(parent, Some(ExprKind::Layout(..))) && !frame.margin.ends_at(&self.next) {
            return Err(self.fail(Some(DEDENT)));
        }
        Ok(())
    }

    /// The error at `next`, where `also` would have done as well as the parts that were passed.
    fn fail(&mut self, also: Option<&str>) -> Error {
        let mut expected = self.outlook.describe(self.passed.clone());
        expected.extend(also.map(str::to_owned));
        let is_offside = self.stack.last().is_some_and(|frame| frame.margin.hides(&self.next));
        let found = if is_offside { Some(Found::Offside) } else { self.misplaced() };
        Error::syntax(&self.next, expected, found)
    }

    /// The expected token that the text at `next` can be read as, which layout has ruled out.
    fn misplaced(&mut self) -> Option<Found> {
        let first = self.outlook.first_of(&self.passed);
        let symbol = [&first, &SymbolSet::new()].into_iter().find_map(|active| {
            let reading = self.lexer.again(&mut self.cursor, self.next, active).ok()?;
            reading.symbol.filter(|&symbol| first.contains(symbol))
        })?;
        self.outlook.misplaced(symbol)
    }
}
