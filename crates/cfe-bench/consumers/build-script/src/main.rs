mod calc {
    cfe_runtime::include_parser!("src/calc.cfe");
}

fn main() {
    println!("{:?}", calc::parse_program(&std::env::args().nth(1).unwrap_or_default()));
}
