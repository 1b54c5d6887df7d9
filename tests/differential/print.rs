//! A model as a `.cfe` file. It adds what labels and actions it needs to be well-typed Rust.

use cfe_core::{ActionKind, Case, Fixity, Layout, Role, Symbol};

use crate::invent::Sketch;
use crate::model::{Expr, Form, Input, Mark, Model, RuleMark, Style, Template, Token, Yields};

/// Two spellings of one language, with the same values.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Dialect {
    /// For the interpreter: no Rust says how much input anything takes.
    Portable,
    /// For the generator: computed counts, `extern`, `then` and the user's own tokens.
    Native,
}

/// What is done with the value of an expression.
#[derive(Clone, Copy, PartialEq)]
enum Want {
    Nothing,
    /// It is recorded, so it must have one type.
    Any,
    /// It must be a `Made`.
    Made,
}

/// Before the name of a `#[stream]` rule, it names a rule that means what the stream does.
pub(crate) const STREAM: &str = "_every_";

const TAGGED: &str = "tagged<p, n: Made> -> Made = x:p => { act(901, &[&n, &x]) };\n";
const CHAIN: &str = "chain<p, n: Made> -> Made =
    x:p rest:chain<p, { act(902, &[&n, &x]) }> => { rest } | eps => { act(903, &[&n]) };\n";

pub(crate) fn escaped(symbol: Symbol, input: Input) -> String {
    match char::from_u32(symbol).expect("invented symbols are scalar values") {
        _ if input == Input::Bytes && symbol > 0x7F => format!("\\x{symbol:02X}"),
        character => character.escape_debug().to_string(),
    }
}

pub(crate) fn grammar(model: &Model, dialect: Dialect) -> String {
    let (numbers, scope, variables, externs) = Default::default();
    let mut printer = Printer { model, dialect, numbers, scope, variables, externs };
    let mut text = String::new();
    match model.input {
        Input::Bytes => text += "#![input(bytes)]\n",
        Input::Tokens if dialect == Dialect::Native => text += "#![input(tokens = char)]\n",
        _ => {}
    }
    for mark in &model.marks {
        match mark {
            Mark::SkipBom => text += "#![skip_bom]\n",
            Mark::MaxDepth(limit) => text += &format!("#![max_depth({limit})]\n"),
            Mark::State => {}
        }
    }
    let mut items = String::from_iter((0..model.rules.len()).map(|index| printer.rule(index)));
    items += &printer.externs;
    items.extend(model.tokens.iter().enumerate().map(|(index, token)| printer.token(index, token)));
    for (template, definition) in [(Template::Tagged, TAGGED), (Template::Chain, CHAIN)] {
        items.extend(model.has(|form| *form == Form::Template(template)).then_some(definition));
    }
    if model.marks.contains(&Mark::State) {
        items += "state counter: Counter;\n";
    }
    text + &items
}

struct Printer<'m> {
    model: &'m Model,
    dialect: Dialect,
    /// How many labels and actions have been numbered.
    numbers: usize,
    /// The labels that the next action can see.
    scope: Vec<String>,
    /// The open `mu`s.
    variables: Vec<(String, Yields)>,
    externs: String,
}

