//! Finds the repair after which the parse gets furthest.
//!
//! All trials run side by side. Those that come to the same state are merged, and the race ends
//! when one is left. It never runs past the winner's own next error, which the real parse has to
//! reach anyway, so all races together take linear time.

use alloc::vec::Vec;

use super::lexer::Lexer;
use super::parse::Run;
use super::repair::Repair;
use crate::machine::Outcome;
use crate::v1::cursor::Source;

/// A repair counts only if the parse takes this many tokens from the error on.
const LEAST_PROGRESS: usize = 2;

/// How many trials are kept once they have all shown that much.
const MOST_TRIALS: usize = 32;

/// How many tokens go by between searches for trials to merge.
const MERGE_INTERVAL: usize = 4;

struct Trial<'s> {
    repair: Repair,
    /// Its place in the order of entry. The earlier of two that do equally well wins.
    rank: usize,
    run: Run<'s>,
    progress: usize,
}

pub(super) struct Race<'s> {
    /// The offset of the error.
    fault: usize,
    /// In order of rank.
    trials: Vec<Trial<'s>>,
}

impl<'s> Race<'s> {
    pub(super) fn new(fault: usize) -> Self {
        Self { fault, trials: Vec::new() }
    }

    /// Adds a repair, with the state after it. The runs must be forks of one.
    pub(super) fn enter(&mut self, repair: Repair, run: Run<'s>) {
        self.trials.push(Trial { repair, rank: self.trials.len(), run, progress: 0 });
    }

    /// Runs the trials. If there is no winner, none is left.
    pub(super) fn winner<S: Source + ?Sized>(
        &mut self,
        lexer: &mut Lexer<'_, S>,
    ) -> Option<Repair> {
        // The offset at which the best of the fallen failed, its rank and its repair.
        let mut best: Option<(usize, usize, Repair)> = None;
        for round in 1.. {
            let Some(offset) = self.trials.iter().map(|trial| trial.run.place.offset).min() else {
                break;
            };
            if let [last] = &self.trials[..]
                && last.progress >= LEAST_PROGRESS
                && best.is_none_or(|(reached, ..)| offset > reached)
            {
                return Some(last.repair);
            }
            let mut finisher = None;
            self.trials.retain_mut(|trial| {
                if trial.run.place.offset != offset {
                    return true;
                }
                let mut token = lexer.next_again(trial.run.place, &trial.run.machine);
                let reached = token.start.offset;
                match trial.run.offer(&mut token, lexer, &mut ()) {
                    Outcome::Took => {
                        trial.progress += usize::from(reached >= self.fault);
                        return true;
                    }
                    Outcome::Halted => _ = finisher.get_or_insert(trial.repair),
                    _ if trial.progress >= LEAST_PROGRESS
                        && best.is_none_or(|(other, rank, _)| {
                            reached > other || reached == other && trial.rank < rank
                        }) =>
                    {
                        best = Some((reached, trial.rank, trial.repair));
                    }
                    _ => {}
                }
                false
            });
            if finisher.is_some() {
                return finisher;
            }
            if round % MERGE_INTERVAL == 0 {
                self.merge();
            }
        }
        best.map(|(.., repair)| repair)
    }

    fn merge(&mut self) {
        let key = |trial: &Trial<'_>| (trial.run.place.offset, trial.progress.min(LEAST_PROGRESS));
        let compare = |a: &Trial<'s>, b: &Trial<'s>| {
            key(a).cmp(&key(b)).then_with(|| a.run.machine.compare(&b.run.machine))
        };
        self.trials.sort_by(compare);
        self.trials.dedup_by(|later, earlier| compare(later, earlier).is_eq());
        self.trials.sort_unstable_by_key(|trial| trial.rank);
        if self.trials.iter().all(|trial| trial.progress >= LEAST_PROGRESS) {
            self.trials.truncate(MOST_TRIALS);
        }
    }
}
