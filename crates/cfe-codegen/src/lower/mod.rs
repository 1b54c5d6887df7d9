//! Lowers a checked grammar to the IR.
//!
//! Lowering follows the input as the parser will, carrying what is [`Known`] about the next symbol.
//! That is what prunes branches and keeps any test from being made twice.

mod call;
mod decide;
mod expr;
mod function;
mod known;
mod leaf;
mod operators;
mod repeat;
mod sequence;

use std::collections::{BTreeMap, VecDeque};

use cfe_core::{Code, Diagnostic, ExprId, HoldId, IdVec, Input, RuleId, SymbolSet};

use crate::alphabet::Alphabet;
use crate::facts::{Facts, Names};
use crate::ir::{Entry, FunctionId, Mode, Program, SkipperId, Stream, Target};
use crate::lexer::Lexer;
use crate::tables;
use function::Builder;
use known::Known;

/// How many copies of one rule contextual tokens may call for.
const MAX_COPIES: usize = 256;

pub(crate) fn lower<'g>(facts: &Facts<'g>) -> Result<Program<'g>, Box<Diagnostic>> {
    let grammar = facts.grammar;
    let mut lowering = Lowering::new(facts);
    let public = grammar.rules.iter().filter_map(|(id, rule)| Some((id, rule.entry?)));
    let entries = public.map(|(rule, entry)| lowering.entry(rule, entry)).collect();

    let mut functions = IdVec::default();
    let mut copies = grammar.rules.map(|_| 0);
    while let Some((key, known)) = lowering.queue.pop_front() {
        copies[key.rule] += usize::from(key.part.is_none());
        if copies[key.rule] > MAX_COPIES {
            return Err(Box::new(too_many_copies(&grammar.rules[key.rule])));
        }
        functions.push(Builder::new(&mut lowering, key, known).function());
    }

    let closable_levels = lowering.closable_levels.len();
    let mut program = Program {
        entries,
        functions,
        scanners: IdVec::default(),
        skippers: IdVec::default(),
        literals: Vec::new(),
        layout: None,
        options: lowering.options,
        closable_levels,
        windows: lowering.windows.len(),
    };
    if let Reader::Tokens(mut lexer) = lowering.reader {
        program.layout = facts.has_layout.then(|| lexer.for_layout());
        (program.scanners, program.skippers) = (lexer.scanners, lexer.skippers);
        program.literals.extend(lexer.literals);
    }
    Ok(program)
}

/// What all the functions of a program share while they are being lowered.
struct Lowering<'f, 'g> {
    facts: &'f Facts<'g>,
    reader: Reader<'g>,
    function_ids: BTreeMap<Key, FunctionId>,
    /// The functions that have an id but no code yet, in order, and what they start out knowing.
    queue: VecDeque<(Key, Known)>,
    option_ids: BTreeMap<Names, usize>,
    options: Vec<Names>,
    closable_levels: Vec<(HoldId, usize)>,
    /// The index of the window of each class of fields.
    windows: BTreeMap<SymbolSet, usize>,
}

/// What the parser's symbols are.
enum Reader<'g> {
    Symbols(Alphabet),
    Tokens(Box<Lexer<'g>>),
    UserTokens,
}

/// Everything that the code of a function depends on.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    rule: RuleId,
    part: Option<ExprId>,
    mode: Mode,
    /// The contextual tokens that can follow, as far as they matter to the rule.
    contextual: SymbolSet,
}

impl<'f, 'g> Lowering<'f, 'g> {
    fn new(facts: &'f Facts<'g>) -> Self {
        let alphabet = Alphabet::of(&facts.grammar.input);
        let reader = match (&facts.grammar.input, &facts.grammar.lexicon) {
            (Input::Tokens(_), _) => Reader::UserTokens,
            (_, Some(lexicon)) => Reader::Tokens(Box::new(Lexer::new(lexicon, alphabet))),
            (_, None) => Reader::Symbols(alphabet),
        };
        Self {
            facts,
            reader,
            function_ids: BTreeMap::new(),
            queue: VecDeque::new(),
            option_ids: BTreeMap::new(),
            options: Vec::new(),
            closable_levels: Vec::new(),
            windows: BTreeMap::new(),
        }
    }

    fn entry(&mut self, rule: RuleId, entry: cfe_core::Entry) -> Entry {
        let grammar = self.facts.grammar;
        let first = &self.facts.checked.type_of(grammar.rules[rule].body).first;
        let parse = self.target(rule, Mode::Full, &SymbolSet::new());
        let stream = entry.stream.map(|_| Stream {
            item: self.target(rule, Mode::Full, first),
            recogniser: tables::overrun(self.facts)
                .filter(|_| grammar.steering_rust(rule).is_none())
                .map(|overrun| (self.target(rule, Mode::Recognise, first), overrun)),
        });
        Entry { rule, skip: self.skipper(first), parse, stream }
    }

    /// The function for `rule` where `acceptable` can come after it.
    fn target(&mut self, rule: RuleId, mode: Mode, acceptable: &SymbolSet) -> Target {
        let group = self.facts.calls.group(rule);
        let contextual = match &self.reader {
            Reader::Tokens(lexer) => lexer.rivals(acceptable, &self.facts.trailing[rule]),
            _ => SymbolSet::new(),
        };
        let key = Key { rule: group[0], part: None, mode, contextual };
        let state = group.iter().position(|&member| member == rule).filter(|_| group.len() > 1);
        Target { function: self.function(key, Known::default()), state }
    }

    fn function(&mut self, key: Key, known: Known) -> FunctionId {
        let next = cfe_core::Id::from_index(self.function_ids.len());
        *self.function_ids.entry(key).or_insert_with_key(|key| {
            self.queue.push_back((key.clone(), known));
            next
        })
    }

    /// What has to run before a token of `acceptable` can be looked for.
    fn skipper(&mut self, acceptable: &SymbolSet) -> Option<SkipperId> {
        match &mut self.reader {
            Reader::Tokens(lexer) if lexer.has_skips() || self.facts.has_layout => {
                Some(lexer.skipper(acceptable))
            }
            _ => None,
        }
    }

    fn option(&mut self, names: Names) -> usize {
        *self.option_ids.entry(names).or_insert_with_key(|names| {
            self.options.push(names.clone());
            self.options.len() - 1
        })
    }
}

fn too_many_copies(rule: &cfe_core::Rule) -> Diagnostic {
    let message = format!("`{}` is followed by too many sets of contextual tokens", rule.name);
    Diagnostic::new(Code("E0301"), message, rule.span, format!("needs over {MAX_COPIES} copies"))
        .note("a rule is generated once for each set of contextual tokens that can change its end")
        .help("make some of those tokens ordinary, or end the rule with a token of its own")
}
