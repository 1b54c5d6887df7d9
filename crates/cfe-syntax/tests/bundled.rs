//! Every bundled grammar is read without a word of complaint.

use std::fs;

#[test]
fn bundled_grammars_lower() {
    let mut count = 0;
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../grammars")).unwrap() {
        let path = entry.unwrap().path();
        let (name, bytes) = (path.to_string_lossy(), fs::read(&path).unwrap());
        let reading =
            cfe_syntax::read(cfe_syntax::Root { name: &name, path: &path, bytes: &bytes });
        assert_eq!(reading.diagnostics, [], "{name}");
        assert!(reading.grammar.unwrap().rules.values().any(|rule| rule.entry.is_some()));
        count += 1;
    }
    assert!(count >= 12);
}
