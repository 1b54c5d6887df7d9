use crate::{CONFLICT, Folder, LIST};

#[test]
fn tokens_are_listed_by_name() {
    let types = "list\n  null   no\n  first  \"[\"\n  flast  ∅\n\
                 item\n  null   no\n  first  \"[\" NAME\n  flast  ∅\n";
    assert_eq!(Folder::with(LIST).run("types g.cfe").quiet(), types);
}

#[test]
fn characters_are_listed_as_a_whole_class() {
    let folder = Folder::with("pub a = ([acegikmo] [0-9]*)?; pub b = 'b' | eof;");
    let types = "a\n  null   yes\n  first  [acegikmo]\n  flast  [0-9]\n\
                 b\n  null   no\n  first  'b' eof\n  flast  ∅\n";
    assert_eq!(folder.run("types g.cfe").quiet(), types);
}

#[test]
fn a_grammar_with_a_conflict_still_has_types() {
    let run = Folder::with(CONFLICT).run("types g.cfe").says(1, "error[E0201]");
    assert!(run.out.contains("first  'x'"));
}
