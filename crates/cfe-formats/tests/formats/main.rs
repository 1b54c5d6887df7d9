//! What each format accepts, prints and refuses.

mod command;
mod depth;
mod encodings;
mod json;
mod lua;
mod msgpack;
mod papers;
mod records;
mod toml;

use cfe_formats::command::{Failure, Format};

/// What the command prints, or the first line of its complaint.
fn convert(format: Format, input: impl AsRef<[u8]>) -> Result<String, String> {
    let mut out = Vec::new();
    match format.convert(input.as_ref(), &mut out, |_| {}) {
        Ok(()) => Ok(String::from_utf8(out).unwrap().trim_end().to_owned()),
        Err(Failure::Rejected(message)) => Err(message.lines().next().unwrap().to_owned()),
        Err(other) => panic!("{other:?}"),
    }
}

#[track_caller]
fn value(format: Format, input: impl AsRef<[u8]>) -> serde_json::Value {
    serde_json::from_str(&convert(format, input).unwrap()).unwrap()
}

/// Each input must be refused with a message that has the given text in it.
#[track_caller]
fn assert_refused(format: Format, cases: &[(&str, &str)]) {
    for (input, reason) in cases {
        let result = convert(format, input);
        assert!(result.as_ref().is_err_and(|text| text.contains(reason)), "{input:?}: {result:?}");
    }
}
