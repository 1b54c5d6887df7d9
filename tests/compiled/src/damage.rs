//! Seeded inputs that are valid, or nearly so.

use fastrand::Rng;

/// `examples`, then `count` copies in which a few runs were cut, doubled or replaced by `pieces`.
pub fn damaged(examples: &[&str], pieces: &[&str], count: usize) -> Vec<String> {
    let mut random = Rng::with_seed(count as u64);
    let copy = |_| {
        let mut text: Vec<char> = examples[random.usize(..examples.len())].chars().collect();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=text.len());
            let end = text.len().min(start + random.usize(..4));
            let replacement = match random.usize(..8) {
                0 | 1 => Vec::new(),
                2 => text[start..end].repeat(2),
                3 => {
                    text.truncate(start);
                    continue;
                }
                _ => pieces[random.usize(..pieces.len())].chars().collect(),
            };
            text.splice(start..end, replacement);
        }
        text.into_iter().collect()
    };
    examples.iter().map(|example| example.to_string()).chain((0..count).map(copy)).collect()
}
