use crate::{CONFLICT, Folder, LIST};

/// The texts in the boxes of a picture, in order.
fn labels(picture: &str) -> Vec<&str> {
    let texts = picture.split("</text>").filter_map(|before| before.rsplit_once("<text"));
    texts.map(|(_, element)| element.split_once('>').unwrap().1.trim()).collect()
}

#[test]
fn the_extension_chooses_the_format() {
    let folder = Folder::with(LIST);
    folder.run("diagram g.cfe -o g.svg").quiet();
    folder.run("diagram g.cfe -o g.HTML").quiet();
    assert!(folder.read("g.svg").starts_with("<svg "));
    assert!(folder.read("g.HTML").starts_with("<!DOCTYPE html>"));
    assert_eq!(folder.run("diagram g.cfe --format html").quiet(), folder.read("g.HTML"));
    folder.run("diagram g.cfe -o g.png").says(2, "cannot draw a .png file");
}

#[test]
fn a_separated_list_is_one_loop_and_names_are_links() {
    let page = Folder::with(LIST).run("diagram g.cfe --format html").quiet();
    let list = page.split("</section>").next().unwrap();
    let mut found = labels(list);
    found.sort_unstable();
    assert_eq!(found, ["&quot;,&quot;", "&quot;[&quot;", "&quot;]&quot;", "item"]);
    for anchor in ["rule-item", "rule-list", "token-NAME"] {
        assert!(page.contains(&format!("xlink:href=\"#{anchor}\"")), "{anchor}");
        assert!(page.contains(&format!("id=\"{anchor}\"")), "{anchor}");
    }
}

#[test]
fn a_separator_of_several_parts_is_not_drawn_backwards() {
    let picture = Folder::with("pub a = 'x' (',' ' ' 'x')*;").run("diagram g.cfe").quiet();
    assert_eq!(labels(&picture).iter().filter(|label| label.contains(";x&")).count(), 2);
}

#[test]
fn a_picture_tells_skips_from_tokens() {
    let picture = Folder::with(LIST).run("diagram g.cfe").quiet();
    for heading in [["list", "entry point"], ["skip", "skipped"], ["NAME", "token"]] {
        assert!(labels(&picture).windows(2).any(|pair| pair == heading), "{heading:?}");
    }
}

#[test]
fn grammar_text_stays_text() {
    let folder = Folder::with("");
    let grammar = "//! <b>\x07\n/// </p><b>\npub a = \"<b>&\x07\" [<\\]>] 'a'{\"<b>\".len()};";
    folder.write("a&b.cfe", grammar);
    for format in ["svg", "html"] {
        let picture = folder.run(&format!("diagram a&b.cfe --format {format}")).quiet();
        assert!(picture.contains("&lt;b&gt;&amp;\\u{7}"), "{picture}");
        assert!(!["<b>", "\x07", "a&b"].iter().any(|raw| picture.contains(raw)), "{picture}");
    }
}

#[test]
fn a_grammar_with_conflicts_can_be_drawn_and_one_with_bad_syntax_cannot() {
    assert_eq!(labels(&Folder::with(CONFLICT).run("diagram g.cfe").quiet()).len(), 7);
    let folder = Folder::with("pub a = ;");
    folder.run("diagram g.cfe -o g.svg").says(1, "--> g.cfe:1:");
    assert!(!folder.path("g.svg").exists());
}

#[test]
fn every_bundled_grammar_can_be_drawn() {
    let folder = Folder::with("");
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../grammars")).unwrap()
    {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "cfe") {
            let picture = crate::Run::of(folder.command("diagram").arg(&path)).quiet();
            assert!(labels(&picture).len() > 3, "{}", path.display());
        }
    }
}
