//! Embeds every page in `explain/`, so that adding a file is enough.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=explain");
    let mut entries = Vec::new();
    for entry in fs::read_dir("explain")? {
        let name = entry?.file_name();
        if let Some(code) = name.to_str().and_then(|name| name.strip_suffix(".md")) {
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/explain/\", {name:?})");
            entries.push(format!("({code:?}, include_str!({path})),\n"));
        }
    }
    entries.sort();
    let out_dir = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    fs::write(Path::new(&out_dir).join("pages.rs"), format!("&[\n{}]\n", entries.concat()))
}
