//! The lossless tree keeps every byte, and its first error is where the strict parser stops.
//! Recovery is far slower than parsing, so it has a target of its own.

#![no_main]

use cfe_formats::lua::{parse_chunk, tree_chunk};
use cfe_runtime::{Error, ErrorKind};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let tree = tree_chunk(bytes);
    assert_eq!(tree.text(), bytes);
    // The tree runs no actions, so it has no opinion on what one refused.
    if let Some(error) = parse_chunk(bytes).err().filter(|error| error.kind() == ErrorKind::Syntax)
    {
        let first = tree.errors().first().map(Error::offset);
        assert_eq!(first, Some(error.offset()), "{}", error.render());
    }
});
