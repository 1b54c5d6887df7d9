//! The ways to go on after an error, and the choice among them.
//!
//! One token is inserted, deleted or replaced, at the error or a little before it, since a mistake
//! often shows late. Or the parse gives up what it was in the middle of, and picks up where the
//! stack has a use for the next token. If none of that works, tokens are dropped until that does.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::lexer::{Lexer, Place, Token};
use super::log::{Entry, Record};
use super::parse::Run;
use super::race::Race;
use crate::ErrorKind;
use crate::machine::tables::Set;
use crate::machine::{END, Lookahead, Machine, Outcome, Terminal, Terminals};
use crate::v1::cursor::Source;

/// How many tokens before an error an edit can be.
pub(super) const LOOK_BACK: usize = 32;

/// Trying every edit at one token costs as much as parsing hundreds. So that input full of errors is
/// not slow, that is done at only so many tokens, and at one more for each stretch of input.
const FIRST_SEARCHES: usize = 50 * LOOK_BACK;
const BYTES_PER_SEARCH: usize = 128;

/// How many of the stack's offers are looked at, and how many of them one token is tried at.
const MOST_OFFERS: usize = 4096;
const MOST_TRIES: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(super) struct Repair {
    /// How many tokens before the error it is made.
    pub(super) back: usize,
    pub(super) edit: Edit,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Edit {
    Insert(Terminal),
    Delete,
    Replace(Terminal),
    /// Drops the tokens before the offset `until`, and passes this many offers.
    Resume {
        until: usize,
        passed: usize,
    },
    /// Drops the rest of the input.
    GiveUp,
}

/// Chooses the repairs of one parse.
#[derive(Default)]
pub(super) struct Mender {
    /// At how many tokens every edit has been tried.
    searched: usize,
}

impl Mender {
    /// The best repair. `history` has the state before `fault` and before some tokens up to it.
    pub(super) fn choose<S: Source + ?Sized>(
        &mut self,
        history: &[Run<'_>],
        fault: &Token,
        kind: ErrorKind,
        lexer: &mut Lexer<'_, S>,
    ) -> Repair {
        let give_up = Repair { back: 0, edit: Edit::GiveUp };
        // Whatever came next would only be too deep again.
        if kind == ErrorKind::Depth {
            return give_up;
        }
        let allowance = FIRST_SEARCHES + fault.start.offset / BYTES_PER_SEARCH - self.searched;
        let searches = history.len().min(LOOK_BACK + 1).min(allowance);
        self.searched += searches;

        let latest = &history[history.len() - 1];
        let (mut offers, mut race) =
            (Offers::new(&latest.machine, lexer), Race::new(fault.start.offset));
        let mut places = history.iter().rev().enumerate().take(searches);
        if let Some((back, run)) = places.next() {
            enter_single_edits(&mut race, back, run, lexer);
        }
        offers.enter(&mut race, latest.place, fault, lexer);
        places.for_each(|(back, run)| enter_single_edits(&mut race, back, run, lexer));

        let mut token = *fault;
        loop {
            if let Some(repair) = race.winner(lexer) {
                return repair;
            }
            if token.lexeme.terminal == END {
                return give_up;
            }
            let place = token.end;
            token = lexer.next(place, &offers.all, &mut ());
            offers.enter(&mut race, place, &token, lexer);
        }
    }
}

/// Enters the edits of one token that `run` accepts, likeliest first.
fn enter_single_edits<'s, S: Source + ?Sized>(
    race: &mut Race<'s>,
    back: usize,
    run: &Run<'s>,
    lexer: &mut Lexer<'_, S>,
) {
    let mut first = Terminals::default();
    run.machine.survey(&mut first);
    let token = run.peek(lexer, &mut ());
    let mut inserted = Vec::new();
    for terminal in first.tokens() {
        let mut machine = run.machine.clone();
        if imagine(terminal, &token, &mut machine, &mut ()) {
            inserted.push((terminal, machine));
        }
    }
    // Of two tokens that would do, the one that opens less is more often the one that was meant.
    inserted.sort_by_key(|(_, machine)| machine.open_nodes());

    let mut enter =
        |edit, machine, place| race.enter(Repair { back, edit }, Run { machine, place });
    for (terminal, machine) in &inserted {
        enter(Edit::Insert(*terminal), machine.clone(), run.place);
    }
    if token.lexeme.terminal != END {
        enter(Edit::Delete, run.machine.clone(), token.end);
        for (terminal, machine) in inserted {
            enter(Edit::Replace(terminal), machine, token.end);
        }
    }
}

/// Gives `machine` a token that is not in the input, where `next` is. Says whether it took it.
fn imagine(
    terminal: Terminal,
    next: &Token,
    machine: &mut Machine<'_>,
    log: &mut impl Record,
) -> bool {
    let column = next.start.column.max(machine.margin());
    let imagined = Lookahead { terminal, column, is_contextual: false, is_aligned: false };
    machine.step(imagined, log) == Outcome::Took
}

/// The places on the stack where a parse could pick up again, innermost first.
struct Offers<'s> {
    places: Vec<(Set, Machine<'s>)>,
    all: Terminals,
    /// The indices of the places that take each terminal that has been met.
    takers: BTreeMap<Terminal, Vec<usize>>,
}

impl<'s> Offers<'s> {
    fn new<S: Source + ?Sized>(machine: &Machine<'s>, lexer: &Lexer<'_, S>) -> Self {
        let (mut machine, mut places, mut all) =
            (machine.clone(), Vec::new(), Terminals::default());
        while places.len() < MOST_OFFERS
            && let Some(offer) = machine.seek_offer(&mut ())
        {
            all.add(&lexer.tables.program, offer.first);
            places.push((offer.first, machine.clone()));
            machine.pass_offer(&mut ());
        }
        Self { places, all, takers: BTreeMap::new() }
    }

    /// Enters the ways to pick up at `token`, which is the first after `place`.
    fn enter<S: Source + ?Sized>(
        &mut self,
        race: &mut Race<'s>,
        place: Place,
        token: &Token,
        lexer: &Lexer<'_, S>,
    ) {
        let next = token.lookahead;
        let takes =
            |&index: &usize| lexer.tables.program.contains(self.places[index].0, next.terminal);
        let takers = self.takers.entry(next.terminal);
        let takers = takers.or_insert_with(|| (0..self.places.len()).filter(takes).collect());
        let visible = takers.iter().filter(|&&at| !self.places[at].1.is_offside(next));
        for &passed in visible.take(MOST_TRIES) {
            let edit = Edit::Resume { until: place.offset, passed };
            race.enter(
                Repair { back: 0, edit },
                Run { machine: self.places[passed].1.clone(), place },
            );
        }
    }
}

impl Edit {
    /// Makes the edit before the next token of `run`. Says whether there is more to parse.
    pub(super) fn apply<S: Source + ?Sized>(
        self,
        run: &mut Run<'_>,
        lexer: &mut Lexer<'_, S>,
        log: &mut impl Record,
    ) -> bool {
        match self {
            Self::Insert(terminal) => {
                imagine(terminal, &run.peek(lexer, &mut ()), &mut run.machine, log);
                log.record(Entry::Missing);
            }
            Self::Delete => drop_until(run.place.offset + 1, run, lexer, log),
            Self::Replace(terminal) => {
                let token = run.peek(lexer, log);
                imagine(terminal, &token, &mut run.machine, log);
                log.record(Entry::Replaced(token.kind, token.end.offset));
                run.place = token.end;
            }
            Self::Resume { until, passed } => {
                let start = run.place.offset;
                drop_until(until, run, lexer, log);
                for _ in 0..passed {
                    run.machine.seek_offer(log);
                    run.machine.pass_offer(log);
                }
                run.machine.seek_offer(log);
                if until == start {
                    log.record(Entry::Missing);
                }
            }
            Self::GiveUp => {
                if run.peek(lexer, &mut ()).lexeme.terminal == END {
                    log.record(Entry::Missing);
                }
                drop_until(usize::MAX, run, lexer, log);
                return false;
            }
        }
        true
    }
}

/// Drops tokens until `run` is at `offset` or past it, splitting them as [`Mender::choose`] did.
fn drop_until<S: Source + ?Sized>(
    offset: usize,
    run: &mut Run<'_>,
    lexer: &mut Lexer<'_, S>,
    log: &mut impl Record,
) {
    let mut usable: Option<Terminals> = None;
    while run.place.offset < offset {
        let token = match &usable {
            Some(usable) => lexer.next(run.place, usable, log),
            None => run.peek(lexer, log),
        };
        run.place = token.end;
        if token.lexeme.terminal == END {
            return;
        }
        log.record(Entry::Dropped(token.kind, token.end.offset));
        usable.get_or_insert_with(|| Offers::new(&run.machine, lexer).all);
    }
}
