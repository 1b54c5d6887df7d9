//! lalrpop over a logos lexer.

use crate::tokens::lex;
use crate::work::json::Json;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/json/json.rs"
);

pub fn validate(input: &str) -> Option<()> {
    grammar::ValidParser::new().parse(input, lex(input)).ok()
}

pub fn tree(input: &str) -> Option<Json> {
    grammar::TreeParser::new().parse(input, lex(input)).ok()
}

/// The paper's work: the number of keys and scalars.
pub fn size(input: &str) -> Option<usize> {
    grammar::SizeParser::new().parse(input, lex(input)).ok()
}
