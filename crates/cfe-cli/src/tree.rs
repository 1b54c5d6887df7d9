//! Prints parse trees. Nothing here recurses, so any depth will do.

use std::io::{self, Write};
use std::ops::Range;

use cfe_core::{Grammar, Notation, TokenId};
use cfe_interpret::{Event, Tree};
use serde_json::Value;

/// A long chain of operators is a deep tree, and indenting all of it would take quadratic space.
const MAX_INDENTED: usize = 60;

enum Node<'g> {
    Enter(&'g str, Range<usize>),
    /// A token, or in a grammar without them a run of symbols.
    Text(Option<TokenId>, Range<usize>),
    Exit,
}

fn nodes<'g>(grammar: &'g Grammar, tree: &'g Tree) -> impl Iterator<Item = Node<'g>> {
    let is_symbol = |event: &Event| matches!(event, Event::Leaf(leaf) if leaf.token.is_none());
    tree.events.chunk_by(move |a, b| is_symbol(a) && is_symbol(b)).map(|run| {
        match (&run[0], &run[run.len() - 1]) {
            (Event::Enter(rule, span), _) => Node::Enter(&grammar.rules[*rule].name, span.clone()),
            (Event::Leaf(first), Event::Leaf(last)) => {
                Node::Text(first.token, first.span.start..last.span.end)
            }
            _ => Node::Exit,
        }
    })
}

pub(crate) fn write_text(
    grammar: &Grammar,
    tree: &Tree,
    input: &[u8],
    out: &mut impl Write,
) -> io::Result<()> {
    let mut depth = 0;
    for node in nodes(grammar, tree) {
        if let Node::Exit = node {
            depth -= 1;
            continue;
        }
        write!(out, "{:1$}", "", 2 * depth.min(MAX_INDENTED))?;
        if depth > MAX_INDENTED {
            write!(out, "[{depth}] ")?;
        }
        match node {
            Node::Enter(name, span) => {
                writeln!(out, "{name} {span:?}")?;
                depth += 1;
            }
            Node::Text(token, span) => {
                let token = token.zip(grammar.lexicon.as_ref());
                if let Some(name) = token.and_then(|(id, lexicon)| lexicon.tokens[id].name.as_ref())
                {
                    write!(out, "{name} ")?;
                }
                match str::from_utf8(&input[span.clone()]) {
                    Ok(text) => writeln!(out, "{text:?}")?,
                    Err(_) => writeln!(out, "b\"{}\"", input[span].escape_ascii())?,
                }
            }
            Node::Exit => {}
        }
    }
    Ok(())
}

pub(crate) fn write_json(
    grammar: &Grammar,
    tree: &Tree,
    input: &[u8],
    out: &mut impl Write,
) -> io::Result<()> {
    let mut comma = "";
    for node in nodes(grammar, tree) {
        match node {
            Node::Enter(name, Range { start, end }) => {
                let name = Value::from(name);
                write!(out, r#"{comma}{{"rule":{name},"start":{start},"end":{end},"children":["#)?;
                comma = "";
                continue;
            }
            Node::Text(token, Range { start, end }) => {
                write!(out, "{comma}{{")?;
                if let Some(token) = token {
                    write!(
                        out,
                        r#""token":{},"#,
                        Value::from(Notation(grammar).token(token.symbol()))
                    )?;
                }
                let text = Value::from(String::from_utf8_lossy(&input[start..end]));
                write!(out, r#""start":{start},"end":{end},"text":{text}}}"#)?;
            }
            Node::Exit => write!(out, "]}}")?,
        }
        comma = ",";
    }
    writeln!(out)
}
