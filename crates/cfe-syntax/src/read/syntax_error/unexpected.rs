//! Says what was expected and what was found, for an error that is of no special kind.

use cfe_core::{Diagnostic, one_of};

use super::{Failure, Rule};
use crate::codes;

impl Failure<'_> {
    /// Whether an expression could start here.
    pub(super) fn expects_expression(&self) -> bool {
        self.expected.iter().any(|&rule| describe(rule) == Some(EXPRESSION))
    }

    pub(super) fn unexpected(&self) -> Diagnostic {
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
            wanted.retain(|&it| it != EXPRESSION && it != BLOCK && it != "`:`");
        }
        let wanted = if wanted.is_empty() { "something else".to_owned() } else { one_of(&wanted) };
        let span = self.found();
        let found = match self.rest.chars().next() {
            None => "the end of the file".to_owned(),
            Some(odd) if is_odd(odd) => {
                format!("the character U+{:04X}", u32::from(odd))
            }
            Some(_) => format!(
                "`{}`",
                self.rest[..span.range().len()].chars().take(40).collect::<String>()
            ),
        };
        let mut error =
            Diagnostic::new(codes::SYNTAX, format!("expected {wanted}, found {found}"), span, "");
        if (self.expects(Rule::close_paren) || self.expects(Rule::close_angle))
            && let Some(opening) = self.open_brackets().pop()
        {
            error = error.label(self.at(opening, 1), "this is still open");
        }
        error.help(self.advice())
    }

    fn advice(&self) -> &'static str {
        let follows = |text: &str| self.before.trim_end().ends_with(text);
        let ends_alternative = self.rest.starts_with([';', '|', ')']);
        if self.rest.starts_with(is_odd) {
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

/// Whether it may be invisible, or look like a mark of the language.
fn is_odd(character: char) -> bool {
    !character.is_alphanumeric() && !character.is_ascii_graphic()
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
