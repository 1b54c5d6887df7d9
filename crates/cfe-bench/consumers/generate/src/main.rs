use cfe_build::internal::{Options, generate, load};
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [grammar, parser] = &arguments[..] else { return Err("usage: generate IN OUT".into()) };
    let source = generate(&load(grammar.as_ref())?, &Options::default())?;
    Ok(std::fs::write(parser, source)?)
}
