use crate::{CONFLICT, Folder, LIST};

#[test]
fn a_file_and_standard_output_get_the_same_source() {
    let folder = Folder::with(LIST);
    let rust = folder.run("generate g.cfe").quiet();
    assert!(rust.contains("pub fn parse_list"));
    assert_eq!(folder.run("generate g.cfe -o -").quiet(), rust);
    assert_eq!(folder.run("generate g.cfe -o src/g.rs").quiet(), "");
    assert_eq!(folder.read("src/g.rs"), rust);
}

#[test]
fn check_finds_a_missing_or_stale_file_and_writes_nothing() {
    let folder = Folder::with(LIST);
    folder.run("generate g.cfe -o g.rs --check").says(1, "`g.rs` is missing");
    assert!(!folder.path("g.rs").exists());
    folder.run("generate g.cfe -o g.rs").quiet();
    folder.run("generate g.cfe -o g.rs --check").quiet();
    let rust = folder.read("g.rs");
    folder.write("g.cfe", LIST.replace("a-z", "a-y"));
    folder.run("generate g.cfe -o g.rs --check").says(1, "`g.rs` is stale");
    assert_eq!(folder.read("g.rs"), rust);
    folder.run("generate g.cfe --check").says(2, "--output");
}

#[test]
fn a_failure_leaves_files_alone() {
    let folder = Folder::with(CONFLICT);
    folder.write("g.rs", "old");
    folder.run("generate g.cfe -o g.rs").says(1, "error[E0201]");
    assert_eq!(folder.read("g.rs"), "old");

    folder.write("g.cfe", LIST);
    folder.run("generate g.cfe -o g.rs/inner.rs").says(2, "cannot write `g.rs/inner.rs`");
    folder.run("generate g.cfe -o ./g.cfe").says(2, "it is part of the grammar");
    assert_eq!(folder.read("g.cfe"), LIST);
}

#[test]
fn the_runtime_can_be_renamed() {
    let folder = Folder::with(LIST);
    assert!(folder.run("generate g.cfe --runtime-path crate::rt").quiet().contains("crate::rt::"));
    folder.run("generate g.cfe --runtime-path a;b").says(2, "not a Rust path");
}
