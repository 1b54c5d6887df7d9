use winnow::ascii::{digit1, space0};
use winnow::combinator::{alt, delimited, opt, preceded};
use winnow::token::one_of;
use winnow::{Parser, Result};

fn sum(input: &mut &str) -> Result<i64> {
    let mut a = product(input)?;
    while let Some((operator, b)) = opt((one_of(['+', '-']), product)).parse_next(input)? {
        a = if operator == '+' { a + b } else { a - b };
    }
    Ok(a)
}

fn product(input: &mut &str) -> Result<i64> {
    let mut a = atom(input)?;
    while let Some((operator, b)) = opt((one_of(['*', '/']), atom)).parse_next(input)? {
        a = if operator == '*' { a * b } else { a / b };
    }
    Ok(a)
}

fn atom(input: &mut &str) -> Result<i64> {
    let negated = preceded('-', atom).map(|a| -a);
    delimited(space0, alt((digit1.parse_to(), negated, delimited('(', sum, ')'))), space0)
        .parse_next(input)
}

fn main() {
    println!("{:?}", sum.parse(&std::env::args().nth(1).unwrap_or_default()));
}
