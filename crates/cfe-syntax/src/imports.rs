//! Gathers the items of a grammar from its files.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use cfe_core::{Diagnostic, FileId, Id, Source, Sources, Span};

use crate::ast::{Attribute, Item, ItemKind, Rule};
use crate::encoding::{Undecodable, decode, read_bytes};
use crate::{Root, codes, limits, read};

const PRELUDE: &str = include_str!("prelude.cfe");

/// Every file of a grammar, as one list of items.
pub(crate) struct Files {
    pub(crate) sources: Sources,
    pub(crate) imports: Vec<PathBuf>,
    /// The `//!` lines of the root.
    pub(crate) docs: Vec<String>,
    /// The `#![…]` lines, the root's first.
    pub(crate) attributes: Vec<Attribute>,
    /// Each import is replaced by its items, the first time that its file is named.
    pub(crate) items: Vec<Item>,
    pub(crate) prelude: FileId,
    pub(crate) prelude_items: Vec<Item>,
    /// Whether every item of every file could be read.
    pub(crate) complete: bool,
}

impl Files {
    pub(crate) fn rules(&self) -> impl Iterator<Item = (&Item, &Rule)> {
        self.items.iter().filter_map(|item| match &item.kind {
            ItemKind::Rule(rule) => Some((item, rule)),
            _ => None,
        })
    }

    pub(crate) fn text(&self, span: Span) -> &str {
        &self.sources[span.file].text()[span.range()]
    }
}

pub(crate) fn gather(root: Root<'_>, diagnostics: &mut Vec<Diagnostic>) -> Files {
    let files = Files {
        sources: Sources::default(),
        imports: Vec::new(),
        docs: Vec::new(),
        attributes: Vec::new(),
        items: Vec::new(),
        prelude: FileId::from_index(0),
        prelude_items: Vec::new(),
        complete: true,
    };
    let mut gatherer =
        Gatherer { files, diagnostics, seen: Vec::new(), open: Vec::new(), bytes: 0 };
    gatherer.add(root, identity(root.path));

    let mut files = gatherer.files;
    files.prelude = files.sources.push(Source::new("<prelude>".to_owned(), PRELUDE.to_owned()));
    files.prelude_items = read::file(files.prelude, PRELUDE, diagnostics).0.items;
    files
}

struct Gatherer<'a> {
    files: Files,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// The canonical path of each source.
    seen: Vec<PathBuf>,
    /// The files whose imports are being followed, outermost first.
    open: Vec<FileId>,
    bytes: usize,
}

impl Gatherer<'_> {
    fn add(&mut self, file: Root<'_>, identity: PathBuf) {
        self.seen.push(identity);
        let Some(id) = self.add_source(file) else { return };
        let (tree, coverage) = read::file(id, self.files.sources[id].text(), self.diagnostics);
        self.files.complete &= coverage == read::Coverage::Whole;
        if self.open.is_empty() {
            self.files.docs = tree.docs;
        }
        self.files.attributes.extend(tree.attributes);
        self.open.push(id);
        for item in tree.items {
            if let ItemKind::Import(path, span) = &item.kind {
                self.import(file, path, *span);
            }
            self.files.items.push(item);
        }
        self.open.pop();
    }

    fn add_source(&mut self, file: Root<'_>) -> Option<FileId> {
        let mut push = |text| self.files.sources.push(Source::new(file.name.to_owned(), text));
        self.bytes += file.bytes.len();
        let error = if self.bytes > limits::TEXT_BYTES {
            let span = Span { file: push(String::new()), start: 0, end: 0 };
            Diagnostic::new(codes::LIMIT, "the grammar is larger than 1 MiB", span, "")
                .help("check that this file is a grammar; long Rust belongs in a module of its own")
        } else {
            match decode(file.bytes) {
                Ok(text) => return Some(push(text)),
                Err(Undecodable { before, problem }) => {
                    let text = format!("{before}\u{FFFD}");
                    let (start, end) = (before.len(), text.len());
                    let span = Span { file: push(text), start, end };
                    Diagnostic::new(codes::ENCODING, "the grammar is not UTF-8 text", span, problem)
                        .help("save the file as UTF-8")
                }
            }
        };
        self.fail(error);
        None
    }

    fn import(&mut self, importer: Root<'_>, written: &str, span: Span) {
        let path = importer.path.parent().unwrap_or(Path::new("")).join(written);
        let name = sibling_name(importer.name, written);
        self.files.imports.push(path.clone());
        let unreadable = |error: io::Error| {
            let reason = match error.kind() {
                io::ErrorKind::NotFound => "there is no such file".to_owned(),
                _ => error.to_string(),
            };
            Diagnostic::new(codes::IMPORT_UNREADABLE, format!("cannot read `{name}`"), span, reason)
                .help("write the path from the directory of this file, with `/` between its parts")
        };
        let identity = identity(&path);
        if let Some(index) = self.seen.iter().position(|seen| *seen == identity) {
            return self.refuse_cycle(FileId::from_index(index), span);
        }
        if self.seen.len() >= limits::FILES || self.bytes > limits::TEXT_BYTES {
            if self.files.complete {
                let message = format!("the grammar has more than {} files", limits::FILES);
                self.fail(Diagnostic::new(codes::LIMIT, message, span, "").help("join some files"));
            }
            return;
        }
        match read_regular_file(&path) {
            Ok(bytes) => self.add(Root { name: &name, path: &path, bytes: &bytes }, identity),
            Err(error) => self.fail(unreadable(error)),
        }
    }

    fn refuse_cycle(&mut self, target: FileId, span: Span) {
        let Some(start) = self.open.iter().position(|&open| open == target) else { return };
        let cycle = self.open[start..].iter().chain([&target]);
        let names: Vec<_> = cycle.map(|&file| self.files.sources[file].name()).collect();
        let message = format!("`{}` imports itself", names[0]);
        self.diagnostics.push(
            Diagnostic::new(codes::IMPORT_CYCLE, message, span, "this closes the cycle")
                .note(format!("the cycle is {}", names.join(" → ")))
                .help("remove this import: the files of a grammar all see each other's names"),
        );
    }

    fn fail(&mut self, error: Diagnostic) {
        self.files.complete = false;
        self.diagnostics.push(error);
    }
}

/// What two paths of one file have in common.
fn identity(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

/// Opening a pipe or a terminal could wait for ever.
fn read_regular_file(path: &Path) -> io::Result<Vec<u8>> {
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is not a file"));
    }
    read_bytes(fs::File::open(path)?)
}

/// What messages call an imported file. It is built as text, to be the same on every system.
fn sibling_name(importer: &str, written: &str) -> String {
    let directory = importer.rfind(['/', '\\']).map_or("", |last| &importer[..=last]);
    if Path::new(written).has_root() {
        return written.to_owned();
    }
    format!("{directory}{}", written.trim_start_matches("./"))
}
