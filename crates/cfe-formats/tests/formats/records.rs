//! CSV and PGN.

use cfe_formats::command::Format::{Csv, Pgn};
use cfe_formats::pgn::Element::{Glyph, Move, Variation};
use cfe_formats::pgn::{Outcome, parse_game};
use serde_json::json;

use crate::{assert_refused, value};

#[test]
fn csv_as_spreadsheets_save_it() {
    assert_eq!(value(Csv, ""), json!([]));
    for input in ["a,b\n,d", "a,b\r\n,d\r\n", "a,b\r,d\r", "\u{FEFF}\"a\",b\n\"\",d\n"] {
        assert_eq!(value(Csv, input), json!([["a", "b"], ["", "d"]]), "{input:?}");
    }
    assert_eq!(value(Csv, "\"a,\r\n\"\"b\"\"\", c \n"), json!([["a,\r\n\"b\"", " c "]]));
    assert_eq!(value(Csv, "\"\"\"\"\n\n,"), json!([["\""], [""], ["", ""]]));
    assert_refused(Csv, &[("a\n\"b", "found end of input"), ("\"a\"b", "1:4:"), ("a\"b", "1:2:")]);
}

#[test]
fn pgn_has_comments_variations_and_annotations() {
    let text = b"%first\n[Event \"?\"]\n\n1.e4! {a (comment} e5 $14 ; another {\n%escaped\n\
        (1... c5 (1... e6?!) 2. N@f3) 2. Z0 O-O-O# 3. exd8=Q+ -- 1/2-1/2";
    let game = parse_game(text).unwrap();
    let inner = Variation(vec![Move(b"e6"), Glyph(6)]);
    let expected = [
        Move(b"e4"),
        Glyph(1),
        Move(b"e5"),
        Glyph(14),
        Variation(vec![Move(b"c5"), inner, Move(b"N@f3")]),
        Move(b"Z0"),
        Move(b"O-O-O#"),
        Move(b"exd8=Q+"),
        Move(b"--"),
    ];
    assert_eq!((game.movetext.as_slice(), game.outcome), (expected.as_slice(), Outcome::Draw));
}

#[test]
fn pgn_tags_are_in_utf8_or_latin1() {
    let text = b"[White \"R\xE9ti\"] [Black \"R\xC3\xA9ti\"] [Site \"\\\"a\\\\\\\" P\\F\"] *";
    let tags = parse_game(text).unwrap().tags;
    let pairs = Vec::from_iter(tags.iter().map(|tag| format!("{}={}", tag.name(), tag.value())));
    assert_eq!(pairs, ["White=Réti", "Black=Réti", r#"Site="a\" P\F"#]);
}

#[test]
fn pgn_totals_count_only_the_main_line() {
    let games =
        "[A \"\"] 1. e4 (1. d4 d5) e5 1-0\r\n\u{FEFF}[A \"\"] [B \"\"] 0-1 1. 0-0 * {end}\x1A";
    let totals = json!({
        "games": 3, "tag_pairs": 3, "plies": 3,
        "white_wins": 1, "black_wins": 1, "draws": 0, "other_results": 1,
    });
    assert_eq!(value(Pgn, games), totals);
    assert_refused(
        Pgn,
        &[
            ("1. e4 e5", "found end of input"),
            ("1. e4 e55 *", "1:7:"),
            ("1. e4 (1. d4 *", "1:14:"),
            ("1. e4 %text\n*", "1:7:"),
            ("1. e4 $256 *", "at most $255"),
            ("1. e4 {open *", "unfinished"),
        ],
    );
}
