//! The paper's benchmarks in lalrpop over logos, which stand for its yacc and lex.

use crate::tokens::lex;
use crate::work::arith::{Evaluated, Tree};
use crate::work::{Outcome, Samples, Shape};
use lalrpop_util::lalrpop_mod;

pub use crate::json::lalrpop::size as json;

lalrpop_mod!(
    #[allow(clippy::all, unreachable_patterns)]
    arith,
    "/paper/arith.rs"
);
lalrpop_mod!(
    #[allow(clippy::all, unreachable_patterns)]
    csv,
    "/paper/csv.rs"
);
lalrpop_mod!(
    #[allow(clippy::all, unreachable_patterns)]
    pgn,
    "/paper/pgn.rs"
);
lalrpop_mod!(
    #[allow(clippy::all, unreachable_patterns)]
    ppm,
    "/paper/ppm.rs"
);
lalrpop_mod!(
    #[allow(clippy::all, unreachable_patterns)]
    sexp,
    "/paper/sexp.rs"
);

pub fn arith(input: &str) -> Option<Evaluated> {
    let mut tree = Tree::default();
    let root = arith::ExpressionParser::new().parse(input, &mut tree, lex(input)).ok()?;
    tree.evaluate(root)
}

pub fn csv(input: &str) -> Option<Shape> {
    csv::TableParser::new().parse(lex(input)).ok()
}

pub fn pgn(input: &str) -> Option<Vec<Outcome>> {
    pgn::GamesParser::new().parse(lex(input)).ok()
}

pub fn ppm(input: &str) -> Option<Samples> {
    ppm::PictureParser::new().parse(input, lex(input)).ok()?
}

pub fn sexp(input: &str) -> Option<usize> {
    sexp::SexpParser::new().parse(lex(input)).ok()
}
