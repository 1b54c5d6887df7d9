//! Writes symbols as text that splits into the same symbols again.

use cfe_core::{Grammar, IdVec, Input, Layout, Pattern, Role, Symbol, SymbolSet, TokenId};
use fastrand::Rng;

use crate::automaton::pattern_of;
use crate::layout::column_after;
use crate::lexer::{Cursor, Lexer};

/// How often to draw a token's text or a separator before giving up.
const ATTEMPTS: usize = 20;

/// The patterns of the tokens that can be written without running Rust.
pub(crate) struct Vocabulary {
    patterns: IdVec<TokenId, Pattern>,
    skips: Vec<TokenId>,
    needs_rust: SymbolSet,
}

impl Vocabulary {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let tokens = || grammar.lexicon.iter().flat_map(|lexicon| lexicon.tokens.iter());
        let skips = tokens().filter(|(_, token)| token.role == Role::Skip && token.then.is_none());
        let needs_rust = tokens().filter(|(_, token)| token.then.is_some());
        Self {
            patterns: tokens().map(|(_, token)| pattern_of(&token.definition)).collect(),
            skips: skips.map(|(id, _)| id).collect(),
            needs_rust: needs_rust.map(|(id, _)| id.symbol()).collect(),
        }
    }

    /// The symbols of `set` that can be written.
    pub(crate) fn spellable(&self, set: &SymbolSet) -> SymbolSet {
        set.difference(&self.needs_rust)
    }
}

/// Writes one word.
pub(crate) struct Speller<'s, 'g> {
    grammar: &'g Grammar,
    vocabulary: &'s Vocabulary,
    lexer: &'s mut Lexer<'g>,
    rng: Rng,
    text: Vec<u8>,
    column: usize,
    /// The last token and its offset.
    last: Option<(Symbol, usize)>,
    /// The open layouts, each with its column once it has a token.
    layouts: Vec<(Layout, Option<usize>)>,
    /// The column of the next token, if it has to start a line.
    indent: Option<Indent>,
}

#[derive(Clone, Copy)]
enum Indent {
    Column(usize),
    /// As far left as the open layouts allow the token.
    Least,
}

impl<'s, 'g> Speller<'s, 'g> {
    pub(crate) fn new(
        grammar: &'g Grammar,
        vocabulary: &'s Vocabulary,
        lexer: &'s mut Lexer<'g>,
        rng: Rng,
    ) -> Self {
        let (text, column, last, layouts, indent) = Default::default();
        Self { grammar, vocabulary, lexer, rng, text, column, last, layouts, indent }
    }

    pub(crate) fn finish(self) -> Vec<u8> {
        self.text
    }

    pub(crate) fn open(&mut self, layout: Layout) {
        self.layouts.push((layout, None));
    }

    /// Puts the next token in the column of the innermost block.
    pub(crate) fn next_item(&mut self) {
        self.indent = self.layouts.last().and_then(|&(_, column)| column.map(Indent::Column));
    }

    /// Ends the innermost layout, and puts the next token as far left as the others allow.
    pub(crate) fn close(&mut self) {
        self.layouts.pop();
        self.indent = Some(Indent::Least);
    }

    /// The first column in which `token` may stand.
    fn margin(&self, token: Symbol) -> usize {
        let token = self.grammar.lexicon.as_ref().map(|l| &l.tokens[TokenId::from_symbol(token)]);
        let is_aligned = token.is_some_and(|token| token.is_aligned);
        let margins = self.layouts.iter().filter_map(|&(layout, column)| {
            column.map(|column| column + usize::from(layout == Layout::Block && !is_aligned))
        });
        margins.max().unwrap_or(0)
    }

    /// Appends one of `symbols`, unless none can be written here.
    pub(crate) fn write(&mut self, symbols: &SymbolSet) -> Option<()> {
        if self.grammar.lexicon.is_none() {
            let mut text = Vec::new();
            self.draw_symbol(symbols, &mut text)?;
            self.append(&text);
            return Some(());
        }
        let token = self.rng.choice(Vec::from_iter(self.vocabulary.spellable(symbols).iter()))?;
        let (gap, text) = (0..ATTEMPTS).find_map(|_| {
            let text = self.draw_token(TokenId::from_symbol(token))?;
            Some((self.gap_before(token, &text)?, text))
        })?;
        self.append(&gap);
        self.indent = None;
        for (_, column) in &mut self.layouts {
            column.get_or_insert(self.column);
        }
        self.last = Some((token, self.text.len()));
        self.append(&text);
        Some(())
    }

