//! A grammar of any number of rules, shaped like a programming language's.

use super::word;

pub struct Language {
    pub grammar: String,
    /// A text that uses every rule, and what the parser makes of it.
    pub program: String,
    pub value: i64,
}

impl Language {
    /// It has a keyword for every 2 rules and a level of operators for every 20.
    pub fn new(rules: usize) -> Self {
        let mut rng = super::rng();
        let (statements, levels) = (rules / 2 - 1, rules.div_ceil(20));
        let choice: Vec<_> = (0..statements).map(|index| format!("statement_{index}")).collect();
        let mut grammar = format!(
            "skip = [ \\n]+;\ntoken NAME = [a-z] [a-z0-9]*;\ntoken NUMBER = [0-9]+;\n\
             pub program -> i64 = let mut sum = {{ 0 }} (n:({}) => {{ sum += n; }})* => {{ sum }};\n\
             expression -> i64 = precedence {{\n",
            choice.join(" | ")
        );
        let mut expression = "(x)".to_owned();
        for level in 0..levels {
            let operator: String = [level / 4, level % 4].map(|i| &"+-*/"[i..=i]).concat();
            grammar += &format!("left a:_ \"{operator}\" b:_ => {{ a + b }};\n");
            expression += &format!(" {operator} 1");
        }
        grammar += "atom NAME => { 0 } | n:NUMBER =>? { n.parse::<i64>() } | \"(\" e:expression \")\";\n};\n";

        let (mut program, mut value) = (String::new(), 0);
        for index in 0..statements {
            let keyword = format!("{}{index}", word(&mut rng));
            let (clause, example) = [
                (r#""=" e:expression ";""#, format!("= {expression};")),
                (r#""(" e:expression ")" ("{" program "}")?"#, format!("({expression}) {{ }}")),
                (r#""[" sep<NAME, ","> "]" e:expression ";""#, format!("[a, b] {expression};")),
            ][index % 3]
                .clone();
            grammar += &format!(
                "statement_{index} -> i64 = \"{keyword}\" NAME n:clause_{index} => {{ n + {index} }};\n\
                 clause_{index} -> i64 = {clause};\n"
            );
            program += &format!("{keyword} name {example}\n");
            value += (levels + index) as i64;
        }
        Self { grammar, program, value }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_has_as_many_rules_as_asked_for() {
        for rules in [4, 30, 300] {
            assert_eq!(Language::new(rules).grammar.matches("-> i64 =").count(), rules);
        }
    }
}
