//! The predictive parser: one symbol of lookahead, and the checker's types to decide with.

use std::collections::HashMap;

use cfe_core::{
    Checked, DEDENT, END_OF_INPUT, ExprId, ExprKind, IdVec, Layout, RuleId, SymbolSet, TokenId,
    define_id,
};

use crate::layout::Margin;
use crate::lexer::{Cursor, Lexeme, Lexer};
use crate::outlook::Outlook;
use crate::tree::Builder;
use crate::{Error, Leaf, RustUse, SyntaxError, Tree};

/// Parses with a checked grammar. It runs no Rust, and has no limit on nesting.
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
        let run = self.run(rule, input)?;
        if !run.next.is_end() {
            return Err(run.fail(Some(END_OF_INPUT)));
        }
        Ok(run.tree.finish(rule))
    }

    /// Parses as much of `input` as `rule` takes.
    pub fn parse_prefix(&mut self, rule: RuleId, input: &[u8]) -> Result<Tree, Error> {
        Ok(self.run(rule, input)?.tree.finish(rule))
    }

    fn run<'p>(&'p mut self, rule: RuleId, input: &'p [u8]) -> Result<Run<'p, 'g>, Error> {
        let Self { outlook, lexer, contexts } = self;
        let body = outlook.grammar.rules[rule].body;
        let mut cursor = Cursor::start(outlook.grammar, input);
        let tree = Builder::new(outlook, cursor.offset());
        let next = lexer.next(&mut cursor, &outlook.starts[body].first)?;
        let (stack, passed, banned) = Default::default();
        let mut run = Run { outlook, lexer, contexts, cursor, next, stack, passed, banned, tree };
        if outlook.starts[body].is_bottom() {
            return Err(run.fail(None));
        }
        run.enter(body, Margin::default(), Contexts::EMPTY)?;
        while let Some(&frame) = run.stack.last() {
            run.step(frame)?;
        }
        Ok(run)
    }
}

define_id!(ContextId);

/// Sets of contextual tokens. Each frame keeps the one for what follows it, so that no token has
/// to look down the whole stack.
struct Contexts {
    sets: IdVec<ContextId, SymbolSet>,
    by_set: HashMap<SymbolSet, ContextId>,
    known: HashMap<(ExprId, usize, ContextId), ContextId>,
}

impl Contexts {
    const EMPTY: ContextId = ContextId(0);

    fn new() -> Self {
        let sets = IdVec::from_iter([SymbolSet::new()]);
        let by_set = HashMap::from([(SymbolSet::new(), Self::EMPTY)]);
        Self { sets, by_set, known: HashMap::new() }
    }

    /// The contextual tokens that can start the rest of the parse from `frame` on.
    fn ahead(&mut self, outlook: &Outlook<'_>, frame: &Frame) -> ContextId {
        if outlook.contextual.is_empty() {
            return Self::EMPTY;
        }
        *self.known.entry((frame.expr, frame.done, frame.after)).or_insert_with(|| {
            let rest = outlook.contextual_ahead(frame.expr, frame.done);
            let set =
                if rest.null { rest.first.union(&self.sets[frame.after]) } else { rest.first };
            *self.by_set.entry(set.clone()).or_insert_with(|| self.sets.push(set))
        })
    }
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

struct Run<'p, 'g> {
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
    tree: Builder<'p>,
}

impl Run<'_, '_> {
    /// Takes the next part of the innermost expression, or ends it.
    fn step(&mut self, frame: Frame) -> Result<(), Error> {
        let outlook = self.outlook;
        let shape = &outlook.shapes[frame.expr];
        let moves = shape.moves(frame.done);
        if let ([only], false) = (moves.parts, moves.may_end) {
            return self.descend(*only);
        }
        let is_block =
            matches!(outlook.grammar.exprs[frame.expr].kind, ExprKind::Layout(Layout::Block, _));
        let is_aligned = !is_block || self.next.column == frame.column;
        let symbol = frame.margin.see(&self.next).filter(|_| is_aligned);
        let mut open = moves.parts.iter().copied().filter(|part| !self.banned.contains(part));
        if let Some(part) = open.clone().find(|&part| outlook.takes(part, symbol)) {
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

    /// Begins `part` of the innermost expression.
    fn descend(&mut self, part: ExprId) -> Result<(), Error> {
        let parent = self.stack.last_mut().expect("a part has a parent");
        parent.done = self.outlook.shapes[parent.expr].advance(parent.done);
        let margin = match self.outlook.grammar.exprs[parent.expr].kind {
            ExprKind::Layout(layout, _) => parent.margin.inside(layout, &self.next),
            _ => parent.margin,
        };
        let after = self.contexts.ahead(self.outlook, parent);
        self.enter(part, margin, after)
    }

    fn enter(&mut self, expr: ExprId, margin: Margin, after: ContextId) -> Result<(), Error> {
        let grammar = self.outlook.grammar;
        let kind = &grammar.exprs[expr].kind;
        let symbol = margin.see(&self.next);
        if matches!(kind, ExprKind::Symbols { .. } | ExprKind::End | ExprKind::Extern { .. })
            && !self.outlook.takes(expr, symbol)
        {
            self.passed.push(expr);
            return Err(self.fail(None));
        }
        if let Some(code) = RustUse::steering(&grammar.exprs[expr], Some(self.next.start)) {
            return Err(Error::NeedsRust(code));
        }
        self.tree.enter(expr);
        self.stack.push(Frame { expr, done: 0, column: self.next.column, margin, after });
        if let ExprKind::Symbols { .. } = kind {
            let token = symbol.filter(|_| grammar.lexicon.is_some()).map(TokenId::from_symbol);
            self.tree.leaf(Leaf { token, span: self.next.start..self.next.end, expr });
            self.passed.clear();
            self.banned.clear();
            self.next = self.lexer.next(&mut self.cursor, &self.contexts.sets[after])?;
        }
        Ok(())
    }

    fn leave(&mut self) -> Result<(), Error> {
        let frame = self.stack.pop().expect("only what has begun can end");
        self.tree.exit();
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
    fn fail(&self, also: Option<&str>) -> Error {
        let mut expected = self.outlook.describe(self.passed.clone());
        expected.extend(also.map(str::to_owned));
        let span = self.next.start..self.next.end;
        Error::Syntax(SyntaxError { span, expected: expected.into_iter().collect() })
    }
}
