//! Judges many random grammars on every core, and shrinks those that show a fault.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Mutex;

use crate::model::Model;
use crate::print::{self, Dialect};
use crate::shrink;
use crate::verdict::{Fault, Tally, Verdict};

/// How many grammars are judged at once, which is how many share a run of rustc.
const BATCH: usize = 100;

/// How many smaller grammars are tried at once.
const SHRINK_BATCH: usize = 24;

/// How many kinds of fault are shrunk and shown.
const SHOWN: usize = 6;

const DEFAULT_SEEDS: Range<u64> = 0..400;

/// The seeds from `CFE_SEEDS`, as in `1000..9000`.
fn chosen_seeds() -> Option<Range<u64>> {
    let text = std::env::var("CFE_SEEDS").ok()?;
    let range = text.split_once("..").and_then(|(a, b)| Some(a.parse().ok()?..b.parse().ok()?));
    Some(range.expect("CFE_SEEDS is a range such as 1000..9000"))
}

/// Fails with the smallest case of each fault that judges from `hire` find, or if on the default
/// seeds they see something less often than `least` says.
pub(crate) fn run<Judge: Fn(&[Model]) -> Vec<Verdict>>(
    invent: fn(u64) -> Model,
    least: &[(&str, usize)],
    hire: impl Fn() -> Judge + Sync,
) {
    let seeds = Vec::from_iter(chosen_seeds().unwrap_or(DEFAULT_SEEDS));
    let batches = Mutex::new(seeds.chunks(BATCH));
    let results = Mutex::new(BTreeMap::new());
    let work = || {
        let judge = hire();
        while let Some(batch) = { batches.lock().unwrap().next() } {
            let verdicts = judge(&Vec::from_iter(batch.iter().map(|&seed| invent(seed))));
            results.lock().unwrap().extend(batch.iter().copied().zip(verdicts));
        }
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| (0..cores.min(4)).for_each(|_| _ = scope.spawn(work)));

    let mut total = Tally::default();
    let mut faults: BTreeMap<String, (Fault, Vec<u64>)> = BTreeMap::new();
    for (seed, verdict) in results.into_inner().unwrap() {
        match verdict {
            Ok(tally) => total.add(tally),
            Err(fault) => faults.entry(fault.kind.clone()).or_insert((fault, vec![])).1.push(seed),
        }
    }
    println!("{:?}", total.0);
    for (kind, (_, seeds)) in &faults {
        println!("{kind}: {} seeds, from {:?}", seeds.len(), &seeds[..seeds.len().min(12)]);
    }
    for (fault, seeds) in faults.values().take(SHOWN) {
        let (mut model, mut fault) = (invent(seeds[0]), fault.clone());
        if std::env::var_os("CFE_NO_SHRINK").is_none() {
            (model, fault) = smallest(&hire(), model, fault);
        }
        let grammar = print::grammar(&model, Dialect::Native);
        println!("\n== {} (seed {})\n{grammar}{}", fault.kind, seeds[0], fault.detail);
    }
    assert!(faults.is_empty(), "the engines disagree");
    for &(name, least) in least.iter().filter(|_| chosen_seeds().is_none()) {
        assert!(total.get(name) >= least, "too few of {name:?}: {}", total.get(name));
    }
}

/// Cuts `model` down for as long as it keeps its kind of fault.
fn smallest(
    judge: &impl Fn(&[Model]) -> Vec<Verdict>,
    model: Model,
    fault: Fault,
) -> (Model, Fault) {
    let mut best = (model, fault);
    'smaller: loop {
        for batch in shrink::candidates(&best.0).chunks(SHRINK_BATCH) {
            let mut faults =
                batch.iter().zip(judge(batch)).filter_map(|(m, v)| Some((m, v.err()?)));
            if let Some((model, fault)) = faults.find(|(_, fault)| fault.kind == best.1.kind) {
                best = (model.clone(), fault);
                continue 'smaller;
            }
        }
        return best;
    }
}
