//! Follows each guide in an empty folder, as a reader would.
//!
//! In a `console` block, a line that starts with `$ ` is a command. The lines below it are all that it prints, where
//! `...` stands for any number of lines. A block whose first line is a comment of one word, such as `# mains.toml`, is
//! a file to save under that name. Other blocks, such as commands that need a board, are not run.

use std::path::Path;
use std::process::Command;
use std::{env, iter};

use crate::page::{Page, markdown_files, root};
use crate::program::Folder;

/// These promise that every one of their blocks is checked.
const TEN_MINUTE_GUIDES: [&str; 2] =
    ["docs/guides/analyse-a-recording.md", "docs/guides/put-the-core-in-your-design.md"];

fn file_name(block: &str) -> Option<&str> {
    let line = block.lines().next()?;
    line.strip_prefix("# ").or_else(|| line.strip_prefix("// ")).filter(|name| !name.contains(' '))
}

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}

/// A command must fail if, and only if, the page shows an error.
fn run(folder: &Folder, command: &str, shown: &[&str]) -> Result<(), String> {
    let programs = Path::new(env!("CARGO_BIN_EXE_gridsense")).parent().unwrap().to_owned();
    let path = env::join_paths(iter::once(programs).chain(env::split_paths(&env::var_os("PATH").unwrap()))).unwrap();
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1; {command}")])
        .env("PATH", path)
        .current_dir(folder.path(""))
        .output()
        .unwrap();
    let printed = String::from_utf8_lossy(&output.stdout);
    let should_succeed = !shown.iter().any(|line| line.starts_with("error: "));
    if output.status.success() == should_succeed && matches(shown, &printed.lines().collect::<Vec<_>>()) {
        return Ok(());
    }
    Err(format!(
        "$ {command}\nended with {}, and printed:\n{printed}\nThe page has:\n{}",
        output.status,
        shown.join("\n")
    ))
}

fn follow(page: &Page) -> Result<(), String> {
    let folder = Folder::new();
    for block in &page.code {
        if block.language == "console" {
            let lines: Vec<_> = block.text.lines().collect();
            for step in lines.chunk_by(|_, next| !next.starts_with("$ ")) {
                let command = step[0].strip_prefix("$ ").ok_or_else(|| format!("no command prints {}", step[0]))?;
                run(&folder, command, &step[1..])?;
            }
        } else if let Some(name) = file_name(&block.text) {
            folder.write(name, &block.text);
        }
    }
    Ok(())
}

#[test]
fn every_guide_prints_what_it_shows() {
    for path in markdown_files("docs/guides") {
        follow(&Page::read(&path)).unwrap_or_else(|error| panic!("{}:\n{error}", path.display()));
    }
}

#[test]
fn the_ten_minute_guides_have_no_unchecked_block() {
    for name in TEN_MINUTE_GUIDES {
        let code = Page::read(&root().join(name)).code;
        assert!(code.iter().any(|block| block.language == "console"), "{name} has no command");
        for block in code {
            assert!(block.language == "console" || file_name(&block.text).is_some(), "{name}:\n{}", block.text);
        }
    }
}

#[test]
fn a_guide_that_is_wrong_fails() {
    let guide = |steps: &str| follow(&Page::parse(&format!("```toml\n# a.toml\nb\nc\n```\n```console\n{steps}\n```")));
    assert_eq!(guide("$ cat a.toml\n...\nb\nc\n$ echo 'error: no' >&2; false\nerror: no"), Ok(()));
    for wrong in [
        "$ cat a.toml\n...\nd",
        "$ cat a.toml\n...\nb",
        "$ cat a.toml\n...\nc\n...\nb\n...",
        "$ echo warning >&2",
        "$ echo 'error: no'\nerror: no",
        "$ a-tool-that-is-missing\n...",
        "cat a.toml",
    ] {
        assert!(guide(wrong).is_err(), "{wrong}");
    }
}
