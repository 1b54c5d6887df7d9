//! Which calls become jumps, which count toward the nesting limit, and what each rule is passed.

use std::collections::BTreeSet;

use cfe_core::graph::{self, Graph};
use cfe_core::{ExprId, ExprKind, Grammar, Id, IdVec, Item, RuleId, RuleKind, RustCode};

pub(crate) struct Calls {
    /// The one call from outside of each [`RuleKind::InPlace`] rule.
    loop_entries: BTreeSet<ExprId>,
    jumps: BTreeSet<ExprId>,
    deepening: BTreeSet<ExprId>,
    /// Rules that end in calls of each other share one function, which has the first one's name.
    leaders: IdVec<RuleId, RuleId>,
    groups: IdVec<RuleId, Vec<RuleId>>,
    cycles: IdVec<RuleId, RuleId>,
    sites: IdVec<RuleId, usize>,
    takes_depth: IdVec<RuleId, bool>,
    /// For each store, the rules that need it.
    takes_store: Vec<IdVec<RuleId, bool>>,
}

impl Calls {
    pub(super) fn new(grammar: &Grammar) -> Self {
        let leaders: IdVec<RuleId, RuleId> = grammar.rules.ids().collect();
        let mut calls = Self {
            loop_entries: loop_entries(grammar),
            jumps: BTreeSet::new(),
            deepening: BTreeSet::new(),
            cycles: leaders.clone(),
            leaders,
            groups: grammar.rules.map(|_| Vec::new()),
            sites: grammar.rules.map(|_| 0),
            takes_depth: IdVec::default(),
            takes_store: Vec::new(),
        };
        calls.find_jumps(grammar);
        calls.find_nesting(grammar);
        calls
    }

    /// `root` and the expressions inside it, with the bodies of the loops that it enters.
    pub(crate) fn inside(&self, grammar: &Grammar, root: ExprId) -> Vec<ExprId> {
        let mut found = grammar.walk(root);
        let mut index = 0;
        while let Some(&expr) = found.get(index) {
            if let (Some(rule), true) = (callee(grammar, expr), self.enters_loop(expr)) {
                found.extend(grammar.walk(grammar.rules[rule].body));
            }
            index += 1;
        }
        found
    }

    pub(crate) fn enters_loop(&self, call: ExprId) -> bool {
        self.loop_entries.contains(&call)
    }

    /// Whether a call is the last thing that its rule does, and leads back to that rule.
    pub(crate) fn is_jump(&self, call: ExprId) -> bool {
        self.jumps.contains(&call)
    }

    /// Whether a call or an operand counts toward the nesting limit. Every cycle has one that does.
    pub(crate) fn deepens(&self, call: ExprId) -> bool {
        self.deepening.contains(&call)
    }

    /// The rules that share a function with `rule`.
    pub(crate) fn group(&self, rule: RuleId) -> &[RuleId] {
        &self.groups[self.leaders[rule]]
    }

    /// Whether each of the rules can reach the other.
    pub(crate) fn share_cycle(&self, first: RuleId, second: RuleId) -> bool {
        self.cycles[self.leaders[first]] == self.cycles[self.leaders[second]]
    }

    /// The number of places that call `rule`.
    pub(crate) fn sites(&self, rule: RuleId) -> usize {
        self.sites[self.leaders[rule]]
    }

    pub(crate) fn takes_depth(&self, rule: RuleId) -> bool {
        self.takes_depth[self.leaders[rule]]
    }

    pub(crate) fn takes_store(&self, rule: RuleId, store: usize) -> bool {
        self.takes_store[store][self.leaders[rule]]
    }

    fn find_jumps(&mut self, grammar: &Grammar) {
        let tails: IdVec<RuleId, Vec<ExprId>> =
            grammar.rules.ids().map(|rule| self.tail_calls(grammar, rule)).collect();
        let callees = |calls: &Vec<_>| calls.iter().filter_map(|&c| callee(grammar, c)).collect();
        self.leaders = graph::components(&tails.map(callees));
        for (rule, calls) in tails.iter() {
            self.groups[self.leaders[rule]].push(rule);
            let returns = |&&call: &&ExprId| {
                callee(grammar, call).is_some_and(|to| self.leaders[to] == self.leaders[rule])
            };
            let jumps: Vec<_> = calls.iter().filter(returns).collect();
            self.jumps.extend(jumps);
        }
    }

