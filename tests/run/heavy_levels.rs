use cfe_runtime::ErrorKind;

fn parse_on_a_small_thread(depth: usize) -> Result<u64, ErrorKind> {
    let input = format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
    let parse = move || grammar::parse_level0(&input).map(|depths| depths[0]);
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(parse).unwrap();
    thread.join().unwrap().map_err(|error| error.kind())
}

#[test]
fn levels_that_take_much_stack_give_a_depth_error_before_it_overflows() {
    assert_eq!(parse_on_a_small_thread(12), Ok(12));
    assert_eq!(parse_on_a_small_thread(1_000_000), Err(ErrorKind::Depth));
}
