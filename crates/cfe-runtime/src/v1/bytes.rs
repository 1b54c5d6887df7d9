//! Small tests on the bytes of the input.

/// The byte at `pos`. Past the end it is 0xFF, which UTF-8 never holds.
#[inline(always)]
pub fn byte(bytes: &[u8], pos: usize) -> u8 {
    if pos < bytes.len() { bytes[pos] } else { 0xFF }
}

/// Whether `text` is at `pos`.
#[inline]
pub fn starts_with<const LENGTH: usize>(bytes: &[u8], pos: usize, text: &[u8; LENGTH]) -> bool {
    bytes.get(pos..).and_then(<[u8]>::first_chunk) == Some(text)
}

/// The end of the UTF-8 character at `pos`.
#[inline]
pub fn next_char(bytes: &[u8], pos: usize) -> usize {
    match byte(bytes, pos) {
        ..0x80 => pos + 1,
        lead => pos + lead.leading_ones() as usize,
    }
}

/// Whether the UTF-8 character at `pos` is in one of some sorted ranges, which hold no ASCII.
/// `bounds` has the first and the last character of each.
#[inline]
pub fn has_char(bytes: &[u8], pos: usize, bounds: &[u32]) -> bool {
    matches!(byte(bytes, pos), 0xC2..=0xF4) && has_wide_char(bytes, pos, bounds)
}

fn has_wide_char(bytes: &[u8], pos: usize, bounds: &[u32]) -> bool {
    let Some([lead, rest @ ..]) = bytes.get(pos..next_char(bytes, pos)) else { return false };
    let high_bits = u32::from(lead & (0x3F >> rest.len()));
    let scalar = rest.iter().fold(high_bits, |bits, byte| bits << 6 | u32::from(byte & 0x3F));
    let index = bounds.partition_point(|&bound| bound < scalar);
    index % 2 == 1 || bounds.get(index) == Some(&scalar)
}

/// `text` in ASCII lower case, or nothing if it is longer than `buffer`.
#[inline]
pub fn lowercase<'b>(text: &[u8], buffer: &'b mut [u8]) -> &'b [u8] {
    let Some(buffer) = buffer.get_mut(..text.len()) else { return &[] };
    for (lower, byte) in buffer.iter_mut().zip(text) {
        *lower = byte.to_ascii_lowercase();
    }
    buffer
}
