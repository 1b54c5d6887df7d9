//! `cfe explain`

use std::io::Write;

use crate::failure::Failure;

/// Each code and its page, in order.
const PAGES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/pages.rs"));

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The code in a diagnostic, such as E0201 [default: list every code]
    code: Option<String>,
}

pub(crate) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let Some(wanted) = &arguments.code else {
        for (code, page) in PAGES {
            let title = page.lines().next().unwrap_or_default().trim_start_matches(['#', ' ']);
            let title = title.trim_start_matches(code).trim_start_matches([':', ' ']);
            writeln!(out, "{code}  {title}")?;
        }
        return Ok(());
    };
    let Some((_, page)) = PAGES.iter().find(|(code, _)| code.eq_ignore_ascii_case(wanted)) else {
        let wanted = wanted.escape_debug();
        return Err(Failure::Trouble(format!(
            "`{wanted}` is not a code; `cfe explain` lists them"
        )));
    };
    Ok(out.write_all(page.as_bytes())?)
}
