//! TOML in two shapes.

use super::{count, fill, list, word, words};
use fastrand::Rng;

/// Arrays of tables of plain strings, as Cargo writes them.
pub fn lock_file(rng: &mut Rng, bytes: usize) -> String {
    fill(bytes, "\n", |_| {
        let name = word(rng);
        let version = list(3, ".", || rng.u8(..30).to_string());
        let checksum = list(4, "", || format!("{:016x}", rng.u64(..)));
        let dependencies = list(count(rng, 1, 8), "", || format!(" \"{}\",\n", word(rng)));
        format!(
            "[[package]]\nname = \"{name}\"\nversion = \"{version}\"\nchecksum = \"{checksum}\"\n\
             dependencies = [\n{dependencies}]\n"
        )
    })
}

/// Many tables, with comments, dotted keys and every kind of value.
pub fn settings(rng: &mut Rng, bytes: usize) -> String {
    fill(bytes, "\n", |index| {
        let lines = [
            format!("# {}", words(rng, 10)),
            format!("[service.{}-{index}]", word(rng)),
            format!(r#"title = "{}\t\"{}\"""#, words(rng, 4), word(rng)),
            format!("path = '/{}/{}'", word(rng), word(rng)),
            format!("enabled = {}", rng.bool()),
            format!("ports = [{}]", list(count(rng, 1, 6), ", ", || rng.u16(..).to_string())),
            format!("limits.memory = {}_000  # {}", rng.u16(1..), words(rng, 3)),
            format!("limits.load = {:.3}", rng.f64() * 10.0),
            format!("started = 20{}-03-{}T07:32:00Z", rng.u8(10..30), rng.u8(10..29)),
            format!(r#"owner = {{ name = "{}", id = 0x{:x} }}"#, word(rng), rng.u32(..)),
            format!("notes = \"\"\"\n{}\n{}\"\"\"", words(rng, 10), words(rng, 10)),
        ];
        lines.join("\n") + "\n"
    })
}
