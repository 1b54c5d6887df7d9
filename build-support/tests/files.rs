//! Grammars on disk: encodings, imports, directories and output files.

use std::fs;
use std::path::{Path, PathBuf};

use cfe_build::Config;
use cfe_build::internal::{self, Freshness, Mode, Options, Root};
use tempfile::TempDir;

fn tree(files: &[(&str, &str)]) -> TempDir {
    let root = TempDir::new().unwrap();
    for (name, text) in files {
        let path = root.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    root
}

/// The names of the files under `directory`, sorted.
fn listing(directory: &Path) -> Vec<String> {
    let paths = fs::read_dir(directory).into_iter().flatten().map(|entry| entry.unwrap().path());
    let name = |path: PathBuf| vec![path.file_name().unwrap().to_string_lossy().into_owned()];
    let mut names: Vec<_> =
        paths.flat_map(|path| if path.is_dir() { listing(&path) } else { name(path) }).collect();
    names.sort();
    names
}

fn generate(bytes: &[u8]) -> Result<String, internal::Failure> {
    let unchecked = internal::read(Root { name: "g.cfe", path: Path::new("g.cfe"), bytes })?;
    internal::generate(&internal::check(unchecked)?, &Options::default())
}

#[test]
fn the_output_does_not_depend_on_how_an_editor_saved_the_grammar() {
    let text = "//! É.\n\n/// 𝄞\npub a -> &'i str = 'é' => {\n    \"one\ntwo\"\n};\n";
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let variants: [Vec<u8>; 6] = [
        windows.clone().into(),
        text.replace('\n', "\r").into(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
    ];
    let expected = generate(text.as_bytes()).unwrap();
    for variant in variants {
        assert_eq!(generate(&variant).unwrap(), expected, "{variant:?}");
    }
}

#[test]
fn an_encoding_that_cannot_be_read_is_named() {
    for (bytes, cause) in [
        (&b"\xFF\xFE\0\0a\0\0\0"[..], "UTF-32"),
        (b"\xFF\xFEa\0\0\xD8a\0", "UTF-16 is damaged"),
        (b"// caf\xE9", "0xE9 is not UTF-8"),
    ] {
        let report = generate(bytes).unwrap_err().to_string();
        assert!(report.contains(cause), "{report}");
    }
}

#[test]
fn a_diamond_of_imports_gives_each_item_once() {
    let root = tree(&[
        (
            "top.cfe",
            "state a: u8; import \"x/l.cfe\"; import \"r.cfe\"; state c: u8; pub top = l r;",
        ),
        ("x/l.cfe", "import \"../base.cfe\"; use super::T; state b: u8; l = 'l' base;"),
        ("r.cfe", "import \"./base.cfe\"; use super::{T}; state b: u8; r = 'r' base;"),
        ("base.cfe", "#![input(bytes)] base = [0-9];"),
    ]);
    let loaded = internal::load(&root.path().join("top.cfe")).unwrap();
    let grammar = loaded.checked.grammar();
    assert!(grammar.rules.values().map(|rule| &rule.name).eq(["base", "l", "r", "top"]));
    assert!(grammar.stores.iter().map(|store| &store.name).eq(["a", "b", "c"]));
    assert_eq!((grammar.uses.len(), &grammar.input), (1, &cfe_core::Input::Bytes));
}

#[test]
fn a_directory_gives_a_parser_for_each_whole_grammar() {
    let root = tree(&[
        (
            "in/main.cfe",
            "import \"part.cfe\"; import \"deep/whole.cfe\"; pub a = part whole; b = 'b';",
        ),
        ("in/part.cfe", "part = b;"),
        ("in/deep/whole.cfe", "pub whole = 'w';"),
        ("in/.hidden.cfe", "broken"),
        ("in/notes.txt", "broken"),
        ("in/target/CACHEDIR.TAG", ""),
        ("in/target/copy.cfe", "broken"),
        ("theirs/other.cfe", "broken"),
    ]);
    #[cfg(unix)]
    for (target, link) in
        [("theirs", "in/link"), ("theirs/other.cfe", "in/link.cfe"), ("in", "in/loop")]
    {
        std::os::unix::fs::symlink(root.path().join(target), root.path().join(link)).unwrap();
    }
    let out = root.path().join("out");
    Config::new().directory(root.path().join("in")).out_dir(&out).compile().unwrap();
    assert_eq!(listing(&out), ["main.rs", "whole.rs"]);
}

#[test]
fn every_failure_of_a_build_is_reported() {
    let root = tree(&[
        ("in/a.cfe", "import \"b.cfe\"; pub a = 'a';"),
        ("in/b.cfe", "import \"a.cfe\";"),
        ("in/good.cfe", "pub a = 'a';"),
        ("in/typo.cfe", "pub a = b;"),
    ]);
    let out = root.path().join("out");
    let config = Config::new().directory(root.path().join("in")).file("absent.cfe").out_dir(&out);
    let report = config.compile().unwrap_err().to_string();
    for expected in ["error[E0010]", "error[E0101]", "error: cannot read `"] {
        assert!(report.contains(expected), "{report}");
    }
    assert_eq!(listing(&out), ["good.rs"]);
}

#[test]
fn a_faulty_configuration_is_named() {
    let root = tree(&[("g.cfe", "pub a = 'a';"), ("g.txt", "pub a = 'a';"), ("empty/file", "")]);
    let at = |name| root.path().join(name);
    let config = Config::new().out_dir(at("out"));
    for (config, expected) in [
        (config.clone(), "there are no grammars"),
        (config.clone().directory(at("empty")), "there are no grammars"),
        (config.clone().directory(at("absent")), "cannot read"),
        (config.clone().file(at("g.cfe")).runtime_path("a b"), "`a b` is not a Rust path"),
        (config.clone().file(at("g.cfe")).file(at("g.txt")), "would share one parser"),
        (config.clone().file(at("g.cfe")).out_dir(at("g.txt")), "cannot write"),
        (Config::new().file(at("g.cfe")), "`OUT_DIR` is not set"),
    ] {
        let report = config.compile().unwrap_err().to_string();
        assert!(report.contains(expected), "{report}");
    }
}

#[test]
fn a_file_is_replaced_only_when_it_differs() {
    let root = TempDir::new().unwrap();
    let path = root.path().join("new/parser.rs");
    let update = |contents, mode| internal::update_file(&path, contents, mode).unwrap();
    assert_eq!(update("a\n", Mode::Check), Freshness::Stale);
    assert!(!path.exists());
    assert_eq!(update("a\n", Mode::Write), Freshness::Stale);
    fs::write(&path, "a\r\n").unwrap();
    assert_eq!(update("a\n", Mode::Write), Freshness::Fresh);
    assert_eq!(update("b\n", Mode::Check), Freshness::Stale);
    assert_eq!(fs::read_to_string(&path).unwrap(), "a\r\n");
    assert_eq!(update("b\n", Mode::Write), Freshness::Stale);
    assert_eq!(fs::read_to_string(&path).unwrap(), "b\n");
    assert_eq!(listing(root.path()), ["parser.rs"]);
}
