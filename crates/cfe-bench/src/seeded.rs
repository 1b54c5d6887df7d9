//! Texts of any size, the same on every run.

pub mod json;
mod language;
mod paper;
pub mod programs;
pub mod toml;

pub use language::Language;
pub use paper::{arith, csv, pgn, ppm, quoted_csv, sexp};

use fastrand::Rng;

/// Makes a valid text of about so many bytes.
pub type Generator = fn(&mut Rng, usize) -> String;

pub fn text(generator: Generator, bytes: usize) -> String {
    generator(&mut rng(), bytes)
}

pub fn rng() -> Rng {
    Rng::with_seed(2019)
}

/// Items with `separator` between them, until there are `bytes`. Each is told its index.
fn fill(bytes: usize, separator: &str, mut item: impl FnMut(usize) -> String) -> String {
    let mut text = item(0);
    for index in 1.. {
        if text.len() >= bytes {
            break;
        }
        text += separator;
        text += &item(index);
    }
    text
}

/// `count` items with `separator` between them.
fn list(count: usize, separator: &str, mut item: impl FnMut() -> String) -> String {
    (0..count).map(|_| item()).collect::<Vec<_>>().join(separator)
}

fn word(rng: &mut Rng) -> String {
    (0..rng.u32(2..12)).map(|_| rng.lowercase()).collect()
}

fn words(rng: &mut Rng, most: u8) -> String {
    list(count(rng, 1, most), " ", || word(rng))
}

/// Drawn as a `u8`, because a `usize` would make the texts depend on the platform.
fn count(rng: &mut Rng, least: u8, most: u8) -> usize {
    rng.u8(least..=most).into()
}

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[count(rng, 1, choices.len() as u8) - 1]
}
