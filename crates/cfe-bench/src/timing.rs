//! Interleaved timing on one core.

use anyhow::Result;
use cpu_time::ThreadTime;

/// A job shorter than this is repeated until a sample is this long.
const SAMPLE_SECONDS: f64 = 0.01;

/// A job longer than this gains nothing from a call to warm the caches.
const LONG_SECONDS: f64 = 0.05;

pub type Job<'a> = Box<dyn Fn() + 'a>;

/// The median processor time of one call of each job, in seconds.
pub fn medians(jobs: &[Job], rounds: usize) -> Vec<f64> {
    let estimated: Vec<_> = jobs.iter().map(|job| (job, seconds(job))).collect();
    let medians = interleaved(&estimated, rounds, |&(job, estimate)| {
        if estimate < LONG_SECONDS {
            job();
        }
        let calls = (SAMPLE_SECONDS / estimate.max(1e-6)).ceil() as u32;
        Ok([seconds(|| (0..calls).for_each(|_| job())) / f64::from(calls)])
    });
    medians.expect("no job can fail").concat()
}

/// For each subject, the median of each figure that `measure` gives.
///
/// Every round takes every subject, starting from a different one, so that a slow spell of the
/// machine falls on all of them alike.
pub fn interleaved<T, const FIGURES: usize>(
    subjects: &[T],
    rounds: usize,
    measure: impl Fn(&T) -> Result<[f64; FIGURES]>,
) -> Result<Vec<[f64; FIGURES]>> {
    let mut samples = vec![Vec::new(); subjects.len()];
    for round in 0..rounds {
        for index in (0..subjects.len()).map(|turn| (turn + round) % subjects.len()) {
            samples[index].push(measure(&subjects[index])?);
        }
    }
    let medians = samples.into_iter().map(|mut samples| {
        std::array::from_fn(|figure| {
            samples.sort_by(|a, b| a[figure].total_cmp(&b[figure]));
            samples[rounds / 2][figure]
        })
    });
    Ok(medians.collect())
}

/// The processor time that `work` takes.
pub fn seconds(work: impl FnOnce()) -> f64 {
    let start = ThreadTime::now();
    work();
    start.elapsed().as_secs_f64()
}

pub fn pin() {
    let core = core_affinity::get_core_ids().and_then(|mut cores| cores.pop());
    if !core.is_some_and(core_affinity::set_for_current) {
        eprintln!("warning: the process could not be pinned to a core");
    }
}

/// glibc keeps more freed memory once it has seen a large block freed. Starting in that state
/// makes a section's figures independent of the sections before it.
pub fn settle_allocator() {
    drop(std::hint::black_box(Vec::<u8>::with_capacity(30 << 20)));
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::RefCell;

    #[test]
    fn rounds_rotate_and_each_figure_has_its_own_median() {
        let order = RefCell::new(String::new());
        let medians = interleaved(&['a', 'b'], 3, |name| {
            order.borrow_mut().push(*name);
            let turn = order.borrow().len() as f64;
            Ok([turn, turn % 4.0])
        });
        assert_eq!(*order.borrow(), "abbaab");
        assert_eq!(medians.unwrap(), [[4.0, 1.0], [3.0, 2.0]]);
    }
}
