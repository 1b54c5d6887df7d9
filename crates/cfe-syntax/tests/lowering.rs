//! What grammars lower to, in a notation that shows the core's structure.

use std::path::Path;

use cfe_core::{
    Case, Definition, EarlyExit, ExprId, ExprKind, Grammar, Id, Item, RuleKind, RustCode, SymbolSet,
};

fn lower(text: &str) -> Grammar {
    let root = cfe_syntax::Root { name: "g.cfe", path: Path::new("g.cfe"), bytes: text.as_bytes() };
    let reading = cfe_syntax::read(root);
    assert_eq!(reading.diagnostics, [], "{text}");
    reading.grammar.unwrap()
}

/// The body of the first rule.
fn first(text: &str) -> String {
    let grammar = lower(text);
    show(&grammar, grammar.rules.values().next().unwrap().body)
}

fn show(grammar: &Grammar, expr: ExprId) -> String {
    let inner = |expr: &ExprId| show(grammar, *expr);
    match &grammar.exprs[expr].kind {
        ExprKind::Symbols { description, .. } => description.replace('`', ""),
        ExprKind::Sequence(sequence) => {
            let items = sequence.items.iter().map(|item| match item {
                Item::Parse(None, expr) => inner(expr),
                Item::Parse(Some(label), expr) => format!("{}:{}", label.name, inner(expr)),
                Item::Let(local, _, code) => format!("let {} = {}", local.name, code.text),
                Item::Guard(code, _) => format!("if {}", code.text),
            });
            let action = sequence.action.iter().map(|action| format!("=> {}", action.code.text));
            format!("({})", items.chain(action).collect::<Vec<_>>().join(" "))
        }
        ExprKind::Union(sides) => {
            format!("({})", sides.iter().map(inner).collect::<Vec<_>>().join(" | "))
        }
        ExprKind::Optional(item) => format!("{}?", inner(item)),
        ExprKind::Repeat { item, min: 0, max: None } => format!("{}*", inner(item)),
        ExprKind::Repeat { item, min, max } => format!("{}{{{min},{max:?}}}", inner(item)),
        ExprKind::Counted { item, count } => format!("{}{}", inner(item), count.text),
        ExprKind::Call(rule, arguments) => {
            let arguments = arguments.iter().map(|code| code.text.as_str());
            grammar.rules[*rule].name.clone() + &arguments.collect::<String>()
        }
        ExprKind::Slice(item) => format!("${}", inner(item)),
        ExprKind::Typed(item, ty) => format!("{} as {}", inner(item), ty.text),
        ExprKind::Layout(layout, item) => format!("{layout:?}<{}>", inner(item)),
        ExprKind::Held(_) => "left".to_owned(),
        ExprKind::Operand { min_level } => format!("right{min_level}"),
        other => other.children().iter().map(inner).collect::<Vec<_>>().join("; "),
    }
}

fn action(block: &str) -> RustCode {
    let grammar = lower(&format!("pub a = 'a' =>? {block} | 'b';"));
    grammar.exprs.values().flat_map(|expr| expr.kind.code()).next().unwrap().clone()
}

fn kinds(text: &str) -> Vec<RuleKind> {
    lower(text).rules.values().skip(1).map(|rule| rule.kind).collect()
}

