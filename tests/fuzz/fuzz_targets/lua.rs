//! The Lua parser never panics, and what it accepts has no errors in the lossless tree, which
//! another engine builds.

#![no_main]

use cfe_formats::lua::{parse_chunk, tree_chunk};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match parse_chunk(bytes) {
        Ok(block) => {
            assert_eq!(tree_chunk(bytes).errors(), []);
            serde_json::to_writer(std::io::sink(), &block).expect("every tree has a JSON form");
        }
        Err(error) => drop(error.render()),
    }
});
