//! Each `rejected/CODE_what.cfe` must give that code, and its diagnostics are a snapshot.
//!
//! To add a case, add a file, run the tests with `INSTA_UPDATE=always` and read the new snapshot.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use cfe_build::internal::{self, Failure, Options, Style};
use cfe_core::{Diagnostic, Severity, Sources};

fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The files with `extension` directly in `directory`.
fn files(directory: &str, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(workspace().join(directory)).unwrap().map(|it| it.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == extension)).collect()
}

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

fn code_of(path: &Path) -> &str {
    stem(path).split('_').next().unwrap()
}

/// Everything that a build would say about the grammar.
fn diagnose(path: &Path) -> (Vec<Diagnostic>, Sources) {
    let outcome = internal::read_file(path, &format!("{}.cfe", stem(path))).and_then(|unchecked| {
        let loaded = internal::check(unchecked)?;
        if code_of(path).starts_with('E') {
            internal::generate(&loaded, &Options::default())?;
        }
        Ok(loaded)
    });
    match outcome {
        Ok(loaded) => (loaded.warnings, loaded.sources),
        Err(Failure::Rejected(rejected)) => (rejected.diagnostics, rejected.sources),
        Err(other) => panic!("{other}"),
    }
}

#[test]
fn each_case_gives_its_code() {
    insta::glob!("../rejected", "*.cfe", |path| {
        if path.parent().is_some_and(|directory| !directory.ends_with("rejected")) {
            return;
        }
        let (diagnostics, sources) = diagnose(path);
        let rendered = internal::render(&diagnostics, &sources, Style::Plain);
        let code = code_of(path);
        let is_rejected = diagnostics.iter().any(|it| it.severity() == Severity::Error);
        assert!(diagnostics.iter().any(|it| it.code.0 == code), "{}:\n{rendered}", stem(path));
        assert_eq!(is_rejected, code.starts_with('E'), "{}:\n{rendered}", stem(path));
        let way_out = |it: &Diagnostic| !it.help.is_empty();
        assert!(diagnostics.iter().all(way_out), "{} names no way out:\n{rendered}", stem(path));

        let mut settings = insta::Settings::new();
        settings.set_snapshot_path("../rejected/snapshots");
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.bind(|| insta::assert_snapshot!(stem(path), rendered));
    });
}

/// The codes that the Rust under `directory` declares.
fn declared_codes(directory: &Path, codes: &mut BTreeSet<String>) {
    for path in fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            declared_codes(&path, codes);
        } else if path.extension().is_some_and(|it| it == "rs") {
            let source = fs::read_to_string(path).unwrap();
            codes.extend(source.split("Code(\"").skip(1).map(|rest| rest[..5].to_owned()));
        }
    }
}

#[test]
fn each_code_has_a_case_and_a_page() {
    let mut declared = BTreeSet::new();
    for name in ["cfe-syntax", "cfe-core", "cfe-codegen"] {
        declared_codes(&workspace().join("crates").join(name).join("src"), &mut declared);
    }
    for (directory, extension) in [("tests/rejected", "cfe"), ("crates/cfe-cli/explain", "md")] {
        let found = files(directory, extension).into_iter().map(|it| code_of(&it).to_owned());
        // The codes from 0900 on are the command line's, which tests them itself.
        let found = found.filter(|code| !code[1..].starts_with("09")).collect();
        let unmatched: Vec<_> = declared.symmetric_difference(&found).collect();
        assert!(unmatched.is_empty(), "{directory} and the source disagree on {unmatched:?}");
    }
}

#[test]
fn each_snapshot_has_a_case() {
    for snapshot in files("tests/rejected/snapshots", "snap") {
        let case = workspace().join("tests/rejected").join(stem(&snapshot)).with_extension("cfe");
        assert!(case.exists(), "{} has no case", snapshot.display());
    }
}
