use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::trees::{assert_all_sound, outline};
use cfe_runtime::ErrorKind;
use cfe_runtime::tree::Event;
use grammar::{SyntaxKind, parse_expr, parse_program, tree_expr, tree_program};

const EXAMPLES: [&str; 3] = [
    "\u{FEFF}let a = b + c ^ -d(e, \"é\"); // one\r\nprint a == b, `\n`;",
    "if (a) { if (b) print; else { let é = ((((f())))); } } /* two */ else print a - b;\n",
    "{{{{{{{{ print ((a)); }}}}}}}}",
];
const PIECES: [&str; 18] = [
    "(", ")", "{", "}", ";", ",", "==", "-", "\"", "`", "/*", "let ", "else ", "@", "漢", "WORD",
    "(((", "\n",
];

fn messages(input: &str) -> Vec<String> {
    tree_program(input).errors().iter().map(ToString::to_string).collect()
}

#[test]
fn a_tree_agrees_with_the_strict_parser() {
    assert_all_sound(&damaged(&EXAMPLES, &PIECES, 1200), tree_program, |input| {
        parse_program(input).err()
    });
    let expressions = damaged(&[" a + b(c) ^ -d == (e) ", "a"], &PIECES, 400);
    assert_all_sound(&expressions, tree_expr, |input| parse_expr(input).err());
}

#[test]
fn a_tree_prints_as_an_outline_with_trivia_outside_its_nodes() {
    let expected = r#"program@0..23
  COMMENT@0..4 "/**/"
  statement@4..22
    PRINT@4..9 "print"
    SKIP@9..10 " "
    expr@10..20
      expr@10..11
        NUMBER@10..11 "1"
      SKIP@11..12 " "
      PLUS@12..13 "+"
      SKIP@13..14 " "
      expr@14..20
        STRING@14..20 "\"it's\""
    SKIP@20..21 " "
    SEMI@21..22 ";"
  SKIP@22..23 "\n"
"#;
    assert_eq!(tree_program("/**/print 1 + \"it's\" ;\n").to_string(), expected);
}

#[test]
fn each_operator_is_a_node() {
    assert_eq!(
        outline(&tree_expr("a - b - -c ^ d()")),
        "(expr (expr (expr a) - (expr b)) - (expr (expr - (expr c)) ^ (expr (expr d) ( ))))"
    );
}

#[test]
fn three_bad_statements_give_three_errors_and_the_rest_of_the_tree() {
    let tree = tree_program("let = 1;\nprint a;\nlet b = = 2;\nlet c 3 4 5;\nprint d;");
    let lines: Vec<_> = tree.errors().iter().map(|error| (error.line(), error.column())).collect();
    assert_eq!(lines, [(1, 5), (3, 9), (4, 7)]);
    assert_eq!(
        outline(&tree),
        "(program (statement let (ERROR) = (expr 1) ;) (statement print (expr a) ;) \
         (statement let b = (ERROR =) (expr 2) ;) (statement let c (ERROR 3 4) (expr 5) ;) \
         (statement print (expr d) ;))"
    );
    for bad in
        ["let a = ;", "let;", "print @;", "let a = 1", "print (1;", "print 1 +;", "let a = 1);"]
    {
        assert_eq!(messages(&[bad; 3].join(" ")).len(), 3, "{bad}");
    }
}

#[test]
fn a_mistake_is_mended_where_it_was_made() {
    let tree = tree_program("print a, b + c, d) + e);");
    assert_eq!(tree.errors().len(), 2);
    let tree = tree_program("(a) print b; else print c;");
    assert_eq!(
        outline(&tree),
        "(program (statement (ERROR) ( (expr a) ) (statement print (expr b) ;) else (statement print (expr c) ;)))"
    );
    let tree = tree_program("if (a) print b; print c; } else print d;");
    assert_eq!(tree.errors().iter().map(|error| error.offset()).collect::<Vec<_>>(), [25]);
    assert!(outline(&tree).contains("(statement (ERROR) (statement print (expr b) ;)"), "{tree:?}");
}

#[test]
fn text_that_is_no_token_is_one_error() {
    assert_eq!(messages("print \"a b c\n; print #$%& d; print e;").len(), 2);
    assert_eq!(messages("print `a b; print c;").len(), 1);
}

#[test]
fn unclosed_brackets_at_the_end_are_one_error() {
    assert_eq!(messages("{ { print (a + (b").len(), 1);
}

#[test]
fn a_million_brackets_are_one_depth_error() {
    let input = "(".repeat(1_000_000);
    let tree = tree_expr(&input);
    assert_eq!(
        tree.errors().iter().map(|error| error.kind()).collect::<Vec<_>>(),
        [ErrorKind::Depth]
    );
    assert_eq!(tree.root().descendants().filter(|node| node.is_token()).count(), input.len());
}

#[test]
fn a_long_chain_is_built_walked_printed_and_dropped_without_recursion() {
    let input = "1+".repeat(50_000) + "1";
    let tree = tree_expr(&input);
    assert!(tree.errors().is_empty());
    let first = tree.token_at(0).unwrap();
    assert_eq!(std::iter::successors(first.parent(), |node| node.parent()).count(), 50_001);
    assert!(tree.to_string().len() < 400 * input.len());
}

// In quadratic time these would take many minutes.
#[test]
fn errors_without_end_take_linear_time() {
    assert_eq!(tree_program(&"let a = ;".repeat(2_000)).errors().len(), 2_000);
    for junk in ["/* ", "` ", ") ", "\"\n"] {
        assert!(!tree_program(&junk.repeat(50_001)).errors().is_empty());
    }
}

#[test]
fn a_tree_feeds_rowan() {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    enum Statements {}

    impl rowan::Language for Statements {
        type Kind = SyntaxKind;

        fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
            SyntaxKind::VARIANTS[usize::from(raw.0)]
        }

        fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
            rowan::SyntaxKind(kind as u16)
        }
    }

    for input in damaged(&EXAMPLES, &PIECES, 50) {
        let tree = tree_program(&input);
        let mut builder = rowan::GreenNodeBuilder::new();
        for event in tree.root().walk() {
            match event {
                Event::Enter(node) => builder.start_node(rowan::SyntaxKind(node.kind() as u16)),
                Event::Token(token) => {
                    builder.token(rowan::SyntaxKind(token.kind() as u16), token.text())
                }
                Event::Leave(_) => builder.finish_node(),
            }
        }
        let root = rowan::SyntaxNode::<Statements>::new_root(builder.finish());
        assert_eq!(root.text(), *input);
        let theirs =
            root.descendants_with_tokens().map(|node| (node.kind(), node.text_range().into()));
        assert!(theirs.eq(tree.root().descendants().map(|node| (node.kind(), node.span()))));
    }
}

#[test]
fn a_tree_is_sound_after_more_errors_than_are_searched_in_full() {
    let input = damaged(&EXAMPLES[1..2], &["(", ")", ";", ",", "==", "let ", "@"], 600).join("\n;");
    let input = input.replace(['{', '}', '/'], "");
    let tree = tree_program(&input);
    assert!(tree.errors().len() > 600, "{}", tree.errors().len());
    cfe_compiled_tests::trees::assert_sound(&input, &tree, parse_program(&input).err().as_ref());
}
