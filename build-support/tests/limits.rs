//! The pipeline survives grammars at each limit, and refuses those beyond it.

use cfe_build::internal::{self, Failure, Options};

/// The codes of the errors, once the grammar has gone as far as it can.
fn errors(text: &str) -> Vec<&'static str> {
    let loaded = internal::load_text("g.cfe", text).map_err(Failure::from);
    match loaded.and_then(|loaded| internal::generate(&loaded, &Options::default())) {
        Ok(_) => Vec::new(),
        Err(Failure::Rejected(rejected)) => {
            assert!(rejected.to_string().contains("error["));
            let codes = rejected.diagnostics.iter().map(|diagnostic| diagnostic.code.0);
            codes.filter(|code| code.starts_with('E')).collect()
        }
        Err(other) => panic!("{other}"),
    }
}

fn nest(before: &str, inner: &str, after: &str, depth: usize) -> String {
    format!("{}{inner}{}", before.repeat(depth), after.repeat(depth))
}

/// `shape` must be accepted at the size `fits`, and give only `code` at the size `exceeds`.
#[track_caller]
fn limit(shape: impl Fn(usize) -> String, fits: usize, exceeds: usize, code: &str) {
    assert_eq!(errors(&shape(fits)), [""; 0], "{}", shape(2));
    assert_eq!(errors(&shape(exceeds)), [code], "{}", shape(2));
}

#[test]
fn nesting() {
    for (before, after) in
        [("('a' ", ")"), ("greedy<'a' ", ">"), ("mu x. 'a' ", ""), ("$", ""), ("", "{1}")]
    {
        limit(
            |depth| format!("pub a = {};", nest(before, "'b'", after, depth)),
            120,
            20_000,
            "E0008",
        );
    }
    limit(|depth| format!("pub a = {};", nest("[", "a", "]", depth)), 120, 20_000, "E0008");
    limit(|depth| format!("{} pub a = 'a';", nest("/*", " ", "*/", depth)), 120, 20_000, "E0008");
    limit(
        |depth| format!("pub a -> {} = bot | a2; a2 = 'a';", nest("Vec<", "u8", ">", depth)),
        120,
        20_000,
        "E0008",
    );
}

#[test]
fn rust() {
    let action = |before, after| {
        move |depth| format!("pub a = 'a' => {{ {} }};", nest(before, "x", after, depth))
    };
    limit(action("{", "}"), 120, 20_000, "E0008");
    for (before, after, tokens) in [
        ("(", ")", 1),
        ("!", "", 1),
        ("x = ", "", 2),
        ("|a, b| ", "", 5),
        ("", ".f()", 3),
        ("if x {} else ", "", 4),
        ("m!(", ")", 3),
    ] {
        let shape = |depth| action(before, after)(depth).replace("else x", "else {}");
        limit(shape, 1_990 / tokens, 10_000, "E0008");
    }
    limit(
        |depth| format!("state s: {}u8; pub a = 'a';", "&".repeat(depth)),
        1_990,
        20_000,
        "E0008",
    );
    limit(
        |depth| format!("use {}; pub a = 'a';", nest("{", "x", "}", depth)),
        1_990,
        20_000,
        "E0008",
    );
}

#[test]
fn long_rust_is_not_deep() {
    for body in [
        "f(x); ".repeat(2_000),
        format!("[{}]", "1, ".repeat(3_000)),
        format!("match x {{ {} }}", "A | B => 1, ".repeat(1_000)),
    ] {
        assert_eq!(errors(&format!("pub a = 'a' => {{ {body} }};")), [""; 0]);
    }
}

#[test]
fn length() {
    limit(|items| format!("pub a = {};", "'a' ".repeat(items)), 1_000, 1_001, "E0008");
    assert_eq!(errors(&" ".repeat((1 << 20) + 1)), ["E0008"]);
}

#[test]
fn chains_of_templates_and_fragments() {
    let chain = |head: &'static str, link: fn(usize) -> String, end: fn(usize) -> String| {
        move |length| format!("{head}{}{}", (0..length).map(link).collect::<String>(), end(length))
    };
    let templates = chain(
        "pub a = t0<'a'>;",
        |n| format!("t{n}<p> = p t{}<p>;", n + 1),
        |n| format!("t{n}<p> = p;"),
    );
    limit(templates, 250, 300, "E0116");
    let fragments = chain(
        "pub a = A; token A = f0;",
        |n| format!("fragment f{n} = 'a' f{};", n + 1),
        |n| format!("fragment f{n} = 'b';"),
    );
    limit(fragments, 250, 300, "E0116");
}

#[test]
fn every_prefix_of_a_grammar_is_answered() {
    let text = r##"#![max_depth(9)] use a::{b}; /* é */ state s: &'i [u8; 2];
#[beats(B)] token A = i"é\n" [^é] then { f };
pub e -> T = precedence {
    left a:_ 'é' b:_ =>? { r#"é"# };
    atom μx. sep<A, { 1 }>{1,2} if { x } else "é"
};"##;
    for (end, _) in text.char_indices() {
        let outcome = internal::read_text("g.cfe", &text[..end]);
        let report = outcome.err().map(|rejected| rejected.to_string());
        assert!(report.is_none_or(|report| report.contains("help: ")), "{}", &text[..end]);
    }
}

#[test]
fn damaged_grammars_are_answered() {
    let marks: Vec<_> =
        "; ( ) { } [ ] < > ' \" \\ | _ $ * ? = : , . # é /* => -> mu".split(' ').collect();
    let mut random = fastrand::Rng::with_seed(1);
    let grammars =
        [include_str!("../../grammars/arith.cfe"), include_str!("../../grammars/json.cfe")];
    let mut rejected = 0;
    for _ in 0..100 {
        let mut words: Vec<_> =
            grammars[random.usize(..2)].split_inclusive(|it: char| !it.is_alphabetic()).collect();
        for _ in 0..random.usize(1..3) {
            let place = random.usize(..words.len());
            words[place] = match random.u8(..3) {
                0 => "",
                1 => marks[random.usize(..marks.len())],
                _ => words[random.usize(..words.len())],
            };
        }
        rejected += usize::from(!errors(&words.concat()).is_empty());
    }
    assert!((1..100).contains(&rejected), "{rejected}");
}
