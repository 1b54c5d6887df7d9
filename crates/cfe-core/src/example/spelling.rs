//! Turns a word into text that a lexer splits into just those symbols.

use std::ops::RangeInclusive;

use super::words::{AWKWARD, Cost, Piece};
use crate::notation::Notation;
use crate::tokens::Survey;
use crate::{Expr, ExprKind, Grammar, Role, Symbol, SymbolSet, TokenId};

/// The symbol of `set` that reads best in an example, after its rank.
pub(crate) fn plainest(set: &SymbolSet) -> Option<(usize, Symbol)> {
    const PREFERRED: [RangeInclusive<char>; 9] = [
        'a'..='z',
        '1'..='9',
        '0'..='0',
        'A'..='Z',
        '!'..='~',
        ' '..=' ',
        '\n'..='\n',
        '¡'..='\u{FFFD}',
        '\0'..=char::MAX,
    ];
    PREFERRED.iter().enumerate().find_map(|(rank, preferred)| {
        let (low, high) = (Symbol::from(*preferred.start()), Symbol::from(*preferred.end()));
        let range = set.ranges().find(|range| *range.end() >= low)?;
        Some((rank, low.max(*range.start()))).filter(|&(_, symbol)| symbol <= high)
    })
}

pub(crate) struct Speller<'g> {
    grammar: &'g Grammar,
    survey: Option<&'g Survey<'g>>,
}

/// An input, cut in two at a conflict.
pub(crate) struct Spelling {
    pub(crate) before: String,
    pub(crate) after: String,
    /// Whether the text is known to be read as the word.
    pub(crate) is_exact: bool,
}

impl<'g> Speller<'g> {
    pub(crate) fn new(grammar: &'g Grammar, survey: Option<&'g Survey<'g>>) -> Self {
        Self { grammar, survey }
    }

    /// The symbol of `set` that is best for an example.
    pub(crate) fn cheapest(&self, set: &SymbolSet) -> Option<(Cost, Symbol)> {
        let best = match (&self.grammar.lexicon, self.survey) {
            (None, _) => plainest(set).map(|(_, symbol)| (1, symbol)),
            (Some(lexicon), survey) => {
                let tokens = set.iter().filter(|&symbol| symbol != SymbolSet::END);
                let priced = tokens.map(|symbol| {
                    let token = TokenId::from_symbol(symbol);
                    let has_text = survey.is_none_or(|survey| survey.can_win(token));
                    (
                        if has_text && lexicon.tokens[token].then.is_none() { 1 } else { AWKWARD },
                        symbol,
                    )
                });
                priced.min()
            }
        };
        best.or(set.contains(SymbolSet::END).then_some((AWKWARD, SymbolSet::END)))
    }

    /// The first token of `after` is written as `text`, if that is given. `None` if the word goes
    /// on after the end of the input.
    pub(crate) fn spell(
        &self,
        before: &[Piece],
        text: Option<&[Symbol]>,
        after: &[Piece],
    ) -> Option<Spelling> {
        let has_text = |piece: &&Piece| !matches!(piece, Piece::Greedy(_));
        let mut word: Vec<_> = before.iter().chain(after).filter(has_text).copied().collect();
        let is_silent =
            |piece: &mut Piece| matches!(piece, Piece::Symbol(SymbolSet::END) | Piece::Dedent);
        while word.pop_if(is_silent).is_some() {}
        if word.contains(&Piece::Symbol(SymbolSet::END)) {
            return None;
        }
        let cut = before.iter().filter(has_text).count().min(word.len());
        let (parts, is_exact) = match self.survey {
            Some(survey) => self.lexemes(survey, &word, text.map(|text| (cut, text))),
            None => (word.iter().map(|&piece| self.plain(piece)).collect(), true),
        };
        let (before, after) = (parts[..cut].concat(), parts[cut..].concat());
        let names_tokens = self.survey.is_none() && self.grammar.lexicon.is_some();
        let after = if names_tokens { after.trim_end().to_owned() } else { after };
        let is_layout = |expr: &Expr| matches!(expr.kind, ExprKind::Layout(..));
        let columns_matter = parts.iter().any(|part| part.contains(['\n', '\r']))
            && self.grammar.exprs.values().any(is_layout);
        let is_exact = is_exact && !columns_matter && !word.contains(&Piece::Unknown);
        Some(Spelling { before, after, is_exact })
    }

    /// A character, a byte, or the name of a token whose text is not known.
    fn plain(&self, piece: Piece) -> String {
        let notation = Notation(self.grammar);
        match piece {
            Piece::Symbol(token) if self.grammar.lexicon.is_some() => {
                format!("{} ", notation.symbol(token).trim_matches('`'))
            }
            Piece::Symbol(symbol) => notation.input(&[symbol]),
            Piece::Dedent => "\n".to_owned(),
            Piece::Unknown => "…".to_owned(),
            Piece::Greedy(_) => String::new(),
        }
    }

    /// The text of each piece, with what sets it off from the next. It works from the right,
    /// because where a token ends depends on what follows it.
    fn lexemes(
        &self,
        survey: &Survey,
        word: &[Piece],
        given: Option<(usize, &[Symbol])>,
    ) -> (Vec<String>, bool) {
        let skips = survey.lexicon.with_role(Role::Skip);
        let contextual = survey.lexicon.with_role(Role::Contextual);
        let skipped = skips.iter().filter_map(|skip| survey.sample(TokenId::from_symbol(skip)));
        let usual = [vec![' '.into()], Vec::new(), vec!['\n'.into()]];
        let gaps: Vec<Vec<Symbol>> = usual.into_iter().chain(skipped).collect();
        let (mut parts, mut rest, mut is_exact) = (Vec::new(), Vec::new(), true);
        for (index, &piece) in word.iter().enumerate().rev() {
            let Piece::Symbol(symbol) = piece else {
                parts.push(self.plain(piece));
                continue;
            };
            let token = TokenId::from_symbol(symbol);
            let given = given.filter(|&(at, _)| at == index).map(|(_, text)| text);
            let Some(text) = given.map(<[_]>::to_vec).or_else(|| survey.sample(token)) else {
                is_exact = false;
                parts.push(self.plain(piece));
                continue;
            };
            // Which contextual tokens are active is not known, so at best it does not matter.
            let separates = |gap: &[Symbol], active: &SymbolSet| {
                let whole = [&text, gap, &rest].concat();
                let is_skipped = |(skip, length): (TokenId, usize)| {
                    length == gap.len()
                        && skips.contains(skip.symbol())
                        && survey.lexicon.tokens[skip].then.is_none()
                };
                let is_read =
                    |(found, length)| length == text.len() && (found == token || given.is_some());
                let skip = || survey.longest_match(&whole[text.len()..], active);
                (gap.is_empty() || !rest.is_empty() && skip().is_some_and(is_skipped))
                    && survey.longest_match(&whole, active).is_some_and(is_read)
            };
            let sure = gaps.iter().find(|gap| separates(gap, &contextual));
            let gap =
                sure.or_else(|| gaps.iter().find(|gap| separates(gap, &SymbolSet::single(symbol))));
            let has_tail = survey.lexicon.tokens[token].then.is_some();
            is_exact &= sure.is_some() && !has_tail;
            let gap = gap.unwrap_or(&gaps[1]);
            let notation = Notation(self.grammar);
            parts.push(
                notation.input(&text) + if has_tail { "…" } else { "" } + &notation.input(gap),
            );
            rest = [&text[..], gap, &rest].concat();
        }
        parts.reverse();
        (parts, is_exact)
    }
}
