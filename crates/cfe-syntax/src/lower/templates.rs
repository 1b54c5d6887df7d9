//! Expands templates: in place, or as one rule for each set of arguments if they recurse.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use cfe_core::{
    Binding, Diagnostic, Expansion, ExprId, ExprKind, IdVec, Item, RuleId, RuleKind, Sequence,
    Span, define_id, graph,
};

use super::exprs::NOTHING;
use super::scope::{Closure, Local, Scope};
use super::{Lowering, Want};
use crate::ast::{self, Argument};
use crate::names::Meaning;
use crate::{Context, codes, limits};

/// Arguments with the same identity are the same grammar.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Identity {
    number: usize,
    /// How many arguments are wrapped up in this one.
    growth: usize,
}

/// What an argument takes from the scope in which it is written.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Ingredient {
    Argument(Identity),
    Rule(RuleId),
}

#[derive(Default)]
pub(super) struct Instances {
    identities: BTreeMap<(Span, Vec<Ingredient>), usize>,
    /// The rules made for each template, which is known by the place of its name.
    rules: BTreeMap<(Span, Vec<Identity>), RuleId>,
    recursive: BTreeSet<Span>,
    /// The templates whose instances are being lowered, with the growth of their arguments.
    open: Vec<(Span, usize)>,
}

impl Instances {
    pub(super) fn new(context: &Context<'_>) -> Self {
        Self { recursive: recursive_templates(context), ..Self::default() }
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn template(
        &mut self,
        template: &'a ast::Rule,
        arguments: &'a [Argument],
        call: Span,
        caller: &Scope<'a>,
        want: Want,
    ) -> ExprId {
        let expansion =
            Expansion { template: template.name.text.clone(), call, parent: caller.expansion };
        let mut scope = Scope::of_expansion(self.grammar.expansions.push(expansion));
        let mut identities = Vec::new();
        for (parameter, argument) in template.parameters.iter().zip(arguments) {
            if let Argument::Grammar(expr) = argument {
                let closure = self.closure(expr, caller);
                identities.push(closure.identity);
                scope.add_grammar(&parameter.name.text, Local::Argument(closure));
            }
        }

        // Rewrites apply to rules, so a template that asks for them becomes one too.
        let is_marked = self.marked.contains(&template.name.span) && !self.rewrite;
        if !self.instances.recursive.contains(&template.name.span) && !is_marked {
            let is_shared = !self.shared.is_empty() && self.shared.contains(&self.spelling(call));
            let want = if is_shared && !want.is_used() { Want::Value(None) } else { want };
            return self.in_place(template, arguments, call, caller, scope, want);
        }
        let kind = match self.instance(template, identities, call, scope) {
            Some(rule) => ExprKind::Call(rule, self.values(arguments, caller)),
            None => NOTHING,
        };
        self.push(kind, call, caller)
    }

    /// A template expands differently where its value is not used, but left-factoring needs equal
    /// prefixes. So in a rewritten rule, a use counts as used if one that is spelled alike may be.
    pub(super) fn shared_uses(&self, rule: &ast::Rule) -> BTreeSet<String> {
        if !self.rewrite {
            return BTreeSet::new();
        }
        let sequences = rule.body.walk().filter_map(|expr| match &expr.kind {
            ast::ExprKind::Sequence(sequence) => Some(sequence),
            _ => None,
        });
        let labelled = sequences
            .flat_map(ast::Sequence::steps)
            .filter_map(|(label, step)| label.and(Some(step)));
        let yielded = rule.body.alternatives().iter().filter(|_| rule.value.is_some());
        let uses = labelled.chain(yielded).filter(|expr| match &expr.kind {
            ast::ExprKind::Reference(_, arguments) => !arguments.is_empty(),
            _ => false,
        });
        uses.map(|expr| self.spelling(expr.span)).collect()
    }

    fn spelling(&self, call: Span) -> String {
        self.context.files.text(call).split_whitespace().collect()
    }

    fn closure(&mut self, expr: &'a ast::Expr, scope: &Scope<'a>) -> Rc<Closure<'a>> {
        if let ast::ExprKind::Reference(name, _) = &expr.kind
            && let Some(Local::Argument(passed_on)) = scope.grammar(&name.text)
        {
            return Rc::clone(passed_on);
        }
        self.spend(expr.walk().count() / 4, expr.span, scope);
        let mut growth = 0;
        let locals = expr.references().filter_map(|(name, _)| scope.grammar(&name.text));
        let mut ingredients: Vec<_> = locals
            .map(|local| match local {
                Local::Argument(closure) => {
                    growth = growth.max(closure.identity.growth + 1);
                    Ingredient::Argument(closure.identity)
                }
                Local::Fixpoint(rule) => Ingredient::Rule(*rule),
            })
            .collect();
        ingredients.extend(scope.table.iter().map(|(rule, _)| Ingredient::Rule(*rule)));
        let next = self.instances.identities.len();
        let number = *self.instances.identities.entry((expr.span, ingredients)).or_insert(next);
        let (ty, identity) = (self.type_of(expr, scope), Identity { number, growth });
        Rc::new(Closure { expr, scope: scope.clone(), ty, identity })
    }

