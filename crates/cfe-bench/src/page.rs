//! Puts the findings into `docs/benchmarks.md`, between its `<!-- name -->` and `<!-- /name -->`.

use crate::report::{self, Findings};
use crate::sections::Bench;
use crate::{chart, in_project};
use anyhow::{Context, Result};
use std::fs;

/// The crates whose versions the page states.
const PEERS: [&str; 9] =
    ["csv", "lalrpop", "logos", "peg", "pest", "serde_json", "sonic-rs", "toml", "winnow"];

pub fn rewrite(bench: &Bench, results: &[(&str, Findings)]) -> Result<()> {
    let docs = in_project("docs");
    let mut page = fs::read_to_string(docs.join("benchmarks.md"))?;
    let rankings: Vec<_> =
        results.iter().filter_map(|(_, found)| found.headline.as_ref()).collect();
    let headline =
        chart::rankings("Parsing JSON, in MB/s (geometric mean of three files)", &rankings);
    let mut files = vec![("charts/headline.svg".to_owned(), &headline.svg)];
    replace(&mut page, "headline", &format!("![{}](charts/headline.svg)\n", headline.title))?;
    replace(&mut page, "conditions", &conditions(bench)?)?;
    replace(&mut page, "targets", &report::targets(results).to_string())?;
    for (name, findings) in results {
        let mut block = findings.tables_text();
        if let Some(chart) = &findings.chart {
            let file = format!("charts/{name}.svg");
            block = format!("![{}]({file})\n\n{block}", chart.title);
            files.push((file, &chart.svg));
        }
        replace(&mut page, name, &block)?;
    }
    files.push(("benchmarks.md".to_owned(), &page));
    fs::create_dir_all(docs.join("charts"))?;
    for (file, text) in files {
        fs::write(docs.join(&file), text).with_context(|| format!("cannot write docs/{file}"))?;
        println!("wrote docs/{file}");
    }
    Ok(())
}

fn replace(page: &mut String, name: &str, block: &str) -> Result<()> {
    let (open, close) = (format!("<!-- {name} -->"), format!("<!-- /{name} -->"));
    let missing = || format!("docs/benchmarks.md has no `{open}` followed by `{close}`");
    let start = page.find(&open).with_context(missing)? + open.len();
    let length = page[start..].find(&close).with_context(missing)?;
    page.replace_range(start..start + length, &format!("\n\n{block}\n"));
    Ok(())
}

fn conditions(bench: &Bench) -> Result<String> {
    let lock = include_str!("../Cargo.lock");
    let version = |name: &&str| {
        let (_, rest) = lock.split_once(&format!("name = \"{name}\""))?;
        Some(format!("{name} {}", rest.split(['"', '+']).nth(1)?))
    };
    let peers: Option<Vec<_>> = PEERS.iter().map(version).collect();
    let compiler = std::process::Command::new("rustc").arg("--version").output()?.stdout;
    let cpuinfo = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let models = cpuinfo.lines().filter_map(|line| line.strip_prefix("model name\t: "));
    let machine = match models.collect::<Vec<_>>()[..] {
        [] => String::new(),
        ref models => format!("{}, {} cores, ", models[0], models.len()),
    };
    Ok(format!(
        "- Machine: {machine}{} {}\n- Compiler: {}\n- Inputs: {}\n- Rounds: {}\n- Peers: {}\n",
        std::env::consts::ARCH,
        std::env::consts::OS,
        String::from_utf8_lossy(&compiler).trim(),
        bench.inputs.origin(),
        bench.rounds,
        peers.context("a peer is missing from Cargo.lock")?.join(", "),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_marked_block_changes() {
        let mut page = "a\n<!-- x -->\nold\n<!-- /x -->\nb\n".to_owned();
        replace(&mut page, "x", "new\n").unwrap();
        assert_eq!(page, "a\n<!-- x -->\n\nnew\n\n<!-- /x -->\nb\n");
        assert!(replace(&mut page, "y", "new\n").is_err());
    }

    #[test]
    fn the_page_has_a_block_for_every_section() {
        let mut page = fs::read_to_string(in_project("docs/benchmarks.md")).unwrap();
        let sections = crate::sections::SECTIONS.iter().map(|section| section.name);
        for name in sections.chain(["headline", "conditions", "targets"]) {
            replace(&mut page, name, "").unwrap();
        }
    }
}
