use crate::{CONFLICT, Folder, LIST, Run};

/// Runs `line` with nobody to read its output.
fn unread(folder: &Folder, line: &str) -> Run {
    let (_, writer) = std::io::pipe().unwrap();
    Run::of(folder.command(line).stdout(writer))
}

#[test]
fn a_closed_pipe_is_quiet() {
    let folder = Folder::with(LIST);
    folder.write("input", "[]");
    let endless = "sample g.cfe --count 1000000000000";
    for line in [
        "generate g.cfe",
        "types g.cfe",
        "parse g.cfe input",
        endless,
        "diagram g.cfe",
        "explain",
        "completions zsh",
    ] {
        unread(&folder, line).quiet();
    }
}

#[test]
fn a_closed_pipe_does_not_hide_a_rejection() {
    let run = unread(&Folder::with(CONFLICT), "check g.cfe --format json");
    assert_eq!((run.status, &*run.err), (1, ""));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let full = std::fs::File::create("/dev/full").unwrap();
    let run = Run::of(Folder::with(LIST).command("types g.cfe").stdout(full));
    run.says(2, "cannot write to standard output");
}

#[test]
fn colour_is_off_unless_it_is_wanted() {
    let folder = Folder::with(CONFLICT);
    for line in ["check g.cfe", "check missing.cfe"] {
        let is_coloured = |variables: &[&str]| {
            let variables = variables.iter().map(|name| (name, "1"));
            Run::of(folder.command(line).envs(variables)).err.contains('\x1B')
        };
        assert!(!is_coloured(&[]));
        assert!(is_coloured(&["CLICOLOR_FORCE"]));
        assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
    }
}

#[test]
fn usage_and_completions() {
    let folder = Folder::with("");
    folder.run("").says(2, "Usage:");
    folder.run("sample g.cfe --count -1").says(2, "error:");
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(folder.run(&format!("completions {shell}")).quiet().contains("runtime-path"));
    }
}
