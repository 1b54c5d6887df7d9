//! Several parsers on the same inputs: first their results are compared, then their speeds.

use crate::chart::{self, Chart, Ranking};
use crate::inputs::Input;
use crate::report::Table;
use crate::timing::{self, Job};
use anyhow::{Result, ensure};

/// What a parser makes of an input, if it accepts it.
type Outcome<R> = Box<dyn Fn(&str) -> Option<R>>;

/// A parser whose result can be brought to the form `R`, which all in its race share.
pub struct Entrant<R> {
    pub name: &'static str,
    /// What is timed: parsing, and dropping the result.
    pub run: Box<dyn Fn(&str)>,
    pub result: Outcome<R>,
}

/// An [`Entrant`] from a `fn(&str) -> Option<T>` and, where `T` is not `R`, a `fn(T) -> R`.
/// It is a macro because `T` may borrow from the input.
macro_rules! entrant {
    ($name:expr, $parse:expr) => {
        $crate::race::entrant!($name, $parse, std::convert::identity)
    };
    ($name:expr, $parse:expr, $common:expr) => {{
        let (timed, checked) = ($parse, $parse);
        $crate::race::Entrant {
            name: $name,
            run: Box::new(move |input| {
                std::hint::black_box(timed(std::hint::black_box(input)));
            }),
            result: Box::new(move |input| checked(input).map($common)),
        }
    }};
}
pub(crate) use entrant;

/// Megabytes a second, for each entrant on each input.
pub struct Speeds {
    inputs: Vec<String>,
    rows: Vec<(&'static str, Vec<f64>)>,
}

pub fn run<R: PartialEq>(
    entrants: &[Entrant<R>],
    inputs: &[Input],
    rounds: usize,
) -> Result<Speeds> {
    for input in inputs {
        check(entrants, input)?;
    }
    let mut jobs: Vec<Job> = Vec::new();
    for entrant in entrants {
        jobs.extend(inputs.iter().map(|input| Box::new(|| (entrant.run)(&input.text)) as Job));
    }
    let seconds = timing::medians(&jobs, rounds);
    let rows = entrants.iter().zip(seconds.chunks(inputs.len())).map(|(entrant, seconds)| {
        let speeds = inputs.iter().zip(seconds).map(|(input, time)| input.megabytes() / time);
        (entrant.name, speeds.collect())
    });
    Ok(Speeds {
        inputs: inputs.iter().map(|input| input.name.clone()).collect(),
        rows: rows.collect(),
    })
}

fn check<R: PartialEq>(entrants: &[Entrant<R>], input: &Input) -> Result<()> {
    let (first, name) = (entrants[0].name, &input.name);
    let expected = (entrants[0].result)(&input.text);
    ensure!(expected.is_some(), "{first} rejects {name}");
    for entrant in &entrants[1..] {
        let agrees = (entrant.result)(&input.text) == expected;
        ensure!(agrees, "{} and {first} disagree on {name}", entrant.name);
    }
    // A parser that stopped early would look fast.
    all_reject(entrants, &format!("{name} with junk after it"), &format!("{}\n\u{1}\n", input.text))
}

pub fn all_reject<'a, R: 'a>(
    entrants: impl IntoIterator<Item = &'a Entrant<R>>,
    description: &str,
    text: &str,
) -> Result<()> {
    for entrant in entrants {
        ensure!((entrant.result)(text).is_none(), "{} accepts {description}", entrant.name);
    }
    Ok(())
}

impl Speeds {
    /// One column called `name`, which holds the geometric mean of all.
    pub fn averaged(self, name: &str) -> Self {
        let mean =
            |(entrant, speeds): (_, Vec<_>)| (entrant, vec![geometric_mean(speeds.into_iter())]);
        Self { inputs: vec![name.to_owned()], rows: self.rows.into_iter().map(mean).collect() }
    }

    /// Puts races with the same entrants side by side.
    pub fn join(mut self, other: Self) -> Self {
        self.inputs.extend(other.inputs);
        for ((_, speeds), (_, more)) in self.rows.iter_mut().zip(other.rows) {
            speeds.extend(more);
        }
        self
    }

    pub fn rows(&self) -> &[(&'static str, Vec<f64>)] {
        &self.rows
    }

    /// For each input, its name and how many times as fast as `peer` the first entrant is.
    pub fn leads(&self, peer: &str) -> Vec<(&str, f64)> {
        let (_, theirs) = self.rows.iter().find(|(name, _)| *name == peer).expect("it entered");
        let ratios = self.rows[0].1.iter().zip(theirs).map(|(ours, theirs)| ours / theirs);
        self.inputs.iter().map(String::as_str).zip(ratios).collect()
    }

    /// The geometric mean of [`Self::leads`].
    pub fn lead(&self, peer: &str) -> f64 {
        geometric_mean(self.leads(peer).into_iter().map(|(_, lead)| lead))
    }

    pub fn table(&self) -> Table {
        let (first, _) = self.rows[0];
        let lead_heading = format!("{first} is faster by");
        let inputs = self.inputs.iter().map(String::as_str);
        let mut table = Table::new(["MB/s"].into_iter().chain(inputs).chain([&*lead_heading]));
        for (name, speeds) in &self.rows {
            let speeds = speeds.iter().map(|speed| format!("{speed:.0}"));
            let lead =
                if *name == first { String::new() } else { format!("{:.2}×", self.lead(name)) };
            table.push(name, speeds.chain([lead]));
        }
        table
    }

    pub fn chart(&self, title: &str) -> Chart {
        chart::bars(title, &self.inputs, &self.rows)
    }

    /// The geometric means, fastest first.
    pub fn ranking(&self, title: &'static str) -> Ranking {
        let means =
            self.rows.iter().map(|(name, row)| (*name, geometric_mean(row.iter().copied())));
        let mut rows: Vec<_> = means.collect();
        rows.sort_by(|a, b| b.1.total_cmp(&a.1));
        Ranking { title, rows }
    }
}

pub fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn complaint(peer: fn(&str) -> Option<u8>) -> Option<String> {
        let strict = |text: &str| text.parse::<u8>().ok();
        let entrants = [entrant!("strict", strict), entrant!("peer", peer)];
        let input = Input { name: "seven".to_owned(), text: "7".to_owned() };
        check(&entrants, &input).err().map(|error| error.to_string())
    }

    #[test]
    fn only_parsers_that_agree_are_timed() {
        assert_eq!(complaint(|text| text.parse().ok()), None);
        assert_eq!(complaint(|_| Some(8)).unwrap(), "peer and strict disagree on seven");
        assert_eq!(complaint(|_| Some(7)).unwrap(), "peer accepts seven with junk after it");
    }
}