    fn in_place(
        &mut self,
        template: &'a ast::Rule,
        arguments: &[Argument],
        call: Span,
        caller: &Scope<'a>,
        mut scope: Scope<'a>,
        want: Want,
    ) -> ExprId {
        scope.drops_rust = template.name.span.file == self.context.files.prelude && !want.is_used();
        let height = self.variables.height();
        let mut items = Vec::new();
        for (ast::Parameter { name, ty }, argument) in template.parameters.iter().zip(arguments) {
            if let (Some(ty), Argument::Value(block)) = (ty, argument) {
                let (ty, value) = (self.written_type(ty, &scope), self.code(block, caller));
                let variable = self.variables.bind(name, &mut scope);
                let binding = Binding {
                    name: self.variables.name(variable),
                    mutable: false,
                    span: name.span,
                };
                items.push(Item::Let(binding, Some(ty), value));
            }
        }
        // Actions run even if their value is dropped, and rustc may need its type to check them.
        let value = template.value.as_ref();
        let value =
            value.filter(|_| want.is_used() || !scope.drops_rust && ends_in_actions(template));
        let value = value.map(|ty| self.written_type(ty, &scope));
        let inner_want = Want::declared(value.as_ref().filter(|_| want.is_used()));
        let mut body = self.expr(&template.body, &scope, inner_want);
        self.variables.truncate(height);
        if !items.is_empty() {
            items.push(Item::Parse(None, body));
            body = self.push(ExprKind::Sequence(Sequence { items, action: None }), call, caller);
        }
        match value {
            Some(ty) => self.push(ExprKind::Typed(body, ty), call, caller),
            None => self.as_unit(body, call, caller, want),
        }
    }

    fn instance(
        &mut self,
        template: &'a ast::Rule,
        identities: Vec<Identity>,
        call: Span,
        scope: Scope<'a>,
    ) -> Option<RuleId> {
        let name = &template.name;
        let growth = identities.iter().map(|identity| identity.growth).max().unwrap_or_default();
        let key = (name.span, identities);
        if let Some(&rule) = self.instances.rules.get(&key) {
            return Some(rule);
        }
        let outermost = self.instances.open.iter().find(|(open, _)| *open == name.span);
        if outermost.is_some_and(|(_, first)| growth > first + limits::ARGUMENT_GROWTH) {
            let message = format!("`{}` expands without end", name.text);
            self.stop(
                Diagnostic::new(
                    codes::ENDLESS_TEMPLATE,
                    message,
                    call,
                    "the argument grows each time",
                )
                .help("where a template calls itself, pass its grammar parameters on unchanged"),
            );
            return None;
        }
        let value = template.value.as_ref().map(|ty| self.written_type(ty, &scope));
        let rule = self.new_rule(name, RuleKind::Lifted, value);
        self.instances.rules.insert(key, rule);
        self.instances.open.push((name.span, growth));
        self.variables.open_fence();
        self.define(rule, template, scope);
        let reach = self.variables.close_fence();
        self.instances.open.pop();
        self.refuse_reach(reach, call, &format!("this use of `{}`", name.text));
        self.require_known_types(rule, call);
        Some(rule)
    }
}

fn ends_in_actions(template: &ast::Rule) -> bool {
    let mut sides = template.body.alternatives().iter();
    sides.all(|side| matches!(&side.kind, ast::ExprKind::Sequence(it) if it.action.is_some()))
}

define_id!(TemplateId);

/// The templates that are operator tables, or reach themselves through templates alone.
fn recursive_templates(context: &Context<'_>) -> BTreeSet<Span> {
    let templates: IdVec<TemplateId, _> =
        (context.files.rules().map(|(_, rule)| rule)).filter(|rule| rule.is_template()).collect();
    let ids: BTreeMap<_, _> = templates.iter().map(|(id, rule)| (rule.name.span, id)).collect();
    let calls = templates.map(|template| {
        let callees = template.body.references().filter_map(|(name, arguments)| {
            match context.names.resolve(name, arguments).filter(|_| !arguments.is_empty())? {
                Meaning::Rule(callee) => ids.get(&callee.name.span).copied(),
                _ => None,
            }
        });
        callees.collect::<Vec<_>>()
    });
    let components = graph::components(&calls);
    let recursive = templates.iter().filter(|&(id, template)| {
        calls[id].iter().any(|&callee| components[callee] == components[id])
            || matches!(template.body.kind, ast::ExprKind::Precedence(_))
    });
    recursive.map(|(_, template)| template.name.span).collect()
}
