//! The formats that are read an item at a time, in memory that does not grow with the file.

use std::io::{Read, Write};

use super::{Failure, print};
use crate::{csv, jsonl, pgn};

pub(super) fn json_lines(input: impl Read, out: &mut impl Write) -> Result<(), Failure> {
    let mut lines = jsonl::read_line(input);
    while let Some(value) = lines.next_item() {
        value?.write_to(out)?;
        out.write_all(b"\n")?;
    }
    Ok(())
}

/// After an error the array is left open, so that nothing takes the output for the whole file.
pub(super) fn csv(
    input: impl Read,
    out: &mut impl Write,
    warn: impl Fn(&str),
) -> Result<(), Failure> {
    let mut records = csv::read_record(input);
    let Some(first) = records.next_item().transpose()? else { return Ok(out.write_all(b"[]\n")?) };
    if let [only] = first.as_slice()
        && let Some(separator) = only.chars().find(|character| ";\t|".contains(*character))
    {
        warn(&format!(
            "the first record is one field with {separator:?} in it; only `,` separates fields"
        ));
    }
    out.write_all(b"[")?;
    print(out, first)?;
    while let Some(record) = records.next_item().transpose()? {
        out.write_all(b",\n")?;
        print(out, record)?;
    }
    Ok(out.write_all(b"]\n")?)
}

pub(super) fn pgn(input: impl Read) -> Result<pgn::Summary, Failure> {
    let mut summary = pgn::Summary::default();
    let mut games = pgn::read_game(input);
    while let Some(game) = games.next_item() {
        summary.add(&game?);
    }
    Ok(summary)
}
