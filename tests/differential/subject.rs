//! A grammar that the checker accepted, ready to be run by every engine.

use cfe_build::internal::{self, Loaded, Options};
use cfe_core::{Checked, Diagnostic, ExprKind, Grammar, RuleId, SymbolSet, codes};

use crate::model::{Form, Input, Model, RuleMark};
use crate::print::{self, Dialect};
use crate::verdict::Fault;

const NAME: &str = "random.cfe";

pub(crate) struct Subject {
    pub(crate) input: Input,
    /// The portable dialect, before its rewrites.
    pub(crate) written: Grammar,
    /// Inputs to try besides the random ones.
    pub(crate) extra_inputs: Vec<Vec<u8>>,
    portable: Loaded,
    /// The dialect to compile, if it is another.
    native: Option<Loaded>,
}

/// Why there is no subject.
pub(crate) enum Refusal {
    /// The printer or the reader is at fault, unless the model was shrunk.
    Unreadable(Fault),
    IllTyped(Box<Grammar>, Vec<Diagnostic>),
}

fn load(text: &str) -> Result<(Grammar, Loaded), Refusal> {
    let unchecked = internal::read_text(NAME, text).map_err(|rejected| {
        let kind = format!("unreadable: {}", rejected.diagnostics[0].code.0);
        Refusal::Unreadable(Fault::new(&kind, &rejected.to_string()))
    })?;
    let written = unchecked.grammar.clone();
    match internal::check(unchecked) {
        Ok(loaded) => Ok((written, loaded)),
        Err(rejected) => Err(Refusal::IllTyped(Box::new(written), rejected.diagnostics)),
    }
}

impl Subject {
    /// A grammar that needs no Rust to parse.
    pub(crate) fn from_text(input: Input, text: &str) -> Result<Self, Refusal> {
        let (written, portable) = load(text)?;
        Ok(Self { input, written, extra_inputs: Vec::new(), portable, native: None })
    }

    /// `model` in both dialects, without `#[stream]` or `#[tree]` if the checker refuses those.
    pub(crate) fn from_model(model: &Model) -> Result<Self, Refusal> {
        let [portable, native] =
            [Dialect::Portable, Dialect::Native].map(|dialect| print::grammar(model, dialect));
        let subject = Self::from_text(model.input, &portable).and_then(|subject| {
            let differs = native != portable && !subject.has_dead_count(model);
            let native = differs.then(|| load(&native)).transpose()?;
            Ok(Self { native: native.map(|(_, loaded)| loaded), ..subject })
        });
        let Err(Refusal::IllTyped(_, errors)) = &subject else { return subject };
        let is_refused = |mark: &RuleMark| {
            let own = match mark {
                RuleMark::Tree => codes::TREE_NEEDS_RUST,
                _ => codes::STREAM_NOT_REPEATABLE,
            };
            errors.iter().any(|error| [own, codes::NEEDS_TEXT].contains(&error.code))
        };
        let refused = [RuleMark::Tree, RuleMark::Stream].into_iter().filter(is_refused);
        let plainer = model.without(&Vec::from_iter(refused));
        if plainer == *model { subject } else { Self::from_model(&plainer) }
    }

    /// Whether the dialects may differ: for all the checker knows a computed count is zero, so it
    /// keeps a part alive that a fixed count of something without words does not.
    fn has_dead_count(&self, model: &Model) -> bool {
        let grammar = self.checked().grammar();
        let mut exprs = grammar.rules.values().flat_map(|rule| grammar.walk(rule.body));
        let is_dead = |expr| {
            matches!(grammar.exprs[expr].kind, ExprKind::Repeat { .. })
                && self.checked().type_of(expr).is_bottom()
        };
        model.input != Input::Tokens
            && model.has(|form| matches!(form, Form::Counted(_)))
            && exprs.any(is_dead)
    }

    pub(crate) fn has_unmatchable_rule(&self) -> bool {
        self.portable.warnings.iter().any(|warning| warning.code == codes::UNMATCHABLE_RULE)
    }

    /// The portable dialect, after its rewrites.
    pub(crate) fn checked(&self) -> &Checked {
        &self.portable.checked
    }

    /// The dialect that is compiled.
    pub(crate) fn native(&self) -> &Loaded {
        self.native.as_ref().unwrap_or(&self.portable)
    }

    pub(crate) fn generate(&self) -> Result<String, Fault> {
        let rust = internal::generate(self.native(), &Options::default());
        rust.map_err(|failure| Fault::new("the generator refuses", &failure.to_string()))
    }

    /// The `pub` rules.
    pub(crate) fn entries(&self) -> Vec<RuleId> {
        let rules = self.written.rules.iter();
        rules.filter(|(_, rule)| rule.entry.is_some()).map(|(id, _)| id).collect()
    }

    /// The rules that stand for streams. At the end of the input a stream tries no item, so `rule*`
    /// does not stand for it if the rule can start with `eof`.
    pub(crate) fn streams(&self) -> Vec<RuleId> {
        let rules = self.checked().grammar().rules.iter().filter(|(_, rule)| {
            rule.name.starts_with(print::STREAM)
                && !self.checked().type_of(rule.body).first.contains(SymbolSet::END)
        });
        rules.map(|(id, _)| id).collect()
    }
}
