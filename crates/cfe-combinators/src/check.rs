//! Hands a grammar to cfe's checker, and keeps the types that it infers.
//!
//! Each shape becomes a rule, so a shared one is checked once. Each run of kinds that no leaf tells
//! apart becomes a token.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::panic::Location;
use std::sync::Arc;

use cfe_core::{
    Checked, Definition, Entry, Expr, ExprId, ExprKind, FileId, Grammar, Id, Input, Item, Lexicon,
    Role, Rule, RuleId, RuleKind, RustText, Sequence, Span, Symbol, SymbolSet, Token,
};

use crate::TypeError;
use crate::kinds::{Kinds, Table};
use crate::shape::{Choice, Facts, Form, Shape, ShapeId};

/// The shapes of one parser.
pub(crate) type Shapes = BTreeMap<ShapeId, Arc<Shape>>;

type Namer = fn(u32) -> Option<String>;

pub(crate) fn check(root: &Arc<Shape>, name_of: Namer) -> Result<Shapes, TypeError> {
    let (shapes, rules) = gather(root)?;
    let leaves = shapes.iter().filter_map(|shape| match &shape.form {
        Form::Tokens(kinds) => Some(kinds),
        _ => None,
    });
    let leaves: Vec<_> = leaves.collect();
    let runs = Runs::new(&leaves)?;
    let mut lowering = Lowering {
        grammar: Grammar::new(Input::Tokens(no_rust())),
        rules: &rules,
        runs: &runs,
        locations: Vec::new(),
        spans: BTreeMap::new(),
    };
    lowering.grammar.lexicon = Some(runs.lexicon(&leaves, name_of));
    shapes.iter().for_each(|shape| lowering.add_rule(shape));
    let Lowering { grammar, locations, .. } = lowering;
    let checked =
        cfe_core::check(grammar).map_err(|errors| TypeError::conflict(&errors[0], &locations))?;
    for shape in &shapes {
        shape.facts.get_or_init(|| facts(shape, &checked, &rules, &runs));
    }
    Ok(shapes.into_iter().map(|shape| (shape.id(), shape)).collect())
}

type Rules = BTreeMap<ShapeId, RuleId>;

/// The shapes that `root` owns, itself first, and the rule that each will be.
fn gather(root: &Arc<Shape>) -> Result<(Vec<Arc<Shape>>, Rules), TypeError> {
    let (mut shapes, mut rules) = (Vec::new(), Rules::new());
    let mut pending = vec![root];
    while let Some(shape) = pending.pop() {
        rules.entry(shape.id()).or_insert_with(|| {
            pending.extend(shape.parts().iter().rev());
            shapes.push(shape.clone());
            RuleId::from_index(shapes.len() - 1)
        });
    }
    for shape in &shapes {
        match &shape.form {
            Form::TooDeep => return Err(TypeError::too_deep(shape.location)),
            Form::Variable(binder) if !rules.contains_key(&binder.as_ptr().addr()) => {
                return Err(TypeError::unbound(shape.location));
            }
            _ => {}
        }
    }
    Ok((shapes, rules))
}

fn facts(shape: &Shape, checked: &Checked, rules: &Rules, runs: &Runs) -> Facts {
    let type_of = |shape: &Shape| checked.type_of(checked.grammar().rules[rules[&shape.id()]].body);
    let choice = matches!(shape.form, Form::Union(_) | Form::Star(_)).then(|| {
        let starts = (0..).zip(shape.parts()).flat_map(|(index, part)| {
            type_of(part).first.ranges().map(move |symbols| (runs.kinds(symbols), index))
        });
        let otherwise = shape.parts().iter().position(|part| type_of(part).null);
        Choice { parts: Table::new(starts), otherwise }
    });
    Facts { null: type_of(shape).null, is_bottom: type_of(shape).is_bottom(), choice }
}

/// The first kind of each run, in order. A run's index is its symbol.
struct Runs(Vec<u32>);

impl Runs {
    fn new(leaves: &[&Kinds]) -> Result<Self, TypeError> {
        let ranges = leaves.iter().flat_map(|kinds| &kinds.ranges);
        let edges = ranges.flat_map(|range| [Some(*range.start()), range.end().checked_add(1)]);
        let starts = BTreeSet::from_iter(edges.flatten());
        if starts.len() >= SymbolSet::END as usize {
            return Err(TypeError::too_many_kinds());
        }
        Ok(Runs(Vec::from_iter(starts)))
    }

