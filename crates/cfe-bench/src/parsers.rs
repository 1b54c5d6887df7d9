//! cfe's entrants, each a `fn(&str) -> Option<T>` like the peers'.

use cfe_bench_peers::work::arith::{Evaluated, Tree};
use cfe_bench_peers::work::json::Json;
use cfe_bench_peers::work::{Outcome, Samples, Shape};

macro_rules! generated {
    ($($name:ident = $file:literal,)*) => {$(
        pub mod $name {
            cfe_runtime::include_parser!($file);
        }
    )*};
}

generated! {
    arith = "grammars/arith.cfe",
    csv = "grammars/csv.cfe",
    json_owned = "grammars/json_owned.cfe",
    json_size = "grammars/json_size.cfe",
    json_validate = "grammars/json_validate.cfe",
    pgn = "grammars/pgn.cfe",
    ppm = "grammars/ppm.cfe",
    sexp = "grammars/sexp.cfe",
    unclosed_comment = "grammars/unclosed_comment.cfe",
    unfinished_word = "grammars/unfinished_word.cfe",
}

pub fn arith(input: &str) -> Option<Evaluated> {
    let mut tree = Tree::default();
    let root = arith::parse_expression(input, &mut tree).ok()?;
    tree.evaluate(root)
}

pub fn csv(input: &str) -> Option<Shape> {
    csv::parse_table(input).ok()
}

/// The paper's work: the number of keys and scalars.
pub fn json(input: &str) -> Option<usize> {
    json_size::parse_value(input).ok()
}

pub fn json_borrowed(input: &str) -> Option<cfe_formats::json::Value<'_>> {
    cfe_formats::json::parse_json(input).ok()
}

pub fn json_owned(input: &str) -> Option<Json> {
    json_owned::parse_value(input).ok()
}

pub fn json_validate(input: &str) -> Option<()> {
    json_validate::parse_value(input).ok()
}

pub fn pgn(input: &str) -> Option<Vec<Outcome>> {
    pgn::parse_games(input).ok()
}

pub fn ppm(input: &str) -> Option<Samples> {
    ppm::parse_picture(input).ok()?
}

pub fn sexp(input: &str) -> Option<usize> {
    sexp::parse_sexp(input).ok()
}

pub fn toml(input: &str) -> Option<cfe_formats::toml::Table<'_>> {
    cfe_formats::toml::parse_toml(input).ok()
}
