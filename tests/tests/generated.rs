//! The Rust that is generated: how it reads, how it grows, and what rustc makes of it.
//!
//! Each `generated/NAME.cfe` has its parser as a snapshot, and is compiled as a strict user would.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use cfe_build::internal::{self, Options};
use tempfile::TempDir;

fn generate(name: &str, grammar: &str) -> String {
    let loaded = internal::load_text(name, grammar).unwrap();
    internal::generate(&loaded, &Options::default()).unwrap()
}

fn generate_file(path: &Path) -> String {
    generate(&path.to_string_lossy(), &fs::read_to_string(path).unwrap())
}

/// A directory in which crates are checked against the runtime without `std`.
struct Consumer(TempDir);

impl Consumer {
    fn new() -> Self {
        let consumer = Self(TempDir::new().unwrap());
        let runtime = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/cfe-runtime/src/lib.rs");
        let arguments =
            ["--edition=2024", "--crate-name=cfe_runtime", "--cap-lints=allow", runtime];
        assert_eq!(consumer.complaints("rustc", &arguments), "");
        consumer
    }

    fn check(&self, compiler: &str, edition: &str, source: &str) -> String {
        fs::write(self.0.path().join("user.rs"), source).unwrap();
        let runtime = "--extern=cfe_runtime=libcfe_runtime.rmeta";
        self.complaints(compiler, &["--edition", edition, runtime, "-Dwarnings", "user.rs"])
    }

    fn complaints(&self, compiler: &str, arguments: &[&str]) -> String {
        let mut command = Command::new(compiler);
        command.args(["--crate-type=lib", "--emit=metadata"]).args(arguments).current_dir(&self.0);
        String::from_utf8(command.output().unwrap().stderr).unwrap()
    }
}

#[test]
fn parsers_match_their_snapshots() {
    insta::glob!("../generated", "*.cfe", |path| {
        let name = path.file_stem().unwrap().to_str().unwrap();
        insta::with_settings!(
            { snapshot_suffix => "", snapshot_path => "../generated/snapshots", prepend_module_to_snapshot => false, omit_expression => true },
            { insta::assert_snapshot!(name, generate_file(path)) }
        );
    });
}

#[test]
fn parsers_pass_strict_lints_without_std_in_both_editions() {
    let mut source = "//! A user.\n#![no_std]\n#![forbid(unsafe_code)]\n\
        #![warn(clippy::pedantic, missing_docs, missing_debug_implementations, rust_2018_idioms)]\n\
        #![warn(trivial_casts, unreachable_pub, unused_qualifications)]\n"
        .to_owned();
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/generated")).unwrap() {
        let path = entry.unwrap().path();
        if path.is_file() {
            let (name, parser) = (path.file_stem().unwrap().display(), generate_file(&path));
            writeln!(source, "/// Public.\npub mod {name} {{\n{parser}}}").unwrap();
            writeln!(source, "mod private_{name} {{\n{parser}}}").unwrap();
        }
    }
    // Clippy is an optional part of a toolchain.
    let has_clippy =
        Command::new("clippy-driver").arg("-V").output().is_ok_and(|out| out.status.success());
    let consumer = Consumer::new();
    for edition in ["2021", "2024"] {
        let complaints =
            consumer.check(if has_clippy { "clippy-driver" } else { "rustc" }, edition, &source);
        assert!(complaints.is_empty(), "{complaints}");
    }
}

#[test]
fn rustc_shows_where_in_the_grammar_a_type_is_wrong() {
    let consumer = Consumer::new();
    for (grammar, line) in [
        ("pub a -> u32 =\n| 'x' => { 1 }\n| 'y' => { \"one\" };", 3),
        ("pub a -> u32 = 'x' => {\nlet n = 1;\nlet m: bool = n;\n2 };", 3),
        ("pub a -> Vec<u32> =\n('x' => { 'x' })*;", 2),
        ("pub a -> u32 =\n\n'x' =>? { \"1\".parse::<f32>() };", 3),
        ("pub a =\n'x' if { 1 } else \"no\";", 2),
        ("\npub a -> u32 = 'x';", 2),
        ("pub a = b<{ 'x' }>;\n\nb<n: u8> = 'x'{n};", 1),
        ("pub a =\nx:(\"l\" \"o\"? | \"i\")?\n=> { x.is_some() };", 2),
        ("\nuse missing::Thing;\npub a = 'x';", 2),
    ] {
        let complaints = consumer.check("rustc", "2024", &generate("src/faulty.cfe", grammar));
        assert!(complaints.contains(&format!("// faulty.cfe:{line}\n")), "{grammar}\n{complaints}");
    }
}

#[test]
fn text_that_looks_like_the_generators_own_stays_text() {
    let grammar = "/// _Q0x0 */ \"\npub a = \"_Q1x0\" if { true } else \"\\x5FQ2x0 \\\"\\n{}\";";
    let parser = generate("a\n*/ b.cfe", grammar);
    for text in ["/// _Q0x0 */ \"", "b\"_Q1x0\"", "\"_Q2x0 \\\"\\n{}\""] {
        assert!(parser.contains(text), "{text} is not in\n{parser}");
    }
    assert_eq!(Consumer::new().check("rustc", "2024", &parser), "");
}

/// A language with a keyword for every two rules, and an operator level for every twenty.
fn language(rules: usize) -> String {
    let mut text = "skip = \" \"+; token NAME = [a-z0-9]+;\n".to_owned();
    let statements: Vec<_> = (0..rules / 2).map(|index| format!("statement{index}")).collect();
    writeln!(text, "pub body = ({})*;", statements.join(" | ")).unwrap();
    for index in 0..rules / 2 {
        writeln!(text, "statement{index} = \"word{index}\" NAME tail{index}? \";\";").unwrap();
        writeln!(text, "tail{index} = \"(\" sep<expr, \",\"> \")\" | \"{{\" body \"}}\";").unwrap();
    }
    text += "expr = precedence {";
    for level in 1..=rules / 20 {
        write!(text, "left _ \"{}\" _;", "+".repeat(level)).unwrap();
    }
    text + "atom NAME; };"
}

#[test]
fn output_grows_in_proportion_to_the_grammar() {
    let [small, medium, large] =
        [20, 160, 300].map(|rules| generate("g.cfe", &language(rules)).len());
    assert!((large - medium) * 10 < (medium - small) * 11, "{small}, {medium}, {large}");
}

#[test]
fn a_unicode_identifier_is_written_once_however_often_it_is_used() {
    let pattern = r"[\p{XID_Start}] [\p{XID_Continue}]*";
    for definition in [format!("token NAME = {pattern};"), format!("NAME = {pattern};")] {
        let size = |definition: &str, uses| {
            generate("g.cfe", &format!("{definition} pub a = {};", "NAME \",\" ".repeat(uses)))
                .len()
        };
        let ascii = definition.replace(pattern, "[a-z]+");
        let [once, often] = [1, 100].map(|uses| size(&definition, uses) - size(&ascii, uses));
        assert!(often < once + once / 20, "{once} bytes for one use, {often} for a hundred");
    }
}

#[test]
fn a_tangled_or_very_long_token_is_no_deeper_than_a_plain_one() {
    for token in ["[ab]* 'a' [ab]{6}", "([0-9a-f] '-'?){400}", "('a' [bc]+ | 'd' [ce]+){60}"] {
        let parser = generate("g.cfe", &format!("token T = {token}; pub a = T;"));
        let indent = parser.lines().map(|line| line.len() - line.trim_start().len()).max();
        assert!(indent < Some(4 * 50), "{token}: {indent:?}");
    }
}
