//! What a section found: tables, a chart, and how it stands against its targets.

use crate::chart::{Chart, Ranking};
use std::fmt::{self, Display};

pub struct Findings {
    pub tables: Vec<Table>,
    pub chart: Option<Chart>,
    pub targets: Vec<Target>,
    /// This section's part of the README's chart.
    pub headline: Option<Ranking>,
}

impl Findings {
    pub fn new(tables: impl Into<Vec<Table>>) -> Self {
        Self { tables: tables.into(), chart: None, targets: Vec::new(), headline: None }
    }

    pub fn with_chart(self, chart: Chart) -> Self {
        Self { chart: Some(chart), ..self }
    }

    pub fn with_targets(self, targets: impl IntoIterator<Item = Target>) -> Self {
        Self { targets: targets.into_iter().collect(), ..self }
    }

    pub fn with_headline(self, headline: Ranking) -> Self {
        Self { headline: Some(headline), ..self }
    }

    pub fn tables_text(&self) -> String {
        self.tables.iter().map(Table::to_string).collect::<Vec<_>>().join("\n")
    }
}

pub struct Target {
    what: String,
    measured: f64,
    bound: Bound,
}

enum Bound {
    AtLeast(f64),
    AtMost(f64),
}

impl Target {
    pub fn at_least(bound: f64, what: impl Into<String>, measured: f64) -> Self {
        Self { what: what.into(), measured, bound: Bound::AtLeast(bound) }
    }

    pub fn at_most(bound: f64, what: impl Into<String>, measured: f64) -> Self {
        Self { what: what.into(), measured, bound: Bound::AtMost(bound) }
    }
}

/// Every target of the sections that ran, with its verdict.
pub fn targets(results: &[(&str, Findings)]) -> Table {
    let mut table = Table::new(["Measure", "Measured", "Target", "Verdict"]);
    for Target { what, measured, bound } in results.iter().flat_map(|(_, found)| &found.targets) {
        let (bound, met) = match bound {
            Bound::AtLeast(least) => (format!("≥ {least}"), measured >= least),
            Bound::AtMost(most) => (format!("≤ {most}"), measured <= most),
        };
        let verdict = if met { "met" } else { "**missed**" };
        table.push(what, [format!("{measured:.2}"), bound, verdict.to_owned()]);
    }
    table
}

/// Prints as Markdown that also lines up in a terminal.
pub struct Table {
    heading: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new<'a>(heading: impl IntoIterator<Item = &'a str>) -> Self {
        Self { heading: heading.into_iter().map(str::to_owned).collect(), rows: Vec::new() }
    }

    pub fn push(&mut self, label: &str, cells: impl IntoIterator<Item = String>) {
        self.rows.push([label.to_owned()].into_iter().chain(cells).collect());
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let width = |column: usize| {
            let rows = self.rows.iter().chain([&self.heading]);
            rows.map(|row| row[column].chars().count()).fold(3, usize::max)
        };
        let widths: Vec<_> = (0..self.heading.len()).map(width).collect();
        let mut rule: Vec<_> = widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
        rule[0] = "-".repeat(widths[0]);
        for row in [&self.heading, &rule].into_iter().chain(&self.rows) {
            write!(f, "| {:<1$} |", row[0], widths[0])?;
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                write!(f, " {cell:>width$} |")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_target_is_judged_in_its_own_direction() {
        let found = Findings::new([])
            .with_targets([Target::at_least(2.0, "speed", 1.5), Target::at_most(2.0, "time", 1.5)]);
        let expected = "\
| Measure | Measured | Target |    Verdict |
| ------- | -------: | -----: | ---------: |
| speed   |     1.50 |    ≥ 2 | **missed** |
| time    |     1.50 |    ≤ 2 |        met |
";
        assert_eq!(targets(&[("section", found)]).to_string(), expected);
    }
}
