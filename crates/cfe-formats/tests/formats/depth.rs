//! Parsing, printing and dropping fit in a small stack, even unoptimised.

use cfe_formats::command::Format::{self, *};

use crate::convert;

fn convert_on_a_small_stack(format: Format, input: Vec<u8>) -> Result<String, String> {
    // An overflow reports only the name of its thread.
    let name = format!("{format:?} {}", input[..input.len().min(30)].escape_ascii());
    let thread = std::thread::Builder::new().name(name).stack_size(2 << 20);
    thread.spawn(move || convert(format, input)).unwrap().join().unwrap()
}

/// The start, what opens a level, the middle, what closes a level, and the end.
type Shape = [&'static [u8]; 5];

fn repeated([start, open, middle, close, end]: Shape, count: usize) -> Vec<u8> {
    [start, &open.repeat(count), middle, &close.repeat(count), end].concat()
}

const NESTED: &[(Format, Shape)] = &[
    (Arith, [b"", b"(", b"1", b")", b""]),
    (Arith, [b"", b"let x = 1 in ", b"x", b"", b""]),
    (Json, [b"", b"[", b"", b"]", b""]),
    (Json, [b"", b"{\"a\":", b"1", b"}", b""]),
    (Jsonl, [b"", b"{\"a\":", b"1", b"}", b"\n"]),
    (Lambda, [b"", b"\\x.", b"x", b"", b""]),
    (Lambda, [b"", b"f(", b"x", b")", b""]),
    (Lua, [b"x=", b"(", b"1", b").a+1", b""]),
    (Lua, [b"x=", b"a:m{k=", b"1", b"}+1", b""]),
    (Lua, [b"x=", b"1+f(function() x=", b"1", b" end)", b""]),
    (Lua, [b"x=", b"- ", b"1", b"", b""]),
    (Lua, [b"x=", b"a..", b"a", b"", b""]),
    (Lua, [b"x=", b"f(function() x=", b"1", b" end)+1", b""]),
    (Lua, [b"", b"if a then ", b"", b"end ", b""]),
    (Lua, [b"", b"for i=1,2 do ", b"", b"end ", b""]),
    (Lua, [b"", b"local function f() ", b"", b"end ", b""]),
    (Miranda, [b"a=", b"f(", b"1", b")", b""]),
    (Miranda, [b"a=", b"a where a=", b"1", b"", b""]),
    (Msgpack, [b"", b"\x91", b"\0", b"", b""]),
    (Msgpack, [b"", b"\x81\x01", b"\0", b"", b""]),
    (Pgn, [b"", b"(e4", b"", b")", b"*"]),
    (Sexp, [b"", b"(", b"", b")", b""]),
    (Toml, [b"a=", b"[", b"", b"]", b""]),
    (Toml, [b"a=", b"{a.b=", b"1", b"}", b""]),
];

#[test]
fn the_deepest_input_that_is_accepted_fits() {
    let depths = Vec::from_iter(0..1000);
    for &(format, shape) in NESTED {
        let run = |depth| convert_on_a_small_stack(format, repeated(shape, depth));
        let refused = depths.partition_point(|&depth| depth == 0 || run(depth).is_ok());
        let what = format!("{format:?} {}", shape[1].escape_ascii());
        assert!((64..=258).contains(&refused), "{what} is refused at {refused}");
        for depth in [refused, 100_000] {
            assert!(run(depth).unwrap_err().contains("256"), "{what}");
        }
    }
}

/// Far past what recursion could survive.
const LONG: usize = 100_000;

#[test]
fn length_is_not_depth() {
    let chains: &[(Format, Shape, usize)] = &[
        (Arith, [b"", b"1+", b"1", b"", b""], 1_000_000),
        (Lua, [b"x=", b"1+", b"1", b"", b""], 1_000_000),
        (Lua, [b"x=", b"a.", b"a", b"", b""], 1_000_000),
        (Lua, [b"f", b"()", b"", b"", b""], LONG),
        (Lua, [b"if a then ", b"elseif a then ", b"end", b"", b""], LONG),
        (Lua, [b"function f(", b"a,", b"...) end", b"", b""], LONG),
        (Lambda, [b"", b"x", b"", b"", b""], LONG),
        (Miranda, [b"a=", b"f ", b"", b"", b""], LONG),
        (Json, [b"[", b"1,", b"1]", b"", b""], LONG),
        (Csv, [b"", b"1,", b"", b"\n", b""], LONG),
        (Pgn, [b"", b"e4 ", b"*", b"", b""], LONG),
        (Toml, [b"", b"a.", b"a=1", b"", b""], 1_000_000),
        (Toml, [b"[[", b"a.", b"a]]", b"", b""], LONG),
        (Toml, [b"a=[[{", b"a.", b"a=1}]]", b"", b""], LONG),
    ];
    for &(format, shape, count) in chains {
        let result = convert_on_a_small_stack(format, repeated(shape, count));
        assert_eq!(result.err(), None, "{format:?} {}", shape[1].escape_ascii());
    }
}
