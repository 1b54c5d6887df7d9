//! Ten times the input, on every bundled format and on the inputs that make other tools quadratic.

use super::Bench;
use crate::parsers::{unclosed_comment, unfinished_word};
use crate::report::{Findings, Table, Target};
use crate::seeded::{self, programs};
use crate::{probe, timing};
use anyhow::{Context, Result, ensure};
use cfe_formats::{arith, csv, json, jsonl, lambda, lua, miranda, msgpack, pgn, ppm, sexp, toml};
use cfe_runtime::Locator;
use fastrand::Rng;
use std::hint::black_box;
use std::path::Path;

pub const PROBE: &str = "linear";

const BYTES: [usize; 2] = [2_000_000, 20_000_000];

struct Case {
    name: &'static str,
    input: fn(&mut Rng, usize) -> Vec<u8>,
    /// Whether parsing the input had the outcome that it should.
    run: Run,
}

enum Run {
    Text(fn(&str) -> bool),
    Bytes(fn(&[u8]) -> bool),
}

macro_rules! case {
    ($name:literal, $input:expr, $kind:ident, $run:expr) => {
        Case { name: $name, input: |rng, bytes| $input(rng, bytes).into(), run: Run::$kind($run) }
    };
}

#[rustfmt::skip]
const CASES: &[Case] = &[
    case!("arith", seeded::arith, Text, |text| ok(arith::parse_exp(text, &mut Default::default()))),
    case!("csv", seeded::quoted_csv, Text, |text| csv::iter_record(text).all(ok)),
    case!("json", seeded::json::messages, Text, |text| ok(json::parse_json(text))),
    case!("jsonl", seeded::json::lines, Text, |text| jsonl::iter_line(text).all(ok)),
    case!("lambda", programs::lambda, Text, |text| ok(lambda::parse_term(text, &mut 0, &mut Default::default()))),
    case!("lua", programs::lua, Bytes, |bytes| ok(lua::parse_chunk(bytes))),
    case!("miranda", programs::miranda, Text, |text| ok(miranda::parse_prog(text))),
    case!("msgpack", programs::msgpack, Bytes, |bytes| ok(msgpack::parse_value(bytes))),
    case!("pgn", seeded::pgn, Bytes, |bytes| pgn::iter_game(bytes).all(ok)),
    case!("ppm", seeded::ppm, Bytes, |bytes| ok(ppm::parse_image(bytes))),
    case!("sexp", seeded::sexp, Text, |text| ok(sexp::parse_sexp(text))),
    case!("toml", seeded::toml::settings, Text, |text| ok(toml::parse_toml(text))),
    case!("lua, lossless tree", programs::lua, Bytes, |bytes| lua::tree_chunk(bytes).errors().is_empty()),
    case!("lua, recovering from errors", damaged_lua, Bytes, |bytes| lua::tree_chunk(bytes).errors().len() > bytes.len() / 100_000),
    case!("jsonl, one line fed by the byte", one_long_line, Bytes, feed_by_the_byte),
    case!("json, failing at the end", unfinished_json, Text, |text| json::parse_json(text).is_err_and(|error| error.offset() == text.len())),
    case!("the position of every word", |_, bytes| "word ".repeat(bytes / 5), Text, locate_words),
    case!("tokens `a` and `a*b` on `aaa…`", |_, bytes| "a".repeat(bytes), Text, |text| unfinished_word::parse_tokens(text) == Ok(text.len())),
    case!("`/`, `*` and comments on `/* /* …`", |_, bytes| "/* ".repeat(bytes / 3), Text, |text| unclosed_comment::parse_tokens(text) == Ok(text.len() / 3 * 2)),
];

fn ok<T>(result: Result<T, cfe_runtime::Error>) -> bool {
    black_box(result).is_ok()
}

/// Every hundredth function lacks a parenthesis.
fn damaged_lua(rng: &mut Rng, bytes: usize) -> String {
    programs::lua(rng, bytes).replace("00(items, ...)", "00(items, ...")
}

fn unfinished_json(rng: &mut Rng, bytes: usize) -> String {
    format!("[{}", seeded::json::messages(rng, bytes))
}

fn one_long_line(rng: &mut Rng, bytes: usize) -> String {
    seeded::json::outlines(rng, bytes) + "\n"
}

fn feed_by_the_byte(bytes: &[u8]) -> bool {
    let (mut feed, mut items) = (jsonl::feed_line().with_limit(2 * bytes.len()), 0);
    for byte in bytes.chunks(1) {
        feed.push(byte);
        items += usize::from(feed.next_item().is_some_and(ok));
    }
    feed.finish();
    items + usize::from(feed.next_item().is_some_and(ok)) == 1
}

/// The text is one line, which is the worst case for counting columns.
fn locate_words(text: &str) -> bool {
    let locator = Locator::new(text);
    text.match_indices(' ').all(|(offset, _)| locator.locate(offset).column == offset + 1)
}

pub fn tenfold(bench: &Bench) -> Result<Findings> {
    let mut table = Table::new([
        "",
        "2 MB in ms",
        "20 MB in ms",
        "Ratio",
        "2 MB: peak MB",
        "20 MB: peak MB",
        "Ratio",
    ]);
    let mut worst = [(0.0, ""); 2];
    for case in CASES {
        let mut files = Vec::new();
        for bytes in BYTES {
            let file = tempfile::NamedTempFile::new()?;
            std::fs::write(&file, (case.input)(&mut seeded::rng(), bytes))?;
            files.push(file);
        }
        let figures = timing::interleaved(&files, bench.rounds.div_ceil(2), |file| {
            probe::ask::<3>(PROBE, &[case.name.as_ref(), file.path().as_ref()])
        })?;
        let (small, large) = (figures[0], figures[1]);
        let mut cells = Vec::new();
        for (figure, worst) in worst.iter_mut().enumerate() {
            // The inputs are only about tenfold.
            let ratio = large[figure] / small[figure] * 10.0 * small[2] / large[2];
            cells.extend([small[figure], large[figure], ratio].map(|cell| format!("{cell:.1}")));
            if ratio > worst.0 {
                *worst = (ratio, case.name);
            }
        }
        table.push(case.name, cells);
    }
    let targets = ["time", "memory"].into_iter().zip(worst).map(|(what, (ratio, name))| {
        Target::at_most(12.0, format!("Ten times the input: {what}, at worst ({name})"), ratio)
    });
    Ok(Findings::new([table]).with_targets(targets))
}

/// The milliseconds of one parse, the megabytes that it and its input took, and the input's bytes.
pub fn probe(name: &str, file: &Path) -> Result<[f64; 3]> {
    let case = CASES.iter().find(|case| case.name == name).context("there is no such case")?;
    let before = probe::peak_megabytes()?;
    let bytes = std::fs::read(file)?;
    let mut right = false;
    let seconds = match case.run {
        Run::Bytes(run) => timing::seconds(|| right = run(&bytes)),
        Run::Text(run) => {
            let text = str::from_utf8(&bytes)?;
            timing::seconds(|| right = run(text))
        }
    };
    ensure!(right, "{name} had the wrong outcome");
    Ok([seconds * 1e3, probe::peak_megabytes()? - before, bytes.len() as f64])
}
