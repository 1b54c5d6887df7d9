//! Any bytes give either a parser or diagnostics that can be rendered.

#![no_main]

#[cfg(fuzzing)]
compile_error!("pass --no-cfg-fuzzing, or proc-macro2 drops the positions that the reader needs");

use std::path::Path;

use cfe_build::internal::{Options, Root, Style, check, generate, read, render};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An import would read whatever file the fuzzer happened to name, in any encoding.
    let letters: Vec<u8> = bytes.iter().copied().filter(|&byte| byte != 0).collect();
    if letters.windows(6).any(|word| word == b"import") {
        return;
    }
    let name = "fuzz.cfe";
    match read(Root { name, path: Path::new(name), bytes }).and_then(check) {
        Ok(loaded) => {
            render(&loaded.warnings, &loaded.sources, Style::Plain);
            if let Err(refusal) = generate(&loaded, &Options::default()) {
                assert!(refusal.to_string().contains("error[E"), "{refusal}");
            }
        }
        Err(rejected) => assert!(rejected.to_string().contains("error[E"), "{rejected}"),
    }
});
