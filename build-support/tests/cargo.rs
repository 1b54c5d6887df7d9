//! Builds a consumer with Cargo itself.
//!
//! Compiling the generator again as a build dependency would be slow, so the consumer's build
//! script runs [`build_script`] in this test's own executable, which speaks to Cargo for it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

#[test]
#[ignore = "only the consumer's build script runs this"]
fn build_script() {
    let Ok(runtime_path) = env::var("CONSUMER_RUNTIME_PATH") else { return };
    println!();
    cfe_build::compile("./../shared/g.cfe");
    cfe_build::Config::new().directory("grammars").runtime_path(runtime_path).compile().unwrap();
}

/// A workspace whose member `app` prints what its parsers yield.
struct Consumer {
    root: PathBuf,
    target: PathBuf,
}

impl Consumer {
    fn new() -> Self {
        let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let consumer =
            Self { root: scratch.join("a consumer é"), target: scratch.join("consumer") };
        if consumer.root.exists() {
            fs::remove_dir_all(&consumer.root).unwrap();
        }
        let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates/cfe-runtime");
        consumer.write(
            "Cargo.toml",
            "[workspace]\nresolver = '2'\nmembers = ['app']\n[profile.dev]\ndebug = false",
        );
        consumer.write(
            "app/Cargo.toml",
            &format!(
                "package = {{ name = 'app', edition = '2021' }}
                dependencies.cfe-runtime.path = {runtime:?}"
            ),
        );
        consumer.set_runtime_path("::cfe_runtime");
        consumer.use_parsers(&["../shared/g.cfe", "grammars/a/g.cfe", "grammars/b/g.cfe"]);
        consumer.write("shared/g.cfe", "import \"digit.cfe\"; pub n -> u8 = digit;");
        consumer.write("shared/digit.cfe", "digit -> u8 = eps => { 1 };");
        consumer.write("app/grammars/a/g.cfe", "pub n -> u8 = eps => { 2 };");
        consumer.write("app/grammars/b/g.cfe", "pub n -> u8 = eps => { 3 };");
        consumer
    }

    fn path(&self, name: &str) -> PathBuf {
        self.root.join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn set_runtime_path(&self, runtime_path: &str) {
        let (this, log) = (env::current_exe().unwrap(), self.path("out_dir"));
        let script = format!(
            r#"fn main() {{
                std::fs::write({log:?}, std::env::var("OUT_DIR").unwrap()).unwrap();
                let mut command = std::process::Command::new({this:?});
                command.args(["build_script", "--ignored", "--nocapture"]);
                command.env("CONSUMER_RUNTIME_PATH", {runtime_path:?});
                std::process::exit(command.status().unwrap().code().unwrap());
            }}"#
        );
        self.write("app/build.rs", &script);
    }

    fn use_parsers(&self, grammars: &[&str]) {
        let calls = grammars.iter().map(|grammar| {
            format!(
                r#"{{ mod g {{ cfe_runtime::include_parser!({grammar:?}); }}
                print!("{{}}", g::parse_n("").unwrap()); }}"#
            )
        });
        let main = format!(
            "pub use cfe_runtime as renamed; fn main() {{ {} }}",
            calls.collect::<String>()
        );
        self.write("app/src/main.rs", &main);
    }

    fn run(&self) -> Run {
        let output = Command::new(env!("CARGO"))
            .args(["run", "--offline", "--color=never", "--target-dir"])
            .arg(&self.target)
            .env_remove("CARGO_TERM_COLOR")
            .env_remove("RUSTFLAGS")
            .current_dir(&self.root)
            .output()
            .unwrap();
        let out_dir = fs::read_to_string(self.path("out_dir")).ok().map(PathBuf::from);
        if out_dir.is_some() {
            fs::remove_file(self.path("out_dir")).unwrap();
        }
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { printed: text(output.stdout), log: text(output.stderr), out_dir }
    }
}

struct Run {
    printed: String,
    log: String,
    /// Set only if the build script ran.
    out_dir: Option<PathBuf>,
}

impl Run {
    #[track_caller]
    fn prints(self, expected: &str) -> Self {
        assert_eq!(self.printed, expected, "{}", self.log);
        self
    }

    #[track_caller]
    fn says(self, expected: &str) -> Self {
        assert!(self.log.contains(expected), "{}", self.log);
        self
    }

    fn parser(&self, name: &str) -> Option<String> {
        fs::read_to_string(self.out_dir.as_ref().unwrap().join("cfe").join(name)).ok()
    }
}

/// One story, since each step starts from what the last left in Cargo's cache.
#[test]
fn a_consumer_is_built_again_exactly_when_it_must_be() {
    let consumer = Consumer::new();

    // Three files called g.cfe, built from the workspace's root, with nothing written beside them.
    consumer.run().prints("123");
    for (directory, files) in [("app", 4), ("app/grammars/a", 1), ("shared", 2)] {
        assert_eq!(fs::read_dir(consumer.path(directory)).unwrap().count(), files);
    }

    consumer.write("app/README.md", "unrelated");
    consumer.write("shared/other.cfe", "unrelated");
    assert_eq!(consumer.run().prints("123").out_dir, None);

    consumer.write("shared/digit.cfe", "digit -> u8 = eps => { 4 };");
    consumer.run().prints("423");

    consumer.write("app/grammars/a/g.cfe", "pub n -> u8 = eps => { 5 }; idle<p> = p;");
    consumer.run().prints("453").says("warning[W0101]: the template `idle` is never used");

    consumer.write("app/grammars/c.cfe", "pub n -> u8 = eps => { 6 };");
    consumer.use_parsers(&["grammars/c.cfe", "./../shared/g.cfe"]);
    consumer.run().prints("64");

    consumer.set_runtime_path("crate::renamed");
    assert!(
        consumer.run().prints("64").parser("grammars/c.rs").unwrap().contains("crate::renamed")
    );

    consumer.write("app/grammars/c.cfe", "pub n -> u8 = typo;");
    for _ in 0..2 {
        let run = consumer.run().prints("").says("error[E0101]").says("--> grammars/c.cfe:1:15");
        assert_eq!(run.parser("grammars/c.rs"), None);
    }

    consumer.write("app/grammars/c.cfe", "pub n -> u8 =\n eps => { 'x' };");
    consumer.run().prints("").says("error[E0308]").says("c.cfe:2");

    consumer.write("app/grammars/c.cfe", "pub n -> u8 = eps => { 7 };");
    consumer.run().prints("74");
    fs::remove_file(consumer.path("app/grammars/c.cfe")).unwrap();
    consumer.run().prints("").says("call `cfe_build::compile(\"grammars/c.cfe\")` in build.rs");

    fs::remove_file(consumer.path("shared/digit.cfe")).unwrap();
    consumer.run().prints("").says("error[E0009]: cannot read `../shared/digit.cfe`");
}
