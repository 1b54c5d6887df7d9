//! `cfe diagram`

use std::io::Write;
use std::path::PathBuf;

use crate::failure::Failure;
use crate::grammar::Written;
use crate::{diagram, files};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The grammar, which may have conflicts
    #[arg(value_hint = clap::ValueHint::FilePath)]
    grammar: PathBuf,
    /// The file to write
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,
    /// The kind of file [default: html if FILE ends in .html or .htm, else svg]
    #[arg(long, value_enum)]
    format: Option<Format>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// One picture
    Svg,
    /// A page with an index and the grammar's doc comments
    Html,
}

pub(crate) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let extension = arguments.output.extension().map(|text| text.to_string_lossy().to_lowercase());
    let format = match (arguments.format, extension.as_deref()) {
        (Some(format), _) => format,
        (None, Some("html" | "htm")) => Format::Html,
        (None, Some("svg") | None) => Format::Svg,
        (None, Some(other)) => {
            let message = format!(
                "cannot draw a .{other} file; name a .svg or .html file, or give `--format`"
            );
            return Err(Failure::Trouble(message));
        }
    };
    let written = Written::read(&arguments.grammar)?;
    let text = match format {
        Format::Svg => diagram::svg(&written),
        Format::Html => diagram::html(&written),
    };
    files::write(&arguments.output, &text, &written.files, out)
}
