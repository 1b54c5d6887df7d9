//! The paper's expression language. The tree lives in one vector, so that the allocator does not
//! hide the parser.

/// The index of a node in its [`Tree`].
pub type NodeId = usize;

#[derive(Clone, Copy, Debug)]
pub enum Node<'i> {
    Integer(i64),
    Variable(&'i str),
    Equal(NodeId, NodeId),
    Add(NodeId, NodeId),
    Subtract(NodeId, NodeId),
    Multiply(NodeId, NodeId),
    Let(&'i str, NodeId, NodeId),
    If(NodeId, NodeId, NodeId),
}

#[derive(Debug, Default)]
pub struct Tree<'i> {
    nodes: Vec<Node<'i>>,
}

/// A value, and the size of the tree: much of it lies in branches that are not taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Evaluated {
    pub value: i64,
    pub nodes: usize,
}

impl<'i> Tree<'i> {
    #[inline]
    pub fn add(&mut self, node: Node<'i>) -> NodeId {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// The value of `root` in wrapping arithmetic, unless it uses an unbound variable.
    pub fn evaluate(&self, root: NodeId) -> Option<Evaluated> {
        Some(Evaluated { value: self.value(root, &mut Vec::new())?, nodes: self.nodes.len() })
    }

    fn value(&self, node: NodeId, scope: &mut Vec<(&'i str, i64)>) -> Option<i64> {
        Some(match self.nodes[node] {
            Node::Integer(value) => value,
            Node::Variable(name) => scope.iter().rfind(|(bound, _)| *bound == name)?.1,
            Node::Equal(a, b) => i64::from(self.value(a, scope)? == self.value(b, scope)?),
            Node::Add(a, b) => self.value(a, scope)?.wrapping_add(self.value(b, scope)?),
            Node::Subtract(a, b) => self.value(a, scope)?.wrapping_sub(self.value(b, scope)?),
            Node::Multiply(a, b) => self.value(a, scope)?.wrapping_mul(self.value(b, scope)?),
            Node::Let(name, bound, body) => {
                let bound = self.value(bound, scope)?;
                scope.push((name, bound));
                let value = self.value(body, scope);
                scope.pop();
                value?
            }
            Node::If(condition, then, otherwise) => {
                let taken = if self.value(condition, scope)? != 0 { then } else { otherwise };
                self.value(taken, scope)?
            }
        })
    }
}
