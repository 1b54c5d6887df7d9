//! What each instruction does.

use super::tables::{Kind, Op, Rule, Set};
use super::{END, Machine, Terminal};
use crate::v1::layout::Margin;

/// The next terminal, and its column if the grammar has layout.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lookahead {
    pub(crate) terminal: Terminal,
    pub(crate) column: usize,
    pub(crate) is_contextual: bool,
    /// Whether it may stand in the column of the item that it continues.
    pub(crate) is_aligned: bool,
}

/// Why the machine stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// It consumed the lookahead.
    Took,
    /// The parse ended before the lookahead.
    Halted,
    /// It was given no lookahead, and cannot go on without one.
    Hungry,
    /// The lookahead may no longer be active, and has to be scanned again.
    Stale,
    /// It has come to an [`Op::Opaque`], and can go no further.
    Opaque,
    Failed,
    TooDeep,
}

/// Is told what the machine does.
pub(crate) trait Observer {
    fn open(&mut self, _kind: Kind) {}
    fn wrap(&mut self) {}
    fn close(&mut self, _nodes: usize) {}
    /// The lookahead is not in `set`, which would have done.
    fn missed(&mut self, _set: Set) {}
    /// The lookahead is not offside, and had to be.
    fn missed_dedent(&mut self) {}
}

impl Observer for () {}

impl Machine<'_> {
    #[inline]
    pub(crate) fn is_offside(&self, next: Lookahead) -> bool {
        let margin = self.frame.margin;
        let least = if next.is_aligned { margin.lenient() } else { margin.strict() };
        next.column < least && next.terminal != END && !self.starts_item
    }

    /// Runs until `next` is consumed or it is clear that it will not be.
    pub(crate) fn step(&mut self, next: Lookahead, observer: &mut impl Observer) -> Outcome {
        let program = self.program;
        loop {
            match self.settle(observer) {
                Outcome::Hungry => {}
                outcome => return outcome,
            }
            if next.is_contextual && core::mem::take(&mut self.is_stale) {
                return Outcome::Stale;
            }
            let is_offside = self.is_offside(next);
            let mut accepts = |set| {
                let is_member = !is_offside && program.contains(set, next.terminal);
                // `eof` consumes nothing, so the rest of its set could still have come.
                if !is_member || next.terminal == END {
                    observer.missed(set);
                }
                is_member
            };
            let op = program.ops[self.frame.address as usize];
            self.frame.address += 1;
            match op {
                Op::Take(set) if !accepts(set) => return Outcome::Failed,
                Op::Take(_) if next.terminal != END => {
                    self.forget_lookahead();
                    return Outcome::Took;
                }
                Op::Unless(set, target) if !accepts(set) => self.frame.address = target,
                Op::Round(min, ..) if self.frame.argument < min as usize => {
                    self.frame.argument += 1;
                    self.is_stale = true;
                }
                Op::Round(_, _, set, exit) if !accepts(set) => self.frame.address = exit,
                Op::Round(_, 1.., ..) => self.frame.argument += 1,
                Op::Offside(..) => self.indent(Margin::new(next.column, 0)),
                Op::Block(..) => {
                    (self.frame.argument, self.starts_item) = (next.column, !is_offside);
                    self.indent(Margin::new(next.column, 1));
                }
                Op::Dedent if is_offside || next.terminal == END => {
                    self.leave();
                    self.is_stale = true;
                }
                Op::Dedent => {
                    observer.missed_dedent();
                    return Outcome::Failed;
                }
                Op::Aligned(set, exit) if next.column != self.frame.argument => {
                    observer.missed(set);
                    (self.frame.address, self.is_stale) = (exit, true);
                }
                Op::Aligned(set, exit) if !accepts(set) => self.frame.address = exit,
                _ => {}
            }
        }
    }

    /// Runs for as long as the lookahead makes no difference.
    #[inline]
    pub(crate) fn settle(&mut self, observer: &mut impl Observer) -> Outcome {
        loop {
            let op = self.program.ops[self.frame.address as usize];
            match op {
                Op::Call(rule) => {
                    self.frame.address += 1;
                    self.save();
                    self.begin(rule, 0, observer);
                }
                Op::Nest(..) if self.frame.depth >= self.program.max_depth => {
                    return Outcome::TooDeep;
                }
                Op::Nest(rule, level) => {
                    self.frame.address += 1;
                    self.save();
                    self.frame.depth += 1;
                    self.begin(rule, level, observer);
                }
                Op::TailCall(rule) => self.begin(rule, 0, observer),
                Op::Halt => return Outcome::Halted,
                Op::Opaque(_) => return Outcome::Opaque,
                Op::Round(_, max @ 1.., _, exit) if self.frame.argument == max as usize => {
                    (self.frame.address, self.is_stale) = (exit, true);
                }
                _ if self.follow(op, observer) => {}
                _ => return Outcome::Hungry,
            }
        }
    }

    /// Runs `op` if it neither looks at the input nor starts a rule.
    #[inline]
    pub(super) fn follow(&mut self, op: Op, observer: &mut impl Observer) -> bool {
        let mut target = self.frame.address + 1;
        match op {
            Op::Jump(address) => target = address,
            Op::Return => {
                self.restore(observer);
                self.is_stale |= !self.banned.is_empty();
                return true;
            }
            Op::Wrap => observer.wrap(),
            Op::Level(level, next) => {
                let is_banned = self.banned.contains(&self.frame.address);
                if (level as usize) < self.frame.argument || is_banned {
                    target = next;
                }
            }
            Op::Ban(level) if self.banned.contains(&level) => {}
            Op::Ban(level) => self.banned.push(level),
            Op::Enter => {
                self.save();
                self.frame.argument = 0;
            }
            Op::Leave => self.leave(),
            _ => return false,
        }
        self.frame.address = target;
        true
    }

    #[inline]
    fn begin(&mut self, rule: u32, level: u32, observer: &mut impl Observer) {
        let Rule(address, _, node) = self.program.rules[rule as usize];
        (self.frame.address, self.frame.argument) = (address, level as usize);
        if let Some(kind) = node {
            self.frame.open_nodes += 1;
            observer.open(kind);
        }
    }

    fn indent(&mut self, margin: Margin) {
        self.save();
        self.frame.margin = self.frame.margin.max(margin);
    }
}
