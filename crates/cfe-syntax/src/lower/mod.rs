//! Lowers valid rules to the core grammar, expanding templates.

mod exprs;
mod precedence;
mod recursion;
mod scope;
mod sequence;
mod templates;
mod types;
mod variables;

use std::collections::{BTreeMap, BTreeSet};

use cfe_core::{
    Diagnostic, Entry, Expr, ExprId, ExprKind, Grammar, Id, Parameter, Role, Rule, RuleId,
    RuleKind, RustText, Span,
};

use crate::ast::{self, Item, ItemKind};
use crate::lexicon::Tokens;
use crate::{Context, codes, limits};
use scope::Scope;
use templates::Instances;
use variables::Variables;

pub(crate) fn lower(
    context: &Context<'_>,
    tokens: Option<Tokens>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Grammar {
    let mut lowering = Lowering::run(context, tokens.clone(), Variables::new(&context.files.items));
    // That a label captures is known only after its first uses, so it takes a second run to rename.
    if lowering.errors.is_empty()
        && let Some(renaming) = lowering.variables.renaming(&context.files.sources)
    {
        lowering = Lowering::run(context, tokens, renaming);
    }
    diagnostics.append(&mut lowering.errors);
    lowering.finish()
}

/// What becomes of an expression's value.
#[derive(Clone, Copy)]
enum Want<'t> {
    Nothing,
    /// It is used, as this type if one is declared.
    Value(Option<&'t RustText>),
}

impl<'t> Want<'t> {
    /// What a rule wants of its body.
    fn declared(ty: Option<&'t RustText>) -> Self {
        ty.map_or(Self::Nothing, |ty| Self::Value(Some(ty)))
    }

    /// What is wanted of a part of the value.
    fn part(self) -> Self {
        if self.is_used() { Self::Value(None) } else { Self::Nothing }
    }

    fn is_used(self) -> bool {
        matches!(self, Self::Value(_))
    }
}

struct Lowering<'a> {
    context: &'a Context<'a>,
    grammar: Grammar,
    tokens: Option<Tokens>,
    errors: Vec<Diagnostic>,
    /// The declared rules, by the places of their names.
    named: BTreeMap<Span, RuleId>,
    /// The rules and templates marked `#[rewrite]`, likewise.
    marked: BTreeSet<Span>,
    /// Whether `#[rewrite]` applies to the rule being lowered.
    rewrite: bool,
    /// The uses of templates whose value a rewritten rule may need. See `Lowering::shared_uses`.
    shared: BTreeSet<String>,
    variables: Variables<'a>,
    instances: Instances,
    /// How often each `mu` has been called.
    calls: BTreeMap<RuleId, usize>,
    /// Each `any` in a grammar with tokens. Its set is known once every literal has been seen.
    any_tokens: Vec<ExprId>,
    holds: usize,
    depth: usize,
    size: usize,
}

impl<'a> Lowering<'a> {
    fn run(context: &'a Context<'a>, tokens: Option<Tokens>, variables: Variables<'a>) -> Self {
        let mut lowering = Self {
            context,
            grammar: Grammar::new(context.settings.input.clone()),
            tokens,
            errors: Vec::new(),
            named: BTreeMap::new(),
            marked: BTreeSet::new(),
            rewrite: false,
            shared: BTreeSet::new(),
            variables,
            instances: Instances::new(context),
            calls: BTreeMap::new(),
            any_tokens: Vec::new(),
            holds: 0,
            depth: 0,
            size: 0,
        };
        for (item, rule) in context.files.rules() {
            lowering.marked.extend(item.attribute("rewrite").map(|_| rule.name.span));
            if !rule.is_template() {
                lowering.declare(item, rule);
            }
        }
        for (_, rule) in context.files.rules().filter(|(_, rule)| !rule.is_template()) {
            let id = lowering.named[&rule.name.span];
            lowering.define(id, rule, Scope::default());
        }
        lowering
    }

    fn declare(&mut self, item: &Item, rule: &ast::Rule) {
        let id = self.new_rule(&rule.name, RuleKind::Named, rule.value.clone());
        let mark = |name| item.attribute(name).map(|attribute| attribute.span);
        let declared = &mut self.grammar.rules[id];
        declared.entry = rule.public.map(|_| Entry { stream: mark("stream"), tree: mark("tree") });
        declared.docs.clone_from(&item.docs);
        self.named.insert(rule.name.span, id);
    }

