//! Generates, compiles and runs parsers, and hands their answers to the referee.

use cfe_core::RuleId;

use crate::model::Input;
use crate::program::{Job, Workshop};
use crate::referee::{Function, Referee};
use crate::subject::Subject;
use crate::verdict::{Verdict, guarded};
use crate::{inputs, print};

/// A rule, the generated functions that parse it, and the inputs for them.
struct Trial {
    rule: RuleId,
    functions: Vec<Function>,
    inputs: Vec<Vec<u8>>,
}

/// Judges all of `subjects` with one run of rustc.
pub(crate) fn judge(workshop: &Workshop, subjects: &[&Subject]) -> Vec<Verdict> {
    let prepared = subjects.iter().map(|own| guarded(|| Ok((own.generate()?, trials(own)))));
    let prepared = Vec::from_iter(prepared);
    let jobs = subjects.iter().zip(&prepared).filter_map(|(subject, prepared)| {
        let (rust, trials) = prepared.as_ref().ok()?;
        let cases = trials
            .iter()
            .enumerate()
            .flat_map(|(entry, trial)| trial.inputs.iter().map(move |input| (entry, &input[..])));
        let entries = trials.iter().map(|trial| entry(subject, trial)).collect();
        Some(Job { rust, entries, cases: cases.collect() })
    });
    let mut answers = workshop.run(&Vec::from_iter(jobs)).into_iter();
    let verdicts = subjects.iter().zip(prepared).map(|(subject, prepared)| {
        let (_, trials) = prepared?;
        let mut answers = answers.next().expect("each job is answered")?.into_iter();
        guarded(|| {
            let mut referee = Referee::new(subject.checked());
            for Trial { rule, functions, inputs } in &trials {
                for (input, answers) in inputs.iter().zip(&mut answers) {
                    referee.judge(*rule, input, functions.iter().copied().zip(answers))?;
                }
            }
            Ok(referee.tally)
        })
    });
    verdicts.collect()
}

fn trials(subject: &Subject) -> Vec<Trial> {
    let trial = |rule: RuleId| {
        let written = &subject.written.rules[rule];
        let functions = match written.entry {
            Some(_) if subject.input == Input::Tokens => vec![Function::Parse],
            Some(entry) if entry.tree.is_none() => vec![Function::Parse, Function::Prefix],
            Some(_) => vec![Function::Parse, Function::Prefix, Function::Tree],
            None => vec![Function::Iter, Function::Cuts],
        };
        let mut inputs = subject.extra_inputs.clone();
        inputs.extend(inputs::for_rule(subject.input, subject.checked(), rule));
        Trial { rule, functions, inputs }
    };
    subject.entries().into_iter().chain(subject.streams()).map(trial).collect()
}

/// The Rust that runs each function of `trial`.
fn entry(subject: &Subject, trial: &Trial) -> String {
    let name = subject.written.rules[trial.rule].name.trim_start_matches(print::STREAM);
    let store = if subject.written.stores.is_empty() { "" } else { "counter()" };
    let input = match subject.input {
        Input::Text => "text(input)",
        Input::Bytes => "input",
        Input::Tokens => "lex(input)",
    };
    let iter = format!("iter_{name}({input}, {store})");
    let calls = trial.functions.iter().map(|function| match function {
        Function::Parse => format!("whole(parse_{name}({input}, {store}))"),
        Function::Prefix => format!("prefix(parse_{name}_prefix({input}, {store}))"),
        Function::Tree => format!("crate::tree!(input, tree_{name}({input}))"),
        Function::Iter => format!("Items::of({iter}).outcome()"),
        Function::Cuts => {
            format!(
                "crate::cuts!(input, {iter}, feed_{name}({store}), read_{name}(input, {store}))"
            )
        }
    });
    format!("|input| vec![{}]", Vec::from_iter(calls).join(", "))
}
