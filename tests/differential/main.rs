//! Random grammars, run by every engine. A disagreement is shrunk and printed with its seed.
//!
//! `CFE_SEEDS=1000..9000` gives a longer run, or repeats one seed. Shrinking takes many runs of
//! rustc, and `CFE_NO_SHRINK=1` leaves it out.

mod brute_force;
mod campaign;
mod combinators;
mod compiled;
mod engines;
mod evaluate;
mod examples;
mod inputs;
mod invent;
mod model;
mod print;
mod program;
mod referee;
mod shrink;
mod subject;
mod verdict;

use std::fs;

use model::{Input, Model, RuleMark};
use print::Dialect;
use program::{Workshop, recorder};
use subject::{Refusal, Subject};
use verdict::{Tally, Verdict, guarded};

/// What some of the accepted grammars must have, so that invention cannot quietly wither.
const FEATURES: &str = "Text Bytes Tokens SkipBom MaxDepth State Skip Contextual Then Rewrite \
    Class Sensitive Insensitive Eof Mu Optional Repeat Counted Extern Slice Greedy Offside Block \
    Aligned Left Right None Prefix Postfix Label Let Guard Plain Fallible Sep SepTrailing Spanned Chain";

#[test]
fn the_checker_and_the_interpreters_agree() {
    let least = [
        ("grammars", 200),
        ("words", 4000),
        ("judged by brute force", 8000),
        ("judged by the combinators", 3000),
        ("examples", 100),
        ("examples of ambiguity", 10),
    ];
    campaign::run(invent::model, &least, || check_and_judge);
}

#[test]
fn the_checker_finds_lone_conflicts() {
    campaign::run(invent::near_miss, &[("examples", 300)], || check_and_judge);
}

#[test]
fn compiled_parsers_agree_with_the_interpreter() {
    let counts = [
        ("grammars", 200),
        ("Parse: Ok", 4000),
        ("Parse: Syntax", 4000),
        ("Parse: Depth", 5),
        ("Parse: Rejected", 20),
        ("Tree: Ok", 500),
        ("Iter: Ok", 200),
        ("Cuts: Same", 1000),
    ];
    let features = FEATURES.split_whitespace().map(|feature| (feature, 5));
    campaign::run(invent::model, &Vec::from_iter(features.chain(counts)), || {
        let workshop = Workshop::new();
        move |models: &[Model]| compile_and_judge(&workshop, models)
    });
}

/// Each of `cases/*.cfe` once showed a fault, or has a shape that invention seldom reaches. A line
/// `// input: "…"` adds an input, as a JSON string, to the random ones.
#[test]
fn compiled_cases_agree_with_the_interpreter() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/differential/cases");
    let paths = Vec::from_iter(fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    let subjects = Vec::from_iter(paths.iter().map(|path| {
        let text = fs::read_to_string(path).unwrap();
        let input = if text.contains("#![input(bytes)]") { Input::Bytes } else { Input::Text };
        let Ok(mut subject) = Subject::from_text(input, &text) else {
            panic!("{} is rejected", path.display());
        };
        let listed = text.lines().filter_map(|line| line.strip_prefix("// input: "));
        let listed = listed.map(|json| serde_json::from_str::<String>(json).unwrap().into_bytes());
        subject.extra_inputs = listed.collect();
        subject
    }));
    let verdicts = compiled::judge(&Workshop::new(), &Vec::from_iter(&subjects));
    let faults = paths.iter().zip(verdicts).filter_map(|(path, verdict)| {
        verdict.err().map(|fault| format!("{}: {}\n{}\n", path.display(), fault.kind, fault.detail))
    });
    let faults = String::from_iter(faults);
    assert!(faults.is_empty(), "{faults}");
}

fn check_and_judge(models: &[Model]) -> Vec<Verdict> {
    let judge = |model: &Model| {
        let model = &model.without(&[RuleMark::Tree, RuleMark::Stream]);
        match Subject::from_text(model.input, &print::grammar(model, Dialect::Portable)) {
            Ok(subject) => engines::judge_accepted(model, &subject).map(|tally| tally.with(model)),
            Err(Refusal::IllTyped(grammar, errors)) => examples::judge(&grammar, &errors),
            Err(Refusal::Unreadable(fault)) => Err(fault),
        }
    };
    models.iter().map(|model| guarded(|| judge(model))).collect()
}

fn compile_and_judge(workshop: &Workshop, models: &[Model]) -> Vec<Verdict> {
    let subjects = Vec::from_iter(models.iter().map(|m| guarded(|| Ok(Subject::from_model(m)))));
    let accepted = Vec::from_iter(subjects.iter().flatten().flatten());
    let mut verdicts = compiled::judge(workshop, &accepted).into_iter();
    let verdicts = models.iter().zip(&subjects).map(|(model, subject)| match subject {
        Ok(Ok(subject)) => match verdicts.next().expect("each has a verdict") {
            // What matches nothing has any type, and recording a value does not say which.
            Err(fault) if fault.kind.contains("E0282") && subject.has_unmatchable_rule() => {
                Ok(Tally::default())
            }
            verdict => verdict.map(|tally| tally.with(model)),
        },
        Ok(Err(Refusal::IllTyped(_, errors))) => {
            let mut tally = Tally::default();
            tally.count(errors.iter().map(|error| error.code.0).min().unwrap_or_default());
            Ok(tally)
        }
        Ok(Err(Refusal::Unreadable(fault))) | Err(fault) => Err(fault.clone()),
    });
    verdicts.collect()
}
