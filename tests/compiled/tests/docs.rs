//! The examples in the README and in `docs`.

include!(concat!(env!("OUT_DIR"), "/docs.rs"));

#[track_caller]
fn assert_rejected(grammar: &str, shown: Option<&str>) {
    let Err(rejected) = cfe_build::internal::load_text("grammar.cfe", grammar) else {
        panic!("this grammar is accepted:\n{grammar}");
    };
    if let Some(shown) = shown {
        assert!(rejected.to_string() == shown, "the page should show:\n{rejected}");
    }
}
