//! MessagePack.

use serde::{Serialize, Serializer};

mod parser {
    include!("generated/msgpack.rs");
}

pub use parser::*;

/// A MessagePack value.
#[derive(Clone, Debug, PartialEq)]
pub enum Value<'i> {
    /// Nil.
    Nil,
    /// True or false.
    Boolean(bool),
    /// An integer in one of the unsigned encodings.
    Unsigned(u64),
    /// An integer in one of the signed encodings.
    Signed(i64),
    /// A float of either width.
    Float(f64),
    /// Text.
    String(&'i str),
    /// Bytes.
    Binary(&'i [u8]),
    /// Bytes whose meaning an application defines.
    Extension {
        /// Which meaning.
        kind: i8,
        /// The bytes.
        data: &'i [u8],
    },
    /// An array.
    Array(Vec<Value<'i>>),
    /// Keys and values, in their order.
    Map(Vec<(Value<'i>, Value<'i>)>),
}

/// What JSON has no form for is an object with one member, named after its type.
#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Tagged<'a> {
    Float(String),
    Binary(&'a [u8]),
    Extension { kind: i8, data: &'a [u8] },
    Map(&'a [(Value<'a>, Value<'a>)]),
}

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let tagged = match *self {
            Self::Nil => return out.serialize_unit(),
            Self::Boolean(value) => return out.serialize_bool(value),
            Self::Unsigned(value) => return out.serialize_u64(value),
            Self::Signed(value) => return out.serialize_i64(value),
            Self::Float(value) if value.is_finite() => return out.serialize_f64(value),
            Self::String(text) => return out.serialize_str(text),
            Self::Array(ref items) => return out.collect_seq(items),
            Self::Map(ref pairs) if pairs.iter().all(|(key, _)| matches!(key, Self::String(_))) => {
                return out.collect_map(pairs.iter().map(|(key, item)| (key, item)));
            }
            Self::Float(value) => Tagged::Float(value.to_string()),
            Self::Binary(data) => Tagged::Binary(data),
            Self::Extension { kind, data } => Tagged::Extension { kind, data },
            Self::Map(ref pairs) => Tagged::Map(pairs),
        };
        tagged.serialize(out)
    }
}

fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte))
}
