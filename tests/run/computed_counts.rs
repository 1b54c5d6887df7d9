use cfe_runtime::ErrorKind;
use grammar::{parse_blocks, parse_fixed, parse_grid, parse_netstring};

#[test]
fn a_count_is_of_characters() {
    assert_eq!(parse_netstring("3:é,🦀,"), Ok("é,🦀"));
    assert_eq!(parse_netstring("0:,"), Ok(""));
    assert_eq!(parse_netstring("2:abc,").unwrap_err().offset(), 4);
    assert_eq!(parse_netstring("9:abc,").unwrap_err().offset(), 6);
}

#[test]
fn counts_nest() {
    assert_eq!(parse_grid("2x2:abcd"), Ok(vec![vec!['a', 'b'], vec!['c', 'd']]));
    assert_eq!(parse_grid("2x2:abc").unwrap_err().found(), Some("end of input"));
    assert_eq!(parse_grid("2x2:abcde").unwrap_err().expected(), ["end of input"]);
}

/// Reserving for any of these counts would abort the process.
#[test]
fn a_count_reserves_no_more_than_the_input_could_fill() {
    for count in [1 << 40, isize::MAX as usize, usize::MAX] {
        let error = parse_blocks(&format!("{count}:,,")).unwrap_err();
        assert_eq!(error.found(), Some("end of input"));
    }
    assert_eq!(parse_blocks("2:,,").unwrap().len(), 2);
}

#[test]
fn a_count_that_is_no_length_is_refused() {
    for count in [-1, i128::MAX] {
        assert_eq!(parse_netstring(&format!("{count}:,")).unwrap_err().kind(), ErrorKind::Rejected);
    }
}

#[test]
fn rounds_that_consume_nothing_do_not_run_on() {
    assert_eq!(parse_grid("1000000000000x0:").unwrap_err().kind(), ErrorKind::Rejected);
}

#[test]
fn fixed_counts_have_both_bounds() {
    assert_eq!(parse_fixed("ab1CDE"), Ok((vec!['a', 'b'], vec!['1'], vec!['C', 'D', 'E'])));
    for (input, offset) in [("a1CD", 1), ("abc1CD", 2), ("abCD", 2), ("ab1234CD", 5), ("ab1C", 4)] {
        assert_eq!(parse_fixed(input).unwrap_err().offset(), offset, "{input}");
    }
}