    fn symbols(&self, kinds: &Kinds) -> SymbolSet {
        let symbol = |kind: &u32| self.0.partition_point(|start| start <= kind) as Symbol - 1;
        SymbolSet::from_ranges(
            kinds.ranges.iter().map(|range| symbol(range.start())..=symbol(range.end())),
        )
    }

    fn kinds(&self, symbols: RangeInclusive<Symbol>) -> RangeInclusive<u32> {
        let after = self.0.get(*symbols.end() as usize + 1);
        self.0[*symbols.start() as usize]..=after.map_or(u32::MAX, |after| after - 1)
    }

    /// One token for each run, named after one of its kinds.
    fn lexicon(&self, leaves: &[&Kinds], name_of: Namer) -> Lexicon {
        let samples = leaves.iter().flat_map(|kinds| &kinds.samples);
        let samples: BTreeMap<_, _> = samples.map(|(kind, name)| (*kind, name)).collect();
        let token = |symbol| {
            let kinds = self.kinds(symbol..=symbol);
            let sample = samples.range(kinds.clone()).next().map(|(_, &name)| name.clone());
            let legible = [u32::from('a'), u32::from('!'), *kinds.start()].into_iter();
            let name =
                sample.or_else(|| legible.filter(|kind| kinds.contains(kind)).find_map(name_of));
            Token {
                name: None,
                description: name.unwrap_or_else(|| "another token".to_owned()),
                span: no_rust().span,
                role: Role::Ordinary,
                is_aligned: false,
                definition: Definition::External { pattern: no_rust(), value: None },
                beats: Vec::new(),
                then: None,
            }
        };
        Lexicon { tokens: (0..self.0.len() as Symbol).map(token).collect() }
    }
}

fn no_rust() -> RustText {
    RustText { text: String::new(), span: span_at(0) }
}

fn span_at(index: usize) -> Span {
    Span { file: FileId::from_index(0), start: index, end: index + 1 }
}

struct Lowering<'a> {
    grammar: Grammar,
    rules: &'a Rules,
    runs: &'a Runs,
    /// Where the shapes were built. A span is an index into these.
    locations: Vec<&'static Location<'static>>,
    spans: BTreeMap<&'static Location<'static>, Span>,
}

impl Lowering<'_> {
    fn add_rule(&mut self, shape: &Shape) {
        let parts: Vec<_> =
            shape.parts().iter().map(|part| self.add(self.call(part.id()), part)).collect();
        let kind = match &shape.form {
            Form::Tokens(kinds) => {
                ExprKind::Symbols { set: self.runs.symbols(kinds), description: String::new() }
            }
            Form::Union(_) => ExprKind::Union(parts),
            Form::Star(_) => ExprKind::Repeat { item: parts[0], min: 0, max: None },
            Form::Variable(binder) => self.call(binder.as_ptr().addr()),
            Form::Sequence(_) | Form::Named(..) | Form::Fix(_) | Form::TooDeep => {
                let items = parts.into_iter().map(|part| Item::Parse(None, part)).collect();
                ExprKind::Sequence(Sequence { items, action: None })
            }
        };
        let body = self.add(kind, shape);
        let (name, kind) = match &shape.form {
            Form::Named(name, _) => (name.clone(), RuleKind::Named),
            _ => (String::new(), RuleKind::Lifted),
        };
        self.grammar.rules.push(Rule {
            name,
            span: self.grammar.exprs[body].span,
            kind,
            body,
            value: None,
            parameters: Vec::new(),
            entry: self.grammar.rules.is_empty().then(Entry::default),
            rewrite: false,
            docs: Vec::new(),
        });
    }

    fn call(&self, shape: ShapeId) -> ExprKind {
        ExprKind::Call(self.rules[&shape], Vec::new())
    }

    fn add(&mut self, kind: ExprKind, shape: &Shape) -> ExprId {
        let span = *self.spans.entry(shape.location).or_insert_with(|| {
            self.locations.push(shape.location);
            span_at(self.locations.len() - 1)
        });
        self.grammar.exprs.push(Expr { kind, span, expansion: None })
    }
}