    /// A rule whose body is still to come.
    fn new_rule(&mut self, name: &ast::Name, kind: RuleKind, value: Option<RustText>) -> RuleId {
        self.grammar.rules.push(Rule {
            name: name.text.clone(),
            span: name.span,
            kind,
            body: ExprId::from_index(0),
            value,
            parameters: Vec::new(),
            entry: None,
            rewrite: self.context.settings.rewrite
                || self.rewrite
                || self.marked.contains(&name.span),
            docs: Vec::new(),
        })
    }

    /// Gives `id` the value parameters and body of `rule`. `scope` has its grammar parameters.
    fn define(&mut self, id: RuleId, rule: &'a ast::Rule, mut scope: Scope<'a>) {
        let outer_rewrite = std::mem::replace(&mut self.rewrite, self.grammar.rules[id].rewrite);
        let shared = self.shared_uses(rule);
        let outer_shared = std::mem::replace(&mut self.shared, shared);
        let height = self.variables.height();
        let mut variables = Vec::new();
        for ast::Parameter { name, ty } in &rule.parameters {
            let Some(ty) = ty else { continue };
            let ty = self.written_type(ty, &scope);
            let variable = self.variables.bind(name, &mut scope);
            let name = self.variables.name(variable);
            self.grammar.rules[id].parameters.push(Parameter { name, ty });
            variables.push(variable);
        }
        self.grammar.rules[id].body = match &rule.function {
            Some(function) => {
                let starts = self.expr(&rule.body, &scope, Want::Nothing);
                let kind = ExprKind::Extern { starts, function: function.code.clone() };
                self.push(kind, rule.body.span, &scope)
            }
            None => self.body(id, variables, &rule.body, &scope),
        };
        self.variables.truncate(height);
        (self.rewrite, self.shared) = (outer_rewrite, outer_shared);
    }

    fn push(&mut self, kind: ExprKind, span: Span, scope: &Scope<'a>) -> ExprId {
        self.grammar.exprs.push(Expr { kind, span, expansion: scope.expansion })
    }

    /// Whether the limits still hold after `amount` more work.
    fn spend(&mut self, amount: usize, span: Span, scope: &Scope<'a>) -> bool {
        if self.size > limits::EXPANDED_SIZE {
            return false;
        }
        self.size += amount;
        let message = if self.size > limits::EXPANDED_SIZE {
            format!("the rules expand to more than {} expressions", limits::EXPANDED_SIZE)
        } else if self.depth > limits::EXPANDED_DEPTH {
            format!("expressions nest more than {} deep once expanded", limits::EXPANDED_DEPTH)
        } else {
            return true;
        };
        let uses = std::iter::successors(scope.expansion, |&it| self.grammar.expansions[it].parent);
        let span = uses.last().map_or(span, |outermost| self.grammar.expansions[outermost].call);
        self.stop(
            Diagnostic::new(codes::EXPANSION_LIMIT, message, span, "the limit is reached here")
                .note("each use of a template or of its parameter is a copy")
                .help("name a large argument as a rule, and pass that name"),
        );
        false
    }

    /// Reports an error after which nothing more is expanded.
    fn stop(&mut self, error: Diagnostic) {
        self.errors.push(error);
        self.size = limits::EXPANDED_SIZE + 1;
    }

    fn finish(self) -> Grammar {
        let Self { context: Context { files, settings, .. }, mut grammar, .. } = self;
        grammar.lexicon = self.tokens.map(|tokens| tokens.lexicon);
        if let Some(lexicon) = &grammar.lexicon {
            let all = lexicon.with_role(Role::Ordinary).union(&lexicon.with_role(Role::Contextual));
            for any in self.any_tokens {
                let description = String::new();
                grammar.exprs[any].kind = ExprKind::Symbols { set: all.clone(), description };
            }
        }
        let (mut uses, mut stores) = (BTreeSet::new(), BTreeSet::new());
        for item in &files.items {
            match &item.kind {
                ItemKind::Use(items) => {
                    grammar.uses.extend(items.iter().filter(|it| uses.insert(&it.text)).cloned());
                }
                ItemKind::Store(name, ty) if stores.insert(&name.text) => {
                    grammar.stores.push(Parameter { name: name.text.clone(), ty: ty.clone() });
                }
                _ => {}
            }
        }
        grammar.docs.clone_from(&files.docs);
        grammar.max_depth = settings.max_depth;
        grammar.skip_bom = settings.skip_bom;
        grammar.prelude = Some(files.prelude);
        grammar
    }
}
