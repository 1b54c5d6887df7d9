//! Smaller grammars, in which a fault may still show.

use cfe_core::Role;

use crate::model::{Expr, Form, Model, Style, Yields, sequence};

/// The models that are one cut smaller than `model`, deepest cuts first.
pub(crate) fn candidates(model: &Model) -> Vec<Model> {
    let mut found = Vec::new();
    let mut edit = |change: &dyn Fn(&mut Model)| {
        let mut smaller = model.clone();
        change(&mut smaller);
        found.push(smaller);
    };
    for index in 0..model.marks.len() {
        edit(&|model| _ = model.marks.remove(index));
    }
    for (index, rule) in model.rules.iter().enumerate() {
        edit(&|model| {
            model.rules.remove(index);
            renumber(model, Form::Call, index, model.rules.len());
        });
        edit(&|model| model.rules[index].yields = Yields::Nothing);
        for mark in 0..rule.marks.len() {
            edit(&|model| _ = model.rules[index].marks.remove(mark));
        }
        for body in smaller(&rule.body) {
            edit(&|model| model.rules[index].body = body.clone());
        }
    }
    for (index, token) in model.tokens.iter().enumerate() {
        edit(&|model| {
            model.tokens.remove(index);
            renumber(model, Form::Token, index, model.tokens.len());
        });
        if token.style == Style::Aligned {
            edit(&|model| model.tokens[index].style = Style::Declared);
        }
        if token.role == Role::Contextual {
            edit(&|model| model.tokens[index].role = Role::Ordinary);
        }
        for body in smaller(&token.body).into_iter().filter(|body| token.may_become(body)) {
            edit(&|model| model.tokens[index].body = body.clone());
        }
    }
    found.retain(|smaller| smaller != model && !smaller.entries().is_empty());
    found.sort_by_key(size);
    found.dedup();
    found
}

fn size(model: &Model) -> usize {
    let bodies = model.rules.iter().map(|r| &r.body).chain(model.tokens.iter().map(|t| &t.body));
    bodies.map(|body| body.forms().len()).sum()
}

/// Drops the uses of the rule or token `removed`, of which `count` are left.
fn renumber(model: &mut Model, form: fn(usize) -> Form, removed: usize, count: usize) {
    let mut pending = Vec::from_iter(model.rules.iter_mut().map(|rule| &mut rule.body));
    while let Some(expr) = pending.pop() {
        match (removed..=count).find(|&index| expr.form == form(index)) {
            Some(index) if index == removed => *expr = sequence([]),
            Some(index) => expr.form = form(index - 1),
            None => pending.extend(&mut expr.parts),
        }
    }
}

fn smaller(expr: &Expr) -> Vec<Expr> {
    let is_level = |expr: &Expr| matches!(expr.form, Form::Level(_));
    let mut found = Vec::new();
    if !is_level(expr) {
        found.extend(expr.parts.iter().filter(|part| !is_level(part)).cloned());
    }
    let removable = match &expr.form {
        Form::Text(text, case) if text.len() > 1 => {
            let halves = [&text[..text.len() - 1], &text[1..]];
            return Vec::from(halves.map(|text| Form::Text(text.to_vec(), *case).alone()));
        }
        Form::Extern(_) => return found,
        Form::Sequence(action) => {
            found.extend(action.map(|_| sequence(expr.parts.clone())));
            0
        }
        Form::Union | Form::Level(_) if expr.parts.len() > 1 => 0,
        Form::Precedence => 1,
        _ => expr.parts.len(),
    };
    for (index, part) in expr.parts.iter().enumerate() {
        let replacements = smaller(part).into_iter().map(Some);
        for replacement in (index >= removable).then_some(None).into_iter().chain(replacements) {
            let mut whole = expr.clone();
            whole.parts.splice(index..=index, replacement);
            found.push(whole);
        }
    }
    found
}
