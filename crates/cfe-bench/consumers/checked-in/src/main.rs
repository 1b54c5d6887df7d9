// The benchmark generates the file before it starts the clock, so it is never stale.
mod parser {
    include!(env!("PARSER"));
}

fn main() {
    println!("{:?}", parser::parse_program(&std::env::args().nth(1).unwrap_or_default()));
}
