//! The page's building blocks.

use anyhow::Result;

use crate::host::render::plot::Chart;
use crate::host::render::table::Table;

const LONGEST_TEXT: usize = 600;

/// Anyone's text as HTML text, of bounded length.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for (index, character) in text.chars().enumerate() {
        match character {
            _ if index == LONGEST_TEXT => return escaped + "…",
            '&' | '<' | '>' | '"' | '\'' => escaped += &format!("&#{};", u32::from(character)),
            _ => escaped.push(character),
        }
    }
    escaped
}

pub fn section(title: &str, body: &str) -> String {
    format!("<section>\n<h2>{title}</h2>\n{body}</section>\n")
}

pub fn figure(description: &str, chart: &Chart) -> Result<String> {
    Ok(format!("<figure role=\"img\" aria-label=\"{description}\">\n{}</figure>\n", chart.to_svg()?))
}

pub fn table(table: &Table) -> String {
    let row = |tag: &str, cells: &[String]| {
        let cells: String = cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect();
        format!("<tr>{cells}</tr>\n")
    };
    let body: String = table.rows.iter().map(|cells| row("td", cells)).collect();
    format!("<div class=\"rows\"><table>\n{}{body}</table></div>\n", row("th", &table.header))
}
