//! Prints the value of each expression in its arguments, or else in its standard input.

use std::io::{self, Write};
use std::process::ExitCode;

mod calc {
    cfe_runtime::include_parser!("src/calc.cfe");
}

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        if error.kind() != io::ErrorKind::BrokenPipe {
            eprintln!("error: {error}");
        }
        ExitCode::from(2)
    })
}

fn run() -> io::Result<ExitCode> {
    let words: Vec<_> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let input = if words.is_empty() { io::read_to_string(io::stdin())? } else { words.join(" ") };
    match calc::parse_list(&input) {
        Ok(values) => {
            values.iter().try_for_each(|value| writeln!(io::stdout(), "{value}"))?;
            Ok(ExitCode::SUCCESS)
        }
        Err(error) => {
            eprintln!("{}", error.render());
            Ok(ExitCode::FAILURE)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::calc::{parse_expr, parse_list};

    #[test]
    fn operators_bind_as_in_mathematics() {
        let values =
            parse_list("1 + 2 * 3, 8 - 4 - 2, 2 ^ 3 ^ 2, -2 ^ 2, 2 ^ -1, (1 + 2) * 3 # nine");
        assert_eq!(values, Ok(vec![7.0, 2.0, 512.0, -4.0, 0.5, 9.0]));
    }

    #[test]
    fn an_error_says_what_could_have_come() {
        let error = parse_expr("(1 +\n 2 ]").unwrap_err();
        assert_eq!(error.to_string(), "2:4: expected `)`, `*`, `+`, `-`, `/` or `^`, found `]`");
    }
}
