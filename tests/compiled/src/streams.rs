//! Checks that a stream gives the same however its input is cut.

use std::io::{self, Read};

use cfe_runtime::Error;
use fastrand::Rng;

/// The items of a stream, as `Debug` prints them, and its error.
pub type Items = Vec<Result<String, Error>>;

/// A reader that gives from one to `most` bytes at a time.
pub struct Trickle<'i> {
    rest: &'i [u8],
    most: usize,
    random: Rng,
}

impl<'i> Trickle<'i> {
    /// A reader of `input`.
    pub fn new(input: &'i [u8], most: usize) -> Self {
        Self { rest: input, most, random: Rng::with_seed(input.len() as u64) }
    }
}

impl Read for Trickle<'_> {
    fn read(&mut self, chunk: &mut [u8]) -> io::Result<usize> {
        let length = self.random.usize(1..=self.most).min(chunk.len());
        self.rest.read(&mut chunk[..length])
    }
}

/// Takes everything that a generated reader or feed has to give, as [`Items`].
#[macro_export]
macro_rules! drain {
    ($stream:expr) => {{
        let mut stream = $stream;
        let mut items = $crate::streams::Items::new();
        while let Some(item) = stream.next_item() {
            items.push(item.map(|item| format!("{item:?}")));
        }
        items
    }};
}

/// The items of an `iter_*` function.
pub fn collect<T: std::fmt::Debug>(items: impl Iterator<Item = Result<T, Error>>) -> Items {
    items.map(|item| item.map(|item| format!("{item:?}"))).collect()
}

/// What `read` gives for `input`, which must be the same for chunks of any size, down to how its
/// error is rendered.
pub fn read_every_way(input: &[u8], mut read: impl FnMut(&mut dyn Read) -> Items) -> Items {
    let render = |items: &Items| items.last()?.as_ref().err().map(Error::render);
    let whole = read(&mut &*input);
    let mut check = |reader: &mut dyn Read, how: &str| {
        let items = read(reader);
        let shown = input.escape_ascii();
        assert_eq!(items, whole, "{how} of \"{shown}\"");
        assert_eq!(render(&items), render(&whole), "{how} of \"{shown}\"");
    };
    for most in [1, 3, 17, 200] {
        check(&mut Trickle::new(input, most), &format!("chunks of up to {most} bytes"));
    }
    whole
}

/// Checks `read` against `iterate` on each input, and that the inputs reach both outcomes.
pub fn assert_agree(
    inputs: &[String],
    mut iterate: impl FnMut(&str) -> Items,
    mut read: impl FnMut(&mut dyn Read) -> Items,
) {
    let mut rejected = 0;
    for input in inputs {
        let items = iterate(input);
        assert_eq!(read_every_way(input.as_bytes(), &mut read), items, "{input:?}");
        rejected += usize::from(items.iter().any(Result::is_err));
    }
    let share = 100 * rejected / inputs.len();
    assert!((3..=97).contains(&share), "{share}% of the inputs were rejected");
}
