//! How sets of characters or bytes are told apart in the bytes of the input.

use cfe_core::{Input, Symbol, SymbolSet};

use crate::ir::{Place, Probe, Test};

/// What the end of the input reads as.
pub(crate) const SENTINEL: Symbol = 0xFF;

/// What literals and classes are made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Alphabet {
    Chars,
    Bytes,
}

/// A set of symbols that is repeated.
pub(crate) struct Run {
    /// The bytes that a vector scan can pass over.
    pub(crate) bytes: SymbolSet,
    /// The symbols that have to be tested one at a time.
    pub(crate) rest: SymbolSet,
}

impl Alphabet {
    pub(crate) fn of(input: &Input) -> Self {
        if *input == Input::Bytes { Self::Bytes } else { Self::Chars }
    }

    pub(crate) fn encode(self, symbols: &[Symbol]) -> Vec<u8> {
        match self {
            Self::Bytes => symbols.iter().filter_map(|&byte| u8::try_from(byte).ok()).collect(),
            Self::Chars => {
                symbols.iter().copied().filter_map(char::from_u32).collect::<String>().into_bytes()
            }
        }
    }

    /// The test that passes exactly where one of `symbols` is next.
    pub(crate) fn test(self, symbols: &SymbolSet) -> Test {
        let mut test = match self {
            Self::Bytes => Test {
                set: symbols.intersection(&SymbolSet::range(0..=SENTINEL - 1)),
                probes: Vec::from_iter(symbols.contains(SENTINEL).then(|| Probe::Text(vec![0xFF]))),
            },
            Self::Chars => {
                let (ascii, wide) = split_chars(symbols);
                if wide == wide_chars() {
                    Test::of(ascii.union(&SymbolSet::range(0x80..=0xF4)))
                } else {
                    let probe = match wide.only() {
                        Some(only) => Some(Probe::Text(self.encode(&[only]))),
                        None => (!wide.is_empty()).then_some(Probe::Wide(wide)),
                    };
                    Test { set: ascii, probes: probe.into_iter().collect() }
                }
            }
        };
        test.probes.extend(symbols.contains(SymbolSet::END).then_some(Probe::End));
        test
    }

    /// The bytes that `symbols` can start with.
    pub(crate) fn leads(self, symbols: &SymbolSet) -> SymbolSet {
        if self == Self::Bytes {
            return symbols.clone();
        }
        let (ascii, wide) = split_chars(symbols);
        let lead = |symbol: &Symbol| Symbol::from(self.encode(&[*symbol])[0]);
        ascii.union(&SymbolSet::from_ranges(wide.ranges().map(|r| lead(r.start())..=lead(r.end()))))
    }

    /// Where the next symbol ends, given that it is one of `symbols`.
    pub(crate) fn after(self, symbols: &SymbolSet) -> Place {
        let mut bounds = symbols.ranges().flat_map(|range| [*range.start(), *range.end()]);
        let width = |symbol| self.encode(&[symbol]).len();
        let least = bounds.next().map_or(1, width);
        if bounds.all(|bound| width(bound) == least) {
            Place::After(least)
        } else {
            Place::AfterChar
        }
    }

    pub(crate) fn run(self, symbols: &SymbolSet) -> Run {
        if self == Self::Bytes {
            return Run { bytes: symbols.clone(), rest: SymbolSet::new() };
        }
        match split_chars(symbols) {
            // The input is valid UTF-8, so a run of all these bytes is a run of whole characters.
            (ascii, wide) if wide == wide_chars() => {
                Run { bytes: ascii.union(&SymbolSet::range(0x80..=0xFF)), rest: SymbolSet::new() }
            }
            (bytes, rest) => Run { bytes, rest },
        }
    }
}

fn wide_chars() -> SymbolSet {
    SymbolSet::from_ranges([0x80..=0xD7FF, 0xE000..=0x10_FFFF])
}

fn split_chars(symbols: &SymbolSet) -> (SymbolSet, SymbolSet) {
    (symbols.intersection(&SymbolSet::range(0..=0x7F)), symbols.intersection(&wide_chars()))
}
