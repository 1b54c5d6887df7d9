//! The TextMate grammar agrees with the reader on where things are in the bundled grammars.

use std::collections::BTreeMap;
use std::fs;
use std::ops::Range;

use cfe_build::internal;
use cfe_core::{ExprKind, Id, RuleKind, Span};
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::util::captures::Captures;
use regex_automata::{Anchored, Input};
use serde_json::Value;

/// The part of TextMate that the grammar uses.
struct Highlighter<'a> {
    repository: &'a Value,
    compiled: BTreeMap<&'a str, (PikeVM, Cache)>,
    /// The scopes of each byte.
    scopes: Vec<Vec<&'a str>>,
}

impl<'a> Highlighter<'a> {
    /// The rules in `parent`, with includes followed. Those of Rust's own grammar are left out.
    fn rules(&self, parent: &'a Value) -> Vec<&'a Value> {
        let listed = parent["patterns"].as_array().into_iter().flatten();
        let resolved = listed.filter_map(|rule| match rule["include"].as_str() {
            Some(name) => Some(self.repository.get(name.strip_prefix('#')?).expect(name)),
            None => Some(rule),
        });
        let is_list = |rule: &Value| rule["match"].is_null() && rule["begin"].is_null();
        resolved
            .flat_map(|rule| if is_list(rule) { self.rules(rule) } else { vec![rule] })
            .collect()
    }

    fn matches_at(&mut self, pattern: &'a Value, line: &str, at: usize) -> Option<Captures> {
        let pattern = pattern.as_str()?;
        let (engine, cache) = self.compiled.entry(pattern).or_insert_with(|| {
            let engine = PikeVM::new(pattern).unwrap();
            let cache = engine.create_cache();
            (engine, cache)
        });
        let input = Input::new(line).range(at..).anchored(Anchored::Yes);
        let mut captures = engine.create_captures();
        engine.captures(cache, input, &mut captures);
        captures.is_match().then_some(captures)
    }

    fn paint(&mut self, range: Range<usize>, rule: &'a Value) {
        self.scopes[range].iter_mut().for_each(|scopes| scopes.extend(rule["name"].as_str()));
    }

    fn run(&mut self, grammar: &'a Value, text: &str) {
        self.scopes = vec![Vec::new(); text.len()];
        let mut open = vec![(grammar, 0)];
        let mut start = 0;
        for line in text.split_inclusive('\n') {
            let mut at = 0;
            while let Some(next) = line[at..].chars().next() {
                let parent = open[open.len() - 1].0;
                let inner =
                    self.rules(parent).into_iter().flat_map(|it| [(it, "match"), (it, "begin")]);
                let mut tries = [(parent, "end")].into_iter().chain(inner);
                let found = tries.find_map(|(rule, key)| {
                    Some((rule, key, self.matches_at(&rule[key], line, at)?))
                });
                let Some((rule, key, captures)) = found else {
                    at += next.len_utf8();
                    continue;
                };
                let end = captures.get_match().unwrap().end();
                let names = &rule
                    [if key == "match" { "captures".into() } else { format!("{key}Captures") }];
                for (group, name) in names.as_object().into_iter().flatten() {
                    if let Some(span) = captures.get_group(group.parse().unwrap()) {
                        self.paint(start + span.start..start + span.end, name);
                    }
                }
                match key {
                    "begin" => open.push((rule, start + at)),
                    "end" => self.paint(open.pop().unwrap().1..start + end, rule),
                    _ => self.paint(start + at..start + end, rule),
                }
                at = end;
            }
            start += line.len();
        }
        assert_eq!(open.len(), 1, "a scope is never closed");
    }

    /// Whether `span` is exactly one run of `scope`.
    fn marks(&self, span: Span, scope: &str) -> bool {
        let has = |offset| self.scopes.get(offset).is_some_and(|it: &Vec<_>| it.contains(&scope));
        span.range().all(has) && !has(span.end)
    }
}

#[test]
fn scopes_match_the_reader() {
    let grammar: Value =
        serde_json::from_str(include_str!("../../editors/cfe.tmLanguage.json")).unwrap();
    let mut highlighter = Highlighter {
        repository: &grammar["repository"],
        compiled: BTreeMap::new(),
        scopes: Vec::new(),
    };
    let mut compared = 0;
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../grammars")).unwrap() {
        let path = entry.unwrap().path();
        let read = internal::read_file(&path, "grammar.cfe").unwrap();
        let text = fs::read_to_string(&path).unwrap();
        highlighter.run(&grammar, &text);

        let mut expected = Vec::new();
        let rules = read.grammar.rules.values().filter(|rule| rule.kind == RuleKind::Named);
        expected.extend(rules.map(|rule| (rule.span, "entity.name.function.cfe")));
        let tokens = read.grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.values());
        let named = tokens.filter(|token| token.name.is_some());
        expected.extend(named.map(|token| (token.span, "entity.name.type.token.cfe")));
        for expr in read.grammar.exprs.values().filter(|expr| expr.span.file.index() == 0) {
            match (&expr.kind, text.as_bytes()[expr.span.start]) {
                (ExprKind::Symbols { .. }, b'[') => {
                    expected.push((expr.span, "string.regexp.class.cfe"))
                }
                (ExprKind::Symbols { .. }, b'"') => {
                    expected.push((expr.span, "string.quoted.double.cfe"))
                }
                (ExprKind::Symbols { .. }, b'\'') => {
                    expected.push((expr.span, "string.quoted.single.cfe"))
                }
                (kind, _) => expected
                    .extend(kind.code().iter().map(|code| (code.span, "meta.embedded.block.rust"))),
            }
        }
        for (span, scope) in expected.into_iter().filter(|(span, _)| span.file.index() == 0) {
            let written = &text[span.range()];
            assert!(
                highlighter.marks(span, scope),
                "{}: `{written}` is not {scope}",
                path.display()
            );
            compared += 1;
        }
    }
    assert!(compared > 500, "{compared}");
}
