//! The syntax tree. It mirrors the text, and no name in it is resolved.

use cfe_core::{ActionKind, Case, Fixity, RustText, Span};

use crate::rust::Block;

#[derive(Debug, Default)]
pub(crate) struct File {
    pub(crate) docs: Vec<String>,
    /// The `#![…]` lines.
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) items: Vec<Item>,
}

#[derive(Debug)]
pub(crate) struct Item {
    pub(crate) docs: Vec<String>,
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) kind: ItemKind,
}

#[derive(Debug)]
pub(crate) enum ItemKind {
    Import(String, Span),
    Use(Vec<RustText>),
    Store(Name, RustText),
    Token(Token),
    Fragment(Name, Expr),
    Rule(Rule),
}

#[derive(Clone, Debug)]
pub(crate) struct Name {
    /// Without `r#`.
    pub(crate) text: String,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) struct Attribute {
    pub(crate) name: Name,
    /// Each word or number in the parentheses, with the type after its `=`.
    pub(crate) settings: Vec<(Name, Option<RustText>)>,
    pub(crate) span: Span,
}

/// A `token` or `skip` line.
#[derive(Debug)]
pub(crate) struct Token {
    pub(crate) keyword: TokenKeyword,
    pub(crate) name: Option<Name>,
    /// The text in `token "+" = …`.
    pub(crate) spelling: Option<Literal>,
    /// The name, the spelling or the word `skip`.
    pub(crate) span: Span,
    pub(crate) value: Option<RustText>,
    pub(crate) body: TokenBody,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenKeyword {
    Token,
    Skip,
}

#[derive(Debug)]
pub(crate) enum TokenBody {
    Pattern {
        pattern: Expr,
        then: Option<Box<Block>>,
    },
    /// `{ pattern }` or `{ pattern => value }`, which is read once the input is known to be tokens.
    External(Span),
}

/// A rule, a template or an `extern` rule.
#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) public: Option<Span>,
    pub(crate) name: Name,
    pub(crate) parameters: Vec<Parameter>,
    pub(crate) value: Option<RustText>,
    /// For an `extern` rule, what it starts with.
    pub(crate) body: Expr,
    /// The function of an `extern` rule.
    pub(crate) function: Option<Block>,
}

#[derive(Debug)]
pub(crate) struct Parameter {
    pub(crate) name: Name,
    /// A parameter without a type is a grammar.
    pub(crate) ty: Option<RustText>,
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub(crate) kind: ExprKind,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    /// `ε`. The word `eps` is a name.
    Empty,
    /// `⊥`
    Nothing,
    /// `_`
    Operand,
    Literal(Literal),
    Class(String),
    Reference(Name, Vec<Argument>),
    Optional(Box<Expr>),
    Repeat {
        item: Box<Expr>,
        min: u32,
        max: Option<u32>,
    },
    Counted(Box<Expr>, Block),
    Slice(Box<Expr>),
    Sequence(Sequence),
    Union(Vec<Expr>),
    Fixpoint {
        name: Name,
        value: Option<RustText>,
        body: Box<Expr>,
    },
    Precedence(Vec<Level>),
}

#[derive(Debug)]
pub(crate) struct Literal {
    pub(crate) quotes: Quotes,
    pub(crate) units: Vec<Unit>,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quotes {
    Single,
    Double(Case),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Unit {
    Char(char),
    /// `\x80` to `\xFF`.
    Byte(u8),
}

#[derive(Debug)]
pub(crate) enum Argument {
    Grammar(Expr),
    Value(Block),
}

#[derive(Debug)]
pub(crate) struct Sequence {
    pub(crate) elements: Vec<Element>,
    pub(crate) action: Option<(ActionKind, Block)>,
}

#[derive(Debug)]
pub(crate) enum Element {
    Step(Option<Binding>, Expr),
    Local(Binding, Block),
    Guard(Block, String),
}

#[derive(Debug)]
pub(crate) struct Binding {
    pub(crate) name: Name,
    pub(crate) mutable: bool,
}

#[derive(Debug)]
pub(crate) struct Level {
    /// An `atom` level has none.
    pub(crate) fixity: Option<Fixity>,
    pub(crate) keyword: Span,
    pub(crate) body: Expr,
}

impl Rule {
    /// Whether it has a grammar parameter, so that each use is a copy.
    pub(crate) fn is_template(&self) -> bool {
        self.parameters.iter().any(|parameter| parameter.ty.is_none())
    }
}

impl Item {
    /// The regular expression of a token, skip or fragment.
    pub(crate) fn pattern(&self) -> Option<&Expr> {
        match &self.kind {
            ItemKind::Fragment(_, pattern)
            | ItemKind::Token(Token { body: TokenBody::Pattern { pattern, .. }, .. }) => {
                Some(pattern)
            }
            _ => None,
        }
    }

    pub(crate) fn attribute(&self, name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.name.text == name)
    }
}

impl Argument {
    pub(crate) fn grammar(&self) -> Option<&Expr> {
        match self {
            Self::Grammar(expr) => Some(expr),
            Self::Value(_) => None,
        }
    }
}

impl Sequence {
    /// The index after its last step, where only guards and locals are left.
    pub(crate) fn steps_end(&self) -> usize {
        let is_step = |element: &Element| matches!(element, Element::Step(..));
        self.elements.iter().rposition(is_step).map_or(0, |last| last + 1)
    }

