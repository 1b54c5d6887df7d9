//! Ways to make and to look at pieces of code.

use cfe_core::SymbolSet;

use super::{
    Arm, Block, Call, Choice, Condition, FunctionId, Label, Place, Probe, Recogniser, ScannerId,
    Step, Subject, Target, Test, Value,
};
use crate::facts::Names;

impl<'g> Block<'g> {
    /// `steps`, then `value`.
    pub(crate) fn new(mut steps: Vec<Step<'g>>, value: Value<'g>) -> Self {
        // A block in last place needs no scope of its own.
        let inner = match (value, steps.pop()) {
            (Value::Unit, Some(Step::Discard(Value::Block(inner)))) if inner.value.is_unit() => {
                *inner
            }
            (Value::Block(inner), last) => {
                steps.extend(last);
                *inner
            }
            (value, last) => Block { steps: last.into_iter().collect(), value },
        };
        steps.extend(inner.steps);
        Self { steps, value: inner.value }
    }

    pub(crate) fn of(value: Value<'g>) -> Self {
        Self::new(Vec::new(), value)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.steps.is_empty() && self.value.is_unit()
    }

    /// Calls `visit` on each step, those of inner blocks too.
    pub(crate) fn each_step(&self, visit: &mut impl FnMut(&Step<'g>)) {
        for step in &self.steps {
            visit(step);
            match step {
                Step::Let(_, _, value)
                | Step::Assign(_, value)
                | Step::Push(_, value)
                | Step::Discard(value) => value.each_step(visit),
                _ => {}
            }
        }
        self.value.each_step(visit);
    }
}

impl<'g> Value<'g> {
    fn each_step(&self, visit: &mut impl FnMut(&Step<'g>)) {
        match self {
            Self::Some(inner) | Self::Break(_, inner) => inner.each_step(visit),
            Self::Block(block)
            | Self::If(_, block)
            | Self::Loop(_, _, block)
            | Self::Labelled(_, block) => block.each_step(visit),
            Self::Choice(choice) => {
                choice.arms.iter().for_each(|arm| arm.block.each_step(visit));
                choice.otherwise.each_step(visit);
            }
            _ => {}
        }
    }

    pub(crate) fn is_unit(&self) -> bool {
        matches!(self, Self::Unit)
    }

    /// Whether it goes elsewhere instead of giving a value.
    pub(crate) fn is_jump(&self) -> bool {
        matches!(self, Self::Break(..) | Self::Continue(_) | Self::Return(_) | Self::Fail(_))
    }

    /// Whether it gives the same whenever it is evaluated, and does nothing else.
    pub(crate) fn is_constant(&self) -> bool {
        match self {
            Self::Unit | Self::Local(_) | Self::Number(_) | Self::None => true,
            Self::Some(inner) => inner.is_constant(),
            Self::Tuple(parts) => parts.iter().all(Self::is_constant),
            _ => false,
        }
    }

    /// Whether evaluating it can move the position.
    pub(crate) fn can_consume(&self) -> bool {
        match self {
            Self::Some(inner) => inner.can_consume(),
            Self::Tuple(parts) => parts.iter().any(Self::can_consume),
            Self::UserToken(_)
            | Self::Block(_)
            | Self::Choice(_)
            | Self::If(..)
            | Self::Loop(..)
            | Self::Labelled(..) => true,
            _ => false,
        }
    }

    pub(crate) fn leave(label: Label) -> Self {
        Self::Break(label, Box::default())
    }

    pub(crate) fn choice(subject: Subject, arms: Vec<Arm<'g>>, otherwise: Block<'g>) -> Self {
        Self::Choice(Box::new(Choice { subject, arms, otherwise }))
    }
}

impl<'g> Step<'g> {
    /// `if condition { value }`
    pub(crate) fn when(condition: Condition<'g>, value: Value<'g>) -> Self {
        Self::Discard(Value::If(condition, Box::new(Block::of(value))))
    }
}

impl Call<'_> {
    pub(crate) fn of_part(function: FunctionId, others: Names) -> Self {
        let target = Target { function, state: None };
        Self { target, arguments: &[], resumption: None, deepens: false, others }
    }
}

impl<'g> Arm<'g> {
    pub(crate) fn new(test: Test, block: Block<'g>) -> Self {
        Self { test, gates: Vec::new(), block }
    }
}

impl Place {
    /// After a run of `bytes`, by the scan that suits their number.
    pub(crate) fn run(bytes: SymbolSet) -> Self {
        // Such as the digits.
        const MAX_NARROW_CLASS: usize = 16;
        if bytes.len() <= MAX_NARROW_CLASS { Self::ShortRun(bytes) } else { Self::Run(bytes) }
    }
}

impl Recogniser {
    pub(crate) fn scanner(self) -> Option<ScannerId> {
        match self {
            Self::Scanner(scanner) => Some(scanner),
            Self::Literal(..) => None,
        }
    }
}

impl Test {
    pub(crate) fn of(set: SymbolSet) -> Self {
        Self { set, probes: Vec::new() }
    }

    pub(crate) fn of_tokens(tokens: &SymbolSet) -> Self {
        let probes = tokens.contains(SymbolSet::END).then_some(Probe::End).into_iter().collect();
        Self { set: tokens.difference(&SymbolSet::single(SymbolSet::END)), probes }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.set.is_empty() && self.probes.is_empty()
    }
}

impl Condition<'_> {
    pub(crate) fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }
}
