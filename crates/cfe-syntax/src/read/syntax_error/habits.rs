//! Recognises the notations of yacc, pest, lalrpop, peg, ANTLR, EBNF and Rust where pest has failed.

use cfe_core::Diagnostic;

use super::{Failure, Rule};
use crate::codes;

/// The texts that show a habit, what is wrong with them, and what to write.
type Habit = (&'static [&'static str], &'static str, &'static str);

const RULE_SHAPE: &str = "write `name = e;`, or `name -> Type = e;` to give it a type";
const COMMENT: &str = "a comment is written `// …` or `/* … */`";
const OPERATORS: &str = "write a table: `precedence { left _ \"+\" _; atom NUMBER; }`";
const RUST_ITEM: &str = "declare it in a Rust module, and bring it in with `use super::Name;`";

/// At the start of an item.
const ITEMS: &[Habit] = &[
    (
        &["%token", "%term"],
        "tokens are declared with their patterns",
        "write `token NAME = pattern;`",
    ),
    (&["%left", "%right", "%nonassoc"], "precedence belongs to a rule", OPERATORS),
    (&["%start"], "there is no start symbol", "mark each entry point `pub`"),
    (&["%type", "%union"], "each rule states its own type", "write `name -> Type = e;`"),
    (
        &["%%", "%{", "%"],
        "a grammar has no sections or `%` lines",
        "remove it: items come in any order",
    ),
    (
        &["grammar;", "grammar ", "grammar(", "grammar<"],
        "a grammar has no header",
        "remove it; for a parameter, declare `state name: Type;`",
    ),
    (&["pub rule ", "rule "], "a rule starts with its name", RULE_SHAPE),
    (
        &["pub("],
        "an entry point is plain `pub`",
        "limit the visibility of the module that holds the parser",
    ),
    (
        &["extern {"],
        "tokens are declared one by one",
        "add `#![input(tokens = Tok)]`, and lines like `token \"+\" = { Tok::Plus };`",
    ),
    (
        &["match {"],
        "tokens are declared one by one",
        "write `token NAME = pattern;` and `skip = pattern;`",
    ),
    (
        &["fn ", "struct ", "enum ", "impl ", "const ", "type "],
        "a grammar holds no Rust items",
        RUST_ITEM,
    ),
    (&["pub fn ", "pub struct ", "pub enum "], "a grammar holds no Rust items", RUST_ITEM),
    (&["<"], "a name has no angle brackets", RULE_SHAPE),
    (&["# ", "(*", "--", ";;"], "this is not a comment", COMMENT),
];

/// Where the `=` of a rule is due.
const HEADS: &[Habit] = &[
    (&["::=", ":=", ":", "←", "→", "=>"], "a rule is defined with `=`", RULE_SHAPE),
    (
        &["("],
        "parameters go in angle brackets",
        "write `name<p, n: usize> = e;`, or just `name = e;`",
    ),
];

/// Where an expression could start.
const EXPRESSIONS: &[Habit] = &[
    (
        &["~"],
        "there is no `~`",
        "write the items of a sequence side by side: `a b`; a complement is a class like `[^a]`",
    ),
    (&["/"], "alternatives are parted by `|`, and their order never matters", "write `a | b`"),
    (
        &["!", "&"],
        "there is no lookahead",
        "say what may come: `[^\"]` for `!'\"' any`, `eof` for `!any`; keywords beat names",
    ),
    (&["..=", "...", "..", "…"], "a range is a class", "write it like `[a-z]`"),
    (&["."], "`.` is not an expression", "write `any` for any one symbol, and end a rule with `;`"),
    (&["<"], "a label has no angle brackets", "write `x:e`; a sequence yields its labelled items"),
    (&["^\""], "there is no `^`", "to ignore case, write `i\"text\"`"),
    (
        &["@L", "@R"],
        "positions come from `span`",
        "use `span.start` and `span.end` in an action, or `spanned<e>`",
    ),
    (
        &["r\"", "r#"],
        "a pattern is not a string",
        "write it unquoted, as in `token NUMBER = [0-9]+;`",
    ),
    (&["%empty"], "the empty word is `eps`", "write `eps`"),
    (&["%prec"], "precedence belongs to a rule", OPERATORS),
    (&["-> skip"], "skipped text has an item of its own", "write `skip = pattern;`"),
    (
        &["- ", "-'", "-\""],
        "there is no `-`",
        "write a class: `[a-z]` is a range, and `[a-z--x]` a difference",
    ),
    (&["\\"], "an escape belongs in a class or in quotes", "write it like `[\\d]` or `'\\n'`"),
    (&["# "], "this is not a comment", COMMENT),
];

