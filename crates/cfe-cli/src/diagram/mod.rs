//! Railroad diagrams: a grammar becomes tracks, and tracks become SVG.

mod draw;
mod layout;
mod track;

use std::fmt::Write;
use std::path::Path;

use railroad::svg::encode_minimal;
use railroad::{Comment, Diagram, HorizontalGrid, Node, NonTerminal, VerticalGrid};

use crate::grammar::Written;
use crate::report::printable;
use layout::Definition;

const RAILS: &str = include_str!("rails.css");
const PAGE: &str = include_str!("page.css");

/// Every rule and token in one picture.
pub(crate) fn svg(written: &Written) -> String {
    let rows = layout::definitions(written).into_iter().map(|definition| {
        let mut row = VerticalGrid::new(vec![heading(&definition), draw::whole(&definition.track)]);
        row.attr("id".to_owned()).or_insert(definition.anchor);
        row
    });
    let mut diagram = sized(VerticalGrid::from_iter(rows));
    diagram.add_css(RAILS);
    format!("{diagram}\n")
}

fn heading(definition: &Definition<'_>) -> Box<dyn Node> {
    let mut name = NonTerminal::new(definition.name.clone());
    name.attr("data-heading".to_owned()).or_default();
    let mut parts: Vec<Box<dyn Node>> = vec![Box::new(name)];
    if let Some(kind) = definition.kind {
        parts.push(Box::new(Comment::new(kind.to_owned())));
    }
    Box::new(HorizontalGrid::new(parts))
}

/// A page with a picture for each rule and token.
pub(crate) fn html(written: &Written) -> String {
    let definitions = layout::definitions(written);
    let name = Path::new(written.name()).file_name().unwrap_or_default().to_string_lossy();
    let title = escaped(&name);
    let mut page = format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>{title}</title>\n\
         <style>\n{PAGE}{RAILS}</style>\n<h1>{title}</h1>\n{}<nav>\n",
        docs(&written.grammar.docs),
    );
    for Definition { name, anchor, .. } in &definitions {
        _ = writeln!(page, "<a href=\"#{}\">{}</a>", escaped(anchor), escaped(name));
    }
    page += "</nav>\n";
    for definition in &definitions {
        let (anchor, name) = (escaped(&definition.anchor), escaped(&definition.name));
        _ = writeln!(
            page,
            "<section id=\"{anchor}\">\n<h2>{name} <small>{}</small></h2>\n{}{}\n</section>",
            definition.kind.unwrap_or_default(),
            docs(definition.docs),
            sized(draw::whole(&definition.track)),
        );
    }
    page + "</html>\n"
}

/// A picture that is shown at its own size, and not stretched to its window.
fn sized<N: Node>(root: N) -> Diagram<N> {
    let mut diagram = Diagram::new(root);
    let geometry = diagram.compute_geometry();
    diagram.attr("width".to_owned()).or_insert(geometry.width.to_string());
    diagram.attr("height".to_owned()).or_insert(geometry.height.to_string());
    diagram
}

fn docs(lines: &[String]) -> String {
    let lines = Vec::from_iter(lines.iter().map(|line| line.strip_prefix(' ').unwrap_or(line)));
    if lines.is_empty() {
        String::new()
    } else {
        format!("<p>{}</p>\n", escaped(&lines.join("\n")))
    }
}

fn escaped(text: &str) -> String {
    encode_minimal(&printable(text)).into_owned()
}
