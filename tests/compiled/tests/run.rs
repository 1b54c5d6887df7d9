//! The cases in `tests/run`.

include!(concat!(env!("OUT_DIR"), "/run.rs"));
