//! The parse behind a tree: run the machine, and at each error go back, mend and go on.

use alloc::vec::Vec;

use super::Tree;
use super::build::build;
use super::describe::describe;
use super::lexer::{Lexer, Place, Token};
use super::log::{Entry, Log, Record, SKIP};
use super::repair::{LOOK_BACK, Mender};
use crate::machine::tables::{Address, Kind, Tables};
use crate::machine::{Machine, Outcome};
use crate::v1::cursor::Source;
use crate::{Error, Position};

/// A machine, and the place after the last token that it took.
#[derive(Clone)]
pub(super) struct Run<'s> {
    pub(super) machine: Machine<'s>,
    pub(super) place: Place,
}

impl Run<'_> {
    pub(super) fn fork(&self) -> Run<'_> {
        Run { machine: self.machine.fork(), place: self.place }
    }

    pub(super) fn peek<S: Source + ?Sized>(
        &self,
        lexer: &mut Lexer<'_, S>,
        log: &mut impl Record,
    ) -> Token {
        lexer.next(self.place, &self.machine, log)
    }

    /// Gives `token` to the machine, and scans it again if the machine asks for that.
    pub(super) fn offer<S: Source + ?Sized>(
        &mut self,
        token: &mut Token,
        lexer: &mut Lexer<'_, S>,
        log: &mut impl Record,
    ) -> Outcome {
        let mut outcome = self.machine.step(token.lookahead, log);
        while outcome == Outcome::Stale {
            *token = lexer.token_at(token.start, &self.machine);
            outcome = self.machine.step(token.lookahead, log);
        }
        if outcome == Outcome::Took {
            log.record(Entry::Token(token.kind, token.end.offset));
            self.place = token.end;
        }
        outcome
    }

    fn advance<S: Source + ?Sized>(&mut self, lexer: &mut Lexer<'_, S>, log: &mut Log) -> Outcome {
        self.offer(&mut self.peek(lexer, log), lexer, log)
    }
}

/// A state to go back to, and the length of the log in it.
#[derive(Clone)]
struct Checkpoint(Run<'static>, usize);

/// The tree of `input`, for the rule of kind `root` whose entry point is at `address`.
pub fn parse_tree<'i, K: Copy, S: Source + ?Sized>(
    tables: &'static Tables<S>,
    address: Address,
    root: Kind,
    kinds: &[K],
    input: &'i S,
) -> Tree<'i, K, S> {
    let (log, errors) = parse(tables, address, input);
    Tree { text: input, elements: build(log, root, kinds), errors }
}

fn parse<S: Source + ?Sized>(
    tables: &'static Tables<S>,
    address: Address,
    input: &S,
) -> (Log, Vec<Error>) {
    let mut lexer = Lexer::new(tables, input);
    let (mut log, mut errors) = (Log::new(), Vec::new());
    let offset = tables.lexicon.start(input.as_ref());
    log.extend((offset > 0).then_some(Entry::Trivia(SKIP, offset)));
    let machine = Machine::new(&tables.program, address);
    let mut run = Run { machine, place: Place { offset, column: 0 } };
    let (mut last_error, mut mender) = (Position::START, Mender::default());

    while let Some(Checkpoint(earlier, length)) = run_to_error(&mut run, &mut lexer, &mut log) {
        let (history, fault) = replay(&earlier, &mut lexer);
        let error = describe(history[history.len() - 1].clone(), &mut lexer, &errors);
        // A repair never reaches back to the last error, so each is met once.
        let is_new = |run: &Run<'_>| errors.is_empty() || run.place.offset > last_error.offset;
        let oldest = history.iter().position(is_new).unwrap_or(history.len() - 1);
        let repair = mender.choose(&history[oldest..], &fault, error.kind(), &mut lexer);
        let kept = history.len() - 1 - repair.back;

        last_error = last_error.after(&input.as_ref()[last_error.offset..error.offset()]);
        errors.push(error.placed(last_error, input.as_ref()));
        log.truncate(length);
        run = earlier;
        (0..kept).for_each(|_| _ = run.advance(&mut lexer, &mut log));
        if !repair.edit.apply(&mut run, &mut lexer, &mut log) {
            break;
        }
    }
    (log, errors)
}

/// Parses to the end, or else gives a checkpoint from some way before the error.
fn run_to_error<S: Source + ?Sized>(
    run: &mut Run<'static>,
    lexer: &mut Lexer<'_, S>,
    log: &mut Log,
) -> Option<Checkpoint> {
    let mut older = None;
    loop {
        let newer = Checkpoint(run.clone(), log.len());
        // A checkpoint copies the stack, so a taller one is copied less often.
        for _ in 0..LOOK_BACK.max(run.machine.height()) {
            match run.advance(lexer, log) {
                Outcome::Took => {}
                Outcome::Halted => return None,
                _ => return older.or(Some(newer)),
            }
        }
        older = Some(newer);
    }
}

/// The state before each token from `start` to the error, and the token that is at fault.
fn replay<'s, S: Source + ?Sized>(
    start: &'s Run<'static>,
    lexer: &mut Lexer<'_, S>,
) -> (Vec<Run<'s>>, Token) {
    let (mut run, mut history) = (start.fork(), Vec::new());
    loop {
        history.push(run.clone());
        let mut token = run.peek(lexer, &mut ());
        if run.offer(&mut token, lexer, &mut ()) != Outcome::Took {
            return (history, token);
        }
    }
}
