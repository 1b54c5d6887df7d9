//! What a grammar with layout asks of its lexer besides the tokens that it takes.

use super::{Lexer, Purpose, ids};
use crate::ir::{AlignedTest, LayoutLexer};

impl Lexer<'_> {
    /// Call it once all rules are lowered, when the scanners are known.
    pub(crate) fn for_layout(&mut self) -> LayoutLexer {
        let scanners = self.scanner_ids.iter().filter(|(key, _)| key.1 == Purpose::Tokens);
        LayoutLexer {
            scanners: scanners.map(|(_, &id)| id).collect(),
            literals: ids(&self.compared).map(|token| (token, self.text(token))).collect(),
            aligned: self.aligned_test(),
        }
    }

    fn aligned_test(&mut self) -> Option<AlignedTest> {
        let tokens = self.lexicon.aligned();
        let leads = self.leads(&tokens);
        if leads.is_empty() {
            return None;
        }
        // Skipping can have stopped at a skip, if a contextual token was longer.
        let rivals = self.starting_with(&self.ordinary.union(&self.skips), &leads);
        let scanner = self.scanner(&rivals, Purpose::Alignment);
        Some(AlignedTest { tokens, leads, scanner })
    }
}
