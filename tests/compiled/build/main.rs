//! Turns the cases in `tests/run` and `tests/frozen`, and the examples in the docs,
//! into test modules.
//!
//! With `CFE_ONLY=text`, only the files whose names hold that text are compiled.

mod docs;
mod frozen;
mod pairs;

use std::path::{Path, PathBuf};
use std::{env, fs};

use cfe_build::internal::{self, Loaded, Mode, Options, Style};

fn main() {
    println!("cargo:rerun-if-env-changed=CFE_ONLY");
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    write("run.rs", &pairs::modules(&root.join("tests/run")));
    write("frozen.rs", &frozen::modules(&root.join("tests/frozen")));
    let mut pages = files(&root.join("docs"), "md");
    pages
        .extend(Some(root.join("README.md")).filter(|readme| readme.exists() && is_chosen(readme)));
    write("docs.rs", &pages.iter().map(|page| docs::modules(page)).collect::<String>());
}

/// The chosen files of one kind in `directory`, in order.
fn files(directory: &Path, extension: &str) -> Vec<PathBuf> {
    println!("cargo:rerun-if-changed={}", directory.display());
    let entries = fs::read_dir(directory).expect("the directory is in the checkout");
    let mut paths: Vec<_> = entries.map(|entry| entry.expect("it can be listed").path()).collect();
    paths.retain(|path| path.extension().is_some_and(|own| own == extension) && is_chosen(path));
    paths.sort();
    paths
}

fn is_chosen(path: &Path) -> bool {
    stem(path).contains(&env::var("CFE_ONLY").unwrap_or_default())
}

/// The name of a file, as the name of a module.
fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase().replace('-', "_")
}

fn read(path: &Path) -> String {
    println!("cargo:rerun-if-changed={}", path.display());
    fs::read_to_string(path).expect("the file is in the checkout").replace("\r\n", "\n")
}

/// Writes a file in Cargo's output directory, and gives its path.
fn write(name: &str, text: &str) -> PathBuf {
    let path = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it")).join(name);
    internal::update_file(&path, text, Mode::Write).expect("the output directory is writable");
    path
}

/// The module `name`, made of `items` and a child `grammar` with the parser for `loaded`.
fn module_with_parser(name: &str, items: &str, loaded: &Loaded) -> String {
    let parser = match internal::generate(loaded, &Options::default()) {
        Ok(parser) => write(&format!("{name}.parser.rs"), &parser),
        Err(error) => return failing(name, &error.to_string()),
    };
    let lints = "#[deny(warnings, clippy::pedantic)]";
    module(name, &format!("{items}\n{lints}\nmod grammar {{ include!({parser:?}); }}\n"))
}

fn module(name: &str, items: &str) -> String {
    format!("#[path = {:?}] mod {name};\n", write(&format!("{name}.rs"), items))
}

/// A test that fails with `message`, so that one bad grammar does not keep the others from running.
fn failing(name: &str, message: &str) -> String {
    format!("#[test] fn {name}() {{ panic!(\"{{}}\", {message:?}); }}\n")
}

fn warnings(loaded: &Loaded) -> String {
    internal::render(&loaded.warnings, &loaded.sources, Style::Plain)
}
