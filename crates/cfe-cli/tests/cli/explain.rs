use crate::Folder;

/// The text of the first fenced block of `language`.
fn block<'p>(page: &'p str, language: &str) -> &'p str {
    let (_, rest) = page.split_once(&format!("```{language}\n")).expect("the page has the block");
    rest.split_once("```").expect("the block ends").0
}

#[test]
fn each_wrong_grammar_gives_its_code_and_each_mended_one_passes() {
    let folder = Folder::with("");
    let list = folder.run("explain").quiet();
    let pages = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/explain")).unwrap();
    assert_eq!(list.lines().count(), pages.count());
    for line in list.lines() {
        let (code, title) = line.split_once("  ").unwrap();
        let page = folder.run(&format!("explain {code}")).quiet();
        assert!(page.starts_with(&format!("# {code}: {title}\n")), "{page}");
        // The codes from 0900 on come from running a grammar.
        let command = if code[1..].starts_with("09") { "sample" } else { "check" };
        folder.write("grammar.cfe", block(&page, "cfe,fail"));
        let run = folder.run(&format!("{command} grammar.cfe"));
        assert!(run.err.contains(&format!("[{code}]")), "{code}: {}", run.err);
        assert_eq!(run.status == 0, code.starts_with('W'), "{code}: {}", run.err);
        folder.write("grammar.cfe", block(&page, "cfe"));
        let run = folder.run(&format!("{command} grammar.cfe"));
        assert_eq!((run.status, &*run.err), (0, ""), "{code}");
    }
}

#[test]
fn case_does_not_matter_and_an_unknown_code_is_bad_usage() {
    let folder = Folder::with("");
    assert!(folder.run("explain e0201").quiet().starts_with("# E0201"));
    folder.run("explain E9999").says(2, "`E9999` is not a code");
}