const BRACES: Habit = (
    &["_{", "@{", "${", "!{", "{"],
    "an expression does not go in braces",
    "write `name = a b | c;`; repeat with `(e)*`; for an atomic rule, declare a `token`",
);

const COMMA: Habit = (
    &[","],
    "there are no commas in an expression",
    "write the items of a sequence side by side, and part alternatives with `|`",
);

pub(super) fn explain(failure: &Failure<'_>) -> Option<Diagnostic> {
    let Failure { before, rest, .. } = *failure;
    let here = before.len();
    let item: String = before.chars().chain(rest.chars()).take(200).collect();
    let head = item.split_once('=').map_or(&*item, |(head, _)| head);
    let find = |habits: &[Habit], offset: usize, text: &str| {
        habits.iter().find_map(|(signs, message, help)| {
            let sign = signs.iter().find(|&sign| text.starts_with(sign))?;
            let span = failure.at(offset, sign.trim_end().len());
            Some(Diagnostic::new(codes::FOREIGN_NOTATION, *message, span, "").help(*help))
        })
    };
    let in_head = !before.contains('=');
    if in_head && let Some(error) = find(ITEMS, 0, &item) {
        return Some(error);
    }
    if in_head && before.ends_with('<') && rest.starts_with('-') {
        return find(&[(&["<-"], HEADS[0].1, RULE_SHAPE)], here - 1, "<-");
    }
    if in_head && failure.expects(Rule::equals) {
        return find(HEADS, here, rest).filter(|_| !before.starts_with('#'));
    }
    let body = item.get(head.len() + 1..).unwrap_or_default().trim_start();
    if !in_head
        && !item.starts_with("token")
        && !head.contains("extern ")
        && let Some(error) = find(&[BRACES], item.len() - body.len(), body)
    {
        return Some(error);
    }
    if !in_head && let Some(error) = rust_binding(failure) {
        return Some(error);
    }
    if failure.expects(Rule::bar)
        && let Some(error) = find(&[COMMA], here, rest)
    {
        return Some(error);
    }
    let signs = || find(EXPRESSIONS, here, rest).or_else(|| find(&[BRACES], here, rest));
    failure.expects_expression().then(signs)?
}

/// Rust's `let x: T = …`, and a tuple pattern as a local or a label.
fn rust_binding(failure: &Failure<'_>) -> Option<Diagnostic> {
    let lexemes: Vec<_> = failure.lexemes(failure.before.len()).map(|it| it.as_str()).collect();
    let local = lexemes.iter().rposition(|&lexeme| lexeme == "let").map(|at| &lexemes[at + 1..]);
    let local = local.filter(|local| !local.contains(&"="));
    let is_label = failure.rest.split_once(')').is_some_and(|(names, after)| {
        names.starts_with(',') && !names.contains(['(', ';']) && after.starts_with(':')
    });
    let (message, help) = match local.unwrap_or_default() {
        [_, ":", ..] | ["mut", _, ":", ..] => (
            "a local has no type annotation",
            "give the type in its value, as in `{ 0_u32 }` or `{ Vec::<u8>::new() }`",
        ),
        local if is_label || local.first() == Some(&"(") => (
            "a label or local is one name, not a pattern",
            "name the whole, as in `pair:e`, and take it apart in an action",
        ),
        _ => return None,
    };
    Some(Diagnostic::new(codes::FOREIGN_NOTATION, message, failure.found(), "").help(help))
}
