use grammar::parse_module;

fn list(head: &str, items: impl IntoIterator<Item: AsRef<str>>) -> String {
    items.into_iter().fold(format!("({head}"), |text, item| text + " " + item.as_ref()) + ")"
}

#[test]
fn columns_decide_what_belongs_to_what() {
    let text = "
def sign(n,):
    for x in xs:
        if x: pass

        # A comment has no column.
    if n < 0:
        if loud:
            log.write(\"negative\")
    elif n == 0:
        return
    else:
        return 1 if n else -n
sign(2)";
    let expected = "(def (sign n) {(for x xs {(if x {pass})}); \
        (if (< n 0) {(if loud {(log.write \"negative\")})})\
        (elif (== n 0) {(return)})(else {(return (? n 1 (- n)))})}); (sign 2)";
    assert_eq!(parse_module(text).unwrap(), expected);
    assert_eq!(parse_module(&text.replace('\n', "\r\n")).unwrap(), expected);
    assert_eq!(parse_module("# nothing\n").unwrap(), "");
}

#[test]
fn a_new_line_in_the_same_column_starts_a_statement() {
    assert_eq!(parse_module("f\n(x)\n[1]\n-2").unwrap(), "f; x; (list 1); (- 2)");
}

#[test]
fn a_bracket_may_close_in_the_column_of_its_statement() {
    let text = "while a:\n  x = f([\n    1, # one\n  ], y[0]\n  )\n  pass";
    assert_eq!(parse_module(text).unwrap(), "(while a {(= x (f (list 1) (at y 0))); pass})");
}

#[test]
fn wrong_indentation_is_placed() {
    let error = |text| parse_module(text).unwrap_err().to_string();
    assert!(error("def f():\nreturn").ends_with("found `return`, which is not indented enough"));
    assert!(error("if a:\n    x\n  y").starts_with("3:3: "));
    assert!(error("x = 1\n  y = 2").starts_with("2:3: "));
    for stray in ["while a: pass\nelse: pass", "if a: pass\nelse: pass\nelif b: pass"] {
        assert!(error(stray).contains("a line indented less, found `el"), "{}", error(stray));
    }
    assert!(error("while a:\n  f(\n)").ends_with("found `)`, which is not indented enough"));
}
