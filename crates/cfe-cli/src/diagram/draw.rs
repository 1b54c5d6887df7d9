//! Tracks as nodes of the `railroad` crate, which escapes their text.

use railroad::{
    Choice, Comment, LabeledBox, Link, Node, NonTerminal, Optional, Repeat, Sequence, SimpleEnd,
    SimpleStart, Stack, Terminal,
};

use super::track::Track;
use crate::report::printable;

/// The width in pixels past which a sequence goes on in the next row.
const WRAP: i64 = 780;

/// `track` between the marks of a start and an end.
pub(super) fn whole(track: &Track) -> Box<dyn Node> {
    Box::new(Sequence::<Box<dyn Node>>::new(vec![
        Box::new(SimpleStart),
        node(track),
        Box::new(SimpleEnd),
    ]))
}

fn node(track: &Track) -> Box<dyn Node> {
    let label = |text: &str| {
        printable(text).replace('\n', "\\n").replace('\t', "\\t").replace("  ", " \u{A0}")
    };
    match track {
        Track::Terminal(text) => Box::new(Terminal::new(label(text))),
        Track::Token(name, anchor) => {
            Box::new(Link::new(Terminal::new(label(name)), format!("#{anchor}")))
        }
        Track::Rule(name, anchor) => {
            Box::new(Link::new(NonTerminal::new(label(name)), format!("#{anchor}")))
        }
        Track::Remark(text) => Box::new(Comment::new(label(text))),
        Track::Sequence(parts) => rows(parts),
        Track::Choice(sides) => Box::new(Choice::from_iter(sides.iter().map(node))),
        Track::Optional(inner) => Box::new(Optional::new(node(inner))),
        Track::Loop(round, back) => Box::new(Repeat::new(node(round), node(back))),
        Track::Boxed(inner, caption) => {
            Box::new(LabeledBox::new(node(inner), Comment::new(label(caption))))
        }
    }
}

fn rows(parts: &[Track]) -> Box<dyn Node> {
    let (mut full, mut row, mut width) = (Vec::new(), Vec::new(), 0);
    for part in parts.iter().map(node) {
        let own = part.compute_geometry().width + 10;
        if width > 0 && width + own > WRAP {
            full.push(Sequence::new(std::mem::take(&mut row)));
            width = 0;
        }
        width += own;
        row.push(part);
    }
    if full.is_empty() {
        return Box::new(Sequence::new(row));
    }
    full.push(Sequence::new(row));
    Box::new(Stack::new(full))
}
