//! The builder behind [`compile`](crate::compile).

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::error::{Error, Problem};
use crate::internal::{self, Failure, Mode, Options};
use crate::{cargo, inputs};

/// Which grammars to generate parsers for, and how.
///
/// Relative paths start at the package's root.
///
/// ```no_run
/// cfe_build::Config::new().file("src/query.cfe").directory("grammars").compile()?;
/// # Ok::<(), cfe_build::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "nothing is generated until `compile` is called"]
pub struct Config {
    files: Vec<PathBuf>,
    directories: Vec<PathBuf>,
    out_dir: Option<PathBuf>,
    options: Options,
}

impl Config {
    /// A configuration with no grammars.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a grammar.
    pub fn file(mut self, path: impl AsRef<Path>) -> Self {
        self.files.push(path.as_ref().to_owned());
        self
    }

    /// Adds every `.cfe` file under a directory, except those that another of them imports and
    /// that have no entry point or cannot stand alone.
    ///
    /// Hidden files and symbolic links are passed over.
    pub fn directory(mut self, path: impl AsRef<Path>) -> Self {
        self.directories.push(path.as_ref().to_owned());
        self
    }

    /// Sets where parsers are written: that of `src/calc.cfe` goes to `src/calc.rs` under `path`.
    ///
    /// The default is `cfe` in Cargo's `OUT_DIR`.
    pub fn out_dir(mut self, path: impl AsRef<Path>) -> Self {
        self.out_dir = Some(path.as_ref().to_owned());
        self
    }

    /// Sets the Rust path by which parsers reach `cfe-runtime`. The default is `::cfe_runtime`.
    pub fn runtime_path(mut self, path: impl Into<String>) -> Self {
        self.options.runtime_path = path.into();
        self
    }

    /// Generates the parsers, prints any warnings and tells Cargo which files to watch.
    ///
    /// # Errors
    ///
    /// If a grammar is rejected, or a file cannot be read or written. The error covers every
    /// grammar, and one that failed is left with no parser.
    pub fn compile(&self) -> Result<(), Error> {
        let problems = self.run().unwrap_or_else(|problem| vec![problem]);
        if problems.is_empty() { Ok(()) } else { Err(Error { problems }) }
    }

    fn run(&self) -> Result<Vec<Problem>, Problem> {
        let root = cargo::package_root();
        let out_dir = self.out_dir.clone().or_else(|| Some(cargo::out_dir()?.join("cfe")));
        let out_dir = root.join(out_dir.ok_or_else(|| {
            Problem::Setup(
                "`OUT_DIR` is not set; outside a build script, call `out_dir`".to_owned(),
            )
        })?);
        let paths = self.grammars(&root)?;
        let jobs: Vec<_> =
            paths.iter().map(|(name, path)| Job::load(name, root.join(path))).collect();
        let imported: Vec<_> = jobs
            .iter()
            .flat_map(Job::imports)
            .filter_map(|path| path.canonicalize().ok())
            .collect();

        let mut problems = Vec::new();
        let mut written = BTreeMap::new();
        for (job, (name, path)) in jobs.into_iter().zip(&paths) {
            let output = out_dir.join(inputs::output_path(name));
            if let Some(other) = written.insert(output.clone(), name) {
                return Err(Problem::Setup(format!(
                    "`{other}` and `{name}` would share one parser"
                )));
            }
            let is_part = !self.files.contains(path)
                && !job.stands_alone()
                && job.path.canonicalize().is_ok_and(|path| imported.contains(&path));
            let outcome =
                if is_part { remove(&output) } else { self.finish(job, name, path, &output) };
            if let Err(problem) = outcome {
                problems.push(problem);
                problems.extend(remove(&output).err().filter(|_| output.is_file()));
            }
        }
        Ok(problems)
    }

    /// Each grammar by its name.
    fn grammars(&self, root: &Path) -> Result<BTreeMap<String, PathBuf>, Problem> {
        let mut paths = Vec::new();
        for directory in &self.directories {
            cargo::watch(&root.join(directory));
            let found = inputs::grammars_in(root, directory);
            paths.extend(found.map_err(|error| Failure::Unreadable(root.join(directory), error))?);
        }
        paths.extend_from_slice(&self.files);
        if paths.is_empty() {
            let message = "there are no grammars: name a file, or a directory with `.cfe` files";
            return Err(Problem::Setup(message.to_owned()));
        }
        Ok(paths.into_iter().map(|path| (inputs::name(root, &path), path)).collect())
    }

    fn finish(&self, job: Job, name: &str, as_given: &Path, output: &Path) -> Result<(), Problem> {
        let loaded = job.outcome?;
        cargo::warn(&internal::render(&loaded.warnings, &loaded.sources, internal::Style::Plain));
        let source = internal::generate(&loaded, &self.options)?;
        internal::update_file(output, &source, Mode::Write)
            .map_err(|error| Problem::Unwritable(output.to_owned(), error))?;
        if let Some(spelling) = as_given.to_str().filter(|&spelling| spelling != name) {
            cargo::announce(spelling, output);
        }
        cargo::announce(name, output).ok_or_else(|| {
            Problem::Setup(format!(
                "Cargo cannot be told of {name:?}; rename it without `=` or line breaks"
            ))
        })
    }
}

/// A grammar that has been read and checked, or has failed to be.
struct Job {
    path: PathBuf,
    outcome: Result<internal::Loaded, Failure>,
}

impl Job {
    fn load(name: &str, path: PathBuf) -> Self {
        let outcome = internal::read_file(&path, name).and_then(|read| Ok(internal::check(read)?));
        let job = Self { path, outcome };
        cargo::watch(&job.path);
        job.imports().iter().for_each(|import| cargo::watch(import));
        job
    }

    fn imports(&self) -> &[PathBuf] {
        match &self.outcome {
            Ok(loaded) => &loaded.imports,
            Err(Failure::Rejected(rejected)) => &rejected.imports,
            Err(_) => &[],
        }
    }

    /// Files that import each other must not excuse each other, so a cycle counts.
    fn stands_alone(&self) -> bool {
        let own = self.path.canonicalize().ok();
        let is_cyclic = self.imports().iter().any(|import| import.canonicalize().ok() == own);
        let has_entry = |loaded: &internal::Loaded| {
            loaded.checked.grammar().rules.values().any(|rule| rule.entry.is_some())
        };
        is_cyclic || self.outcome.as_ref().is_ok_and(has_entry)
    }
}

/// Removes a parser that an earlier build left.
fn remove(output: &Path) -> Result<(), Problem> {
    match fs::remove_file(output) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => {
            Err(Problem::Unwritable(output.to_owned(), error))
        }
        _ => Ok(()),
    }
}
