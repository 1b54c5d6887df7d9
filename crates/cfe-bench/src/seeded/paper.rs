//! The formats of the paper's benchmarks.

use super::{count, fill, list, pick, word, words};
use fastrand::Rng;

pub fn arith(rng: &mut Rng, bytes: usize) -> String {
    format!("let x = 3 in {}", expression(rng, bytes))
}

/// Splitting the size near the middle keeps the depth logarithmic.
fn expression(rng: &mut Rng, bytes: usize) -> String {
    if bytes < 16 {
        let digits = rng.u32(1..=18);
        return if rng.u8(..8) == 0 {
            "x".to_owned()
        } else {
            rng.u64(..10_u64.pow(digits)).to_string()
        };
    }
    let left = (bytes - 10) * count(rng, 30, 70) / 100;
    let right = bytes - 10 - left;
    match rng.u8(..6) {
        0 => {
            format!("let v{} = {} in {}", word(rng), expression(rng, left), expression(rng, right))
        }
        1 => {
            let [a, b, c] = [left, right / 2, right / 2].map(|bytes| expression(rng, bytes));
            format!("if {a} then {b} else {c}")
        }
        _ => {
            let operator = pick(rng, &["+", "-", "*", "="]);
            format!("({}){operator}({})", expression(rng, left), expression(rng, right))
        }
    }
}

pub fn csv(rng: &mut Rng, bytes: usize) -> String {
    let mut field = || if rng.bool() { word(rng) } else { rng.u16(..10_000).to_string() };
    fill(bytes, "", |_| list(16, ",", &mut field) + "\r\n")
}

pub fn quoted_csv(rng: &mut Rng, bytes: usize) -> String {
    fill(bytes, "", |index| {
        let oddity = pick(rng, &[" ", ", ", "\n", r#" ""so"" "#]);
        let (name, before, after) = (words(rng, 2), words(rng, 8), words(rng, 8));
        format!("{index},\"{name}\",,{:.2},\"{before}{oddity}{after}\"\n", rng.f64() * 1000.0)
    })
}

pub fn pgn(rng: &mut Rng, bytes: usize) -> String {
    const TAGS: [&str; 7] = ["Event", "Site", "Date", "Round", "White", "Black", "Opening"];
    fill(bytes, "\r\n", |_| {
        let tags = TAGS.map(|tag| format!("[{tag} \"{}\"]\r\n", words(rng, 2))).concat();
        let turns: String = (1..rng.u8(10..70))
            .map(|turn| {
                let gap = if turn % 6 == 0 { "\r\n" } else { " " };
                format!("{turn}.{} {}{gap}", chess_move(rng), chess_move(rng))
            })
            .collect();
        format!("{tags}\r\n{turns}{}\r\n", pick(rng, &["1-0", "0-1", "1/2-1/2", "*"]))
    })
}

fn chess_move(rng: &mut Rng) -> String {
    if rng.u8(..40) == 0 {
        return pick(rng, &["O-O", "O-O-O"]).to_owned();
    }
    let piece = pick(rng, &["", "", "", "N", "B", "R", "Q", "K", "Nx", "Bx", "Rx", "ex"]);
    let check = if rng.u8(..16) == 0 { "+" } else { "" };
    format!("{piece}{}{}{check}", rng.char('a'..='h'), rng.u8(1..=8))
}

pub fn ppm(rng: &mut Rng, bytes: usize) -> String {
    const WIDTH: usize = 100;
    const ROW_BYTES: usize = 1071;
    let height = bytes.div_ceil(ROW_BYTES);
    let rows = list(height, "\n", || list(3 * WIDTH, " ", || rng.u8(..).to_string()));
    format!("P3\n{WIDTH} {height}\n255\n{rows}\n")
}

pub fn sexp(rng: &mut Rng, bytes: usize) -> String {
    format!("({})", fill(bytes, "\n", |_| nested(rng, 8)))
}

fn nested(rng: &mut Rng, depth: u8) -> String {
    let gap: String = (0..rng.u8(1..7)).map(|_| pick(rng, &[" ", "\t", "\n"])).collect();
    if depth == 0 || rng.u8(..9) >= 2 {
        let rest: String = (0..rng.u8(..14)).map(|_| rng.alphanumeric()).collect();
        return format!("{}{rest}{gap}", rng.alphabetic());
    }
    format!("({}){gap}", list(count(rng, 1, 8), "", || nested(rng, depth - 1)))
}
