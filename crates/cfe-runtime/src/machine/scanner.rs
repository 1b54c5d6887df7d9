//! Longest match that can stop at the end of a chunk and go on with the next.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::iter;

use super::tables::{Extension, Lexicon, Role, Set, Tables};
use super::terminals::FIRST_TOKEN;
use super::{END, NOTHING, Terminal, Terminals};
use crate::v1::cursor::{Cursor, Source};

/// Scans that found nothing are remembered once in this many bytes, which keeps longest match
/// linear: a scan that joins the path of an earlier one learns its fate within that distance.
const STRIDE: usize = 32;

/// A `then` function that is waiting for input reads each byte at most about this often.
const MOST_REREADS: usize = 64;

const DEAD: u32 = 0;

/// The part of the input that is at hand. All positions count from the start of the input.
#[derive(Debug)]
pub(crate) struct Text<'t, S: ?Sized> {
    pub(crate) source: &'t S,
    /// The position of its first byte.
    pub(crate) base: usize,
    /// Whether the input ends where this does.
    pub(crate) is_last: bool,
}

impl<S: Source + ?Sized> Text<'_, S> {
    pub(crate) fn end(&self) -> usize {
        self.base + self.source.as_ref().len()
    }

    pub(crate) fn slice(&self, start: usize, end: usize) -> &S {
        &self.source[start - self.base..end - self.base]
    }
}

/// The result of a scan.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexeme {
    pub(crate) terminal: Terminal,
    /// Its end. For [`NOTHING`], where the furthest attempt stopped.
    pub(crate) end: usize,
    /// If a `then` function made it [`NOTHING`], how.
    pub(crate) refusal: Option<Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    NoToken,
    Overclaimed,
}

/// The search for one token. The automata run one after another.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scan {
    start: usize,
    /// The index of the automaton that is running.
    automaton: usize,
    /// Its state and position, once it has begun.
    paused: Option<(u32, usize)>,
    /// Its longest match so far.
    accepted: Option<(Terminal, usize)>,
    /// Where it has been since then, at each [`STRIDE`].
    trail: Vec<(usize, u32)>,
    /// The longest match of the automata that have finished, and how far they read.
    best: Option<(Terminal, usize)>,
    stop: usize,
    /// The longest match of the first automaton, which has no contextual tokens.
    ordinary: Option<Terminal>,
    /// How many bytes the winner's `then` function has been shown.
    shown: usize,
}

impl Scan {
    #[inline]
    pub(crate) fn restart(&mut self, start: usize) {
        (self.start, self.stop, self.automaton, self.shown) = (start, start, 0, 0);
        (self.paused, self.accepted, self.best, self.ordinary) = (None, None, None, None);
        self.trail.clear();
    }

    pub(crate) fn start(&self) -> usize {
        self.start
    }

    /// What it would have found with no contextual token active, before any `then` function.
    #[inline]
    pub(crate) fn ordinary(&self) -> Terminal {
        self.ordinary.unwrap_or(NOTHING)
    }

    /// Makes sure that a waiting `then` function is called again.
    pub(crate) fn hurry(&mut self) {
        self.shown = 0;
    }
}

/// The automata of a grammar, and what is known about one input.
#[derive(Debug)]
pub(crate) struct Scanner<S: ?Sized + 'static> {
    tables: &'static Tables<S>,
    /// The class of each symbol below 256.
    narrow: Vec<u32>,
    /// [`Lexicon::states`] in full, with each successor as the index of its row.
    matrix: Vec<u32>,
    /// The terminal, first row and beaten set of each contextual token.
    contextual: Vec<(Terminal, u32, Set)>,
    /// The positions and states from which no token ends, and where the scan stops.
    dead_ends: BTreeMap<(usize, u32), usize>,
}

impl<S: Source + ?Sized> Scanner<S> {
    pub(crate) fn new(tables: &'static Tables<S>) -> Self {
        let lexicon = &tables.lexicon;
        let width = lexicon.classes + 1;
        let mut matrix = Vec::new();
        for run in lexicon.states.chunks_exact(2) {
            matrix.extend(iter::repeat_n(run[1], run[0] as usize));
        }
        for row in matrix.chunks_exact_mut(width) {
            row[1..].iter_mut().for_each(|successor| *successor *= width as u32);
        }
        let contextual = (FIRST_TOKEN..).zip(lexicon.tokens).filter_map(|(terminal, token)| {
            let Role::Contextual(state, beaten) = token.1 else { return None };
            Some((terminal, state * width as u32, beaten))
        });
        let narrow = (0..256).map(|symbol| class_of(lexicon, symbol)).collect();
        let (contextual, dead_ends) = (contextual.collect(), BTreeMap::new());
        Self { tables, narrow, matrix, contextual, dead_ends }
    }

    pub(crate) fn has_contextual(&self) -> bool {
        !self.contextual.is_empty()
    }

    /// Whether a contextual token starts with the symbol at `position`.
    pub(crate) fn may_be_contextual(&self, text: &Text<'_, S>, position: usize) -> bool {
        position < text.end() && self.has_contextual() && {
            let (class, _) = self.read(text.source, position - text.base);
            self.contextual
                .iter()
                .any(|&(_, row, _)| self.matrix[(row + 1 + class) as usize] != DEAD)
        }
    }

    /// Forgets what it knows about the input before `position`.
    pub(crate) fn forget(&mut self, position: usize) {
        while self.dead_ends.first_key_value().is_some_and(|(key, _)| key.0 < position) {
            self.dead_ends.pop_first();
        }
    }

