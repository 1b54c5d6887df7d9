//! Pictures in the plain PPM format.

mod parser {
    include!("generated/ppm.rs");
}

pub use parser::*;

/// A picture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image {
    /// The pixels in a row.
    pub width: u32,
    /// The rows.
    pub height: u32,
    /// The sample that means full intensity. None is larger.
    pub maxval: u16,
    /// Red, green and blue for each pixel, row by row.
    pub samples: Vec<u16>,
}

/// A count that saturates is more than any input holds, so the parse still fails where that ends.
fn sample_count(width: u32, height: u32) -> usize {
    (width as usize).saturating_mul(height as usize).saturating_mul(3)
}
