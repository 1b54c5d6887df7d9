//! The languages that come from the papers, with the papers' own examples.

use cfe_formats::arith::evaluate;
use cfe_formats::command::Format::{Arith, Lambda, Miranda, Ppm, Sexp};
use cfe_formats::lambda::{Name, Term, rename};
use cfe_formats::miranda::{Definition, Expr, parse_prog};
use cfe_formats::ppm::parse_image;
use serde_json::json;

use crate::{assert_refused, value};

#[test]
fn sexp_counts_atoms() {
    assert_eq!(value(Sexp, "(a (b1 c) () ((d)))\n"), json!({ "atoms": 4 }));
    assert_refused(Sexp, &[("(a", "found end of input"), ("a b", "1:3:"), ("(1)", "1:2:")]);
}

#[test]
fn arith_has_the_usual_precedence() {
    let cases = [
        ("1 + 2 * 3", 7),
        ("2 * 3 + 1", 7),
        ("(1 + 2) * 3", 9),
        ("10 - 3 - 2", 5),
        ("10 - 3 + 2", 9),
        ("1 + 1 = 2", 1),
        ("2 = 2 = 1", 1),
        ("1 = 2 = 2", 0),
        ("007", 7),
        ("9223372036854775807 + 1", i64::MIN),
        ("if 1 then 2 else 3 + 4", 2),
        ("if 0 then 2 else 3 + 4", 7),
        ("let x = 1 = 1 in x + 1", 2),
        ("let x = 1 in (let x = x + 1 in x) * 10 + x", 21),
        ("let iffy = 2 in let inner = 3 in iffy * inner", 6),
    ];
    for (input, expected) in cases {
        assert_eq!(evaluate(input).unwrap().value, expected, "{input}");
    }
    let printed = json!({ "value_wrapping_i64": 3, "tree_nodes": 8 });
    assert_eq!(value(Arith, "let x = 1 in if x then (x + 2) else 0"), printed);
    assert_refused(
        Arith,
        &[
            ("(let x = 1 in x) + x", "1:20: `x` is not bound"),
            ("let x = x in 1", "1:9: `x` is not bound"),
            ("1 + let x = 1 in x", "found `let`"),
            ("-1", "found `-`"),
            ("9223372036854775808", "too large"),
        ],
    );
}

#[test]
fn ppm_checks_its_samples_against_its_header() {
    let image = parse_image(b"P3 # plain\n2 1\n15\n1 2 3#between\n4 5 015\n# last").unwrap();
    assert_eq!((image.width, image.height, image.maxval), (2, 1, 15));
    assert_eq!(image.samples, [1, 2, 3, 4, 5, 15]);
    assert_eq!(value(Ppm, "P3 1 1 65535 65535 65535 1")["sample_sum"], 131_071);
    assert_refused(
        Ppm,
        &[
            ("P3 1 1 9 1 2", "found end of input"),
            ("P3 1 1 9 1 2 3 4", "1:16: expected end of input"),
            ("P3 1 1 9 1 10 3", "1:12: this sample is above"),
            ("P3 1 1 0 0 0 0", "must be 1 to 65535"),
            ("P3 1 1 65536 0 0 0", "must be 1 to 65535"),
            ("P3 4294967295 4294967295 9 1", "found end of input"),
            ("P3 99999999999999999999 1 9", "too large"),
            ("P6 1 1 255 abc", "only plain PPM"),
        ],
    );
}

/// A script with braces in place of its layout.
fn braced(definitions: &[Definition<'_>]) -> String {
    fn show(expr: &Expr<'_>) -> String {
        match expr {
            Expr::Var(name) => name.to_string(),
            Expr::Num(number) => number.to_string(),
            Expr::Apply(parts) => format!("({})", Vec::from_iter(parts.iter().map(show)).join(" ")),
            Expr::Where { result, definitions } => {
                format!("{} where {{{}}}", show(result), braced(definitions))
            }
        }
    }
    let one = |Definition { name, parameters, body }: &Definition<'_>| {
        format!("{name}[{}] = {}", parameters.join(" "), show(body))
    };
    Vec::from_iter(definitions.iter().map(one)).join("; ")
}

#[test]
fn huttons_example_program() {
    let script = "\
f x y = add a b
        where
          a = 25
          b = sub x y
answer = mult (f 3 7) 5";
    assert_eq!(
        braced(&parse_prog(script).unwrap()),
        "f[x y] = (add a b) where {a[] = 25; b[] = (sub x y)}; answer[] = (mult (f 3 7) 5)"
    );
}

/// Section 3.2, with named functions for its operators.
#[test]
fn indentation_alone_says_which_definitions_are_local() {
    let start = "a = add b c\n    where\n      b = 10\n      c = sub 15 5\n";
    let parsed = |last: &str| braced(&parse_prog(&format!("{start}{last}")).unwrap());
    let locals = "a[] = (add b c) where {b[] = 10; c[] = (sub 15 5)";
    assert_eq!(parsed("d = mul a 2"), format!("{locals}}}; d[] = (mul a 2)"));
    assert_eq!(parsed("      d = mul a 2"), format!("{locals}; d[] = (mul a 2)}}"));
}

#[test]
fn miranda_has_tab_stops_and_comments() {
    let printed = json!([
        { "name": "f", "parameters": ["x"], "body": { "apply": [{ "var": "g" }, { "num": 1 }] } }
    ]);
    assert_eq!(value(Miranda, "f x =\tg\n|| note\n        1"), printed);
    assert_refused(
        Miranda,
        &[("f = x\n  where x = 1", "2:3:"), ("f = (g\n1)", "2:1:"), ("f = 1 g = 2", "1:9:")],
    );
}

/// A term in the paper's notation, with `x0`, `x1`… for its bound variables.
fn parenthesized(term: &Term<'_>) -> String {
    let name = |name: &Name<'_>| match name {
        Name::Free(written) => written.to_string(),
        Name::Bound(number) => format!("x{number}"),
    };
    match term {
        Term::Var(variable) => name(variable),
        Term::Lam { parameter, body } => format!("(λ{}→{})", name(parameter), parenthesized(body)),
        Term::App { function, arguments } => (arguments.iter().map(parenthesized))
            .fold(parenthesized(function), |left, right| format!("({left} {right})")),
    }
}

#[test]
fn wadlers_terms_are_renamed_by_counting() {
    let cases = [
        // The three forms of section 7.1.
        ("x", "x"),
        ("(λx→x)", "(λx0→x0)"),
        ("(xy)", "(x y)"),
        // The continuation monad's `unit` and `callcc`.
        ("λk → k x", "(λx0→(x0 x))"),
        ("λk → g (λx → λk' → k x) k", "(λx0→((g (λx1→(λx2→(x0 x1)))) x0))"),
        ("(λx→λx→x)(λx→x)x", "(((λx0→(λx1→x1)) (λx2→x2)) x)"),
        (r"\x. (\x -> x) x", "(λx0→((λx1→x1) x0))"),
    ];
    for (input, expected) in cases {
        assert_eq!(parenthesized(&rename(input).unwrap()), expected);
    }
    let body = json!({ "app": { "function": { "var": "_0" }, "arguments": [{ "var": "y" }] } });
    assert_eq!(value(Lambda, "λx.xy"), json!({ "lam": { "parameter": "_0", "body": body } }));
    assert_refused(Lambda, &[("λx x", "1:4:"), ("()", "1:2:")]);
}
