use crate::{Folder, LIST, json_lines};

#[test]
fn the_seed_decides_the_words_and_each_one_parses() {
    let folder = Folder::with(LIST);
    let out = folder.run("sample g.cfe --count 12 --seed 7 --format json").quiet();
    assert_eq!(folder.run("sample g.cfe --count 12 --seed 7 --format json").quiet(), out);
    assert_ne!(folder.run("sample g.cfe --count 12 --seed 8 --format json").quiet(), out);
    assert_eq!(out.lines().count(), 12);
    for word in json_lines(&out) {
        folder.pipe(word.as_str().unwrap(), "parse g.cfe").quiet();
    }
}

#[test]
fn words_are_lines() {
    let folder = Folder::with("pub a = 'a'; b = \"b\\\"\";");
    assert_eq!(folder.run("sample g.cfe --rule b --count 2").quiet(), "b\"\nb\"\n");
    assert_eq!(folder.run("sample g.cfe --count 0").quiet(), "");
}

#[test]
fn a_byte_in_json_is_the_character_with_its_number() {
    let folder = Folder::with("#![input(bytes)] pub a = [\\xFF] '\\n';");
    assert_eq!(folder.run("sample g.cfe --count 1 --format json").quiet(), "\"ÿ\\n\"\n");
}

#[test]
fn a_language_without_words_is_reported() {
    Folder::with("pub a = 'a' a;").run("sample g.cfe").says(1, "g.cfe:1:5: found no word");
}

#[test]
fn parts_that_need_rust_are_left_out_and_named() {
    let folder = Folder::with("pub a = 'x' 'y'{1 + 1} | 'z';");
    let run = folder.run("sample g.cfe --count 3").says(0, "warning[W0901]").says(0, "g.cfe:1:16");
    assert_eq!(run.out, "z\nz\nz\n");
}
