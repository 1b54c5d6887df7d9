//! CSV by the csv crate, on its fastest documented path: one reused record of bytes.

use crate::work::Shape;

/// Counts the fields of every record.
pub fn shape(input: &str) -> Option<Shape> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(input.as_bytes());
    let mut record = csv::ByteRecord::new();
    let mut shape = reader.read_byte_record(&mut record).ok()?.then(|| Shape::new(record.len()))?;
    while reader.read_byte_record(&mut record).ok()? {
        shape = shape.with(record.len()).ok()?;
    }
    Some(shape)
}
