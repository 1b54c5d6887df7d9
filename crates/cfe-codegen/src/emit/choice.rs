//! Control flow: choices, loops and the conditions that steer them.

use cfe_core::{Symbol, SymbolSet, TokenId};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::body::Writer;
use super::constants::{byte, number, range_pattern};
use crate::ir::{
    Arm, Block, Choice, Condition, Label, Limit, Lookahead, Probe, Recogniser, Rounds, Step,
    Subject, Test, Value,
};

/// rustc gives a `match` with more arms than this one jump through a table.
const MAX_COMPARED_ARMS: usize = 3;

/// As many bytes as the letters that are hexadecimal digits.
const MIN_WIDE_RANGE: usize = 6;

impl<'p, 'g> Writer<'_, 'p, 'g> {
    pub(super) fn choice(&mut self, choice: &'p Choice<'g>) -> TokenStream {
        let Choice { subject, arms, otherwise } = choice;
        if let [arm] = &arms[..] {
            if arm.block.is_empty() && !otherwise.is_empty() {
                let (fails, otherwise) = (self.fails(*subject, arm), self.block(otherwise));
                return quote!(if #fails { #otherwise });
            }
            let (passes, block) =
                (self.passes(*subject, &arm.test, &arm.gates), self.block(&arm.block));
            let otherwise = (!otherwise.is_empty()).then(|| self.block(otherwise)).into_iter();
            return quote!(if #passes { #block } #(else { #otherwise })*);
        }
        let mut written = TokenStream::new();
        for arm in arms {
            let head = if arms.len() <= MAX_COMPARED_ARMS && is_scattered(*subject, &arm.test) {
                let passes = self.passes(*subject, &arm.test, &arm.gates);
                quote!(_ if #passes)
            } else {
                self.arm_head(*subject, &arm.test, &arm.gates)
            };
            let body = self.arm_body(&arm.block);
            written.extend(quote!(#head => #body,));
        }
        let (subject, otherwise) = (self.subject(*subject), self.arm_body(otherwise));
        quote!(match #subject { #written _ => #otherwise, })
    }

    fn arm_body(&mut self, block: &'p Block<'g>) -> TokenStream {
        if block.steps.is_empty() && block.value.is_jump() {
            let mut before = TokenStream::new();
            let jump = self.value(&block.value, &mut before);
            return if before.is_empty() { jump } else { quote!({ #before #jump; }) };
        }
        let block = self.block(block);
        quote!({ #block })
    }

    pub(super) fn repetition(
        &mut self,
        label: Label,
        rounds: Option<Rounds>,
        block: &'p Block<'g>,
    ) -> TokenStream {
        let outer = self.innermost.replace(label);
        let (head, block) = match (rounds, leading_test(label, block)) {
            (Some(Rounds { counter, limit }), _) => {
                let counter = counter.map_or(quote!(_), |counter| self.declare(counter));
                let range = match limit {
                    Limit::None => quote!(0_usize..=usize::MAX),
                    Limit::Fixed(limit) => {
                        let limit = Literal::u32_suffixed(limit);
                        quote!(0..#limit)
                    }
                    Limit::Computed(count) => {
                        let count = self.local(count);
                        quote!(0..#count)
                    }
                };
                (quote!(for #counter in #range), block)
            }
            (None, Some((subject, arm))) => {
                let passes = self.passes(subject, &arm.test, &arm.gates);
                (quote!(while #passes), &arm.block)
            }
            (None, None) => (quote!(loop), block),
        };
        let block = self.block(block);
        self.innermost = outer;
        let label = self.used_labels.remove(&label).then(|| self.label_name(label)).into_iter();
        quote!(#(#label:)* #head { #block })
    }

    pub(super) fn labelled(&mut self, label: Label, block: &'p Block<'g>) -> TokenStream {
        let outer = self.innermost.take();
        let block = self.block(block);
        self.innermost = outer;
        if !self.used_labels.remove(&label) {
            return block;
        }
        let label = self.label_name(label);
        quote!(#label: { #block })
    }

    pub(super) fn scan(
        &mut self,
        lookahead: Lookahead,
        recognisers: &[(Test, Recogniser)],
    ) -> TokenStream {
        let pos = self.pos.clone();
        let found = match recognisers {
            [(test, only @ Recogniser::Scanner(_))] if test.is_empty() => self.recognise(*only),
            _ => {
                let mut arms = TokenStream::new();
                for (test, recogniser) in recognisers {
                    let (head, found) =
                        (self.arm_head(Subject::Byte, test, &[]), self.recognise(*recogniser));
                    arms.extend(quote!(#head => #found,));
                }
                let byte = self.subject(Subject::Byte);
                quote!(match #byte { #arms _ => (cfe::Token::None, #pos), })
            }
        };
        let (token, end) = (self.declare(lookahead.token), self.declare(lookahead.end));
        quote!(let (#token, #end) = #found;)
    }

    fn recognise(&self, recogniser: Recogniser) -> TokenStream {
        let pos = &self.pos;
        match recogniser {
            Recogniser::Literal(token, length) => {
                let (token, length) = (self.token(Some(token)), number(length));
                quote!((#token, #pos + #length))
            }
            Recogniser::Scanner(scanner) => self.emitter.scanner_call(scanner, &self.bytes(), pos),
        }
    }

    pub(super) fn subject(&self, subject: Subject) -> TokenStream {
        let (module, bytes, pos) = (self.module(), self.bytes(), &self.pos);
        match subject {
            Subject::Byte => quote!(#module byte(#bytes, #pos)),
            Subject::Token(local) | Subject::State(local) => self.local(local).into_token_stream(),
        }
    }

    fn pattern(&self, subject: Subject, set: &SymbolSet) -> TokenStream {
        match subject {
            Subject::Byte => range_pattern(set, byte),
            Subject::State(_) => range_pattern(set, Literal::u32_unsuffixed),
            Subject::Token(_) => {
                let tokens = set.iter().map(|token| self.token(Some(TokenId::from_symbol(token))));
                quote!(#(#tokens)|*)
            }
        }
    }

    fn arm_head(&mut self, subject: Subject, test: &Test, gates: &[Condition<'g>]) -> TokenStream {
        let (pattern, mut guards) = match &test.probes[..] {
            [] if !test.set.is_empty() => (self.pattern(subject, &test.set), Vec::new()),
            [probe @ Probe::Text(text)] if test.set.is_empty() => {
                (byte(Symbol::from(text[0])).into_token_stream(), vec![self.probe(probe)])
            }
            _ => {
                let passes = self.passes(subject, test, gates);
                return quote!(_ if #passes);
            }
        };
        guards.extend(gates.iter().map(|gate| self.condition(gate)));
        if guards.is_empty() { pattern } else { quote!(#pattern if #(#guards)&&*) }
    }

    fn passes(&mut self, subject: Subject, test: &Test, gates: &[Condition<'g>]) -> TokenStream {
        let (module, value) = (self.module(), self.subject(subject));
        let mut ways = Vec::new();
        if is_scattered(subject, test) {
            let class = self.emitter.constants.class(&test.set);
            ways.push(quote!(#module #class.contains(#value)));
        } else if !test.set.is_empty() {
            let pattern = self.pattern(subject, &test.set);
            let is_one = test.set.only().is_some();
            ways.push(if is_one {
                quote!(#value == #pattern)
            } else {
                quote!(#module matches!(#value, #pattern))
            });
        }
        ways.extend(test.probes.iter().map(|probe| self.probe(probe)));
        let any = match &ways[..] {
            [] => quote!(false),
            [_, _, ..] if !gates.is_empty() => quote!((#(#ways)||*)),
            _ => quote!(#(#ways)||*),
        };
        let gates = gates.iter().map(|gate| self.condition(gate));
        quote!(#any #(&& #gates)*)
    }

    fn fails(&mut self, subject: Subject, Arm { test, gates, .. }: &Arm<'g>) -> TokenStream {
        let terms = usize::from(!test.set.is_empty()) + test.probes.len() + gates.len();
        if terms == 1 && test.set.only().is_some() {
            let (value, pattern) = (self.subject(subject), self.pattern(subject, &test.set));
            return quote!(#value != #pattern);
        }
        let passes = self.passes(subject, test, gates);
        if terms == 1 && !test.is_empty() { quote!(!#passes) } else { quote!(!(#passes)) }
    }

    fn probe(&mut self, probe: &Probe) -> TokenStream {
        let (module, bytes, pos) = (self.module(), self.bytes(), &self.pos);
        match probe {
            Probe::Text(text) => {
                let text = Literal::byte_string(text);
                quote!(#module starts_with(#bytes, #pos, #text))
            }
            Probe::Wide(characters) => {
                let table = self.emitter.constants.characters(characters);
                quote!(#module has_char(#bytes, #pos, #module #table))
            }
            Probe::End => quote!(self.input.is_end(#pos)),
        }
    }

    pub(super) fn condition(&mut self, condition: &Condition<'g>) -> TokenStream {
        let pos = self.pos.clone();
        match condition {
            Condition::Not(inner) => {
                let inner = self.condition(inner);
                quote!(!#inner)
            }
            Condition::Rust(code) => self.emitter.user_code.block(code).into_token_stream(),
            Condition::Probe(probe) => self.probe(probe),
            Condition::AtLeast(local, least) => {
                let (local, least) = (self.local(*local), number(*least));
                quote!(#local >= #least)
            }
            Condition::AtMost(local, most) => {
                let (local, bound) = (self.local(*local), number(*most));
                if *most == 0 { quote!(#local == 0) } else { quote!(#local <= #bound) }
            }
            Condition::Open(slot) => {
                let slot = number(*slot);
                quote!(self.closed[#slot] != #pos)
            }
            Condition::Stalled(before) => {
                let before = self.local(*before);
                quote!(#pos == #before)
            }
            Condition::FewerBytes(count) => {
                let count = self.local(*count);
                quote!(self.input.bytes.len() - #pos < #count)
            }
            Condition::Visible => quote!(self.input.has(#pos)),
            Condition::Aligned(scope) => {
                let scope = self.local(*scope);
                quote!(self.layout.is_aligned(#scope, &self.input, #pos))
            }
            Condition::DeadEnd(state) => {
                let state = number(*state);
                quote!(dead_ends.contains(#state, #pos))
            }
        }
    }
}

/// Whether bytes that pass `test` are likely to fall now in one range and now in another. A branch
/// for each range would be mispredicted, so they are looked up in a table.
fn is_scattered(subject: Subject, test: &Test) -> bool {
    let ascii = test.set.intersection(&SymbolSet::range(0..=0x7F));
    let wide = ascii.ranges().filter(|range| range.clone().count() >= MIN_WIDE_RANGE);
    matches!(subject, Subject::Byte) && wide.count() > 1
}

/// The test that makes a loop a `while`: all that it does is to take one arm or leave.
fn leading_test<'p, 'g>(label: Label, block: &'p Block<'g>) -> Option<(Subject, &'p Arm<'g>)> {
    let ([Step::Discard(Value::Choice(choice))], Value::Unit) = (&block.steps[..], &block.value)
    else {
        return None;
    };
    let ([arm], []) = (&choice.arms[..], &choice.otherwise.steps[..]) else { return None };
    let leaves = matches!(&choice.otherwise.value, Value::Break(target, value) if *target == label && value.is_unit());
    leaves.then_some((choice.subject, arm))
}
