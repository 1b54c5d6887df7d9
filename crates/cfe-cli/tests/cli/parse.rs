use serde_json::json;

use crate::{CONFLICT, Folder, LIST, json_lines};

#[test]
fn a_tree_is_indented() {
    let tree = "list 1..8\n  \"[\"\n  item 2..3\n    NAME \"a\"\n  \",\"\n  item 5..7\n    list 5..7\n      \
                \"[\"\n      \"]\"\n  \"]\"\n";
    assert_eq!(Folder::with(LIST).pipe(" [a, []] ", "parse g.cfe").quiet(), tree);
}

#[test]
fn a_tree_in_json_is_nested() {
    let folder = Folder::with(LIST);
    folder.write("input", "ab");
    let out = folder.run("parse g.cfe input --rule item --format json").quiet();
    let name = json!({"token": "NAME", "start": 0, "end": 2, "text": "ab"});
    assert_eq!(
        json_lines(&out),
        [json!({"rule": "item", "start": 0, "end": 2, "children": [name]})]
    );
}

#[test]
fn characters_are_shown_in_runs_and_bytes_with_escapes() {
    let folder = Folder::with("pub a = '\\t' b 'é'+; b = eps;");
    let tree = "a 0..5\n  \"\\t\"\n  b 1..1\n  \"éé\"\n";
    assert_eq!(folder.pipe("\téé", "parse g.cfe -").quiet(), tree);
    let folder = Folder::with("#![input(bytes)] pub a = any*;");
    assert_eq!(folder.pipe(b"a\xFF", "parse g.cfe").quiet(), "a 0..2\n  b\"a\\xff\"\n");
}

#[test]
fn an_error_reads_as_a_generated_parsers_does() {
    let folder = Folder::with(LIST);
    let run = folder.pipe("[a,\n b cd]", "parse g.cfe");
    let error = "error: <stdin>:2:4: expected `,` or `]`, found `cd`\n2 |  b cd]\n  |    ^^\n";
    assert_eq!((run.status, &*run.out, &*run.err), (1, "", error));

    let run = folder.pipe("[a", "parse g.cfe --format json").says(1, "found end of input");
    let error = &json_lines(&run.out)[0];
    assert_eq!([&error["line"], &error["column"], &error["offset"]], [1, 3, 2]);
    assert_eq!(error["expected"], json!(["`,`", "`]`"]));
}

#[test]
fn a_token_in_the_wrong_column_is_said_to_be() {
    let folder = Folder::with(
        r#"skip = [ \n]+; pub all = block<item>; item = "x" | "if" block<item> ("else" "x")?;"#,
    );
    let run = folder.pipe("if x\nelse x", "parse g.cfe");
    run.says(1, "found `else`, which is not indented enough");
}

#[test]
fn an_encoding_is_named() {
    let folder = Folder::with(LIST);
    folder.pipe(b"[a\xE9]", "parse g.cfe").says(1, "<stdin>:1:3: the input is not UTF-8");
    folder.pipe(b"\xFF\xFE[\0]\0", "parse g.cfe").says(1, "the input is UTF-16");
    folder.pipe(b"\xFF\xFE\0\0[\0\0\0", "parse g.cfe").says(1, "the input is UTF-32");
    folder.pipe("\u{FEFF}[]", "parse g.cfe").says(1, "found a byte order mark");
    Folder::with(&format!("#![skip_bom]\n{LIST}")).pipe("\u{FEFF}[]", "parse g.cfe").quiet();
}

#[test]
fn nesting_is_limited_and_length_is_not() {
    let folder = Folder::with("#![max_depth(3)] pub a = '(' a ')' | 'x' a | eps;");
    folder.pipe("((()))", "parse g.cfe").quiet();
    folder.pipe("(((())))", "parse g.cfe").says(1, "nests 4 deep here, and the limit is 3");
    let long = folder.pipe("x".repeat(20_000), "parse g.cfe").quiet();
    assert!(long.len() < 20_000 * 300 && long.ends_with("[20000] a 20000..20000\n"));
}

#[test]
fn bad_usage_is_not_a_rejection() {
    let folder = Folder::with(LIST);
    folder.pipe("", "parse g.cfe --rule lst").says(2, "no rule `lst`; its rules are list, item");
    folder.run("parse g.cfe missing").says(2, "cannot read `missing`");
    folder.pipe(LIST, "parse -").says(2, "cannot both be standard input");
    Folder::with(CONFLICT).pipe("xab", "parse g.cfe").says(1, "error[E0201]");
}

#[test]
fn all_lists_the_derivations_of_an_ambiguous_grammar() {
    let folder = Folder::with("pub e = e '+' e | 'n';");
    let trees = json_lines(&folder.pipe("n+n+n+n", "parse g.cfe --all --format json").quiet());
    assert_eq!(trees.len(), 5);
    assert!(trees.iter().enumerate().all(|(index, tree)| !trees[..index].contains(tree)));
    folder.pipe("n+", "parse g.cfe --all").says(1, "1:3: expected `n`");
}

#[test]
fn all_tells_derivations_with_one_tree_apart() {
    let out = Folder::with("pub a = 'a' | 'a';").pipe("a", "parse g.cfe --all").quiet();
    assert!(out.contains("derivation 2, which takes the part at g.cfe:1:15\n"), "{out}");
}

#[test]
fn all_is_bounded() {
    let folder = Folder::with("pub a = a | a a | eps;");
    let run = folder.pipe("", "parse g.cfe --all --limit 7 --format json");
    assert_eq!(run.says(0, "more derivations than these 7").out.lines().count(), 7);
}

#[test]
fn rust_that_steers_is_named_where_it_is_reached() {
    let cases = [
        ("pub a = 'x' 'y'{1 + 1} | 'z';", "a computed count", "g.cfe:1:16"),
        (
            "pub a = 'x' b | 'z'; extern b -> u8 starts 'y' = { f };",
            "an `extern` rule",
            "g.cfe:1:50",
        ),
        ("pub a = \"x\" Y | \"z\"; token Y = 'y' then { f };", "a `then` function", "g.cfe:1:41"),
    ];
    for (grammar, kind, place) in cases {
        let folder = Folder::with(grammar);
        let run = folder.pipe("xyy", "parse g.cfe").says(2, &format!("[E0901]: cannot run {kind}"));
        run.says(2, place).says(2, "reached at <stdin>:1:2");
        folder.pipe("z", "parse g.cfe").quiet();
    }
    let folder = Folder::with("#![input(tokens = char)] token A = { 'a' }; pub a = A;");
    folder.pipe("a", "parse g.cfe").says(2, "cannot run your own lexer");
}

#[test]
fn rust_that_could_refuse_is_named_in_a_warning() {
    let folder = Folder::with("pub a = 'x' if { false } else \"no\" | 'z';");
    let run = folder.pipe("x", "parse g.cfe").says(0, "warning[W0901]").says(0, "g.cfe:1:16");
    assert_eq!(run.out, "a 0..1\n  \"x\"\n");
    folder.pipe("z", "parse g.cfe").quiet();
}
