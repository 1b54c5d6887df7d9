use cfe_compiled_tests::damage::damaged;
use cfe_compiled_tests::trees::{assert_all_sound, outline};

#[test]
fn a_tree_agrees_with_the_strict_parser() {
    let examples = ["αβ+(on+#0f..)+off", "((((γ))))", "#aa"];
    let inputs = damaged(&examples, &["(", ")", "+", "o", "#", "λ", "é", ".", "+on"], 900);
    assert_all_sound(&inputs, grammar::tree_type, |input| grammar::parse_type(input).err());
}

#[test]
fn left_recursion_nests_as_it_was_written_and_characters_join() {
    assert_eq!(
        outline(&grammar::tree_type("on+αβ+#0f.")),
        "(type (type (type (self2 on)) + (self2 (ERROR2 αβ))) + (self2 #0f (tail . (tail))))"
    );
}

#[test]
fn tail_recursion_is_not_nesting() {
    let input = format!("#00{}", ".".repeat(100_000));
    assert!(grammar::tree_type(&input).errors().is_empty());
}
