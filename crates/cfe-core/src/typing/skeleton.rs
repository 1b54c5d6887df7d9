//! A grammar reduced to the few forms that decide its language.
//!
//! Values, labels and Rust are gone, and operator tables and rewritten rules are plain sequences,
//! unions and repetitions. So each typing rule, and each explanation, is written once.

use crate::{
    ExprId, ExprKind, Fixity, Grammar, IdVec, Layout, Precedence, RuleId, SymbolSet, define_id,
};

define_id!(pub(crate) NodeId);

#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) form: Form,
    pub(crate) origin: Origin,
    pub(crate) rule: RuleId,
    pub(crate) parent: Option<NodeId>,
}

#[derive(Clone)]
pub(crate) enum Form {
    Symbols(SymbolSet),
    End,
    Sequence(Vec<NodeId>),
    Union(Vec<NodeId>),
    Repeat {
        item: NodeId,
        min: u32,
        max: Option<u32>,
    },
    Counted(NodeId),
    Call(RuleId),
    /// A trailing operand: a call whose end is settled by the levels of the table.
    Operand(RuleId),
    Greedy(NodeId),
    Layout(NodeId),
    Extern(NodeId),
}

/// What a node stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Written(ExprId),
    /// A choice or loop that this operator table or rewritten rule implies.
    Implied(ExprId),
    /// A part of `rule eof`, for a `pub` rule.
    Entry,
    /// A part of `rule*`, for a `#[stream]` rule.
    Stream,
}

/// How much of what settles a choice is taken into account.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reading {
    /// All of it, as the parser does.
    Exact,
    /// Not `greedy`, counts or layout, as the lexer does when it activates contextual tokens.
    Lexical,
}

#[derive(Clone)]
pub(crate) struct Skeleton {
    /// Children come before their parents.
    pub(crate) nodes: IdVec<NodeId, Node>,
    /// The nodes of each rule's body. The last is the root.
    pub(crate) bodies: IdVec<RuleId, Vec<NodeId>>,
}

impl Form {
    /// The nodes directly inside. Calls are not followed.
    pub(crate) fn children(&self) -> &[NodeId] {
        match self {
            Form::Symbols(_) | Form::End | Form::Call(_) | Form::Operand(_) => &[],
            Form::Sequence(nodes) | Form::Union(nodes) => nodes,
            Form::Repeat { item: inner, .. }
            | Form::Counted(inner)
            | Form::Greedy(inner)
            | Form::Layout(inner)
            | Form::Extern(inner) => std::slice::from_ref(inner),
        }
    }

    pub(crate) fn callee(&self) -> Option<RuleId> {
        match self {
            Form::Call(rule) | Form::Operand(rule) => Some(*rule),
            _ => None,
        }
    }

    fn star(item: NodeId) -> Form {
        Form::Repeat { item, min: 0, max: None }
    }
}

impl Skeleton {
    pub(crate) fn new(grammar: &Grammar, reading: Reading) -> Skeleton {
        let mut nodes = IdVec::default();
        let mut lowered = grammar.exprs.map(|_| None);
        let mut bodies = IdVec::default();
        for (id, rule) in grammar.rules.iter() {
            let mut lowering =
                Lowering { nodes: &mut nodes, lowered: &mut lowered, rule: id, added: Vec::new() };
            for expr in grammar.walk(rule.body).into_iter().rev() {
                let form = lowering.form(expr, &grammar.exprs[expr].kind, reading);
                lowering.lowered[expr] = Some(lowering.add(form, Origin::Written(expr)));
            }
            bodies.push(std::mem::take(&mut lowering.added));
            if let Some(entry) = rule.entry {
                let items = [Form::Call(id), Form::End].map(|f| lowering.add(f, Origin::Entry));
                lowering.add(Form::Sequence(items.to_vec()), Origin::Entry);
                if entry.stream.is_some() {
                    let item = lowering.add(Form::Call(id), Origin::Stream);
                    lowering.add(Form::star(item), Origin::Stream);
                }
            }
        }
        Skeleton { nodes, bodies }
    }

    pub(crate) fn body(&self, rule: RuleId) -> NodeId {
        *self.bodies[rule].last().expect("a rule has a body")
    }

    /// The rules that each rule calls.
    pub(crate) fn calls(&self) -> IdVec<RuleId, Vec<RuleId>> {
        let callee = |&node: &NodeId| self.nodes[node].form.callee();
        self.bodies.map(|body| body.iter().filter_map(callee).collect())
    }

