//! A gigabyte of JSON Lines through a reader, against the same lines in memory.

use super::Bench;
use crate::report::{Findings, Table, Target};
use crate::timing::{self, Job};
use crate::{probe, seeded};
use anyhow::{Result, ensure};
use cfe_formats::jsonl;
use std::hint::black_box;
use std::io::{self, Read};

pub const PROBE: &str = "stream";

/// The gigabyte is one block many times over, so that making it takes neither time nor memory.
const BLOCK_BYTES: usize = 1_000_000;
const BLOCKS: usize = 1000;

pub fn gigabyte(bench: &Bench) -> Result<Findings> {
    let rounds = bench.long_rounds().to_string();
    let [streamed, in_memory, peak] = probe::ask(PROBE, &[rounds.as_ref()])?;
    let mut table = Table::new(["1 GB of JSON Lines", "MB/s", "Peak of the process, MB"]);
    table.push("`read_line`, from a reader", [format!("{streamed:.0}"), format!("{peak:.1}")]);
    table.push("`iter_line`, in memory", [format!("{in_memory:.0}"), String::new()]);
    Ok(Findings::new([table]).with_targets([
        Target::at_least(0.7, "1 GB stream: speed ÷ speed in memory", streamed / in_memory),
        Target::at_most(16.0, "1 GB stream: peak memory, in MB", peak),
    ]))
}

/// The speeds from a reader and in memory, and the peak memory.
pub fn probe(rounds: usize) -> Result<[f64; 3]> {
    let block = seeded::text(seeded::json::lines, BLOCK_BYTES);
    let blocks = |count| Repeated { block: block.as_bytes(), rest: &[], count };
    let mut reader = jsonl::read_line(blocks(1));
    for line in jsonl::iter_line(&block) {
        ensure!(reader.next_item().transpose()? == Some(line?), "the reader gave another value");
    }

    let lines = BLOCKS * block.lines().count();
    let streamed = || {
        let (mut reader, mut count) = (jsonl::read_line(blocks(BLOCKS)), 0);
        while let Some(Ok(_)) = black_box(reader.next_item()) {
            count += 1;
        }
        assert_eq!(count, lines);
    };
    let in_memory = || {
        let items = (0..BLOCKS).flat_map(|_| jsonl::iter_line(black_box(&block)));
        assert_eq!(items.map(black_box).filter(Result::is_ok).count(), lines);
    };
    let seconds = timing::medians(&[Box::new(streamed) as Job, Box::new(in_memory)], rounds);
    let megabytes = (BLOCKS * block.len()) as f64 / 1e6;
    Ok([megabytes / seconds[0], megabytes / seconds[1], probe::peak_megabytes()?])
}

/// Reads `rest`, and then `block` so many times.
struct Repeated<'a> {
    block: &'a [u8],
    rest: &'a [u8],
    count: usize,
}

impl Read for Repeated<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rest.is_empty() && self.count > 0 {
            (self.rest, self.count) = (self.block, self.count - 1);
        }
        self.rest.read(buffer)
    }
}
