//! Keeps an output from replacing an input, or another output.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use super::source::SourceArgs;

/// Where `path` leads, whether or not its file exists yet.
fn resolve(path: &Path) -> PathBuf {
    let in_folder = || {
        let path = std::path::absolute(path).ok()?;
        Some(fs::canonicalize(path.parent()?).ok()?.join(path.file_name()?))
    };
    fs::canonicalize(path).ok().or_else(in_folder).unwrap_or_else(|| path.into())
}

/// Whether two paths could be the halves of one COMTRADE recording.
fn paired(first: &Path, second: &Path) -> bool {
    let half = |path: &Path| path.extension().is_some_and(|e| ["cfg", "dat"].iter().any(|x| e.eq_ignore_ascii_case(x)));
    let stem = |path: &Path| path.with_extension("").into_os_string();
    half(first) && half(second) && stem(first).eq_ignore_ascii_case(stem(second))
}

/// `outputs` are the options' names with their values.
pub fn check(source: &SourceArgs, outputs: &[(&str, &Option<PathBuf>)]) -> Result<()> {
    // A shell's `< FILE` shows through /dev/stdin.
    let recording = resolve(if source.file == Path::new("-") { Path::new("/dev/stdin") } else { &source.file });
    let mut taken = vec![(recording.clone(), "the recording".to_string())];
    taken.extend(source.config.as_deref().map(|config| (resolve(config), "the settings file".into())));
    check_against(taken, Some(&recording), outputs)
}

/// The same for a command that reads no file.
pub fn check_distinct(outputs: &[(&str, &Option<PathBuf>)]) -> Result<()> {
    check_against(Vec::new(), None, outputs)
}

fn check_against(
    mut taken: Vec<(PathBuf, String)>,
    recording: Option<&Path>,
    outputs: &[(&str, &Option<PathBuf>)],
) -> Result<()> {
    for (option, path) in outputs {
        let Some(path) = path else { continue };
        ensure!(path != Path::new("-"), "{option} needs a file, because standard output carries the summary");
        let (destination, shown) = (resolve(path), path.display());
        // Devices such as /dev/null are written, not replaced.
        if destination.exists() && !destination.is_file() {
            continue;
        }
        if let Some((_, owner)) = taken.iter().find(|(taken, _)| *taken == destination) {
            bail!("{option} {shown} would overwrite {owner}; choose another name");
        }
        let is_half = recording.is_some_and(|recording| paired(recording, &destination));
        ensure!(!is_half, "{option} {shown} would overwrite half of the recording");
        taken.push((destination, format!("the output of {option}")));
    }
    Ok(())
}