    fn append(&mut self, text: &[u8]) {
        self.column = column_after(self.column, text);
        self.text.extend(text);
    }

    /// Skipped text that respects layout and keeps `text` apart from the last token.
    fn gap_before(&mut self, token: Symbol, text: &[u8]) -> Option<Vec<u8>> {
        // What follows an `offside` needs room on its left.
        let room = usize::from(self.layouts.contains(&(Layout::Offside, None)));
        let margin = self.margin(token);
        let indent = match self.indent {
            Some(Indent::Column(column)) => Some(column),
            Some(Indent::Least) => Some(margin),
            None => (self.column < margin).then_some(margin),
        };
        let mut gaps = match (indent, self.last) {
            (Some(indent), _) => {
                let room = if indent < margin { 0 } else { room };
                let gap = [&b"\n"[..], &b" ".repeat(indent + room)].concat();
                return self.splits(&gap, token, text).then_some(gap);
            }
            (None, None) => vec![b" ".repeat(room), Vec::new()],
            (None, Some(_)) => vec![b" ".to_vec(), Vec::new()],
        };
        let skip = self.rng.choice(&self.vocabulary.skips);
        gaps.extend(skip.and_then(|&skip| self.draw_token(skip)));
        gaps.into_iter().find(|gap| self.splits(gap, token, text))
    }

    /// Whether the last token, `gap` and `text` lex as the last token and `token`.
    fn splits(&mut self, gap: &[u8], token: Symbol, text: &[u8]) -> bool {
        let before = &self.text[self.last.map_or(0, |(_, offset)| offset)..];
        let joined = [before, gap, text].concat();
        let last = self.last.map(|(last, _)| (last, 0..before.len()));
        let mut cursor = Cursor::at(&joined, 0);
        last.into_iter().chain([(token, before.len() + gap.len()..joined.len())]).all(
            |(id, span)| {
                let found = self.lexer.next(&mut cursor, &SymbolSet::single(id));
                found.is_ok_and(|found| (found.symbol, found.start..found.end) == (Some(id), span))
            },
        )
    }

    fn draw_token(&mut self, token: TokenId) -> Option<Vec<u8>> {
        let mut text = Vec::new();
        self.draw_pattern(&self.vocabulary.patterns[token], &mut text)?;
        Some(text)
    }

    fn draw_pattern(&mut self, pattern: &Pattern, text: &mut Vec<u8>) -> Option<()> {
        /// Past this length a token takes no optional rounds, so nested loops stay small.
        const LONG: usize = 24;
        match pattern {
            Pattern::Symbols(set) => self.draw_symbol(set, text),
            Pattern::Sequence(parts) => parts.iter().try_for_each(|p| self.draw_pattern(p, text)),
            Pattern::Union(parts) => {
                let part = self.rng.choice(parts)?;
                self.draw_pattern(part, text)
            }
            Pattern::Repeat { item, min, max } => {
                for round in 0..max.unwrap_or(u32::MAX) {
                    if round >= *min && (text.len() > LONG || self.rng.u8(..100) < 40) {
                        break;
                    }
                    self.draw_pattern(item, text)?;
                }
                Some(())
            }
        }
    }

    /// Appends a character or byte of `set`, most often one that is easy to read.
    fn draw_symbol(&mut self, set: &SymbolSet, text: &mut Vec<u8>) -> Option<()> {
        let plain = set.intersection(&SymbolSet::range(0x20..=0x7E));
        let symbol = if !plain.is_empty() && self.rng.u8(..100) < 95 {
            plain.iter().nth(self.rng.usize(..plain.len()))?
        } else {
            let range = self.rng.choice(set.ranges())?;
            self.rng.u32(range)
        };
        if self.grammar.input == Input::Bytes {
            text.push(u8::try_from(symbol).ok()?);
        } else {
            text.extend(char::from_u32(symbol)?.encode_utf8(&mut [0; 4]).bytes());
        }
        Some(())
    }
}
