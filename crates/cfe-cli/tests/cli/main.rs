//! Runs the `cfe` binary as a user would.

mod check;
mod diagram;
mod explain;
mod generate;
mod parse;
mod sample;
mod streams;
mod types;

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

const LIST: &str = "skip = [ \\n]+;\ntoken NAME = [a-z]+;\npub list = \"[\" sep<item, \",\"> \"]\";\nitem = NAME | list;\n";
const CONFLICT: &str = "pub pair = 'x' ('a' 'b' | 'a' 'c');\n";

/// An empty folder to run commands in.
struct Folder(TempDir);

#[derive(Debug)]
struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    /// A folder with `grammar` in `g.cfe`.
    fn with(grammar: &str) -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("g.cfe", grammar);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cfe"));
        command.args(line.split_whitespace()).current_dir(&self.0);
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        command
    }

    fn run(&self, line: &str) -> Run {
        Run::of(&mut self.command(line))
    }

    fn pipe(&self, input: impl AsRef<[u8]>, line: &str) -> Run {
        self.write("stdin", input);
        Run::of(self.command(line).stdin(File::open(self.path("stdin")).unwrap()))
    }
}

impl Run {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|b| String::from_utf8_lossy(&b).into());
        Self { status: output.status.code().expect("no signal ends it"), out, err }
    }

    /// The output of a run that succeeded and had nothing else to say.
    #[track_caller]
    fn quiet(self) -> String {
        assert_eq!((self.status, &*self.err), (0, ""), "{}", self.out);
        self.out
    }

    #[track_caller]
    fn says(self, status: i32, message: &str) -> Self {
        assert!(self.status == status && self.err.contains(message), "{self:#?}");
        self
    }
}

fn json_lines(text: &str) -> Vec<serde_json::Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
