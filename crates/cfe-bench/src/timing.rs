//! Interleaved timing on one core.

use cpu_time::ThreadTime;
use std::sync::Once;

/// A job shorter than this is repeated until a sample is this long.
const SAMPLE_SECONDS: f64 = 0.01;

/// A job longer than this gains nothing from a call to warm the caches.
const LONG_SECONDS: f64 = 0.05;

pub type Job<'a> = Box<dyn Fn() + 'a>;

/// The median processor time of one call of each job, in seconds.
///
/// Every round runs every job, starting from a different one, so that a slow spell of the machine
/// falls on all of them alike.
pub fn medians(jobs: &[Job], rounds: usize) -> Vec<f64> {
    pin();
    let estimates: Vec<f64> = jobs.iter().map(|job| seconds_per_call(job, 1)).collect();
    let mut samples = vec![Vec::new(); jobs.len()];
    for round in 0..rounds {
        for index in (0..jobs.len()).map(|turn| (turn + round) % jobs.len()) {
            if estimates[index] < LONG_SECONDS {
                jobs[index]();
            }
            let calls = (SAMPLE_SECONDS / estimates[index].max(1e-6)).ceil() as u32;
            samples[index].push(seconds_per_call(&jobs[index], calls));
        }
    }
    samples.into_iter().map(median).collect()
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

fn seconds_per_call(job: &Job, calls: u32) -> f64 {
    let start = ThreadTime::now();
    (0..calls).for_each(|_| job());
    start.elapsed().as_secs_f64() / f64::from(calls)
}

/// Child processes inherit the pin, so the sections that time a build come before any call of this.
fn pin() {
    static PIN: Once = Once::new();
    PIN.call_once(|| {
        let core = core_affinity::get_core_ids().and_then(|mut cores| cores.pop());
        if !core.is_some_and(core_affinity::set_for_current) {
            eprintln!("warning: the process could not be pinned to a core");
        }
    });
}
