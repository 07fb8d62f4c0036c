//! The repository's files, and what the tests need from a Markdown page.
//!
//! This reads only the Markdown that the manual uses. `pulldown-cmark` would change `memchr`'s features, and the tests
//! and the program would then no longer share one build.

use std::fs;
use std::path::{Path, PathBuf};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The file `name` of the repository, or every file below that folder.
pub fn files(name: impl AsRef<Path>) -> Vec<PathBuf> {
    let path = root().join(name);
    if path.is_file() {
        return vec![path];
    }
    let entries = fs::read_dir(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    entries.flat_map(|entry| files(entry.unwrap().path())).collect()
}

pub fn markdown_files(folder: &str) -> Vec<PathBuf> {
    files(folder).into_iter().filter(|path| path.extension().is_some_and(|extension| extension == "md")).collect()
}

pub struct CodeBlock {
    /// Empty if the block is indented, or its fence names none.
    pub language: String,
    pub text: String,
}

#[derive(Default)]
pub struct Page {
    /// The targets of its links and images, without those on the web.
    pub links: Vec<String>,
    pub anchors: Vec<String>,
    pub code: Vec<CodeBlock>,
}

impl Page {
    pub fn read(path: &Path) -> Self {
        Self::parse(&fs::read_to_string(path).unwrap())
    }

    pub fn parse(markdown: &str) -> Self {
        let (mut page, mut lines, mut after_blank) = (Self::default(), markdown.lines(), true);
        while let Some(line) = lines.next() {
            if let Some(language) = line.trim_start().strip_prefix("```") {
                let inside = lines.by_ref().take_while(|line| line.trim() != "```");
                let text = inside.flat_map(|line| [line, "\n"]).collect();
                page.code.push(CodeBlock { language: language.to_owned(), text });
            } else if after_blank && line.starts_with("    ") {
                page.code.push(CodeBlock { language: String::new(), text: line.to_owned() });
            } else if line.starts_with('#') {
                page.anchors.push(anchor(line.trim_start_matches('#').trim()));
            } else {
                let targets = line.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
                page.links.extend(targets.filter(|target| !target.contains("://")).map(str::to_owned));
            }
            after_blank = line.is_empty();
        }
        page
    }
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    heading.to_lowercase().replace(|c: char| !c.is_alphanumeric() && !"-_ ".contains(c), "").replace(' ', "-")
}
