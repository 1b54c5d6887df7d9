//! Chess games in Portable Game Notation.

use std::borrow::Cow;

use serde::Serialize;

mod parser {
    include!("generated/pgn.rs");
}

pub use parser::*;

/// A game, without its comments and move numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Game<'i> {
    /// The tag pairs, in their order.
    pub tags: Vec<Tag<'i>>,
    /// The main line.
    pub movetext: Vec<Element<'i>>,
    /// How it ended.
    pub outcome: Outcome,
}

/// A tag pair, such as `[White "Tal, Mikhail"]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tag<'i> {
    name: &'i [u8],
    escaped: &'i [u8],
}

/// A part of a line of play.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Element<'i> {
    /// A move as it was written, in ASCII. Nothing checks that it is legal.
    Move(&'i [u8]),
    /// A numeric annotation glyph.
    Glyph(u8),
    /// A line that could have been played in place of the last move.
    Variation(Vec<Element<'i>>),
}

/// How a game ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// `1-0`
    WhiteWins,
    /// `0-1`
    BlackWins,
    /// `1/2-1/2`
    Draw,
    /// `*`
    Unknown,
}

impl<'i> Tag<'i> {
    fn new(name: &'i [u8], quoted: &'i [u8]) -> Self {
        Self { name, escaped: &quoted[1..quoted.len() - 1] }
    }

    /// Its name.
    pub fn name(&self) -> Cow<'i, str> {
        decode(self.name)
    }

    /// Its value. A backslash escapes a quote or a backslash, and is otherwise itself.
    pub fn value(&self) -> Cow<'i, str> {
        let text = decode(self.escaped);
        if !text.contains('\\') {
            return text;
        }
        let pieces: Vec<_> = text.split(r"\\").map(|piece| piece.replace("\\\"", "\"")).collect();
        Cow::Owned(pieces.join(r"\"))
    }
}

/// Reads UTF-8 if that is possible, and otherwise Latin-1, which the standard prescribes.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes)
        .map_or_else(|_| bytes.iter().copied().map(char::from).collect(), Cow::Borrowed)
}

/// Totals over games.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Summary {
    /// The games.
    pub games: u64,
    /// Their tag pairs.
    pub tag_pairs: u64,
    /// The single moves of their main lines.
    pub plies: u64,
    /// Those that ended `1-0`.
    pub white_wins: u64,
    /// Those that ended `0-1`.
    pub black_wins: u64,
    /// Those that ended `1/2-1/2`.
    pub draws: u64,
    /// Those that ended `*`.
    pub other_results: u64,
}

impl Summary {
    /// Counts one more game.
    pub fn add(&mut self, game: &Game<'_>) {
        let moves = game.movetext.iter().filter(|element| matches!(element, Element::Move(_)));
        self.games += 1;
        self.tag_pairs += game.tags.len() as u64;
        self.plies += moves.count() as u64;
        *match game.outcome {
            Outcome::WhiteWins => &mut self.white_wins,
            Outcome::BlackWins => &mut self.black_wins,
            Outcome::Draw => &mut self.draws,
            Outcome::Unknown => &mut self.other_results,
        } += 1;
    }
}
