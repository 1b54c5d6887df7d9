//! Keeps `src/read/generated.rs` in step with `grammar.pest`.
//!
//! The file is checked in because `pest_derive` would add a fifth to every user's first build.

use std::fs;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/read/generated.rs");

const HEADER: &str =
    "// @generated from grammar.pest by `cargo test -p cfe-syntax`. Do not edit.\n\n";

#[test]
fn the_reader_is_what_pest_generates() {
    let grammar = include_str!("../src/read/grammar.pest");
    let input = format!("#[grammar_inline = {grammar:?}] struct CfeParser;");
    let tokens = pest_generator::derive_parser(input.parse().unwrap(), false);
    let fresh = HEADER.to_owned() + &prettyplease::unparse(&syn::parse2(tokens).unwrap());
    if fs::read_to_string(PATH).unwrap() != fresh {
        fs::write(PATH, fresh).unwrap();
        panic!("generated.rs was stale, and has been written again");
    }
}
