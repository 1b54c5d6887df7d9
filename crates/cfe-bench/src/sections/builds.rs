//! What cfe costs at build time.

use super::Bench;
use crate::consumers::{self, Generator, Profile};
use crate::in_project;
use crate::report::{Findings, Table, Target};
use crate::seeded::Language;
use crate::timing::interleaved;
use anyhow::Result;
use std::fs;
use std::path::Path;

const CHECKED_IN: &str = "with-checked-in";

/// The unoptimised generator on the largest bundled grammars.
pub fn generation(bench: &Bench) -> Result<Findings> {
    const NAMES: [&str; 3] = ["lua", "toml", "json"];
    let generator = Generator::build()?;
    let grammars = NAMES.map(|name| in_project(&format!("grammars/{name}.cfe")));
    let seconds = interleaved(&grammars, bench.long_rounds(), |g| Ok([generator.run(g)?.1]))?;
    let mut table = Table::new(["Grammar", "Lines", "Lines of Rust", "Seconds, unoptimised"]);
    for ((name, grammar), [seconds]) in NAMES.iter().zip(&grammars).zip(&seconds) {
        let (parser, _) = generator.run(grammar)?;
        let cells = [lines(grammar)?, lines(&parser)?, format!("{seconds:.2}")];
        table.push(&format!("{name}.cfe"), cells);
    }
    let lua = Target::at_most(1.0, "Generating the Lua parser, in seconds", seconds[0][0]);
    Ok(Findings::new([table]).with_targets([lua]))
}

fn lines(file: &Path) -> Result<String> {
    Ok(fs::read_to_string(file)?.lines().count().to_string())
}

/// One calculator built from nothing in four ways.
pub fn clean(bench: &Bench) -> Result<Findings> {
    const WAYS: [(&str, &str); 4] = [
        ("cfe, from build.rs", "with-build-script"),
        ("lalrpop", "with-lalrpop"),
        ("cfe, checked in", CHECKED_IN),
        ("winnow", "with-winnow"),
    ];
    let grammar = in_project("crates/cfe-bench/consumers/build-script/src/calc.cfe");
    let generator = Generator::build()?;
    let (parser, _) = generator.run(&grammar)?;
    let seconds = interleaved(&WAYS, bench.long_rounds(), |(_, package)| {
        let target = consumers::Target::new()?;
        let seconds = target.build(package, Profile::Debug, &parser)?;
        target.check(package, Profile::Debug, "50 - 4 - 2 * -(9 / 3 - 5)", 42)?;
        Ok([seconds])
    })?;
    let seconds = seconds.concat();
    let mut table = Table::new(["Clean debug build", "Seconds"]);
    for ((name, _), seconds) in WAYS.iter().zip(&seconds) {
        table.push(name, [format!("{seconds:.1}")]);
    }
    Ok(Findings::new([table]).with_targets([
        Target::at_most(0.7, "Clean build with build.rs: time ÷ lalrpop", seconds[0] / seconds[1]),
        Target::at_most(1.0, "Clean build, checked in: time ÷ winnow", seconds[2] / seconds[3]),
    ]))
}

/// A language of 30 rules against one of 300. One of 4 shows the cost that does not grow.
pub fn growth(bench: &Bench) -> Result<Findings> {
    const RULES: [usize; 3] = [4, 30, 300];
    const MEASURES: [&str; 4] =
        ["Generated kB", "Seconds to generate", "Seconds to compile", "Seconds to optimise"];
    let (generator, target) = (Generator::build()?, consumers::Target::new()?);
    let grammar = tempfile::NamedTempFile::with_suffix(".cfe")?;
    let measure = |rules: &usize| {
        let language = Language::new(*rules);
        fs::write(&grammar, &language.grammar)?;
        let (parser, generating) = generator.run(grammar.path())?;
        let compile = |profile| -> Result<f64> {
            let seconds = target.build(CHECKED_IN, profile, &parser)?;
            target.check(CHECKED_IN, profile, &language.program, language.value)?;
            Ok(seconds)
        };
        let kilobytes = parser.metadata()?.len() as f64 / 1e3;
        Ok([kilobytes, generating, compile(Profile::Debug)?, compile(Profile::Release)?])
    };
    // The first build also compiles the runtime.
    measure(&RULES[0])?;
    let figures = interleaved(&RULES, bench.long_rounds(), measure)?;

    let mut table = Table::new(["", "4 rules", "30 rules", "300 rules", "300 ÷ 30"]);
    let mut targets = Vec::new();
    for (index, name) in MEASURES.into_iter().enumerate() {
        let ratio = figures[2][index] / figures[1][index];
        let cells = figures.iter().map(|figures| format!("{:.2}", figures[index]));
        table.push(name, cells.chain([format!("{ratio:.1}")]));
        targets.push(Target::at_most(12.0, format!("{name}: 300 rules ÷ 30 rules"), ratio));
    }
    Ok(Findings::new([table]).with_targets(targets))
}