    /// The nodes that call each rule.
    pub(crate) fn call_sites(&self) -> IdVec<RuleId, Vec<NodeId>> {
        let mut sites = self.bodies.map(|_| Vec::new());
        for (id, node) in self.nodes.iter() {
            if let Some(callee) = node.form.callee() {
                sites[callee].push(id);
            }
        }
        sites
    }

    /// The expression that `node` was made from.
    pub(crate) fn expr(&self, node: NodeId) -> Option<ExprId> {
        match self.nodes[node].origin {
            Origin::Written(expr) | Origin::Implied(expr) => Some(expr),
            Origin::Entry | Origin::Stream => None,
        }
    }
}

struct Lowering<'a> {
    nodes: &'a mut IdVec<NodeId, Node>,
    lowered: &'a mut IdVec<ExprId, Option<NodeId>>,
    rule: RuleId,
    added: Vec<NodeId>,
}

impl Lowering<'_> {
    fn add(&mut self, form: Form, origin: Origin) -> NodeId {
        let children = form.children().to_vec();
        let node = self.nodes.push(Node { form, origin, rule: self.rule, parent: None });
        children.into_iter().for_each(|child| self.nodes[child].parent = Some(node));
        self.added.push(node);
        node
    }

    fn node(&self, expr: ExprId) -> NodeId {
        self.lowered[expr].expect("children are lowered first")
    }

    fn form(&mut self, expr: ExprId, kind: &ExprKind, reading: Reading) -> Form {
        let inner: Vec<_> = kind.children().into_iter().map(|child| self.node(child)).collect();
        let lexical = reading == Reading::Lexical;
        match kind {
            ExprKind::Repeat { min, max: Some(2..), .. } if lexical => {
                Form::Repeat { item: inner[0], min: *min.min(&1), max: None }
            }
            ExprKind::Counted { .. } if lexical => Form::star(inner[0]),
            ExprKind::Layout(Layout::Block, _) if lexical => {
                Form::Repeat { item: inner[0], min: 1, max: None }
            }
            ExprKind::Greedy(_) | ExprKind::Layout(..) if lexical => Form::Sequence(inner),

            ExprKind::Symbols { set, .. } => Form::Symbols(set.clone()),
            ExprKind::End => Form::End,
            ExprKind::Sequence(_)
            | ExprKind::Slice(_)
            | ExprKind::Typed(..)
            | ExprKind::Factored { .. }
            | ExprKind::Held(_) => Form::Sequence(inner),
            ExprKind::Union(_) => Form::Union(inner),
            ExprKind::Optional(_) => Form::Repeat { item: inner[0], min: 0, max: Some(1) },
            &ExprKind::Repeat { min, max, .. } => Form::Repeat { item: inner[0], min, max },
            ExprKind::Counted { .. } => Form::Counted(inner[0]),
            ExprKind::Call(rule, _) => Form::Call(*rule),
            ExprKind::Operand { .. } => Form::Operand(self.rule),
            ExprKind::Greedy(_) => Form::Greedy(inner[0]),
            ExprKind::Layout(..) => Form::Layout(inner[0]),
            ExprKind::Extern { .. } => Form::Extern(inner[0]),
            ExprKind::Precedence(table) => self.table(expr, table),
            ExprKind::Fold { .. } => self.chain(expr, inner[0], inner[1]),
        }
    }

    /// `(atom | prefix operator) (infix or postfix operator)*`
    fn table(&mut self, expr: ExprId, table: &Precedence) -> Form {
        let (mut operands, mut operators) = (Vec::new(), Vec::new());
        for level in &table.levels {
            let side = if level.fixity == Fixity::Prefix { &mut operands } else { &mut operators };
            side.extend(level.operators.iter().map(|&operator| self.node(operator)));
        }
        operands.push(self.node(table.atom));
        let operand = self.add(Form::Union(operands), Origin::Implied(expr));
        let operator = self.add(Form::Union(operators), Origin::Implied(expr));
        self.chain(expr, operand, operator)
    }

    /// `seed step*`
    fn chain(&mut self, expr: ExprId, seed: NodeId, step: NodeId) -> Form {
        Form::Sequence(vec![seed, self.add(Form::star(step), Origin::Implied(expr))])
    }
}
