lalrpop_util::lalrpop_mod!(calc);

fn main() {
    println!("{:?}", calc::SumParser::new().parse(&std::env::args().nth(1).unwrap_or_default()));
}