impl Printer<'_> {
    fn number(&mut self) -> usize {
        self.numbers += 1;
        self.numbers
    }

    fn token(&mut self, index: usize, token: &Token) -> String {
        let tokens = &self.model.tokens;
        let mut body = self.alternatives(&token.body, Want::Nothing);
        let is_native = self.dialect == Dialect::Native;
        if is_native && self.model.input == Input::Tokens {
            let Form::Class(_, set) = &token.body.form else { return String::new() };
            let letters = Vec::from_iter(set.iter().map(|s| format!("'{}'", s as u8 as char)));
            let pattern = letters.join(" | ");
            return format!("token T{index} -> String = {{ c @ ({pattern}) => c.to_string() }};\n");
        }
        let starts_alike =
            |other: &&Token| Sketch::of(&other.body, &[]).first.contains(b'#'.into());
        match token.style {
            Style::Inline => return String::new(),
            Style::Then if is_native && tokens.iter().filter(starts_alike).count() == 1 => {
                body = "\"#\" then { past_semicolon }".to_owned();
            }
            _ => {}
        }
        let rivals = (0..index).filter(|&other| token.rank() == 0 && tokens[other].rank() == 0);
        let rivals = Vec::from_iter(rivals.map(|other| format!("T{other}"))).join(", ");
        let beats = if rivals.is_empty() { rivals } else { format!("#[beats({rivals})] ") };
        let keyword = match token.role {
            Role::Ordinary if token.style == Style::Aligned => "#[aligned] token",
            Role::Ordinary => "token",
            Role::Contextual => "#[contextual] token",
            Role::Skip => "skip",
        };
        format!("{beats}{keyword} T{index} = {body};\n")
    }

    fn rule(&mut self, index: usize) -> String {
        let rule = &self.model.rules[index];
        let marks = [
            (RuleMark::Rewrite, "#[rewrite] "),
            (RuleMark::Tree, "#[tree] "),
            (RuleMark::Stream, "#[stream] "),
            (RuleMark::Public, "pub "),
        ];
        let marks = marks.iter().filter(|(mark, _)| rule.marks.contains(mark));
        let marks = String::from_iter(marks.map(|(_, text)| *text));
        let slice = if self.model.input == Input::Bytes { "[u8]" } else { "str" };
        let (ty, body) = match rule.yields {
            Yields::Slice if self.model.input != Input::Tokens => {
                (format!("&'i {slice}"), format!("${}", self.primary(&rule.body, Want::Nothing)))
            }
            Yields::Made => ("Made".to_owned(), self.alternatives(&rule.body, Want::Made)),
            _ => ("()".to_owned(), self.alternatives(&rule.body, Want::Nothing)),
        };
        let arrow = if ty == "()" { String::new() } else { format!(" -> {ty}") };
        let mut text = format!("{marks}r{index}{arrow} = {body};\n");
        if rule.marks.contains(&RuleMark::Stream) {
            text += &format!("{STREAM}r{index} -> Vec<{ty}> = r{index}*;\n");
        }
        text
    }

    fn alternatives(&mut self, expr: &Expr, want: Want) -> String {
        match expr.form {
            Form::Union if !expr.parts.is_empty() => {
                let all = |test: fn(&Form) -> bool| expr.parts.iter().all(|side| test(&side.form));
                let is_uniform = all(|form| matches!(form, Form::Class(..)))
                    || all(|form| matches!(form, Form::Text(..) | Form::Token(_) | Form::Slice));
                let want = if want == Want::Any && !is_uniform { Want::Made } else { want };
                let sides = expr.parts.iter().map(|side| self.sequence(side, want, None));
                Vec::from_iter(sides).join(" | ")
            }
            Form::Precedence => {
                let want = if want == Want::Any { Want::Made } else { want };
                let outer = std::mem::take(&mut self.scope);
                let levels = String::from_iter(expr.parts[1..].iter().map(|l| self.level(l, want)));
                let atom = self.alternatives(&expr.parts[0], want);
                self.scope = outer;
                format!("precedence {{\n{levels}    atom {atom};\n}}")
            }
            _ => self.sequence(expr, want, None),
        }
    }

    fn level(&mut self, level: &Expr, want: Want) -> String {
        let Form::Level(fixity) = level.form else { return String::new() };
        let operators = level.parts.iter().map(|part| self.sequence(part, want, Some(fixity)));
        let operators = Vec::from_iter(operators).join(" | ");
        format!("    {} {operators};\n", format!("{fixity:?}").to_lowercase())
    }

    /// A call of `function` that records the labels from `own` on, and sometimes more.
    fn record(&mut self, function: &str, own: usize, span: Option<&str>) -> String {
        let number = self.number();
        let labels = &self.scope[if number.is_multiple_of(3) { 0 } else { own }..];
        let has_state = self.model.marks.contains(&Mark::State);
        let values = labels.iter().map(String::as_str);
        let values = values.chain(span.filter(|_| number.is_multiple_of(2)));
        let values = values.chain(has_state.then_some("counter.bump()"));
        let values = Vec::from_iter(values.map(|value| format!("&{value}"))).join(", ");
        format!("{{ {function}({number}, &[{values}]) }}")
    }

    fn label(&mut self) -> String {
        let name = format!("v{}", self.number());
        self.scope.push(name.clone());
        name
    }

    /// `expr` as a sequence, between the operands that `fixity` asks for.
    fn sequence(&mut self, expr: &Expr, want: Want, fixity: Option<Fixity>) -> String {
        let (mut action, items) = match expr.form {
            Form::Sequence(action) => (action, &expr.parts[..]),
            _ => (None, std::slice::from_ref(expr)),
        };
        let parsed = || items.iter().filter(|item| !matches!(item.form, Form::Let | Form::Guard));
        let labels = || parsed().filter(|item| item.form == Form::Label).map(|item| &item.parts[0]);
        let is_single = parsed().count() == 1 && fixity.is_none();
        let value = Vec::from_iter(labels().chain(parsed().filter(|_| is_single)).take(2));
        let passes_made =
            fixity.is_none() && (is_single || value.len() == 1) && self.is_made(value[0]);
        if want == Want::Made && !passes_made || items.iter().any(|item| item.form == Form::Let) {
            action.get_or_insert(ActionKind::Plain);
        }
        let own = self.scope.len();
        let mut words = Vec::new();
        let operand = |printer: &mut Self| match want {
            Want::Made => format!("{}:_", printer.label()),
            _ => "_".to_owned(),
        };
        words.extend(fixity.filter(|&f| f != Fixity::Prefix).map(|_| operand(self)));
        for item in items {
            words.push(match item.form {
                Form::Let => {
                    let code = self.record("act", own, None);
                    format!("let {} = {code}", self.label())
                }
                Form::Guard => format!("if {} else \"refused\"", self.record("allow", own, None)),
                Form::Label => {
                    let want =
                        if action.is_none() && want == Want::Made { want } else { Want::Any };
                    let text = self.unary(&item.parts[0], want);
                    format!("{}:{text}", self.label())
                }
                _ => self
                    .unary(item, if is_single && action.is_none() { want } else { Want::Nothing }),
            });
        }
        words.extend(fixity.filter(|&f| f != Fixity::Postfix).map(|_| operand(self)));
        words.extend(words.is_empty().then(|| "eps".to_owned()));
        words.extend(action.map(|kind| match kind {
            ActionKind::Plain => format!("=> {}", self.record("act", own, Some("span"))),
            ActionKind::Fallible => format!("=>? {}", self.record("attempt", own, Some("span"))),
        }));
        self.scope.truncate(own);
        words.join(" ")
    }

    /// Whether `expr` can be printed to yield a `Made` with no action around it.
    fn is_made(&self, expr: &Expr) -> bool {
        match expr.form {
            Form::Call(rule) => self.model.rules[rule].yields == Yields::Made,
            Form::Variable => self.variables.last().is_some_and(|(_, y)| *y == Yields::Made),
            Form::Mu(yields) => yields == Yields::Made,
            Form::Greedy | Form::Layout(Layout::Offside) => self.is_made(&expr.parts[0]),
            Form::Template(template) => matches!(template, Template::Tagged | Template::Chain),
            Form::Sequence(_) | Form::Label | Form::Union | Form::Extern(_) => true,
            _ => false,
        }
    }

    /// `expr` as something that a label can stand before.
    fn unary(&mut self, expr: &Expr, want: Want) -> String {
        let suffix = match expr.form {
            Form::Slice => return format!("${}", self.primary(&expr.parts[0], Want::Nothing)),
            Form::Optional => "?".to_owned(),
            Form::Repeat(0, None) => "*".to_owned(),
            Form::Repeat(1, None) => "+".to_owned(),
            Form::Repeat(min, None) => format!("{{{min},}}"),
            Form::Repeat(min, Some(max)) if min == max => format!("{{{min}}}"),
            Form::Repeat(min, Some(max)) => format!("{{{min},{max}}}"),
            Form::Counted(count) if self.dialect == Dialect::Portable => format!("{{{count}}}"),
            Form::Counted(count) => format!("{{computed({count})}}"),
            _ => return self.primary(expr, want),
        };
        self.primary(&expr.parts[0], want) + &suffix
    }

    fn primary(&mut self, expr: &Expr, want: Want) -> String {
        let inner = |printer: &mut Self, name: &str| {
            format!("{name}<{}>", printer.unary(&expr.parts[0], want))
        };
        match &expr.form {
            Form::Class(text, _) => text.clone(),
            Form::Text(text, case) => {
                let text = String::from_iter(text.iter().map(|&s| escaped(s, self.model.input)));
                format!("{}\"{text}\"", if *case == Case::Insensitive { "i" } else { "" })
            }
            Form::Token(index) => match &self.model.tokens[*index] {
                Token { style: Style::Inline, body, .. } => self.primary(body, want),
                _ => format!("T{index}"),
            },
            Form::Eof => "eof".to_owned(),
            Form::Call(rule) => format!("r{rule}"),
            Form::Variable => self.variables.last().map_or("eps", |(name, _)| name).to_owned(),
            Form::Mu(yields) => self.mu(&expr.parts[0], *yields, want),
            Form::Union if expr.parts.is_empty() && want == Want::Any => "(bot eps)".to_owned(),
            Form::Union if expr.parts.is_empty() => "bot".to_owned(),
            Form::Extern(length) => self.external(&expr.parts[0], *length),
            Form::Greedy => inner(self, "greedy"),
            Form::Layout(Layout::Offside) => inner(self, "offside"),
            Form::Layout(Layout::Block) => inner(self, "block"),
            Form::Template(template) => self.template(*template, &expr.parts),
            Form::Level(_) => "bot".to_owned(),
            _ => format!("({})", self.alternatives(expr, want)),
        }
    }

    fn mu(&mut self, body: &Expr, yields: Yields, want: Want) -> String {
        // Without a type its value depends on whether it becomes a loop.
        let yields = if want == Want::Nothing { yields } else { Yields::Made };
        let name = format!("m{}", self.number());
        self.variables.push((name.clone(), yields));
        let outer = std::mem::take(&mut self.scope);
        let text = match yields {
            Yields::Made => format!("(mu {name} -> Made. {})", self.alternatives(body, Want::Made)),
            _ => format!("(mu {name}. {})", self.alternatives(body, Want::Nothing)),
        };
        self.scope = outer;
        self.variables.pop();
        text
    }

    fn external(&mut self, symbol: &Expr, length: usize) -> String {
        let (name, symbol) = (format!("x{}", self.number()), self.primary(symbol, Want::Nothing));
        let function = if self.model.marks.contains(&Mark::State) { "with_state" } else { "take" };
        self.externs += &match self.dialect {
            Dialect::Portable => format!("{name} -> Made = {symbol} => {{ act(900, &[]) }};\n"),
            Dialect::Native => {
                format!(
                    "extern {name} -> Made starts {symbol} = {{ {function}::<{length}, _> }};\n"
                )
            }
        };
        name
    }

    fn template(&mut self, template: Template, parts: &[Expr]) -> String {
        let outer = std::mem::take(&mut self.scope);
        let item = self.unary(&parts[0], Want::Any);
        let separator =
            parts.get(1).map(|part| self.unary(part, Want::Nothing)).unwrap_or_default();
        self.scope = outer;
        let own = self.scope.len();
        match template {
            Template::Sep => format!("sep<{item}, {separator}>"),
            Template::Sep1 => format!("sep1<{item}, {separator}>"),
            Template::SepTrailing => format!("sep_trailing<{item}, {separator}>"),
            Template::Spanned => format!("spanned<{item}>"),
            Template::Tagged => format!("tagged<{item}, {}>", self.record("act", own, None)),
            Template::Chain => format!("chain<{item}, {}>", self.record("act", own, None)),
            Template::Collect => format!(
                "(let mut all = {{ Vec::new() }} (one:{item} => {{ all.push(one); }})* => {{ all }})"
            ),
        }
    }
}
