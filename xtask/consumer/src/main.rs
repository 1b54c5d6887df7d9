//! What `cargo xtask package` builds outside the checkout. It uses every published library.

use cfe_combinators::{chr, star};

mod built {
    cfe_runtime::include_parser!("src/list.cfe");
}

// The installed `cfe` command writes this file.
mod checked_in;

fn main() {
    println!("build script: {:?}", built::parse_list("[1, 2]"));
    println!("checked in: {}", checked_in::parse_list("[1 2]").unwrap_err());
    let letters = star(chr('a')).map(|letters| letters.len()).parser().unwrap();
    println!("combinators: {:?}", letters.parse("aaa".chars()));
}
