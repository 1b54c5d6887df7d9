//! The checker and the rewrites against brute force, the chart parser and the combinators.

use cfe_core::RuleId;
use cfe_interpret::{Enumerator, Error, Parser};

use crate::brute_force::Plain;
use crate::evaluate::evaluate;
use crate::model::{Form, Model, RuleMark, Template};
use crate::subject::Subject;
use crate::verdict::{Fault, Tally, Verdict, agree};
use crate::{combinators, inputs};

/// The chart parser is slow, so it sees no input that is longer.
const CHART_LENGTH: usize = 40;

/// Judges a grammar that the checker accepted.
pub(crate) fn judge_accepted(model: &Model, subject: &Subject) -> Verdict {
    let needs_no_rust = "the portable dialect needs no Rust";
    let mut engines = Engines {
        subject,
        parser: Parser::new(subject.checked()).expect(needs_no_rust),
        as_written: Enumerator::new(&subject.written).expect(needs_no_rust),
        as_checked: Enumerator::new(subject.checked().grammar()).expect(needs_no_rust),
        has_eof: model.has(|form| *form == Form::Eof),
        tally: Tally::default(),
    };
    let plain = Plain::new(model);
    for (rule, index) in subject.entries().into_iter().zip(model.entries()) {
        let mut verdicts = Vec::new();
        for input in inputs::for_rule(model.input, subject.checked(), rule) {
            let is_word = engines.judge(rule, &input).map_err(|fault| fault.on(&input))?;
            verdicts.extend(Plain::can_judge(&input).then_some((input, is_word)));
        }
        if let Some(plain) = &plain {
            engines.tally.add(judge_by_model(model, plain, index, &verdicts)?);
        }
    }
    Ok(engines.tally)
}

/// Compares the interpreter's `verdicts` with those of the engines that are built from the model.
fn judge_by_model(
    model: &Model,
    plain: &Plain<'_>,
    rule: usize,
    verdicts: &[(Vec<u8>, bool)],
) -> Verdict {
    let mut tally = Tally::default();
    let words = Vec::from_iter(verdicts.iter().map(|(input, _)| plain.symbols(input)));
    let characters = |word: &[u32]| Vec::from_iter(word.iter().copied().filter_map(char::from_u32));
    let alphabet = words.iter().flatten().flat_map(|word| characters(word)).collect();
    let is_expressible = plain.is_exact() && !model.has(|form| *form == Form::Eof);
    let combinators = is_expressible.then(|| combinators::parser(plain, rule, &alphabet)).flatten();
    if is_expressible && !model.rules.iter().any(|rule| rule.marks.contains(&RuleMark::Rewrite)) {
        // The plain form of `sep_trailing` is not left-factored.
        let is_factored = !model.has(|form| *form == Form::Template(Template::SepTrailing));
        agree("the combinators accept the grammar", true, combinators.is_some() || !is_factored)?;
    }
    for ((input, is_word), word) in verdicts.iter().zip(&words) {
        if plain.is_exact() || *is_word {
            let right = word.as_ref().is_some_and(|word| plain.accepts(rule, word));
            agree("the interpreter against brute force", right, *is_word)
                .map_err(|f| f.on(input))?;
            tally.count("judged by brute force");
        }
        if let (Some(parser), Some(word)) = (&combinators, word) {
            let found = parser.parse(characters(word)).is_ok();
            agree("the combinators against brute force", *is_word, found)
                .map_err(|f| f.on(input))?;
            tally.count("judged by the combinators");
        }
    }
    Ok(tally)
}

struct Engines<'s> {
    subject: &'s Subject,
    parser: Parser<'s>,
    as_written: Enumerator<'s>,
    as_checked: Enumerator<'s>,
    has_eof: bool,
    tally: Tally,
}

impl Engines<'_> {
    /// Whether `input` is a word.
    fn judge(&mut self, rule: RuleId, input: &[u8]) -> Result<bool, Fault> {
        let error = self.parser.parse(rule, input).err();
        let is_word = error.is_none();
        self.tally.count(if is_word { "words" } else { "non-words" });
        if input.len() <= CHART_LENGTH {
            self.judge_by_chart(rule, input, error)?;
        }
        Ok(is_word)
    }

    fn judge_by_chart(
        &mut self,
        rule: RuleId,
        input: &[u8],
        error: Option<Error>,
    ) -> Result<(), Fault> {
        let derivations = self.as_written.derive(rule, input, 1);
        let place = |error: &Error| match error {
            // A predictive parser that takes `eof` gives up the branches that do not.
            Error::Syntax(error) if self.has_eof && error.span.start == input.len() => {
                (error.span.start, Vec::new())
            }
            Error::Syntax(error) => (error.span.start, error.expected.clone()),
            other => panic!("the interpreter gave {other:?}"),
        };
        let errors = [derivations.as_ref().err(), error.as_ref()].map(|error| error.map(place));
        agree("the chart against the interpreter", &errors[0], &errors[1])?;
        let Ok(derivations) = derivations else { return Ok(()) };
        agree("a word has one derivation", false, derivations.has_more)?;
        agree("one symbol decides", Ok(Vec::new()), self.as_checked.forks(rule, input))?;
        let steps = self.parser.parse_prefix(rule, input).expect("a word is a prefix").steps;
        let (written, checked) = (&self.subject.written, self.subject.checked());
        let before = evaluate(written, rule, input, &derivations.found[0].steps, input.len());
        let after = evaluate(checked.grammar(), rule, input, &steps, input.len());
        agree("rewrites keep the values", before, after)
    }
}
