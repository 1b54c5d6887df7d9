//! Membership by trying every way to split a word. It reads the model, so it owes nothing to the
//! reader, the checker or the interpreter.

use cfe_core::{Fixity, Layout, Role, Symbol, SymbolSet};

use crate::model::{Expr, Form, Mark, Model, sequence, star};

/// A set of places in a word.
type Places = u64;

/// A context-free grammar: only classes, `eof`, calls, sequences, unions and repetitions.
pub(crate) struct Plain<'m> {
    model: &'m Model,
    /// The model's rules, then one for each `mu`.
    pub(crate) rules: Vec<Expr>,
    tokens: Vec<(usize, Expr)>,
}

impl<'m> Plain<'m> {
    /// The plain grammar of `model`, unless its tokens depend on the parse.
    pub(crate) fn new(model: &'m Model) -> Option<Self> {
        let rules = vec![Form::Union.alone(); model.rules.len()];
        let mut plain = Self { model, rules, tokens: Vec::new() };
        for (index, rule) in model.rules.iter().enumerate() {
            plain.rules[index] = plain.lower(&rule.body, None);
        }
        let tokens = model.live_tokens().map(|(index, t)| (index, plain.lower(&t.body, None)));
        plain.tokens = tokens.collect();
        (!model.has_contextual_tokens()).then_some(plain)
    }

    /// Whether it has the same words as the model. Otherwise it has more.
    pub(crate) fn is_exact(&self) -> bool {
        !self.model.has(|f| matches!(f, Form::Greedy | Form::Layout(_) | Form::Level(Fixity::None)))
    }

    fn lower(&mut self, expr: &Expr, variable: Option<usize>) -> Expr {
        if let Some(expanded) = expr.expanded() {
            return self.lower(&expanded, variable);
        }
        if let Form::Mu(_) = expr.form {
            let rule = self.rules.len();
            self.rules.push(Form::Union.alone());
            self.rules[rule] = self.lower(&expr.parts[0], Some(rule));
            return Form::Call(rule).alone();
        }
        let class = |set| Form::Class(String::new(), set).alone();
        let parts = Vec::from_iter(expr.parts.iter().map(|part| self.lower(part, variable)));
        match &expr.form {
            Form::Text(text, case) => sequence(text.iter().map(|&s| class(case.variants(s)))),
            Form::Token(index) => class(SymbolSet::single(*index as Symbol)),
            Form::Variable => variable.map_or(sequence([]), |rule| Form::Call(rule).alone()),
            Form::Optional => Form::Repeat(0, Some(1)).of(parts),
            Form::Counted(count) => Form::Repeat(*count, Some(*count)).of(parts),
            Form::Layout(Layout::Block) => Form::Repeat(1, None).of(parts),
            Form::Level(_) => Form::Union.of(parts),
            Form::Precedence => {
                let any = |fixities: &[Fixity]| {
                    let levels = expr.parts.iter().zip(&parts);
                    let fits =
                        |level: &Expr| fixities.iter().any(|&f| level.form == Form::Level(f));
                    Form::Union.of(levels.filter(|(l, _)| fits(l)).map(|(_, part)| part.clone()))
                };
                let operand = sequence([star(any(&[Fixity::Prefix])), parts[0].clone()]);
                let infix = any(&[Fixity::Left, Fixity::Right, Fixity::None]);
                let step = [any(&[Fixity::Postfix]), sequence([infix, operand.clone()])];
                sequence([operand, star(Form::Union.of(step))])
            }
            Form::Class(..) | Form::Eof | Form::Call(_) | Form::Union | Form::Repeat(..) => {
                expr.form.clone().of(parts)
            }
            _ => sequence(parts),
        }
    }

    /// Whether `input` is short enough to be judged.
    pub(crate) fn can_judge(input: &[u8]) -> bool {
        input.len() < Places::BITS as usize
    }

    /// The symbols that the rules see, unless some text is no token.
    pub(crate) fn symbols(&self, input: &[u8]) -> Option<Vec<Symbol>> {
        let unmarked = input.strip_prefix("\u{FEFF}".as_bytes());
        let input = unmarked.filter(|_| self.model.marks.contains(&Mark::SkipBom)).unwrap_or(input);
        let word = self.model.input.decode(input);
        if self.tokens.is_empty() {
            return Some(word);
        }
        let (mut tokens, mut place) = (Vec::new(), 0);
        while place < word.len() {
            let matches = self.tokens.iter().filter_map(|(index, pattern)| {
                let end = ends(pattern, 1 << place, &word, &[]).checked_ilog2()? as usize;
                Some((end, self.model.tokens[*index].rank(), *index))
            });
            let (end, _, index) = matches.max().filter(|&(end, ..)| end > place)?;
            tokens.extend((self.model.tokens[index].role != Role::Skip).then_some(index as Symbol));
            place = end;
        }
        Some(tokens)
    }

    pub(crate) fn accepts(&self, rule: usize, word: &[Symbol]) -> bool {
        let mut table = vec![vec![0; word.len() + 1]; self.rules.len()];
        for place in (0..=word.len()).rev() {
            let mut changed = true;
            while std::mem::take(&mut changed) {
                for (index, body) in self.rules.iter().enumerate().rev() {
                    let reached = ends(body, 1 << place, word, &table);
                    changed |= std::mem::replace(&mut table[index][place], reached) != reached;
                }
            }
        }
        table[rule][0] >> word.len() == 1
    }
}

/// Where `expr` can end if it starts at any of `from`, given where each rule can from each place.
fn ends(expr: &Expr, from: Places, word: &[Symbol], table: &[Vec<Places>]) -> Places {
    if from == 0 {
        return 0;
    }
    let places =
        (from.trailing_zeros() as usize..=from.ilog2() as usize).filter(|p| from >> p & 1 == 1);
    let after = |from, part| ends(part, from, word, table);
    match &expr.form {
        Form::Class(_, set) => places
            .filter(|&place| word.get(place).is_some_and(|&symbol| set.contains(symbol)))
            .fold(0, |all, place| all | 2 << place),
        Form::Eof => from & 1 << word.len(),
        Form::Call(rule) => places.fold(0, |all, place| all | table[*rule][place]),
        Form::Union => expr.parts.iter().fold(0, |all, part| all | after(from, part)),
        Form::Repeat(min, max) => {
            let mut fresh = (0..*min).fold(from, |from, _| after(from, &expr.parts[0]));
            let mut all = fresh;
            for _ in *min..max.unwrap_or(Places::BITS + min) {
                fresh = after(fresh, &expr.parts[0]) & !all;
                all |= fresh;
                if fresh == 0 {
                    break;
                }
            }
            all
        }
        _ => expr.parts.iter().fold(from, after),
    }
}
