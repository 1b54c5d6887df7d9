//! The values that the parsers build and the actions that build them, the same for every parser.

pub mod arith;
pub mod json;

/// How a game of chess ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Decisive,
    Drawn,
    Other,
}

/// What must be known of a picture's samples to check it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Samples {
    count: u64,
    greatest: u32,
}

impl Samples {
    #[inline]
    pub fn with(self, sample: u32) -> Self {
        Self { count: self.count + 1, greatest: self.greatest.max(sample) }
    }

    /// These samples, if they are three a pixel and none is above `limit`.
    #[inline]
    pub fn checked(self, width: u32, height: u32, limit: u32) -> Option<Self> {
        let wanted = 3 * u128::from(width) * u128::from(height);
        (u128::from(self.count) == wanted && self.greatest <= limit).then_some(self)
    }
}

/// The size of a table whose records all have the same number of fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    records: usize,
    fields: usize,
}

impl Shape {
    #[inline]
    pub fn new(fields: usize) -> Self {
        Self { records: 1, fields }
    }

    /// The shape after one more record.
    #[inline]
    pub fn with(self, fields: usize) -> Result<Self, &'static str> {
        if fields != self.fields {
            return Err("the records differ in length");
        }
        Ok(Self { records: self.records + 1, fields })
    }
}
