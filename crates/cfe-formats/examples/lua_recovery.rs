//! Measures error recovery: deletes one token at random from each Lua file under a directory, and
//! counts the errors in the tree of each damaged copy.
//!
//! `cargo run --release -p cfe-formats --example lua_recovery -- DIRECTORY`

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs, io};

use cfe_formats::lua::{SyntaxKind, parse_chunk, tree_chunk};

const COPIES_OF_EACH_FILE: usize = 20;

#[derive(Default)]
struct Tally {
    files: usize,
    still_valid: usize,
    /// Copies that only an action of the grammar rejects. A tree runs none.
    refused_by_action: usize,
    /// Copies with one error, with two, and with more.
    by_errors: [usize; 3],
    /// Copies with one error in which recovery passed over more than one token.
    with_tokens_dropped: usize,
}

fn main() -> ExitCode {
    let [_, directory] = &env::args_os().collect::<Vec<_>>()[..] else {
        eprintln!("usage: lua_recovery DIRECTORY");
        return ExitCode::from(2);
    };
    match measure(Path::new(directory)) {
        Ok(tally) if tally.by_errors != [0; 3] => {
            report(&tally);
            return ExitCode::SUCCESS;
        }
        Ok(_) => eprintln!("error: no Lua 5.4 code under {}", directory.display()),
        Err(error) => eprintln!("error: cannot read under {}: {error}", directory.display()),
    }
    ExitCode::from(2)
}

fn lua_files(directory: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(directory)? {
        let entry = entry?;
        let (kind, path) = (entry.file_type()?, entry.path());
        if kind.is_dir() {
            lua_files(&path, found)?;
        } else if kind.is_file() && path.extension().is_some_and(|extension| extension == "lua") {
            found.push(path);
        }
    }
    Ok(())
}

fn measure(directory: &Path) -> io::Result<Tally> {
    let mut paths = Vec::new();
    lua_files(directory, &mut paths)?;
    paths.sort();
    let (mut tally, mut random) = (Tally::default(), fastrand::Rng::with_seed(1));
    for path in paths {
        let source = fs::read(path)?;
        let tree = tree_chunk(&source);
        let tokens = tree.root().descendants().filter(|node| node.is_token() && !node.is_trivia());
        let spans: Vec<_> = tokens.map(|token| token.span()).collect();
        if spans.is_empty() || parse_chunk(&source).is_err() {
            continue;
        }
        tally.files += 1;
        for _ in 0..COPIES_OF_EACH_FILE {
            let mut copy = source.clone();
            // A space keeps the neighbours from joining, which would be a second mistake.
            copy.splice(spans[random.usize(..spans.len())].clone(), [b' ']);
            tally.add(&copy);
        }
    }
    Ok(tally)
}

impl Tally {
    fn add(&mut self, copy: &[u8]) {
        let tree = tree_chunk(copy);
        match tree.errors().len() {
            0 if parse_chunk(copy).is_ok() => self.still_valid += 1,
            0 => self.refused_by_action += 1,
            errors => self.by_errors[errors.min(3) - 1] += 1,
        }
        let marks = tree.root().descendants().filter(|node| node.kind() == SyntaxKind::ERROR);
        let dropped = marks.flat_map(|mark| mark.children()).filter(|token| !token.is_trivia());
        self.with_tokens_dropped += usize::from(tree.errors().len() == 1 && dropped.count() > 1);
    }
}

fn report(tally: &Tally) {
    let [one, two, more] = tally.by_errors;
    let (syntactic, refused) = (one + two + more, tally.refused_by_action);
    let percent = |whole: usize| 100.0 * one as f64 / whole as f64;
    println!("{} files, {} copies", tally.files, tally.files * COPIES_OF_EACH_FILE);
    println!("still valid:               {}", tally.still_valid);
    println!("refused only by an action: {refused}");
    println!("one error:                 {one}");
    println!("  with tokens dropped:     {}", tally.with_tokens_dropped);
    println!("two errors:                {two}");
    println!("more errors:               {more}");
    println!("one error in {:.1}% of the copies with a syntax error", percent(syntactic));
    println!("one error in {:.1}% of all invalid copies", percent(syntactic + refused));
}
