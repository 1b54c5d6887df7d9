use grammar::{parse_suite, tree_suite};

fn rest_of_line(_: &str, rest: &str) -> Option<usize> {
    rest.find('\n')
}

/// The value or the error, once the tree has agreed on the error.
fn read(input: &str) -> String {
    let result = parse_suite(input);
    assert_eq!(tree_suite(input).errors().first(), result.as_ref().err());
    result.unwrap_or_else(|error| error.to_string())
}

#[test]
fn its_column_attaches_else() {
    assert_eq!(read("if a:\n  if b:\n    x\n  else:\n    y\nz"), "if(if(x)(y))() z");
    assert_eq!(read("if a:\n  if b:\n    x\nelse:\n    y\nz"), "if(if(x)())(y) z");
    assert_eq!(read("if a: if b: x\nelse: y"), "if(if(x)())(y)");
}

#[test]
fn longest_match_says_whether_a_token_is_marked() {
    assert_eq!(read("if a:\n  x\nelsewhere\nels"), "if(x)() elsewhere els");
    assert_eq!(read("x\n-- end\ny"), "x y");
}

#[test]
fn a_marked_token_cannot_end_the_block_whose_column_it_is_in() {
    assert_eq!(
        read("if a:\n  x\n  else: y"),
        "3:3: expected END, `=` or a line indented less, found `else`"
    );
}

#[test]
fn a_token_that_was_expected_is_blamed_for_its_column() {
    assert_eq!(
        read("if a:\n  x\notherwise:\n  y"),
        "3:1: expected END, NAME, `=`, `else`, `if`, `otherwise` or end of input, \
         found `otherwise`, which is not indented enough"
    );
    assert!(read("x\n= y").ends_with("found `=`, which is not indented enough"));
    assert!(read(" x\ny").ends_with("found `y`, which is not indented enough"));
    assert!(read(" if a: x\nelse: y").ends_with("found `else`, which is not indented enough"));
    assert!(read("if a:\n    x\n  y").ends_with("found `y`, which is not in the block's column"));
}

#[test]
fn a_token_that_no_column_would_mend_is_not() {
    assert!(read("x\n: y").ends_with("found `:`"));
    assert!(read("x\n-- unfinished").ends_with("found `--`"));
}
