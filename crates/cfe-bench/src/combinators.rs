//! The paper's benchmarks in `cfe-combinators`. As in the paper, a lexer feeds a parser, and both
//! are made of combinators.

mod lexers;

use cfe_bench_peers::tokens::{Arith, Json, Pgn, Ppm, Sexp};
use cfe_bench_peers::work::arith::{Evaluated, Node, NodeId, Tree};
use cfe_bench_peers::work::{Outcome, Samples, Shape};
use cfe_combinators::{Grammar, Token, any, chr, eps, fix, fold, none_of, option, plus};
use lexers::{Kind, Lexeme, parse};
use std::sync::Mutex;

fn token<'a, 'i: 'a, K: Kind>(kind: K) -> Grammar<'a, Lexeme<'i, K>, &'i str> {
    chr(Lexeme { kind, text: "" }).map(|lexeme| lexeme.text)
}

fn between<'a, 'i, K: Kind, A>(
    open: K,
    inner: Grammar<'a, Lexeme<'i, K>, A>,
    close: K,
) -> Grammar<'a, Lexeme<'i, K>, A> {
    token(open).ignore_then(inner).then_ignore(token(close))
}

/// Any number of `item`, with no list built.
fn many<'a, T: Token, A>(item: Grammar<'a, T, A>) -> Grammar<'a, T, ()> {
    fold(eps(), item, |(), _| ())
}

fn some<'a, T: Token, A>(item: Grammar<'a, T, A>) -> Grammar<'a, T, ()> {
    item.clone().ignore_then(many(item))
}

pub fn arith<'i>(input: &'i str) -> Option<Evaluated> {
    use Arith::*;
    type Operator<'i> = fn(NodeId, NodeId) -> Node<'i>;
    // Parsers can be shared between threads, so their actions must be too.
    let tree = Mutex::new(Tree::default());
    let add = |node: Node<'i>| tree.lock().expect("no action panics").add(node);
    let expression = fix(|expression| {
        let after = |keyword| token(keyword).ignore_then(expression.clone());
        let integer =
            |digits: &'i str| digits.parse().map_or(Node::Variable(digits), Node::Integer);
        let mut operand = any([
            between(Open, expression.clone(), Close),
            token(Name).map(Node::Variable).or(token(Integer).map(integer)).map(add),
        ]);
        let levels: [&[(Arith, Operator)]; 3] = [
            &[(Star, Node::Multiply)],
            &[(Plus, Node::Add), (Minus, Node::Subtract)],
            &[(Equals, Node::Equal)],
        ];
        for level in levels {
            let operator = any(level.iter().map(|&(kind, node)| token(kind).to(node)));
            operand = fold(operand.clone(), operator.then(operand), |a, (node, b)| add(node(a, b)));
        }
        let binding = token(Let).ignore_then(token(Name)).then(after(Equals)).then(after(In));
        let choice = after(If).then(after(Then)).then(after(Else));
        any([
            binding.map(|((name, a), b)| add(Node::Let(name, a, b))),
            choice.map(|((a, b), c)| add(Node::If(a, b, c))),
            operand,
        ])
    });
    let root = parse(expression, input)?;
    tree.into_inner().ok()?.evaluate(root)
}

/// CSV needs no lexer.
pub fn csv(input: &str) -> Option<Shape> {
    let quoted = chr(b'"').then(many(none_of(*b"\""))).then(chr(b'"'));
    let field = many(none_of(*b",\"\r\n")).or(some(quoted));
    let fields = fold(field.clone().to(1), chr(b',').then(field), |count, _| count + 1);
    let record = fields.then_ignore(option(chr(b'\r')).then(chr(b'\n')));
    let first = record.clone().map(|fields| Some(Shape::new(fields)));
    let table = fold(first, record, |shape, fields| shape?.with(fields).ok());
    table.parser().expect("the grammar is well typed").parse(input.bytes()).ok()?
}

pub fn json<'i>(input: &'i str) -> Option<usize> {
    use Json::*;
    let total = |item: Grammar<'i, Lexeme<'i, Json>, usize>| {
        let later = token(Comma).ignore_then(item.clone());
        fold(item, later, |sum, size| sum + size).or(eps().to(0))
    };
    let value = fix(|value| {
        let key = token(String).then(token(Colon));
        let member = key.ignore_then(value.clone()).map(|size| size + 1);
        any([
            any([String, Number, Null, True, False].map(|scalar| token(scalar).to(1))),
            between(OpenBracket, total(value), CloseBracket),
            between(OpenBrace, total(member), CloseBrace),
        ])
    });
    parse(value, input)
}

pub fn pgn(input: &str) -> Option<Vec<Outcome>> {
    use Pgn::*;
    let tag = between(Open, token(Name).then(token(String)), Close);
    let turn = token(Number).then(token(Move)).then(option(token(Move)));
    let outcome = any([
        token(Decisive).to(Outcome::Decisive),
        token(Drawn).to(Outcome::Drawn),
        token(Unfinished).to(Outcome::Other),
    ]);
    parse(plus(some(tag).then(many(turn)).ignore_then(outcome)), input)
}

pub fn ppm(input: &str) -> Option<Samples> {
    let integer = || token(Ppm::Integer).map(|digits| digits.parse::<u32>().ok());
    let header = token(Ppm::Magic).ignore_then(integer()).then(integer()).then(integer());
    let none = eps().to(Some(Samples::default()));
    let samples = fold(none, integer(), |samples, next| Some(samples?.with(next?)));
    let (((width, height), limit), samples) = parse(header.then(samples), input)?;
    samples?.checked(width?, height?, limit?)
}

pub fn sexp(input: &str) -> Option<usize> {
    let sexp = fix(|sexp| {
        let items = fold(eps().to(0), sexp, |sum, atoms| sum + atoms);
        token(Sexp::Atom).to(1).or(between(Sexp::Open, items, Sexp::Close))
    });
    parse(sexp, input)
}
