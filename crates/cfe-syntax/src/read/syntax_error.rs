//! Turns pest's failures into messages about the language, and finds where to read on.

use cfe_core::{Diagnostic, Span};
use pest::error::{Error, ErrorVariant, InputLocation};

use super::{Pair, Reader, Rule, habits, matched};
use crate::{codes, limits};

/// The place in an item beyond which pest could not read.
pub(super) struct Failure<'a> {
    /// The item up to that place.
    pub(super) before: &'a str,
    /// The file from that place on.
    pub(super) rest: &'a str,
    expected: &'a [Rule],
    /// All of `before`.
    span: Span,
}

/// The diagnostic, and the offset from which to read on.
pub(super) fn explain(reader: &Reader<'_>, error: &Error<Rule>) -> (Diagnostic, usize) {
    let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
    let (before, rest) = reader.text[reader.base..].split_at(offset);
    let (expected, forbidden) = match &error.variant {
        ErrorVariant::ParsingError { positives, negatives } => (&positives[..], &negatives[..]),
        ErrorVariant::CustomError { .. } => (&[][..], &[Rule::too_deep][..]),
    };
    let span = Span { file: reader.file, start: reader.base, end: reader.base + offset };
    let failure = Failure { before, rest, expected, span };
    let resume = || next_item(reader.text, span);

    if forbidden.contains(&Rule::too_deep) {
        (too_deep(failure.found()), resume())
    } else if rest.starts_with(['\u{FFFD}', '\0']) {
        let message = "the grammar has been saved in the wrong encoding";
        let error = Diagnostic::new(codes::ENCODING, message, failure.found(), "text is lost here");
        (error.help("type it again, and save the file as UTF-8"), reader.text.len())
    } else if let Some(error) = failure.unclosed_to_the_end() {
        (error, reader.text.len())
    } else if let Some(error) = habits::explain(&failure) {
        (error, resume())
    } else if let Some(next) = failure.next_item_without_semicolon() {
        let last = failure.lexemes(next).last().map_or(0, |last| last.as_span().end());
        let error = Diagnostic::new(codes::SYNTAX, "expected `;`", failure.at(last, 0), "");
        (error.help("end each item with `;`"), reader.base + next)
    } else {
        (failure.unclosed_on_its_line().unwrap_or_else(|| failure.unexpected()), resume())
    }
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    let message = format!("this is nested more than {} deep", limits::NESTING);
    Diagnostic::new(codes::LIMIT, message, span, "")
        .help("move the inner part into a rule or function of its own")
}

/// The first line, from the one where `failed` ends, that looks like the start of another item and
/// is indented no further.
fn next_item(text: &str, failed: Span) -> usize {
    let line_of = |offset: usize| text[..offset].rfind('\n').map_or(0, |end| end + 1);
    let indent =
        |line: usize| text[line..].len() - text[line..].trim_start_matches([' ', '\t']).len();
    let own_indent = indent(line_of(failed.start));
    let from = line_of(failed.end).saturating_sub(1).max(failed.start);
    let lines = text[from..].match_indices('\n').map(|(end, _)| from + end + 1);
    let mut starts =
        lines.filter(|&line| indent(line) <= own_indent).map(|line| line + indent(line));
    let follows_item = |start: usize| {
        text[start..].starts_with(|first: char| first.is_alphabetic() || "%<".contains(first))
            && text[..start].trim_end().ends_with(';')
            && start > failed.end
    };
    starts.find(|&start| follows_item(start) || starts_item(&text[start..])).unwrap_or(text.len())
}

fn starts_item(text: &str) -> bool {
    // A window keeps the search linear.
    let window = text.char_indices().nth(200).map_or(text, |(end, _)| &text[..end]);
    text.starts_with(|first: char| first == '#' || first == '_' || first.is_alphabetic())
        && matched(Rule::item_start, window).is_some()
}

impl<'a> Failure<'a> {
    pub(super) fn expects(&self, rule: Rule) -> bool {
        self.expected.contains(&rule)
    }

    /// Whether an expression could start here.
    pub(super) fn expects_expression(&self) -> bool {
        self.expected.iter().any(|&rule| describe(rule) == Some(EXPRESSION))
    }

    /// The span of `length` bytes, `offset` bytes into the item.
    pub(super) fn at(&self, offset: usize, length: usize) -> Span {
        let start = self.span.start + offset;
        Span { start, end: start + length, ..self.span }
    }

    /// The word, literal or mark that could not be read.
    fn found(&self) -> Span {
        let lexeme = matched(Rule::lexeme, self.rest).map_or("", |lexeme| lexeme.as_str());
        let arrow = ["=>?", "=>", "->"].into_iter().find(|&arrow| self.rest.starts_with(arrow));
        let first = if lexeme.starts_with('{') { "{" } else { arrow.unwrap_or(lexeme) };
        self.at(self.before.len(), first.lines().next().map_or(0, str::len))
    }

