//! Compares the Lua parser with `luac5.4 -p`, on real files and on damaged copies of them.

use std::fs;
use std::path::Path;
use std::process::Command;

use super::Tally;
use super::command::{Answer, Formats};
use crate::{Outcome, files};

const COMPILER: &str = "luac5.4";

/// How many damaged copies are made of each file.
const COPIES: usize = 10;

/// The compiler's complaints that are not about syntax. It stops at its first, so after one of
/// these it has said nothing about the rest of the file.
const NOT_SYNTAX: [&str; 10] = [
    "break outside a loop",
    "no visible label",
    "jumps into the scope of",
    "already defined on line",
    "outside a vararg function",
    "attempt to assign to const variable",
    "multiple to-be-closed variables",
    "(limit is ",
    "needs too many registers",
    "C stack overflow",
];

/// What damage inserts.
const PIECES: &str = r#"( ) [ ] { } [[ ]] [=[ -- --[[ " ' \ \x \u{ \9 . .. ... , ; : :: = == ~ < > # -
    0 0x 1e x end do then else function local return until not and goto"#;

pub(super) fn compare(formats: &Formats, directory: &Path) -> Outcome<Vec<Tally>> {
    let scratch = tempfile::tempdir()?;
    let copy = scratch.path().join("damaged.lua");
    let mut real = Tally::new("real files on which the compiler agrees");
    let mut broken = Tally::new("damaged copies that the compiler rejects, rejected");
    let mut intact = Tally::new("damaged copies that the compiler accepts, accepted");
    let mut not_syntax = 0;
    let mut random = fastrand::Rng::with_seed(54);
    for file in files::find(directory, "lua")? {
        let text = files::read(&file)?;
        let originals = [(String::from("unchanged"), text.clone())];
        let copies = (0..COPIES).map(|_| damage(&text, &mut random));
        for (index, (change, bytes)) in originals.into_iter().chain(copies).enumerate() {
            fs::write(&copy, bytes)?;
            let complaint = compile(&copy)?;
            let (tally, disagreement) = match (complaint, formats.run("lua", &copy)?) {
                (Some(text), _) if NOT_SYNTAX.iter().any(|words| text.contains(words)) => {
                    not_syntax += 1;
                    continue;
                }
                (Some(text), Answer::Accepted(_)) => (&mut broken, Some(text)),
                (Some(_), Answer::Rejected(_)) => (&mut broken, None),
                (None, Answer::Accepted(_)) => (&mut intact, None),
                (None, Answer::Rejected(text)) => (&mut intact, Some(text)),
            };
            let verdict =
                disagreement.map_or(Ok(()), |text| Err(format!("{change}: {text}").into()));
            if index == 0 { &mut real } else { tally }.record(&file, verdict);
        }
    }
    println!("left out, as the compiler's complaint is not about syntax: {not_syntax}");
    Ok(vec![real, broken, intact])
}

/// The compiler's complaint, if it has one.
fn compile(file: &Path) -> Outcome<Option<String>> {
    let output = Command::new(COMPILER).arg("-p").arg(file).output();
    let output = output.map_err(|error| format!("cannot run {COMPILER}: {error}"))?;
    Ok((!output.status.success()).then(|| String::from_utf8_lossy(&output.stderr).into_owned()))
}

/// One deletion, insertion, replacement or cut, and words that say which.
fn damage(text: &[u8], random: &mut fastrand::Rng) -> (String, Vec<u8>) {
    let start = random.usize(..=text.len());
    let few = text.len().min(start + random.usize(1..=6));
    let piece = random.choice(Vec::from_iter(PIECES.split_whitespace())).unwrap_or_default();
    let (end, inserted) = match random.u8(..8) {
        0 => (text.len(), String::new()),
        1..=3 => (few, String::new()),
        4 => (few, piece.to_owned()),
        5 => (start, piece.to_owned()),
        _ => (start, format!(" {piece} ")),
    };
    let change = format!("with {inserted:?} in place of bytes {start}..{end}");
    (change, [&text[..start], inserted.as_bytes(), &text[end..]].concat())
}
