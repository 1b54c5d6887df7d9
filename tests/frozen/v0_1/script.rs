use cfe_runtime::ErrorKind;

fn close_comment(_opening: &str, rest: &str) -> Option<usize> {
    rest.find("-}").map(|end| end + 2)
}

fn raw_number<'i>(rest: &'i str, _total: &mut i64) -> Result<(i64, &'i str), &'static str> {
    let (digits, rest) = rest.split_once(';').ok_or("no `;`")?;
    Ok((i64::from_str_radix(digits, 16).map_err(|_| "not hexadecimal")?, rest))
}

#[test]
fn every_statement_gives_its_value() {
    let input = "\u{FEFF}ADD 1 + 3! /* six */ / 2\nwhen 1 < 2:\n  add -2 ^ 2\n  raw 1f;\n\
                 list 2 10 20 {- two -}\nfrom! αβ c\ndown 9 - 3 - 2\nwhere a, b,";
    let mut total = 0;
    let values = grammar::parse_script(input, &mut total).unwrap();
    assert_eq!((values, total), (vec![4, 2, 30, 12, 4, input.len() as i64 - 5], 0));
}

#[test]
fn errors_keep_their_kinds_and_places() {
    let fail = |input: &str| {
        let error = grammar::parse_script(input, &mut 0).unwrap_err();
        (error.kind(), error.line(), error.column())
    };
    assert_eq!(fail("add 1\nadd 1 < 2 < 3"), (ErrorKind::Syntax, 2, 11));
    assert_eq!(fail("add 4 / 0"), (ErrorKind::Rejected, 1, 5));
    assert_eq!(fail("from! much too long"), (ErrorKind::Rejected, 1, 1));
    assert_eq!(fail(&format!("add {}", "(".repeat(50))), (ErrorKind::Depth, 1, 46));
}
