//! The expressions that consume input themselves.

use cfe_core::{Definition, ExprId, RustCode, SymbolSet, TokenId};

use super::Reader;
use super::decide::{Case, Otherwise};
use super::expr::Want;
use super::function::Builder;
use super::known::{Follow, Known};
use crate::ir::{Condition, Failure, Place, Probe, Step, Value};

impl<'g> Builder<'_, '_, 'g> {
    /// Fails unless the next symbol can start `expr`. Gives the symbols that it can then be.
    pub(super) fn require(&mut self, expr: ExprId) -> SymbolSet {
        let case = Case::of(self.facts, expr);
        let choice = self.decide(vec![case], &Otherwise::FailNow, |_, _| Value::Unit);
        self.discard(choice);
        self.known.next.clone().unwrap_or_default()
    }

    /// Consumes the one symbol that `expr` matches.
    pub(super) fn take(&mut self, expr: ExprId, want: Want<'g>, follow: &Follow) -> Value<'g> {
        let symbols = self.require(expr);
        if symbols.is_empty() {
            return self.fail(&SymbolSet::new());
        }
        let (end, name, value) = match &self.lowering.reader {
            Reader::Symbols(alphabet) => (alphabet.after(&symbols), "symbol", Value::Symbol),
            Reader::Tokens(lexer) => {
                let end =
                    lexer.length(&symbols).map_or_else(|| self.scanned_end(&symbols), Place::After);
                (end.clone(), "text", Value::TextUpTo(end))
            }
            Reader::UserTokens => {
                let declared = self.facts.checked.type_of(expr).first.only();
                let token = declared.filter(|_| want.is_value()).map(TokenId::from_symbol);
                self.reserve_token(token);
                let value = token.map(|token| self.bind("value", Value::UserToken(Some(token))));
                if value.is_none() {
                    self.discard(Value::UserToken(None));
                }
                self.advance(Place::After(1), follow);
                return value.map_or(Value::Unit, Value::Local);
            }
        };
        let value =
            if want.is_value() { Value::Local(self.bind(name, value)) } else { Value::Unit };
        self.advance(end, follow);
        value
    }

    /// The Rust that gives a token its value may name anything but the parser's own variables.
    fn reserve_token(&mut self, token: Option<TokenId>) {
        let tokens = self.facts.grammar.lexicon.as_ref().map(|lexicon| &lexicon.tokens);
        let definition = tokens.zip(token).map(|(tokens, token)| &tokens[token].definition);
        if let Some(Definition::External { value: Some((_, code)), .. }) = definition {
            self.body.reserved.extend(code.mentions.iter().map(String::as_str));
        }
    }

    fn scanned_end(&mut self, tokens: &SymbolSet) -> Place {
        if self.known.scanned.is_none() {
            self.rescan(tokens);
        }
        Place::At(self.known.scanned.as_ref().expect("it has just been scanned").0.end)
    }

    /// Moves to the symbol after the one that ends at `end`.
    fn advance(&mut self, end: Place, follow: &Follow) {
        self.steps.push(Step::Advance(match self.lowering.skipper(&follow.contextual) {
            Some(skipper) => Place::Skip(skipper, Box::new(end)),
            None => end,
        }));
        self.known = Known::default();
    }

    /// Consumes as many of `items` as spell a plain text with one comparison. Gives their number.
    pub(super) fn take_text(&mut self, items: impl Iterator<Item = ExprId>) -> usize {
        let Reader::Symbols(alphabet) = self.lowering.reader else { return 0 };
        let byte = |item| match alphabet.encode(&[self.class(item)?.only()?])[..] {
            [byte] => Some((byte, self.facts.starts.of(item).names.only()?)),
            _ => None,
        };
        let (text, names): (Vec<_>, Vec<_>) = items.map_while(byte).unzip();
        let length = text.len();
        let is_worthwhile = length > 1 + usize::from(self.known.next.is_some());
        if !is_worthwhile || !self.known.pending.names().is_empty() {
            return 0;
        }
        let differs = Condition::Probe(Probe::Text(text.clone())).negated();
        self.steps.push(Step::when(differs, Value::Fail(Failure::Mismatch(text, names))));
        self.advance(Place::After(length), &Follow::default());
        length
    }

    pub(super) fn end(&mut self, expr: ExprId) -> Value<'g> {
        self.require(expr);
        if !self.known.is_unreachable() {
            self.known = Known::pending(self.known.pending.clone());
        }
        Value::Unit
    }

    pub(super) fn external(
        &mut self,
        expr: ExprId,
        function: &'g RustCode,
        want: Want<'g>,
        follow: &Follow,
    ) -> Value<'g> {
        self.require(expr);
        self.admit([function]);
        let value = self.temporary("value");
        self.steps.push(Step::Extern(value, function, self.key.rule));
        if let Some(skipper) = self.lowering.skipper(&follow.contextual) {
            self.steps.push(Step::Advance(Place::Skip(skipper, Box::new(Place::After(0)))));
        }
        self.known = Known::default();
        self.yielded(want, Value::Local(value))
    }
}
