//! Chooses what rustc must inline. Left alone, it keeps a call for most tokens.
//!
//! Each function may add only so much code, so the parser stays in proportion to the grammar.

use cfe_core::IdVec;
use cfe_core::graph::{self, Graph};

use crate::ir::{FunctionId, Inline, Place, Program, ScannerId, Step, Value};

/// Sizes count tokens taken, calls made and the states of scanners.
const MAX_SIZE: usize = 80;
const MAX_GROWTH: usize = 200;

/// The size of a vector scan over skipped text.
const RUN_SIZE: usize = 8;

/// What a function does that takes code.
#[derive(Default)]
struct Uses {
    advances: usize,
    has_loop: bool,
    scanners: Vec<ScannerId>,
    functions: Vec<FunctionId>,
}

pub(crate) fn choose(program: &mut Program<'_>) {
    let mut skip_sites = program.skippers.map(|_| 0);
    let uses: IdVec<FunctionId, Uses> = program.functions.map(|function| {
        let mut uses = Uses::default();
        function.body.block.each_step(&mut |step| match step {
            Step::Advance(place) => {
                uses.advances += 1;
                if let Place::Skip(skipper, _) = place {
                    skip_sites[*skipper] += 1;
                }
            }
            Step::Scan(_, recognisers) => {
                uses.scanners.extend(recognisers.iter().filter_map(|(_, way)| way.scanner()));
            }
            Step::Call(_, call) => uses.functions.push(call.target.function),
            Step::Discard(Value::Loop(..)) => uses.has_loop = true,
            _ => {}
        });
        uses
    });
    for (id, &sites) in skip_sites.iter() {
        let skipper = &mut program.skippers[id];
        skipper.inline = verdict(1, sites);
        if skipper.is_one_run {
            skipper.inline_text = verdict(RUN_SIZE, sites);
        }
    }

    let (mut scan_sites, mut call_sites) = (program.scanners.map(|_| 0), uses.map(|_| 0));
    for own in uses.values() {
        own.scanners.iter().for_each(|&scanner| scan_sites[scanner] += 1);
        own.functions.iter().for_each(|&function| call_sites[function] += 1);
    }
    for (id, &sites) in scan_sites.iter() {
        program.scanners[id].inline = verdict(program.scanners[id].states, sites);
    }

    // Recursion has to stay a call somewhere. Best is a function that does much for one call.
    let cycles = graph::components(&uses.map(|own| own.functions.clone()));
    let stays = |id: FunctionId| {
        let recurses = uses[id].functions.iter().any(|&callee| cycles[callee] == cycles[id]);
        recurses && (uses[id].has_loop || program.functions[id].part.is_some())
    };
    let stays: IdVec<FunctionId, bool> = uses.ids().map(stays).collect();
    let calls: Graph<FunctionId> =
        uses.map(|own| own.functions.iter().copied().filter(|&callee| !stays[callee]).collect());
    let mut is_done = uses.map(|_| false);
    let mut sizes = uses.map(|_| 1);
    for id in graph::postorder(&calls, calls.ids()) {
        let scans = uses[id].scanners.iter().map(|&scanner| &program.scanners[scanner]);
        let scans =
            scans.map(|scanner| if scanner.inline == Inline::Always { scanner.states } else { 1 });
        let size = uses[id].advances
            + scans.chain(uses[id].functions.iter().map(|&f| sizes[f])).sum::<usize>();
        let closes_cycle = calls[id].iter().any(|&callee| !is_done[callee]);
        let function = &mut program.functions[id];
        if !closes_cycle && !stays[id] && verdict(size, call_sites[id]) == Inline::Always {
            (function.inline, sizes[id]) = (Inline::Always, size);
        }
        is_done[id] = true;
    }
}

fn verdict(size: usize, sites: usize) -> Inline {
    let is_cheap = size <= MAX_SIZE && size * sites.saturating_sub(1) <= MAX_GROWTH;
    if is_cheap && sites > 0 { Inline::Always } else { Inline::Default }
}
