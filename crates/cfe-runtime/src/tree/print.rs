//! Trees as text.

use core::fmt::{Debug, Display, Formatter, Result, Write};

use super::{Event, Node, Tree};
use crate::v1::cursor::Source;

/// Deeper lines give their depth as a number, so that a long chain of operators prints in linear
/// space.
const MOST_INDENTS: usize = 64;

/// One line: `NAME@4..7 "abc"`.
impl<K: Copy + Debug, S: Source + ?Sized> Debug for Node<'_, K, S> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        write!(out, "{:?}@{:?}", self.kind(), self.span())?;
        if !self.is_token() {
            return Ok(());
        }
        out.write_str(" \"")?;
        for chunk in self.text().as_ref().utf8_chunks() {
            for character in chunk.valid().chars() {
                match character {
                    '\'' => out.write_char(character)?,
                    _ => write!(out, "{}", character.escape_debug())?,
                }
            }
            write!(out, "{}", chunk.invalid().escape_ascii())?;
        }
        out.write_char('"')
    }
}

/// An outline, with a line for each node.
impl<K: Copy + Debug, S: Source + ?Sized> Display for Node<'_, K, S> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        let mut depth = 0;
        for event in self.walk() {
            let (Event::Enter(node) | Event::Token(node)) = event else {
                depth -= 1;
                continue;
            };
            write!(out, "{:1$}", "", 2 * depth.min(MOST_INDENTS))?;
            if depth > MOST_INDENTS {
                write!(out, "[{depth}] ")?;
            }
            writeln!(out, "{node:?}")?;
            depth += usize::from(!node.is_token());
        }
        Ok(())
    }
}

impl<K: Copy + Debug, S: Source + ?Sized> Debug for Event<'_, K, S> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match self {
            Self::Enter(node) => write!(out, "Enter({node:?})"),
            Self::Token(node) => write!(out, "Token({node:?})"),
            Self::Leave(node) => write!(out, "Leave({node:?})"),
        }
    }
}

/// The outline of the root.
impl<K: Copy + Debug, S: Source + ?Sized> Display for Tree<'_, K, S> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        Display::fmt(&self.root(), out)
    }
}

/// The outline, then the errors.
impl<K: Copy + Debug, S: Source + ?Sized> Debug for Tree<'_, K, S> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        Display::fmt(self, out)?;
        self.errors().iter().try_for_each(|error| writeln!(out, "error: {error}"))
    }
}