    /// The words, literals, blocks and marks in the first `length` bytes of the item.
    fn lexemes(&self, length: usize) -> impl Iterator<Item = Pair<'a>> {
        matched(Rule::lexemes, &self.before[..length]).into_iter().flat_map(Pair::into_inner)
    }

    /// A block or comment that takes the rest of the file with it.
    fn unclosed_to_the_end(&self) -> Option<Diagnostic> {
        let (opening, closing, help) = if self.rest.starts_with("/*") {
            ("/*", "*/", "comments nest, so each `/*` in it needs a `*/` too")
        } else if self.rest.starts_with('{') && self.expects(Rule::block) {
            ("{", "}", "close it, and every brace, string and comment in its Rust")
        } else {
            return None;
        };
        let span = self.at(self.before.len(), opening.len());
        if self.nests_too_deeply(self.rest, opening, closing) {
            return Some(too_deep(span));
        }
        let message = format!("this `{opening}` is never closed");
        Some(Diagnostic::new(codes::UNCLOSED, message, span, "").help(help))
    }

    /// pest does not say why a block, comment, class or type failed to match.
    fn nests_too_deeply(&self, text: &str, opening: &str, closing: &str) -> bool {
        let depths = text.split(opening).scan(0_usize, |depth, between| {
            let reached = *depth;
            *depth = depth.saturating_sub(between.matches(closing).count()) + 1;
            Some(reached)
        });
        depths.max().unwrap_or_default() + self.open_brackets().len() >= limits::NESTING
    }

    fn unclosed_on_its_line(&self) -> Option<Diagnostic> {
        let first = self.rest.chars().next()?;
        let (rule, help) = match first {
            '"' => (Rule::string, "close it on this line; inside it, write `\\\"` and `\\\\`"),
            '\'' => (Rule::character, "close it; a quote is `'\\''` and a backslash `'\\\\'`"),
            '[' => (Rule::class, "close it on this line; inside a class, write `\\[` and `\\]`"),
            '<' if self.expects(Rule::equals) && !self.expects(Rule::parameters) => {
                (Rule::rust_type, "close the type's arguments with `>`")
            }
            _ => return None,
        };
        let may_start = self.expects_expression() || self.expects(rule) || first == '<';
        let is_closed = first != '<' && matched(rule, self.rest).is_some();
        let message = format!("this `{first}` is never closed");
        let span = self.at(self.before.len(), 1);
        let line = self.rest.lines().next().unwrap_or_default();
        if self.nests_too_deeply(line, "[", "]") || self.nests_too_deeply(line, "<", ">") {
            return Some(too_deep(span));
        }
        (may_start && !is_closed)
            .then(|| Diagnostic::new(codes::UNCLOSED, message, span, "").help(help))
    }

    /// Where in this item the next one starts, if a `;` there is all that it lacks. pest has read
    /// the first words of the next item as part of this one.
    fn next_item_without_semicolon(&self) -> Option<usize> {
        let whole = format!("{}{}", self.before, self.rest.lines().next().unwrap_or_default());
        let lines = self.before.rmatch_indices('\n').take(2).map(|(end, _)| end);
        let starts = lines.map(|line| self.before.len() - self.before[line..].trim_start().len());
        let mut starts: Vec<_> = starts.filter(|&start| starts_item(&whole[start..])).collect();
        starts.reverse();
        starts.extend(self.rest.is_empty().then_some(self.before.len()));
        starts
            .into_iter()
            .find(|&start| matched(Rule::item, &format!("{}\n;", &self.before[..start])).is_some())
    }

    /// The offsets of the `(` and `<` that are still open.
    fn open_brackets(&self) -> Vec<usize> {
        let mut open = Vec::new();
        for lexeme in self.lexemes(self.before.len()) {
            match lexeme.as_str() {
                "(" | "<" => open.push(lexeme.as_span().start()),
                ")" | ">" => drop(open.pop()),
                _ => {}
            }
        }
        open
    }

    fn unexpected(&self) -> Diagnostic {
        let mut wanted = Vec::new();
        for description in self.expected.iter().filter_map(|&rule| describe(rule)) {
            if !wanted.contains(&description) {
                wanted.push(description);
            }
        }
        if self.expects_expression() {
            wanted.retain(|&it| it != "a name" && it != "text in double quotes");
        }
        // A keyword could also be the name of a rule, but hardly is.
        if self.shape_of_item() != RULE_SHAPE && !self.before.trim_end().contains(' ') {
            wanted.retain(|&it| it != "`->`" && it != "`=`");
        }
        // Once an expression is under way, what ends it is the news.
        if self.expects(Rule::bar) {
            wanted.retain(|&it| it != EXPRESSION && it != BLOCK && it != "`:`" && it != "`<`");
        }
        let wanted = match wanted.split_last() {
            Some((last, [])) => (*last).to_owned(),
            Some((last, others)) => format!("{} or {last}", others.join(", ")),
            None => "something else".to_owned(),
        };
        let span = self.found();
        let found = match self.rest.chars().next() {
            None => "the end of the file".to_owned(),
            Some(odd) if !odd.is_alphanumeric() && !odd.is_ascii_graphic() => {
                format!("the character U+{:04X}", u32::from(odd))
            }
            Some(_) => format!(
                "`{}`",
                self.rest[..span.range().len()].chars().take(40).collect::<String>()
            ),
        };
        let mut error =
            Diagnostic::new(codes::SYNTAX, format!("expected {wanted}, found {found}"), span, "");
        if self.expects(Rule::close_paren) || self.expects(Rule::close_angle) {
            let opening = self.open_brackets().pop().map(|opening| self.at(opening, 1));
            error = opening
                .into_iter()
                .fold(error, |error, span| error.label(span, "this is still open"));
        }
        error.help(self.advice())
    }

    fn advice(&self) -> &'static str {
        let follows = |text: &str| self.before.trim_end().ends_with(text);
        let ends_alternative = self.rest.starts_with([';', '|', ')']);
        if self.rest.starts_with(|odd: char| !odd.is_alphanumeric() && !odd.is_ascii_graphic()) {
            "delete it or type it again in ASCII; to match it, put it in quotes"
        } else if self.expects(Rule::item) {
            "a rule is written `name = expression;`, and a token `token NAME = pattern;`"
        } else if self.expects(Rule::fixity) {
            "a level is written like `left a:_ \"+\" b:_ => { a + b };`"
        } else if self.expects(Rule::else_word) || follows("else") {
            "a guard is written `if { test } else \"message\"`"
        } else if self.expects(Rule::block) && !self.expects_expression() {
            "Rust code goes in braces: `{ … }`"
        } else if self.expects(Rule::dot) {
            "a fixed point is written `mu x. e` or `mu x -> Type. e`"
        } else if self.expects(Rule::bar)
            && follows("}")
            && !self.expects_expression()
            && !ends_alternative
        {
            "an action ends its sequence; to go on after one, write `(e => { … })`"
        } else if self.expects(Rule::close_paren) || self.expects(Rule::close_angle) {
            "close the bracket before this"
        } else if self.expects(Rule::bar) && self.rest.starts_with([')', '>', '}', ']']) {
            "remove this bracket, or open one before it"
        } else if self.expects_expression() && !self.expects(Rule::bar) && ends_alternative {
            "to match nothing here, write `eps`"
        } else if self.expects_expression() && self.rest.starts_with(['=', '-']) {
            "if a new rule starts here, end the last with `;`; a label is written `name:e`"
        } else if self.expects_expression() {
            "to match this text, put it in quotes"
        } else {
            self.shape_of_item()
        }
    }

    fn shape_of_item(&self) -> &'static str {
        match self.before.trim_start_matches("pub ").split_whitespace().next().unwrap_or_default() {
            "token" | "skip" | "fragment" | "use" | "state" if self.before.starts_with("pub ") => {
                "remove `pub`: only a rule can be an entry point"
            }
            "token" => "a token is written `token NAME = pattern;`",
            "skip" => "a skip is written `skip = pattern;` or `skip NAME = pattern;`",
            "fragment" => "a fragment is written `fragment name = pattern;`",
            "import" => "an import is written `import \"file.cfe\";`",
            "use" => "it is written as in Rust: `use super::Name;`",
            "state" => "a store is written `state name: Type;`",
            "extern" => "it is written `extern name -> Type starts e = { function };`",
            word if word.starts_with('#') => {
                "an attribute is written like `#[tree]` or `#![max_depth(64)]`"
            }
            _ => RULE_SHAPE,
        }
    }
}

