//! The C header, the SVD file and the data sheet, against the model.

use std::process::Command;

use gridsense::bus::map;
use gridsense::host::tools;

use crate::program::Folder;
use crate::user::User;

const SETTINGS: &str = "name = 'mains'\nprotection.profile = 'vde4105'\nquality.enabled = true";

fn generated() -> Folder {
    let folder = Folder::new();
    folder.write("<a>&b--c.toml", format!("bus.kind = 'wishbone'\n{SETTINGS}"));
    folder.ok("generate --config <a>&b--c.toml --out .");
    folder
}

/// It reads the model's registers from an array, and prints what the header makes of them.
const PROGRAM: &str = r#"
#include <stdio.h>
#include "mains.h"
static uint32_t registers[2048] = {
#include "registers.inc"
};
static const struct { uint32_t offset, value; } writes[] = {
#include "writes.inc"
};
#define READ(name) mains_read((uintptr_t)registers, MAINS_##name)
int main(void) {
    struct mains_event event;
    if (!mains_next_event((uintptr_t)registers, &event) || READ(COMMAND) != MAINS_COMMAND_NEXT_EVENT) return 1;
    if (READ(ID) != MAINS_ID_AFTER_RESET || !(READ(FLAGS) & MAINS_FLAGS_TRUE_RMS_VALID)) return 2;
    if (writes[sizeof writes / sizeof *writes - 1].value != MAINS_COMMAND_RESTART) return 3;
    if (MAINS_SAG_LEVEL_FROM_PERCENT(90) != READ(SAG_LEVEL) || MAINS_GAIN_FROM_RATIO(-1) <= MAINS_GAIN_HIGHEST) return 4;
    // An array refuses nothing, so the refusal is put there.
    struct mains_set set;
    uint32_t last = 0;
    if (!mains_begin((uintptr_t)registers, &set) || READ(COMMAND) != MAINS_COMMAND_BEGIN) return 6;
    registers[MAINS_RECONNECT_DELAY / 4] = 0;
    registers[MAINS_STATUS / 4] |= MAINS_STATUS_REFUSED;
    if (mains_apply((uintptr_t)registers, &set, MAINS_COMMAND_COMMIT) || READ(RECONNECT_DELAY) == 0) return 7;
    if (!mains_hold((uintptr_t)registers, &last) || READ(HOLD) != 1 || mains_hold((uintptr_t)registers, &last)) return 8;
    const double volts = MAINS_NOMINAL_MILLIVOLTS_TO_VOLTS(READ(NOMINAL_MILLIVOLTS));
    printf("%.0f V %.2f Hz %.2f ", MAINS_TRUE_RMS_TO_VOLTS(READ(TRUE_RMS), volts),
           MAINS_FREQUENCY_TO_HZ(READ(FREQUENCY)), MAINS_SIN_TO_RATIO(READ(SIN)));
    printf("%u to %.0f%% for %.1f s ", (unsigned)event.kind, MAINS_QUEUED_EXTREME_TO_PERCENT(event.extreme),
           MAINS_QUEUED_DURATION_TO_SECONDS(event.duration));
    printf("%.1f%% %.1f Hz %.0f s", MAINS_MEAN_VOLTAGE_LEVEL_TO_PERCENT(READ(MEAN_VOLTAGE_LEVEL)),
           MAINS_UNDERFREQUENCY_1_LEVEL_TO_HZ(READ(UNDERFREQUENCY_1_LEVEL)), MAINS_RECONNECT_DELAY_TO_SECONDS(READ(RECONNECT_DELAY)));
    printf(" %.0f V", MAINS_QUALITY_INTERVAL_HARMONICS_TO_VOLTS(READ(QUALITY_INTERVAL_HARMONICS(0)), volts));
    return READ(QUALITY_INTERVAL_HARMONICS(MAINS_QUALITY_INTERVAL_HARMONICS_COUNT - 1)) < 2560 ? 0 : 5;
}
"#;

#[test]
fn the_header_turns_the_registers_into_units() {
    let (folder, mut user) = (generated(), User::new(SETTINGS));
    for (level, seconds) in [(1.0, 0.3), (0.4, 0.2), (1.0, 0.4151)] {
        user.play(level, seconds);
    }
    folder.write(
        "registers.inc",
        (0..2048).map(|word| format!("{}u,", user.model.read(4 * word).unwrap_or(0))).collect::<String>(),
    );
    folder.write("writes.inc", folder.ok("writes --core <a>&b--c.toml --config <a>&b--c.toml --format c"));
    folder.write("main.c", PROGRAM);
    for language in [["-xc", "-std=c99"], ["-xc++", "-std=c++11"]] {
        let flags = ["-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror", "main.c", "-o", "main"];
        tools::run(Command::new("c++").current_dir(folder.path("")).args(language).args(flags)).unwrap();
        let printed = tools::run(&mut Command::new(folder.path("main"))).unwrap();
        assert_eq!(printed, "230 V 50.00 Hz -1.00 1 to 40% for 0.2 s 110.0% 47.5 Hz 60 s 230 V");
    }
}

#[test]
fn the_svd_file_and_the_data_sheet_have_every_register() {
    const LIST: &str = "import xml.etree.ElementTree as t\n\
        for r in t.parse('mains.svd').iter('register'): print(r.findtext('name').removesuffix('%s'), int(r.findtext('addressOffset'), 16))";
    let folder = generated();
    let listed = tools::run(Command::new("python3").current_dir(folder.path("")).args(["-c", LIST])).unwrap();
    let (registers, sheet) = (map::registers(&User::new(SETTINGS).design).unwrap(), folder.read("mains.md"));
    assert_eq!(listed, registers.iter().map(|it| format!("{} {}\n", it.name, it.offset())).collect::<String>());
    assert!(registers.iter().all(|it| sheet.contains(&format!("| {:#05x} | `{}` |", it.offset(), it.name))));
}
