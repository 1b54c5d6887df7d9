//! Splits an input into symbols: characters, bytes, or tokens by plain longest match.

use std::collections::HashSet;

use cfe_core::{Grammar, Input, Role, Symbol, SymbolSet, TokenId};

use crate::automaton::{Automaton, StateId};
use crate::layout::column_after;
use crate::{Error, RustKind, RustUse};

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// One symbol of the input.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lexeme {
    /// `None` where no token matches.
    pub(crate) symbol: Option<Symbol>,
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) column: usize,
    /// Whether the longest match with no contextual token active is `#[aligned]`.
    pub(crate) is_aligned: bool,
}

impl Lexeme {
    pub(crate) fn is_end(&self) -> bool {
        self.symbol == Some(SymbolSet::END)
    }
}

/// A place in one input.
pub(crate) struct Cursor<'i> {
    input: &'i [u8],
    offset: usize,
    column: usize,
    /// Places and states from which no token was finished. They keep longest match linear.
    dead_ends: HashSet<(usize, StateId)>,
    /// The greatest offset in `dead_ends`.
    horizon: usize,
}

impl<'i> Cursor<'i> {
    pub(crate) fn at(input: &'i [u8], offset: usize) -> Self {
        Self { input, offset, column: 0, dead_ends: HashSet::new(), horizon: 0 }
    }

    /// Where a parse of `input` begins.
    pub(crate) fn start(grammar: &Grammar, input: &'i [u8]) -> Self {
        let has_mark = grammar.skip_bom && input.starts_with(BYTE_ORDER_MARK);
        Self::at(input, if has_mark { BYTE_ORDER_MARK.len() } else { 0 })
    }

    pub(crate) fn offset(&self) -> usize {
        self.offset
    }

    fn take(&mut self, symbol: Option<Symbol>, end: usize) -> Lexeme {
        let (start, column) = (self.offset, self.column);
        let lexeme = Lexeme { symbol, start, end, column, is_aligned: false };
        // A byte order mark has no width, even where a skip or a token takes it.
        let mark = if self.input.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
        let visible = &self.input[self.offset.max(mark)..end.max(mark)];
        self.column = column_after(self.column, visible);
        self.offset = end;
        lexeme
    }

    /// The character or byte at `offset`, and the offset after it.
    fn decode(&self, offset: usize, kind: &Input) -> Option<(Symbol, usize)> {
        let byte = *self.input.get(offset)?;
        if byte.is_ascii() || *kind == Input::Bytes {
            return Some((byte.into(), offset + 1));
        }
        let end = offset + byte.leading_ones() as usize;
        let character = str::from_utf8(self.input.get(offset..end)?).ok()?.chars().next()?;
        Some((character.into(), end))
    }
}

pub(crate) struct Lexer<'g> {
    grammar: &'g Grammar,
    automaton: Option<Automaton<'g>>,
    skips: SymbolSet,
    has_aligned: bool,
}

impl<'g> Lexer<'g> {
    pub(crate) fn new(grammar: &'g Grammar) -> Result<Self, Error> {
        if let Input::Tokens(ty) = &grammar.input {
            let kind = RustKind::ExternalTokens;
            return Err(Error::NeedsRust(RustUse { span: ty.span, kind, offset: None }));
        }
        let lexicon = grammar.lexicon.as_ref();
        let skips = lexicon.map(|lexicon| lexicon.with_role(Role::Skip)).unwrap_or_default();
        let has_aligned = lexicon.is_some_and(|lexicon| !lexicon.aligned().is_empty());
        Ok(Self {
            grammar,
            automaton: lexicon.map(Automaton::new).transpose()?,
            skips,
            has_aligned,
        })
    }

    /// The next symbol that is not skipped, with these contextual tokens active.
    pub(crate) fn next(
        &mut self,
        cursor: &mut Cursor<'_>,
        contextual: &SymbolSet,
    ) -> Result<Lexeme, Error> {
        loop {
            let lexeme = self.read(cursor, contextual)?;
            if !lexeme.symbol.is_some_and(|symbol| self.skips.contains(symbol)) {
                return Ok(lexeme);
            }
        }
    }

    /// What `last` is with other contextual tokens active. Nothing more is skipped.
    pub(crate) fn again(
        &mut self,
        cursor: &mut Cursor<'_>,
        last: Lexeme,
        contextual: &SymbolSet,
    ) -> Result<Lexeme, Error> {
        (cursor.offset, cursor.column) = (last.start, last.column);
        self.read(cursor, contextual)
    }

    fn read(&mut self, cursor: &mut Cursor<'_>, contextual: &SymbolSet) -> Result<Lexeme, Error> {
        let kind = &self.grammar.input;
        if cursor.offset == cursor.input.len() {
            return Ok(cursor.take(Some(SymbolSet::END), cursor.offset));
        }
        let (Some(lexicon), Some(automaton)) = (&self.grammar.lexicon, &mut self.automaton) else {
            let (symbol, end) = cursor.decode(cursor.offset, kind).unzip();
            return Ok(cursor.take(symbol, end.unwrap_or(cursor.offset + 1)));
        };
        let Some((id, end)) = longest_match(automaton, cursor, contextual, kind) else {
            return Ok(cursor.take(None, reach(automaton, cursor, contextual, kind)));
        };
        if let Some(code) = &lexicon.tokens[id].then {
            let (kind, offset) = (RustKind::Then, Some(cursor.offset));
            return Err(Error::NeedsRust(RustUse { span: code.span, kind, offset }));
        }
        let ordinary = if self.has_aligned && lexicon.tokens[id].role == Role::Contextual {
            longest_match(automaton, cursor, &SymbolSet::new(), kind).map(|(id, _)| id)
        } else {
            Some(id)
        };
        let is_aligned = ordinary.is_some_and(|id| lexicon.tokens[id].is_aligned);
        Ok(Lexeme { is_aligned, ..cursor.take(Some(id.symbol()), end) })
    }
}

/// The end of the longest text at the cursor that some token starts with.
fn reach(
    automaton: &mut Automaton<'_>,
    cursor: &Cursor<'_>,
    contextual: &SymbolSet,
    kind: &Input,
) -> usize {
    let (mut offset, mut state) = (cursor.offset, automaton.start(contextual));
    while let (Some(from), Some((symbol, end))) = (state, cursor.decode(offset, kind)) {
        state = automaton.step(from, symbol);
        offset = state.map_or(offset, |_| end);
    }
    offset
}

/// The token at the cursor and the offset after it.
fn longest_match(
    automaton: &mut Automaton<'_>,
    cursor: &mut Cursor<'_>,
    contextual: &SymbolSet,
    kind: &Input,
) -> Option<(TokenId, usize)> {
    if cursor.offset > cursor.horizon && !cursor.dead_ends.is_empty() {
        cursor.dead_ends = HashSet::new();
    }
    let mut place = (cursor.offset, automaton.start(contextual)?);
    let mut longest = None;
    let mut since_longest = Vec::new();
    while let Some((symbol, end)) = cursor.decode(place.0, kind) {
        let Some(state) = automaton.step(place.1, symbol) else { break };
        place = (end, state);
        if let Some(token) = automaton.winner(state) {
            longest = Some((token, end));
            since_longest.clear();
        } else if end <= cursor.horizon && cursor.dead_ends.contains(&place) {
            break;
        } else {
            since_longest.push(place);
        }
    }
    if let Some(&(offset, _)) = since_longest.last() {
        cursor.horizon = cursor.horizon.max(offset);
        cursor.dead_ends.extend(since_longest);
    }
    longest
}