    /// The calls after which `caller` has nothing left to do, not even to change the value.
    fn tail_calls(&self, grammar: &Grammar, caller: RuleId) -> Vec<ExprId> {
        let rule = &grammar.rules[caller];
        let has_value = rule.value.is_some();
        let mut found = Vec::new();
        let mut pending = if rule.kind == RuleKind::InPlace { vec![] } else { vec![rule.body] };
        while let Some(expr) = pending.pop() {
            match &grammar.exprs[expr].kind {
                ExprKind::Call(target, arguments) => {
                    let callee = &grammar.rules[*target];
                    if callee.kind == RuleKind::InPlace {
                        pending.extend(self.enters_loop(expr).then_some(callee.body));
                    } else if callee.value.is_some() == has_value
                        && (arguments.is_empty()
                            || *target == caller && outlive_round(grammar, caller, arguments))
                    {
                        found.push(expr);
                    }
                }
                ExprKind::Sequence(sequence) if sequence.action.is_none() => {
                    if let Some(&Item::Parse(_, last)) = sequence.items.last()
                        && (!has_value || sequence.value_items() == [last])
                    {
                        pending.push(last);
                    }
                }
                ExprKind::Union(alternatives) => pending.extend(alternatives),
                ExprKind::Optional(inner) if !has_value => pending.push(*inner),
                ExprKind::Greedy(inner)
                | ExprKind::Typed(inner, _)
                | ExprKind::Factored { rest: inner, .. } => pending.push(*inner),
                _ => {}
            }
        }
        found
    }

    fn find_nesting(&mut self, grammar: &Grammar) {
        let mut exprs = grammar.rules.map(|_| Vec::new());
        for (id, rule) in grammar.rules.iter().filter(|(_, rule)| rule.kind != RuleKind::InPlace) {
            exprs[self.leaders[id]].extend(self.inside(grammar, rule.body));
        }
        let target = |caller: RuleId, expr: ExprId| match grammar.exprs[expr].kind {
            ExprKind::Operand { .. } => Some(caller),
            ExprKind::Call(rule, _) if grammar.rules[rule].kind == RuleKind::InPlace => None,
            ExprKind::Call(rule, _) if !self.is_jump(expr) => Some(self.leaders[rule]),
            _ => None,
        };
        let sites: IdVec<RuleId, Vec<(ExprId, RuleId)>> = (exprs.iter())
            .map(|(rule, exprs)| {
                exprs.iter().filter_map(|&expr| Some((expr, target(rule, expr)?))).collect()
            })
            .collect();
        let calls: Graph<RuleId> = sites.map(|sites| sites.iter().map(|site| site.1).collect());

        // In a depth-first search, exactly the calls that close a cycle go to a rule that ends later.
        let entries = grammar.rules.iter().filter(|(_, rule)| rule.entry.is_some());
        let roots = entries.map(|(id, _)| self.leaders[id]).chain(grammar.rules.ids());
        let mut ended = grammar.rules.map(|_| 0);
        for (time, rule) in graph::postorder(&calls, roots).into_iter().enumerate() {
            ended[rule] = time;
        }
        for (caller, sites) in sites.iter() {
            for &(site, callee) in sites {
                self.sites[callee] += 1;
                self.deepening.extend((ended[callee] >= ended[caller]).then_some(site));
            }
        }
        self.cycles = graph::components(&calls);

        let callers = graph::reversed(&calls);
        let reaching = |is_cause: &dyn Fn(ExprId) -> bool| {
            let causes = exprs.iter().filter(|(_, exprs)| exprs.iter().any(|&expr| is_cause(expr)));
            let mut reaches = grammar.rules.map(|_| false);
            for rule in graph::postorder(&callers, causes.map(|(rule, _)| rule)) {
                reaches[rule] = true;
            }
            reaches
        };
        self.takes_depth = reaching(&|expr| self.deepens(expr));
        for store in &grammar.stores {
            self.takes_store.push(reaching(&|expr| {
                let kind = &grammar.exprs[expr].kind;
                matches!(kind, ExprKind::Extern { .. })
                    || kind.code().iter().any(|code| code.mentions.contains(&store.name))
            }));
        }
    }
}

fn callee(grammar: &Grammar, expr: ExprId) -> Option<RuleId> {
    match grammar.exprs[expr].kind {
        ExprKind::Call(rule, _) => Some(rule),
        _ => None,
    }
}

fn loop_entries(grammar: &Grammar) -> BTreeSet<ExprId> {
    let mut is_entered: Vec<_> =
        grammar.rules.values().map(|r| r.kind != RuleKind::InPlace).collect();
    let mut pending: Vec<_> = grammar.rules.ids().filter(|rule| is_entered[rule.index()]).collect();
    let mut entries = BTreeSet::new();
    while let Some(rule) = pending.pop() {
        for expr in grammar.walk(grammar.rules[rule].body) {
            if let Some(callee) = callee(grammar, expr)
                && !std::mem::replace(&mut is_entered[callee.index()], true)
            {
                entries.insert(expr);
                pending.push(callee);
            }
        }
    }
    entries
}

/// Whether `arguments` cannot borrow from the locals of the round that makes them.
fn outlive_round(grammar: &Grammar, rule: RuleId, arguments: &[RustCode]) -> bool {
    let parameters = &grammar.rules[rule].parameters;
    let is_parameter = |name: &String| parameters.iter().any(|parameter| parameter.name == *name);
    parameters.iter().zip(arguments).all(|(parameter, argument)| {
        let may_borrow =
            parameter.ty.text.replace("&'i", "").contains('&') || parameter.ty.text.contains("'_");
        !may_borrow || argument.mentions.iter().all(is_parameter)
    })
}
