//! Help and completions.

use crate::program::Folder;

#[test]
fn every_command_has_examples_and_completes() {
    let folder = Folder::new();
    let (help, script) = (folder.ok("--help"), folder.ok("completions bash"));
    assert!(help.contains("Examples:"));
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<_> =
        listed.filter_map(|line| line[2..].split(' ').next()).filter(|c| !["", "help"].contains(c)).collect();
    assert!(commands.contains(&"run"), "{commands:?}");
    for command in commands {
        let help = folder.ok(&format!("{command} --help"));
        let examples = help.split_once("Examples:").unwrap_or_else(|| panic!("{command} has no examples")).1;
        assert!(
            examples.contains(&format!("gridsense {command}")) && script.contains(&format!("gridsense,{command})"))
        );
    }
}