#[test]
fn operators_bind_as_documented() {
    assert_eq!(first("pub a = | x:$'a'* 'b'? | ε;"), "((x:$a* b?) | ())");
    assert_eq!(
        first("pub a = 'a'{2} 'b'{1, 3} 'c'{2,} 'd'{,4} 'e'{n};"),
        "(a{2,Some(2)} b{1,Some(3)} c{2,None} d{0,Some(4)} e{n})"
    );
    assert_eq!(first(r#"pub a = "ab\n" "";"#), r"($(a b \n) $())");
}

#[test]
fn no_word_is_reserved() {
    let names = "type gen self match token fragment state import use pub extern let if else mut mu \
        then starts left atom precedence i r b any eof eps block greedy sep é";
    for name in names.split_whitespace() {
        let text = format!("pub start = {name}:{name} ({name}); {name} = 'x'; ");
        assert!(first(&text).ends_with(&format!(":{name} {name})")), "{text}");
    }
    assert_eq!(first("pub r#skip = r#skip;"), "skip");
}

#[test]
fn blocks_end_where_rust_says() {
    for block in [
        "{ '}' }",
        r"{ ('\'', '\u{7D}', b'}', '\x7D', '\\', '}') }",
        r##"{ (r#"}"#, r"\", br#""}"#, "\"}") }"##,
        "{ fn f<'a>(x: &'a str) -> &'a str { x } }",
        "{ 'l: loop { break 'l } }",
        "{ /* /* } */ */ }",
        "{ // }\n }",
        "{ r#type }",
    ] {
        assert_eq!(action(block).text, block);
    }
}

#[test]
fn mentions_are_variables() {
    let code = action(
        r#"{ let s = format!("{a} {{no}} {:b$}", c.field); S { d, name: r#e }; m!(f => g.h); x::y }"#,
    );
    assert_eq!(Vec::from_iter(code.mentions), ["a", "b", "c", "d", "e", "f", "g", "s"]);
    assert!(action(r#"{ Err("{a}") }"#).mentions.iter().eq(["Err"]));
}

#[test]
fn exits_inside_closures_do_not_count() {
    assert_eq!(action("{ f(|| { g()?; return }) }").early_exit, EarlyExit::Never);
    assert_eq!(action("{ return x }").early_exit, EarlyExit::Return);
    assert_eq!(action("{ bail!() }").early_exit, EarlyExit::Return);
    assert_eq!(action("{ Ok(vec![g()?]) }").early_exit, EarlyExit::Try);
}

#[test]
fn the_prelude_builds_only_what_is_used() {
    for unused in ["pub a = sep<'x', ','>;", "pub a = list<'x'>; list<p> -> Vec<p> = sep<p, ','>;"]
    {
        assert_eq!(first(unused), "(((x) (, x)*)?)");
    }
    assert_eq!(first("pub a -> u8 = v:sep1<'x', ','> => { 1 };"), "(v:((x) (, x)*) => { 1 })");
    assert_eq!(first("pub a = spanned<(x:'x' => { f(x) })>;"), "((x:x => { f(x) }))");
    assert!(first("pub a = v:sep<'x', ','> 'y'{v.len()};").contains("as cfe::Vec<char>"));
}

#[test]
fn a_parameter_stands_for_its_type() {
    for (argument, ty) in [
        ("'a'", "char"),
        ("\"a\"", "&'i str"),
        ("n?", "cfe::Option<u8>"),
        ("(x:n ',' y:n+)", "(u8, cfe::Vec<u8>)"),
        ("('a' => { 1 } | n)", "u8"),
        ("('a' => { 1 })", "_"),
        ("spanned<n>", "(u8, cfe::Range<usize>)"),
    ] {
        let text = format!("pub a -> T = t<{argument}>; t<p> -> m::p<'p, p> = p; n -> u8 = 'n';");
        assert!(first(&text).ends_with(&format!("as m::p<'p, {ty}>")), "{}", first(&text));
    }
}

#[test]
fn a_template_cannot_capture_its_callers_label() {
    assert_eq!(
        first("pub a = x:'a' t<('b' => { x })>; t<p> = x:'c' p => { S { x }; println!(\"{x}\") };"),
        "(x:a (x_cfe0_1:c (b => { x }) => { S { x: x_cfe0_1 }; println!(\"{x_cfe0_1}\") }))"
    );
}

#[test]
fn fields_keep_their_names_inside_any_macro() {
    let lowered = first(
        "pub a = x:'a' t<('b' => { x })>; t<p> = x:'c' p => { m!(_ => S { x }, S { x: y.x }) };",
    );
    assert!(lowered.ends_with("{ m!(_ => S { x: x_cfe0_1 }, S { x: y.x }) }))"), "{lowered}");
}

#[test]
fn a_caller_cannot_capture_a_templates_function() {
    assert_eq!(
        first("pub a = f:'a' t<'b'> => { (f, y.f) }; t<p> = p => { f() };"),
        "(f_cfe0_0:a (b => { f() }) => { (f_cfe0_0, y.f) })"
    );
}

#[test]
fn values_are_passed_without_capture() {
    assert_eq!(
        first("pub a = m:'a' t<'b', { 1 }, { m }>; t<p, m: u8, n: u8> = p{m + n};"),
        "(m:a (let m_cfe0_1 = { 1 } let n = { m } b{m_cfe0_1 + n}))"
    );
    assert_eq!(first("pub a = t<{ 1 }>; t<n: u8> = 'a'{n};"), "t{ 1 }");
}

#[test]
fn a_label_may_have_the_name_of_a_store() {
    assert_eq!(
        first("state s: u8; pub a = ('a' => { s }) s:'b' => { s };"),
        "((a => { s }) s_cfe0_0:b => { s_cfe0_0 })"
    );
}

#[test]
fn a_fixed_point_is_a_loop_only_if_nothing_follows_its_calls() {
    for (mu, kind) in [
        ("mu x. 'a' x | eps", RuleKind::InPlace),
        ("μx. 'a' (',' x)?", RuleKind::InPlace),
        ("mu x -> u8. 'a' v:x | 'b' => { 1 }", RuleKind::InPlace),
        ("mu x -> u8. v:'a' x", RuleKind::Lifted),
        ("mu x -> Option<u8>. x?", RuleKind::Lifted),
        ("mu x. '(' x ')' | eps", RuleKind::Lifted),
        ("mu x. 'a' x => { f() } | eps", RuleKind::Lifted),
        ("mu x. 'a' x*", RuleKind::Lifted),
    ] {
        assert_eq!(kinds(&format!("pub a = {mu};")), [kind], "{mu}");
    }
}

#[test]
fn a_recursive_template_is_one_rule_for_each_set_of_arguments() {
    let template = "t<p, q> = p t<q, p>?;";
    assert_eq!(kinds(&format!("pub a = t<'a', 'b'>; {template}")), [RuleKind::Lifted; 2]);
    assert_eq!(kinds("pub a = t<'a'>; t<p> = p t<'b'>?;"), [RuleKind::Lifted; 2]);
    assert_eq!(kinds("pub a = t<t<'a'>>; t<p> = p p;"), []);
}

#[test]
fn operands_take_the_levels_that_bind_tighter() {
    assert_eq!(
        first(
            "e<n: u8> = precedence {
                right _ '?' _ ':' _; left _ '+' _; prefix '-' _; postfix _ '!'; atom 'x'
            };"
        ),
        "(left ? e{ n } : right0); (left + right2); (- right3); (left !); x"
    );
}

#[test]
fn own_names_shadow_the_prelude_but_a_plain_rule_leaves_a_template_alone() {
    assert_eq!(first("pub a = sep<'a'>; sep<p> = p p;"), "(a a)");
    assert_eq!(first("pub block = block<A> block; token A = 'a';"), "(Block<a> block)");
    assert_eq!(first("pub a = sep1<e, s>; e = 'a'; s = 'b';"), "((e) (s e)*)");
}

#[test]
fn a_literal_names_the_token_with_its_text() {
    let grammar = lower(r#"pub a = "+" '+' PLUS i"If" i"iF" "if" any; token PLUS = '+';"#);
    let sets = grammar.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Symbols { set, .. } => Some(Vec::from_iter(set.iter())),
        _ => None,
    });
    assert_eq!(Vec::from_iter(sets), [&[0][..], &[0], &[0], &[1], &[1], &[2], &[0, 1, 2]]);
    let tokens = grammar.lexicon.unwrap().tokens;
    assert!(matches!(
        tokens[Id::from_index(1)].definition,
        Definition::Literal(_, Case::Insensitive)
    ));
}

#[test]
fn classes_hold_characters_or_bytes() {
    let set = |text: &str| match &lower(text).exprs.values().next().unwrap().kind {
        ExprKind::Symbols { set, .. } => set.clone(),
        other => panic!("{other:?}"),
    };
    assert_eq!(set("pub a = [^a];"), SymbolSet::all_chars().difference(&SymbolSet::single(97)));
    assert_eq!(set("#![input(bytes)] pub a = [^a];").len(), 255);
    assert_eq!(set(r"#![input(bytes)] pub a = [\xE9];"), SymbolSet::single(0xE9));
    assert_eq!(set(r"pub a = [\xE9];"), SymbolSet::single(0xE9));
    assert_eq!(set("pub a = [a-c&&[^b]];"), SymbolSet::from_iter([97, 99]));
    assert_eq!(set("pub a = [a&&b];"), SymbolSet::new());
    assert_eq!(set("pub a = [[:digit:]];").len(), 10);
    assert!(set(r"pub a = [\p{XID_Start}];").contains('λ'.into()));
}

#[test]
fn external_tokens_keep_their_patterns_and_values() {
    let grammar = lower(
        "#![input(tokens = Tok<'i>)] pub a = N \"+\";
        token N -> Vec< /* , */ u8> = { Tok::N(n) | Tok::M(n) /* => */ => n.into() };
        token \"+\" = { Tok::Plus };",
    );
    let tokens = grammar.lexicon.unwrap().tokens;
    let Definition::External { pattern, value: Some((ty, value)) } =
        &tokens[Id::from_index(0)].definition
    else {
        panic!("{tokens:?}")
    };
    assert_eq!(
        [&pattern.text, &ty.text, &value.text],
        ["Tok::N(n) | Tok::M(n)", "Vec< u8>", "{ n.into() }"]
    );
    assert_eq!(tokens[Id::from_index(1)].description, "`+`");
}

#[test]
fn documentation_and_uses_are_kept() {
    let grammar = lower(
        "//! All.\n/// One.\n#[tree]\n/// Two.\n//// No.\npub a = /// No.\n 'a';
        use super::{A, b::{self, C as D}}; use super::A;",
    );
    assert_eq!(grammar.docs, [" All."]);
    assert_eq!(grammar.rules.values().next().unwrap().docs, [" One.", " Two."]);
    let uses: Vec<_> = grammar.uses.iter().map(|item| item.text.as_str()).collect();
    assert_eq!(uses, ["use super::A;", "use super::b;", "use super::b::C as D;"]);
}
