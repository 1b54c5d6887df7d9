//! What each instruction does.

use super::tables::{Kind, Op, Rule, Set};
use super::{END, Machine, NOTHING, Terminal};

/// The next terminal, and its column if the grammar has layout.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lookahead {
    pub(crate) terminal: Terminal,
    pub(crate) column: usize,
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
    /// The terminal as the rules see it.
    #[inline]
    pub(crate) fn visible(&self, next: Lookahead) -> Terminal {
        let is_offside = next.column < self.frame.margin && next.terminal != END;
        if is_offside { NOTHING } else { next.terminal }
    }

    /// Runs until `next` is consumed or it is clear that it will not be.
    pub(crate) fn step(&mut self, next: Lookahead, observer: &mut impl Observer) -> Outcome {
        // The first token of a block's item is left of the margin that it sets, so this is worked
        // out only when a token arrives and when an item ends.
        let mut terminal = self.visible(next);
        loop {
            match self.settle(observer) {
                Outcome::Hungry => {}
                outcome => return outcome,
            }
            let op = self.program.ops[self.frame.address as usize];
            self.frame.address += 1;
            let program = self.program;
            let mut accepts = |set| {
                let is_member = program.contains(set, terminal);
                if !is_member {
                    observer.missed(set);
                }
                is_member
            };
            match op {
                Op::Take(set) if !accepts(set) => return Outcome::Failed,
                Op::Take(_) if terminal != END => {
                    self.banned.clear();
                    return Outcome::Took;
                }
                Op::Unless(set, target) if !accepts(set) => self.frame.address = target,
                Op::Round(min, max, set, exit) => {
                    let count = self.frame.argument;
                    if count < min as usize || accepts(set) {
                        self.frame.argument += usize::from(count < min as usize || max > 0);
                    } else {
                        self.frame.address = exit;
                    }
                }
                Op::Offside(..) => self.indent(next.column),
                Op::Block(..) => {
                    self.frame.argument = next.column;
                    self.indent(next.column + 1);
                }
                Op::Dedent if terminal == END || next.is_hidden(terminal, self.frame.margin) => {
                    self.leave();
                    terminal = self.visible(next);
                }
                Op::Dedent => {
                    observer.missed_dedent();
                    return Outcome::Failed;
                }
                Op::Aligned(set, exit) if next.column != self.frame.argument => {
                    observer.missed(set);
                    self.frame.address = exit;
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
                Op::Round(_, max @ 1.., _, exit) if self.frame.argument == max as usize => {
                    self.frame.address = exit;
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

    fn indent(&mut self, margin: usize) {
        self.save();
        self.frame.margin = self.frame.margin.max(margin);
    }
}

impl Lookahead {
    /// Whether it is offside, given what the rules see. Text that is no token can be offside too.
    fn is_hidden(self, visible: Terminal, margin: usize) -> bool {
        visible == NOTHING && self.column < margin
    }
}
