use cfe_formats::command::Format::Lua;
use cfe_formats::lua::{Expr, Stat, parse_chunk};
use serde_json::json;

use crate::{assert_refused, value};

fn with_expression<T>(text: &str, inspect: impl Fn(&Expr<'_>) -> T) -> T {
    match parse_chunk(format!("return {text}").as_bytes()).unwrap().as_slice() {
        [Stat::Return(values)] if values.len() == 1 => inspect(&values[0]),
        other => panic!("{other:?}"),
    }
}

fn grouped(expr: &Expr<'_>) -> String {
    match expr {
        Expr::Name(text) | Expr::Numeral(text) => text.to_string(),
        Expr::Unary { op, operand } => format!("({op:?} {})", grouped(operand)),
        Expr::Binary { first, rest } => rest.iter().fold(grouped(first), |left, (op, right)| {
            format!("({left} {op:?} {})", grouped(right))
        }),
        other => panic!("{other:?}"),
    }
}

#[test]
fn operators_bind_as_in_the_manual() {
    let cases = [
        (
            "a or b and c < d | e ~ f & g << h .. i + j * #k ^ l",
            "(a Or (b And (c Lt (d BitOr (e BitXor (f BitAnd (g Shl (h Concat (i Add (j Mul (Len (k Pow l))))))))))))",
        ),
        ("a ^ b // c - d .. e >= f", "(((((a Pow b) FloorDiv c) Sub d) Concat e) Ge f)"),
        ("a - b - c", "((a Sub b) Sub c)"),
        ("a .. b .. c", "(a Concat (b Concat c))"),
        ("2 ^ -3 ^ 4 % 5", "((2 Pow (Neg (3 Pow 4))) Mod 5)"),
        ("not a ~= ~b", "((Not a) Ne (BitNot b))"),
        ("0x1e+1e+1 - .5 / 3. >> 0xA.8p-1", "(((0x1e Add 1e+1) Sub (.5 Div 3.)) Shr 0xA.8p-1)"),
    ];
    for (input, expected) in cases {
        assert_eq!(with_expression(input, grouped), expected);
    }
}

#[test]
fn strings_stand_for_their_bytes() {
    let cases: &[(&str, &[u8])] = &[
        // The manual's five ways to write one string.
        (r#"'alo\n123"'"#, b"alo\n123\""),
        (r#""alo\n123\"""#, b"alo\n123\""),
        (r#"'\97lo\10\04923"'"#, b"alo\n123\""),
        ("[[alo\n123\"]]", b"alo\n123\""),
        ("[==[\nalo\n123\"]==]", b"alo\n123\""),
        ("[=[\r\n]]\r\n\n\r]==]]=]", b"]]\n\n]==]"),
        ("'a\\z \n\t b\\\r\nc'", b"ab\nc"),
        (r"'\a\b\f\r\t\v\\\xfF\0'", b"\x07\x08\x0C\r\t\x0B\\\xFF\0"),
        (r"'\u{41}\u{0000000E9}\u{20AC}\u{1F980}'", "Aé€🦀".as_bytes()),
        (r"'\u{D800}\u{7FFFFFFF}'", b"\xED\xA0\x80\xFD\xBF\xBF\xBF\xBF\xBF"),
    ];
    for (input, expected) in cases {
        let bytes = with_expression(input, |expr| match expr {
            Expr::String(text) => text.0.to_vec(),
            other => panic!("{other:?}"),
        });
        assert_eq!(bytes, *expected, "{input}");
    }
    assert_eq!(value(Lua, b"return 'caf\xE9' -- \xFF")[0]["return"][0]["string"][3], 0xE9);
}

#[test]
fn every_statement_has_its_kind() {
    let chunk = "\u{FEFF}#!/usr/bin/env lua
        a, b.c[1] = 1, ...;; f 'x' {} :m() --[==[ ]] ]==] ::top:: goto top --[= short
        do end while a do break end repeat until a
        if a then elseif b then else end
        for i = 1, 2, 3 do end for k, v in f do end
        function a.b:c(d, ...) end local function f() end local x <const>, y <close> = 1
        return;";
    let statements = value(Lua, chunk);
    let kinds =
        statements.as_array().unwrap().iter().flat_map(|one| one.as_object().unwrap().keys());
    assert_eq!(
        Vec::from_iter(kinds.cloned()).join(" "),
        "assign call label goto do while repeat if numeric_for generic_for function \
         local_function local return"
    );
}

#[test]
fn tables_and_calls_have_their_shape() {
    let one = json!({ "numeral": "1" });
    let fields = json!([
        { "named": { "name": "x", "value": one } },
        { "positional": { "name": "x" } },
        { "keyed": { "key": one, "value": "nil" } },
    ]);
    assert_eq!(
        value(Lua, "return {x = 1; x, [1] = nil,}"),
        json!([{ "return": [{ "table": fields }] }])
    );

    // Section 3.3.1: the parenthesis on the next line continues the call.
    let suffixes =
        json!([{ "call": [] }, { "call": [one] }, { "method": { "name": "m", "arguments": [] } }]);
    let call = json!({ "suffixed": { "base": { "name": "f" }, "suffixes": suffixes } });
    assert_eq!(value(Lua, "f()\n(1):m()"), json!([{ "call": call }]));
}

#[test]
fn what_lua_refuses_is_refused() {
    assert_refused(
        Lua,
        &[
            ("x", "an assignment or a call"),
            ("(f())", "an assignment or a call"),
            ("f() = 1", "can be assigned to"),
            ("a, (b) = 1", "can be assigned to"),
            ("x = {a.b = 1}", "must be in `[` and `]`"),
            ("local x <static>", "the only attributes"),
            ("return 1 f()", "1:10:"),
            ("function f(a,) end", "1:14:"),
            ("function f(..., a) end", "1:15:"),
            ("x = 1..2", "found `1..2`"),
            ("x = 3y = 4", "found `3y`"),
            (r"x = '\256'", "at most `\\255`"),
            (r"x = '\u{80000000}'", "at most `\\u{7FFFFFFF}`"),
            (r"x = '\q'", "1:5:"),
            ("x = [=[ ]]", "1:5:"),
            ("--[[ open", "1:1:"),
            ("\n#!/bin/lua", "2:1:"),
        ],
    );
}