    /// The terminal or skip that `scan` is for, unless that depends on input beyond `text`.
    #[inline]
    pub(crate) fn resume(
        &mut self,
        scan: &mut Scan,
        text: &Text<'_, S>,
        active: &Terminals,
    ) -> Option<Lexeme> {
        let lexeme = self.longest_match(scan, text, active)?;
        self.extend(lexeme.terminal, lexeme.end, scan, text)
    }

    /// The same, before any `then` function is applied.
    #[inline]
    pub(crate) fn longest_match(
        &mut self,
        scan: &mut Scan,
        text: &Text<'_, S>,
        active: &Terminals,
    ) -> Option<Lexeme> {
        let lexeme = |terminal, end| Some(Lexeme { terminal, end, refusal: None });
        if scan.start == text.end() {
            return lexeme(END, scan.start).filter(|_| text.is_last);
        }
        if self.tables.lexicon.tokens.is_empty() {
            let (class, length) = self.read(text.source, scan.start - text.base);
            return lexeme(FIRST_TOKEN + class, scan.start + length);
        }
        if scan.automaton == 0 {
            self.run(self.tables.lexicon.classes as u32 + 1, scan, text)?;
            (scan.best, scan.automaton) = (scan.accepted.take(), 1);
            scan.ordinary = scan.best.map(|(terminal, _)| terminal);
        }
        while let Some(&(terminal, row, beaten)) = self.contextual.get(scan.automaton - 1) {
            if active.contains(terminal) {
                self.run(row, scan, text)?;
            }
            if let Some((_, end)) = scan.accepted.take()
                && scan.best.is_none_or(|(rival, rival_end)| {
                    end > rival_end
                        || end == rival_end && self.tables.program.contains(beaten, rival)
                })
            {
                scan.best = Some((terminal, end));
            }
            scan.automaton += 1;
        }
        let (terminal, end) = scan.best.unwrap_or((NOTHING, scan.stop));
        lexeme(terminal, end)
    }

    /// The class and the length of the symbol at `index`.
    #[inline]
    fn read(&self, source: &S, index: usize) -> (u32, usize) {
        let byte = source.as_ref()[index];
        if byte.is_ascii() {
            return (self.narrow[usize::from(byte)], 1);
        }
        let (symbol, length) = source.symbol_at(index);
        let narrow = self.narrow.get(symbol as usize).copied();
        (narrow.unwrap_or_else(|| class_of(&self.tables.lexicon, symbol)), length)
    }

    /// Runs the automaton that starts at `first_row` until it can match nothing longer.
    #[inline]
    fn run(&mut self, first_row: u32, scan: &mut Scan, text: &Text<'_, S>) -> Option<()> {
        let (mut row, mut position) = scan.paused.take().unwrap_or((first_row, scan.start));
        let mut checkpoint = (position / STRIDE + 1) * STRIDE;
        let end = text.end();
        loop {
            if position == end {
                let successors = &self.matrix[row as usize + 1..][..self.tables.lexicon.classes];
                if text.is_last || successors.iter().all(|&successor| successor == DEAD) {
                    break;
                }
                scan.paused = Some((row, position));
                return None;
            }
            let (class, length) = self.read(text.source, position - text.base);
            row = self.matrix[(row + 1 + class) as usize];
            if row == DEAD {
                break;
            }
            position += length;
            if let terminal @ FIRST_TOKEN.. = self.matrix[row as usize] {
                scan.accepted = Some((terminal, position));
                scan.trail.clear();
            } else if position >= checkpoint {
                if let Some(&stop) = self.dead_ends.get(&(position, row)) {
                    position = stop;
                    break;
                }
                scan.trail.push((position, row));
                checkpoint = (position / STRIDE + 1) * STRIDE;
            }
        }
        if !scan.trail.is_empty() {
            self.dead_ends.extend(scan.trail.drain(..).map(|place| (place, position)));
        }
        scan.stop = scan.stop.max(position);
        Some(())
    }

    /// Applies the `then` function of the token that ends at `end`, if it has one.
    #[inline]
    fn extend(
        &self,
        terminal: Terminal,
        end: usize,
        scan: &mut Scan,
        text: &Text<'_, S>,
    ) -> Option<Lexeme> {
        let Some(Extension(_, function)) =
            self.tables.extensions.iter().find(|own| own.0 == terminal)
        else {
            return Some(Lexeme { terminal, end, refusal: None });
        };
        let available = text.end() - end;
        if !text.is_last && scan.shown / MOST_REREADS > available {
            return None;
        }
        scan.shown = scan.shown.saturating_add(available);
        let length = function(text.slice(scan.start, end), text.slice(end, text.end()));
        // More input could change an answer that reaches the end of what the function was shown.
        if !text.is_last && length.is_none_or(|length| length >= available) {
            return None;
        }
        let refused = |refusal| Lexeme { terminal: NOTHING, end, refusal: Some(refusal) };
        let Some(length) = length else { return Some(refused(Refusal::NoToken)) };
        Some(match Cursor::new(text.source).claimed(end - text.base, length) {
            Some(_) => Lexeme { terminal, end: end + length, refusal: None },
            None => refused(Refusal::Overclaimed),
        })
    }
}

fn class_of(lexicon: &Lexicon, symbol: u32) -> u32 {
    let (ranges, _) = lexicon.alphabet.as_chunks::<2>();
    ranges[ranges.partition_point(|&[first, _]| first <= symbol) - 1][1]
}
