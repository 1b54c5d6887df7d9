//! Knows that items are whole without reading them, in a format whose items span few lines.
//!
//! A *break* is the place after a line feed where the next byte is one that no token continues
//! with. No scan goes past a break, and one item holds only so many. So the parser cannot reach
//! the end of the buffer from anywhere that has more breaks than that after it.

/// What the generator has proved about a rule.
#[derive(Debug)]
pub struct Lines {
    /// The most breaks that an item, or the start of one, can take in.
    pub most: usize,
    /// The bytes that can follow a line feed within a token.
    pub continuations: &'static [u8],
}

impl Lines {
    /// The greatest index in `bytes` that an item is sure to be whole from.
    pub(super) fn last_safe_start(&self, bytes: &[u8]) -> Option<usize> {
        // An error may quote the character at a break.
        let bytes = bytes.get(..bytes.len().checked_sub(3)?)?;
        let is_break = |pair: &[u8]| pair[0] == b'\n' && !self.continuations.contains(&pair[1]);
        let mut end = bytes.len();
        for _ in 0..=self.most {
            end = bytes[..end].windows(2).rposition(is_break)? + 1;
        }
        Some(end - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_safe_start_has_more_breaks_after_it_than_an_item_can_take() {
        let lines = Lines { most: 1, continuations: b" \n" };
        assert_eq!(lines.last_safe_start(b"a\nb\nc\n\n d\nefgh"), Some(3));
        assert_eq!(lines.last_safe_start(b"a\nb\n cdef"), None);
    }
}
