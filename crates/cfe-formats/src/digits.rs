//! The values of digits that a token has already matched.

/// The number that decimal `digits` spell, if it fits a `T`.
pub(crate) fn decimal<T: TryFrom<u64>>(digits: &[u8]) -> Option<T> {
    let append = |sum: u64, digit: &u8| sum.checked_mul(10)?.checked_add(u64::from(digit - b'0'));
    digits.iter().try_fold(0, append)?.try_into().ok()
}

/// The number that hexadecimal `digits` spell, or `u32::MAX` if it is larger.
pub(crate) fn hexadecimal(digits: &[u8]) -> u32 {
    let values = digits.iter().filter_map(|&digit| char::from(digit).to_digit(16));
    values.fold(0, |sum: u32, value| sum.saturating_mul(16).saturating_add(value))
}
