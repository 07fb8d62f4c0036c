//! Links between the pages, and the pages that the source names.

use std::fs;
use std::path::{Path, PathBuf};

use crate::page::{Page, files, markdown_files, root};
use crate::program::Folder;

fn broken_links(path: &Path) -> Vec<String> {
    let resolves = |link: &str| {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = if file.is_empty() { path.to_owned() } else { path.parent().unwrap().join(file) };
        target.exists() && (anchor.is_empty() || Page::read(&target).anchors.iter().any(|known| known == anchor))
    };
    Page::read(path).links.into_iter().filter(|link| !resolves(link)).collect()
}

fn theory_files() -> Vec<PathBuf> {
    let found: Vec<_> = markdown_files("src").into_iter().filter(|path| path.ends_with("theory.md")).collect();
    assert!(!found.is_empty());
    found
}

#[test]
fn every_link_and_anchor_resolves() {
    let pages = [files("README.md"), markdown_files("docs"), theory_files()].concat();
    let broken: Vec<_> =
        pages.iter().map(|path| (path, broken_links(path))).filter(|(_, links)| !links.is_empty()).collect();
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn a_missing_page_image_or_anchor_is_found() {
    let folder = Folder::new();
    folder.write("b.md", "## 1. The `run` command\n\n```sh\n# comment\n```\n");
    folder.write("a.md", "# A\n[a](#a) [b](b.md#1-the-run-command) [c](c.md) ![d](d.svg) [e](#e) [f](b.md#comment)\n");
    assert_eq!(broken_links(&folder.path("a.md")), ["c.md", "d.svg", "#e", "b.md#comment"]);
}

#[test]
fn the_index_lists_every_page() {
    let index = root().join("docs/README.md");
    let listed: Vec<_> = Page::read(&index).links.iter().map(|link| index.with_file_name(link)).collect();
    let missing: Vec<_> =
        markdown_files("docs").into_iter().filter(|path| *path != index && !listed.contains(path)).collect();
    assert!(missing.is_empty(), "{missing:#?}");
}

#[test]
fn every_page_that_the_source_names_exists() {
    let in_path = |c: char| c.is_ascii_alphanumeric() || "/-_.".contains(c);
    let mut named = Vec::new();
    for path in ["src", "hdl", "Makefile", "tests", "benches", "examples", "scripts", "sim"].into_iter().flat_map(files)
    {
        let text = String::from_utf8_lossy(&fs::read(&path).unwrap()).into_owned();
        let pages = text.split(|c| !in_path(c)).filter(|word| word.starts_with("docs/"));
        named.extend(pages.map(|page| (path.clone(), page.trim_end_matches('.').to_owned())));
    }
    assert!(named.iter().any(|(path, _)| path.ends_with("Makefile")), "`make figures` names its pages");
    named.retain(|(_, page)| !root().join(page).exists());
    assert!(named.is_empty(), "{named:#?}");
}

#[test]
fn every_theory_file_is_fit_for_rustdoc_and_in_it() {
    for path in theory_files() {
        let (page, name) = (Page::read(&path), path.display());
        assert!(page.links.iter().all(|link| link.starts_with('#')), "{name}: rustdoc cannot follow a relative link");
        assert!(page.code.iter().all(|block| !block.language.is_empty()), "{name}: an unnamed block is a doctest");
        let module = fs::read_to_string(path.with_file_name("mod.rs")).unwrap();
        assert!(module.contains(r#"#![doc = include_str!("theory.md")]"#), "{name} is not in its module's docs");
    }
}
