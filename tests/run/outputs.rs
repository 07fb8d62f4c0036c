//! A run never damages a file, and survives its reader.

use std::process::Stdio;

use crate::program::Folder;

#[test]
fn an_output_cannot_replace_an_input_or_another_output() {
    let folder = Folder::new();
    folder.ok("waveform --out in.csv --seconds 0.3");
    folder.write("design.toml", "");
    folder.write("fault.cfg", "");
    folder.write("fault.DAT", "");
    let before = folder.read("in.csv");
    for (arguments, message) in [
        ("in.csv --trace ./in.csv", "overwrite the recording"),
        ("in.csv --config design.toml --report design.toml", "overwrite the settings file"),
        ("in.csv --trace new --report ./new", "overwrite the output of --trace"),
        ("fault.cfg --trace fault.DAT", "half of the recording"),
        ("in.csv --trace -", "needs a file"),
        ("in.csv --report missing/out.html", "no folder"),
    ] {
        folder.refuses(&format!("run {arguments}"), 1, message);
    }
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("in.csv", folder.path("link.csv")).unwrap();
        folder.refuses("run in.csv --trace link.csv", 1, "overwrite the recording");
    }
    assert!(folder.read("in.csv") == before);
}

#[test]
fn a_failed_run_leaves_earlier_outputs_whole() {
    let folder = Folder::new();
    folder.write("in.csv", folder.ok("waveform --seconds 20 --sample-rate 2000") + "20,twelve\n20.0005,0\n");
    folder.write("out.csv", "earlier");
    folder.write("out.html", "earlier");
    folder.refuses("run in.csv --trace out.csv --report out.html", 1, "twelve");
    assert_eq!([folder.read("out.csv"), folder.read("out.html")], ["earlier"; 2]);
    assert_eq!(folder.path("").read_dir().unwrap().count(), 3);
}

#[test]
fn a_closed_standard_output_ends_a_command_quietly() {
    let folder = Folder::new();
    folder.ok("waveform --out in.csv --seconds 0.3");
    for arguments in ["waveform", "run in.csv", "run in.csv --json", "completions bash"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = folder.command(arguments).stdout(writer).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}: {output:?}");
    }
}

#[test]
fn a_waveform_can_be_piped_into_a_run() {
    let folder = Folder::new();
    let mut source = folder.command("waveform --swell 1,0.2,115").stdout(Stdio::piped()).spawn().unwrap();
    let output = folder.command("run -").stdin(source.stdout.take().unwrap()).output().unwrap();
    assert!(source.wait().unwrap().success());
    assert!(output.stdout.starts_with(b"Disturbed: 1 swell, no trip"), "{output:?}");
}
