use crate::{CONFLICT, Folder, LIST, json_lines};

#[test]
fn a_good_grammar_passes_in_silence() {
    assert_eq!(Folder::with(LIST).run("check g.cfe").quiet(), "");
}

#[test]
fn a_warning_does_not_reject() {
    Folder::with("pub a = 'a'; b = 'b';").run("check g.cfe").says(0, "warning[W0201]");
}

#[test]
fn a_conflict_in_json_has_its_place_and_example() {
    let run = Folder::with(CONFLICT).run("check g.cfe --format json");
    assert_eq!((run.status, &*run.err), (1, ""));
    let [error] = &json_lines(&run.out)[..] else { panic!("{run:?}") };
    assert_eq!([&error["severity"], &error["code"], &error["file"]], ["error", "E0201", "g.cfe"]);
    assert_eq!([&error["line"], &error["column"], &error["example_offset"]], [1, 27, 1]);
    assert!(error["example"].as_str().unwrap().starts_with("xa"), "{error}");
    assert_eq!(error["labels"].as_array().unwrap().len(), 2);
}

#[test]
fn every_grammar_is_checked_and_the_worst_status_wins() {
    let folder = Folder::with(LIST);
    folder.write("bad.cfe", CONFLICT);
    folder.run("check bad.cfe g.cfe").says(1, "--> bad.cfe:1:");
    folder.run("check no.cfe bad.cfe").says(2, "cannot read `no.cfe`").says(2, "error[E0201]");
    folder.run("check .").says(2, "cannot read `.`");
}

#[test]
fn a_grammar_can_come_from_standard_input_and_import() {
    let folder = Folder::with("digit = [0-9];");
    folder.pipe("\u{FEFF}import \"g.cfe\";\r\npub number = digit+;\r\n", "check -").quiet();
    folder.pipe(CONFLICT, "check -").says(1, "--> <stdin>:1:");
}
