//! JSON in three shapes.

use super::{count, fill, list, pick, word, words};
use fastrand::Rng;

/// Dense arrays of long numbers.
pub fn outlines(rng: &mut Rng, bytes: usize) -> String {
    let rings = fill(bytes, ",", |_| {
        let point =
            |rng: &mut Rng| format!("[{:.15},{:.15}]", rng.f64() * -140.0, rng.f64() * 80.0);
        format!("[{}]", list(count(rng, 4, 250), ",", || point(rng)))
    });
    format!(r#"{{"type":"Polygon","coordinates":[{rings}]}}"#)
}

/// Deeply indented objects of integers.
pub fn catalogue(rng: &mut Rng, bytes: usize) -> String {
    let events = fill(bytes, ",", |index| {
        let areas = list(count(rng, 1, 12), ",", || {
            format!(
                r#"
                {{
                    "area": {},
                    "blocks": []
                }}"#,
                rng.u32(..)
            )
        });
        format!(
            r#"
        {{
            "id": {index},
            "logo": null,
            "venue": "{}",
            "areas": [{areas}
            ]
        }}"#,
            words(rng, 3)
        )
    });
    format!("{{\n    \"events\": [{events}\n    ]\n}}\n")
}

/// Lightly indented objects of strings, some with escapes and some not ASCII.
pub fn messages(rng: &mut Rng, bytes: usize) -> String {
    format!("[\n{}\n]\n", fill(bytes, ",\n", |_| message(rng, "\n      ")))
}

/// One message on each line.
pub fn lines(rng: &mut Rng, bytes: usize) -> String {
    fill(bytes, "", |_| message(rng, "") + "\n")
}

fn message(rng: &mut Rng, gap: &str) -> String {
    let oddity = pick(rng, &["", "こんにちは世界", r"\n", r#"\"quoted\""#, r"\u00e9\ud83d\ude00"]);
    let tags = list(count(rng, 0, 3), ",", || format!("\"{}\"", word(rng)));
    let members = [
        format!(r#""id": {}"#, rng.u64(..1 << 50)),
        format!(r#""text": "{} {oddity} {}""#, words(rng, 12), words(rng, 6)),
        format!(r#""truncated": {}"#, rng.bool()),
        r#""in_reply_to_status": null"#.to_owned(),
        format!(r#""user": {{"name": "{}", "followers": {}}}"#, words(rng, 2), rng.u16(..)),
        format!(r#""score": {:e}"#, rng.f32()),
        format!(r#""tags": [{tags}]"#),
    ];
    format!("{{{gap}{}{gap}}}", members.join(&format!(",{gap}")))
}
