//! What the checker must accept, and that one mistake gives one error.

use std::collections::BTreeSet;

use cfe_build::internal::{self, Style};
use cfe_core::{Diagnostic, ExprKind, Id};

fn errors(text: &str) -> Vec<Diagnostic> {
    internal::load_text("grammar.cfe", text).err().map_or(Vec::new(), |it| it.diagnostics)
}

fn codes(text: &str) -> Vec<&'static str> {
    errors(text).iter().map(|error| error.code.0).collect()
}

#[track_caller]
fn assert_clean(text: &str) {
    match internal::load_text("grammar.cfe", text) {
        Ok(it) => assert_eq!(internal::render(&it.warnings, &it.sources, Style::Plain), ""),
        Err(rejected) => panic!("{text}\n{rejected}"),
    }
}

const WORDS: &str = "skip = ' '+; token NAME = [a-z]+;";

#[test]
fn sound_grammars_are_accepted() {
    assert_clean("pub r = '-'? [0-9]+;");
    assert_clean("pub r = mu x. eps | 'a' x;");
    assert_clean("pub r = 'a' bot | 'a';");
    assert_clean("pub r = 'a'{2} 'a' ('b' | eof);");
    assert_clean("pub r = greedy<'a'?> 'a'?;");
    assert_clean("pub r = ([a-z] 'a'{ 2 * 2 } 'a')*;");
    assert_clean("#[rewrite] pub e = t '+' e | t; t = [0-9];");
    assert_clean("#[rewrite] pub e = e '-' t | e '-' '-' | t; t = [0-9];");
    assert_clean(r#"#[rewrite] pub r = "<" | "<=" | "<<" | "<<=" | i"let" | i"loop";"#);
    assert_clean(&format!(r#"{WORDS} pub r = block<NAME+> "end" offside<NAME+> NAME;"#));
    assert_clean(&format!(r#"{WORDS} #[contextual] token AS = "as"; pub r = NAME "as" NAME;"#));
    assert_clean("skip = ' '+; skip = [ \t]+; pub r = \"a\";");
    // The only text that the patterns share is a keyword.
    assert_clean(r#"token A = 'x' 'a'*; token B = 'x' 'b'*; pub r = A | B | "x";"#);
}

#[test]
fn conflicts_are_found_across_empty_parts() {
    for body in [
        "'a'? 'b'? 'a'",
        "('a' | eps) 'a'",
        "('b' 'a'?){2} 'a'",
        "'a'{1,2} 'a'",
        "('a' 'a'?){2}",
        "('a'{ n } | 'b') 'b'",
        "('b' 'a'?){ n } 'a'",
    ] {
        assert_eq!(codes(&format!("pub r = {body};")), ["E0203"], "{body}");
    }
    assert_eq!(codes("pub r = 'a'{ n } r | 'b';"), ["E0204"]);
    assert_eq!(codes("pub r = eof r | 'b';"), ["E0204"]);
}

#[test]
fn rivals_meet_even_where_the_parser_needs_no_lookahead() {
    let tokens = format!(r#"{WORDS} #[contextual] token AS = "as";"#);
    for body in ["greedy<AS*> NAME", "offside<AS+> NAME", "AS{ n } NAME", "any", "(AS NAME?)*"] {
        assert_eq!(codes(&format!("{tokens} pub r = {body};")), ["E0207"], "{body}");
    }
    assert_clean(&format!(
        r#"{WORDS} #[contextual] #[beats(NAME)] token AS = "as"; pub r = AS | NAME;"#
    ));
}

#[test]
fn a_rewrite_never_moves_a_prefix_past_rust_that_could_tell() {
    let rules = "loud = 'a' => { shout() };";
    for first in [
        "let x = { log() } loud 'b'",
        r#"if { ok() } else "no" loud 'b'"#,
        "('x' => { span }) loud 'b' | 'x' loud 'd'",
        "text:$'x' loud 'b' | 'x' loud 'd'",
    ] {
        assert_eq!(
            codes(&format!("#[rewrite] pub r = {first} | loud 'c'; {rules}")),
            ["E0201"],
            "{first}"
        );
    }
    assert_clean("#[rewrite] pub r = let x = { log() } 'a' 'b' | 'a' 'c';");
    assert_eq!(codes("#[rewrite] pub r = let x = { log() } r 'a' | 'b';"), ["E0204"]);
}

#[test]
fn separate_mistakes_are_all_reported() {
    let text = "pub r = a b c; a = d 'p' | d 'q'; b = d 'r' | d 's'; c = c d | d; d = [0-9];";
    assert_eq!(codes(text), ["E0201", "E0201", "E0204"]);
}

#[test]
fn an_example_is_split_into_the_tokens_that_it_stands_for() {
    let example =
        |text: &str| errors(text).remove(0).example.map(|it| [it.before, it.after]).unwrap();
    // `a` is a keyword here, and only a line break or a comment can part two words.
    let text = r#"skip = '\n'; token NAME = [a-z]+; pub r = "a" NAME (NAME | NAME "=");"#;
    assert_eq!(example(text), ["a\nb\n", "b"]);
    assert_eq!(example(r"#![input(bytes)] pub r = [\xFF] ('a' | 'a');"), [r"\xFF", "a"]);
}

#[test]
fn one_stray_option_anywhere_gives_one_error() {
    for text in [include_str!("../../grammars/lua.cfe"), include_str!("../../grammars/toml.cfe")] {
        let grammar = internal::read_text("grammar.cfe", text).unwrap().grammar;
        let leaves = grammar.exprs.values().filter(|expr| {
            expr.span.file.index() == 0
                && matches!(expr.kind, ExprKind::Call(..) | ExprKind::Symbols { .. })
        });
        let ends: BTreeSet<_> = leaves.map(|expr| expr.span.end).collect();
        let counts = ends.iter().step_by(4).map(|&end| {
            let found = codes(&format!("{}?{}", &text[..end], &text[end..]));
            assert!(found.len() <= 1, "{found:?} after {}", &text[..end]);
            found.len()
        });
        assert!(counts.sum::<usize>() > ends.len() / 8);
    }
}

#[test]
fn a_long_chain_of_rules_needs_no_stack() {
    let chain: String = (0..3000).map(|n| format!("r{n} = r{} 'b';", n + 1)).collect();
    assert_eq!(codes(&format!("pub {chain} r3000 = 'x' | r0;")), ["E0204"]);
}

#[test]
fn an_example_that_would_be_huge_is_left_out() {
    let doubling: String = (0..80).map(|n| format!("r{n} = r{0} r{0};", n + 1)).collect();
    let found = errors(&format!("pub r = r0 ('a' | 'a'); {doubling} r80 = 'x';"));
    assert_eq!((found.len(), &found[0].example), (1, &None));
}
