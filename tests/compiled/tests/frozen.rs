//! The cases in `tests/frozen`.

include!(concat!(env!("OUT_DIR"), "/frozen.rs"));