const RULE_SHAPE: &str = "a rule is written `name = expression;` or `name -> Type = expression;`";
const EXPRESSION: &str = "an expression";
const BLOCK: &str = "`{`";

/// What a message calls a rule of `grammar.pest`. Optional suffixes are not worth a mention.
fn describe(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::item => "a rule or another item",
        Rule::union | Rule::sequence | Rule::step | Rule::reference | Rule::class => EXPRESSION,
        Rule::name | Rule::binding | Rule::parameter | Rule::word => "a name",
        Rule::setting => "a name or a number",
        Rule::rust_type => "a Rust type",
        Rule::use_tree => "a Rust path",
        Rule::string => "text in double quotes",
        Rule::fixity => "`left`, `right`, `none`, `prefix`, `postfix`, `atom`",
        Rule::block | Rule::open_brace => BLOCK,
        Rule::else_word => "`else`",
        Rule::starts_word => "`starts`",
        Rule::arrow => "`->`",
        Rule::bar => "`|`",
        Rule::close_angle => "`>`",
        Rule::close_brace => "`}`",
        Rule::close_bracket => "`]`",
        Rule::close_paren => "`)`",
        Rule::colon => "`:`",
        Rule::comma => "`,`",
        Rule::dot => "`.`",
        Rule::equals => "`=`",
        Rule::open_bracket => "`[`",
        Rule::semicolon => "`;`",
        _ => return None,
    })
}
