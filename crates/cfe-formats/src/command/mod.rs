//! From a file of any bundled format to JSON.

mod encoding;
mod failure;
mod streamed;

use std::io::{Read, Write};

use serde::Serialize;
use serde_json::json;

use crate::{arith, json, lambda, lua, miranda, msgpack, ppm, sexp, toml};
use encoding::{refuse_wide, utf8};
pub use failure::Failure;

/// A bundled format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is the module of the same name")]
pub enum Format {
    Arith,
    Csv,
    Json,
    Jsonl,
    Lambda,
    Lua,
    Miranda,
    Msgpack,
    Pgn,
    Ppm,
    Sexp,
    Toml,
}

impl Format {
    /// Every format, with its name.
    pub const ALL: [(&'static str, Self); 12] = [
        ("arith", Self::Arith),
        ("csv", Self::Csv),
        ("json", Self::Json),
        ("jsonl", Self::Jsonl),
        ("lambda", Self::Lambda),
        ("lua", Self::Lua),
        ("miranda", Self::Miranda),
        ("msgpack", Self::Msgpack),
        ("pgn", Self::Pgn),
        ("ppm", Self::Ppm),
        ("sexp", Self::Sexp),
        ("toml", Self::Toml),
    ];

    /// The format called `name`.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find_map(|(known, format)| (known == name).then_some(format))
    }

    /// Parses `input` and writes lines of JSON. Only CSV and JSON Lines write before its end.
    pub fn convert(
        self,
        mut input: impl Read,
        out: &mut impl Write,
        warn: impl Fn(&str),
    ) -> Result<(), Failure> {
        let mut start = Vec::new();
        input.by_ref().take(4).read_to_end(&mut start).map_err(Failure::Read)?;
        if self != Self::Msgpack {
            refuse_wide(&start)?;
        }
        let input = &mut start.as_slice().chain(input);
        match self {
            Self::Csv => return streamed::csv(input, out, warn),
            Self::Jsonl => return streamed::json_lines(input, out),
            Self::Pgn => print(out, streamed::pgn(input)?)?,
            Self::Arith => print(out, arith::evaluate(utf8(&whole(input)?)?)?)?,
            Self::Json => json::parse_json(utf8(&whole(input)?)?)?.write_to(out)?,
            Self::Lambda => print(out, lambda::rename(utf8(&whole(input)?)?)?)?,
            Self::Lua => print(out, lua::parse_chunk(&whole(input)?)?)?,
            Self::Miranda => print(out, miranda::parse_prog(utf8(&whole(input)?)?)?)?,
            Self::Msgpack => print(out, msgpack::parse_value(&whole(input)?)?)?,
            Self::Ppm => print(out, describe(&ppm::parse_image(&whole(input)?)?))?,
            Self::Sexp => print(out, json!({ "atoms": sexp::parse_sexp(utf8(&whole(input)?)?)? }))?,
            Self::Toml => toml::parse_toml(utf8(&whole(input)?)?)?.write_tagged(out)?,
        }
        Ok(out.write_all(b"\n")?)
    }
}

fn whole(input: &mut impl Read) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    input.read_to_end(&mut bytes).map_err(Failure::Read)?;
    Ok(bytes)
}

fn print(out: &mut impl Write, value: impl Serialize) -> std::io::Result<()> {
    Ok(serde_json::to_writer(out, &value)?)
}

fn describe(image: &ppm::Image) -> serde_json::Value {
    json!({
        // The grammar rejects a picture with the wrong number of samples or one too large.
        "valid": true,
        "width": image.width,
        "height": image.height,
        "maxval": image.maxval,
        "samples": image.samples.len(),
        "max_sample": image.samples.iter().max(),
        "sample_sum": image.samples.iter().copied().map(u64::from).sum::<u64>(),
    })
}