    pub(crate) fn steps(&self) -> impl Iterator<Item = (Option<&Binding>, &Expr)> {
        self.elements.iter().filter_map(|element| match element {
            Element::Step(label, expr) => Some((label.as_ref(), expr)),
            Element::Local(..) | Element::Guard(..) => None,
        })
    }

    /// The steps whose values it yields: its only one, else its labelled ones.
    pub(crate) fn value_steps(&self) -> Vec<&Expr> {
        let only = self.steps().count() == 1;
        let steps = self.steps().filter(|(label, _)| only || label.is_some());
        steps.filter(|_| self.action.is_none()).map(|(_, expr)| expr).collect()
    }
}

impl Expr {
    /// The sides of a union. Anything else is its own only side.
    pub(crate) fn alternatives(&self) -> &[Expr] {
        match &self.kind {
            ExprKind::Union(alternatives) => alternatives,
            _ => std::slice::from_ref(self),
        }
    }

    pub(crate) fn children(&self) -> Vec<&Expr> {
        match &self.kind {
            ExprKind::Empty
            | ExprKind::Nothing
            | ExprKind::Operand
            | ExprKind::Literal(_)
            | ExprKind::Class(_) => Vec::new(),
            ExprKind::Reference(_, arguments) => {
                arguments.iter().filter_map(Argument::grammar).collect()
            }
            ExprKind::Optional(inner)
            | ExprKind::Repeat { item: inner, .. }
            | ExprKind::Counted(inner, _)
            | ExprKind::Slice(inner)
            | ExprKind::Fixpoint { body: inner, .. } => vec![inner],
            ExprKind::Sequence(sequence) => sequence.steps().map(|(_, expr)| expr).collect(),
            ExprKind::Union(alternatives) => alternatives.iter().collect(),
            ExprKind::Precedence(levels) => levels.iter().map(|level| &level.body).collect(),
        }
    }

    /// This expression and every one inside it.
    pub(crate) fn walk(&self) -> impl Iterator<Item = &Expr> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.children().into_iter().rev());
            Some(next)
        })
    }

    /// The names that it and the expressions inside it refer to.
    pub(crate) fn references(&self) -> impl Iterator<Item = (&Name, &[Argument])> {
        self.walk().filter_map(|expr| match &expr.kind {
            ExprKind::Reference(name, arguments) => Some((name, &arguments[..])),
            _ => None,
        })
    }

    /// The Rust blocks that belong to this expression itself.
    pub(crate) fn blocks(&self) -> Vec<&Block> {
        match &self.kind {
            ExprKind::Counted(_, count) => vec![count],
            ExprKind::Reference(_, arguments) => (arguments.iter())
                .filter_map(|argument| match argument {
                    Argument::Value(block) => Some(block),
                    Argument::Grammar(_) => None,
                })
                .collect(),
            ExprKind::Sequence(sequence) => (sequence.elements.iter())
                .filter_map(|element| match element {
                    Element::Local(_, block) | Element::Guard(block, _) => Some(block),
                    Element::Step(..) => None,
                })
                .chain(sequence.action.iter().map(|(_, block)| block))
                .collect(),
            _ => Vec::new(),
        }
    }
}
