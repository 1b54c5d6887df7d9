//! Compiles many generated parsers into one program, with warnings denied, and runs it.

pub(crate) mod recorder;

use std::fmt::Write;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Output};

use tempfile::TempDir;

use crate::verdict::Fault;

/// One generated parser and what to run it on.
pub(crate) struct Job<'a> {
    pub(crate) rust: &'a str,
    /// Rust expressions of the type `driver::Entry`, which see the parser's functions.
    pub(crate) entries: Vec<String>,
    /// An index into `entries`, and an input.
    pub(crate) cases: Vec<(usize, &'a [u8])>,
}

/// For each case, what each entry point gave.
pub(crate) type Answers = Result<Vec<Vec<String>>, Fault>;

/// A folder that holds the runtime and the fixed parts of the program.
pub(crate) struct Workshop(TempDir);

impl Workshop {
    pub(crate) fn new() -> Self {
        let workshop = Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
        workshop.write("driver.rs", include_str!("driver.rs"));
        workshop.write("recorder.rs", include_str!("recorder.rs"));
        let runtime =
            Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates/cfe-runtime/src/lib.rs");
        let runtime = runtime.to_str().unwrap();
        let library = ["--crate-type=rlib", "--crate-name=cfe_runtime", "--cfg=feature=\"std\""];
        let output = workshop.rustc(&[&library[..], &["--cap-lints=allow", runtime]].concat());
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        workshop
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn rustc(&self, arguments: &[&str]) -> Output {
        let mut command = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
        command.args(["--edition=2024", "-Ccodegen-units=4", "-Cpanic=abort"]).args(arguments);
        command.current_dir(&self.0).output().expect("rustc runs")
    }

    pub(crate) fn run(&self, jobs: &[Job<'_>]) -> Vec<Answers> {
        let mut answers: Vec<Answers> = jobs.iter().map(|_| Ok(Vec::new())).collect();
        for (index, job) in jobs.iter().enumerate() {
            self.write(&format!("parser{index}.rs"), job.rust);
        }
        while !self.compile(jobs, &mut answers) {}
        let mut first_entry = 0;
        for (job, answers) in jobs.iter().zip(&mut answers).filter(|(_, answers)| answers.is_ok()) {
            *answers = self.execute(job, first_entry);
            first_entry += job.entries.len();
        }
        answers
    }

    /// Whether the jobs that have no fault yet compile. If not, some of them get one.
    fn compile(&self, jobs: &[Job<'_>], answers: &mut [Answers]) -> bool {
        let mut main =
            "#[allow(dead_code)] mod driver;\n#[allow(dead_code)] mod recorder;\n".to_owned();
        let mut all_entries = String::new();
        for (index, job) in jobs.iter().enumerate().filter(|&(index, _)| answers[index].is_ok()) {
            let (count, entries) = (job.entries.len(), job.entries.join(",\n"));
            let module = format!(
                "#[allow(unused_imports)] use crate::{{driver::*, recorder::*}};
                include!(\"parser{index}.rs\");
                pub const ENTRIES: [Entry; {count}] = [{entries}];"
            );
            self.write(&format!("job{index}.rs"), &module);
            writeln!(main, "mod job{index};").unwrap();
            write!(all_entries, "&job{index}::ENTRIES[..], ").unwrap();
        }
        let entries = format!("let all: &[&[driver::Entry]] = &[{all_entries}];");
        self.write(
            "main.rs",
            &format!("{main}fn main() {{ {entries} driver::serve(&all.concat()) }}"),
        );
        let output =
            self.rustc(&["-Dwarnings", "--extern=cfe_runtime=libcfe_runtime.rlib", "main.rs"]);
        let messages = String::from_utf8_lossy(&output.stderr);
        let mut has_culprit = false;
        for message in messages.split("\n\n") {
            let is_blamed = |index: &usize| {
                ["parser", "job"].iter().any(|file| message.contains(&format!("{file}{index}.rs:")))
            };
            if let Some(index) = (0..jobs.len()).find(is_blamed).filter(|&i| answers[i].is_ok()) {
                // Shrinking must not wander from one complaint to another.
                let headline = message.split(['`', '\n']).next().unwrap_or_default();
                answers[index] = Err(Fault::new(&format!("rustc: {headline}"), message));
                has_culprit = true;
            }
        }
        assert!(output.status.success() || has_culprit, "{messages}");
        output.status.success()
    }

    fn execute(&self, job: &Job<'_>, first_entry: usize) -> Answers {
        let mut lines = String::new();
        for (entry, input) in &job.cases {
            write!(lines, "{} ", first_entry + entry).unwrap();
            input.iter().for_each(|byte| write!(lines, "{byte:02x}").unwrap());
            lines.push('\n');
        }
        self.write("cases", &lines);
        let cases = File::open(self.0.path().join("cases")).unwrap();
        let output = Command::new(self.0.path().join("main")).stdin(cases).output().unwrap();
        let printed = String::from_utf8_lossy(&output.stdout);
        let fields = |line: &str| line.split('\x1F').map(str::to_owned).collect();
        let answers = Vec::from_iter(printed.lines().map(fields));
        match job.cases.get(answers.len()) {
            None => Ok(answers),
            Some((_, input)) => {
                let detail = String::from_utf8_lossy(&output.stderr);
                Err(Fault::new("the parser crashed", &detail).on(input))
            }
        }
    }
}
