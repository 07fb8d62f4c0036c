//! The converter models alone, driven by scripts: each answers a correct frame and refuses each broken rule.

use std::process::Command;
use std::sync::LazyLock;

use gridsense::host::tools;

use crate::program::Folder;

pub const CODE: u32 = 0xa53;

static REPLAY: LazyLock<std::path::PathBuf> = LazyLock::new(|| {
    let program = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("adc-replay");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/sim/adc/replay.cpp");
    let flags = ["-std=c++17", "-Wall", "-Wextra", "-Werror", source, "-o"];
    tools::run(tools::command("c++").unwrap().args(flags).arg(&program)).unwrap();
    program
});

/// What `sim/adc/replay.cpp` prints for `script`, which is an error if a rule was broken.
pub fn replay(adc: &str, script: &str) -> Result<String, String> {
    let folder = Folder::new();
    folder.write("script", script);
    let output = Command::new(&*REPLAY).args([adc, &CODE.to_string()]).arg(folder.path("script")).output().unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    if output.status.success() { Ok(printed) } else { Err(printed) }
}

/// One frame in SPI mode 3, with times in nanoseconds.
#[derive(Clone, Copy)]
struct Frame {
    /// CS is high for this long before it.
    gap: u32,
    cs_set_up: u32,
    low: u32,
    high: u32,
    pulses: u32,
    /// Sent from bit 15 down, each bit this long after SCLK falls.
    command: u32,
    din_delay: u32,
}

const SLOW: Frame = Frame { gap: 2000, cs_set_up: 600, low: 600, high: 600, pulses: 16, command: 0, din_delay: 1 };
const FAST: Frame = Frame { cs_set_up: 50, low: 50, high: 50, ..SLOW };

/// The bits of the last frame just before each fall and just before each rise, or the rule that was broken.
fn play(adc: &str, frames: &[Frame]) -> Result<(u32, u32), String> {
    let (mut time, mut mosi) = (0, frames[0].command >> 15);
    let mut script = Vec::new();
    let mut set = |after: u32, cs: u32, sclk: u32, mosi: u32| {
        time += after;
        script.push(format!("{time} {cs} {sclk} {mosi} 0 1\n"));
    };
    set(0, 1, 1, mosi);
    for frame in frames {
        set(frame.gap, 0, 1, mosi);
        for pulse in 0..frame.pulses {
            set(if pulse == 0 { frame.cs_set_up } else { frame.high }, 0, 0, mosi);
            mosi = frame.command << pulse >> 15 & 1;
            set(frame.din_delay, 0, 0, mosi);
            set(frame.low - frame.din_delay, 0, 1, mosi);
        }
        set(1, 1, 1, mosi);
    }
    let printed = replay(adc, &script.concat())?;
    let pulses = printed.as_bytes()[..printed.len() - 1].rchunks(3).take(frames.last().unwrap().pulses as usize).rev();
    Ok(pulses.fold((0, 0), |(falls, rises), pulse| {
        (falls << 1 | u32::from(pulse[0] - b'0'), rises << 1 | u32::from(pulse[2] - b'0'))
    }))
}

#[track_caller]
fn assert_refuses(adc: &str, frames: &[Frame], rule: &str) {
    let outcome = play(adc, frames);
    assert!(outcome.as_ref().is_err_and(|violation| violation.contains(rule)), "{outcome:?}");
}

#[test]
fn ad7476a() {
    let (before_falls, before_rises) = play("ad7476a", &[FAST, FAST]).unwrap();
    assert_eq!(before_falls, CODE);
    assert_eq!(before_rises, CODE << 1 | 1, "a plain mode 3 read is off by one bit");
    assert_ne!(play("ad7476a", &[FAST]).unwrap().0, CODE, "the first frame is not a conversion");
    let (_, unsettled) = play("ad7476a", &[FAST, Frame { low: 30, high: 30, ..FAST }]).unwrap();
    assert_eq!(unsettled, !before_rises & 0xffff, "a bit read within its access time is wrong");

    assert_refuses("ad7476a", &[Frame { pulses: 5, ..FAST }], "powers the converter down");
    assert_refuses("ad7476a", &[Frame { pulses: 14, ..FAST }], "before fall 16");
    assert_refuses("ad7476a", &[Frame { low: 24, high: 24, ..FAST }], "too fast");
    assert_refuses("ad7476a", &[Frame { low: 60_000, high: 60_000, ..FAST }], "too slow");
    assert_refuses("ad7476a", &[Frame { low: 30, high: 70, ..FAST }], "duty");
    assert_refuses("ad7476a", &[Frame { cs_set_up: 5, ..FAST }], "CS set-up");
    assert_refuses("ad7476a", &[FAST, Frame { gap: 20, ..FAST }], "quiet time");
}

#[test]
fn max11125() {
    let send =
        |commands: &[u32]| commands.iter().map(|command| Frame { command: *command, ..FAST }).collect::<Vec<_>>();
    let set_up = |then: &[u32]| send(&[&[0x0040, 0x8000, 0x8800, 0x9000], then].concat());
    let mode = |channel: u32| 0x0804 | channel << 7;
    let reply = |frames: &[Frame]| play("max11125", frames).unwrap().1;
    assert_eq!(reply(&set_up(&[mode(5), mode(2)])), 5 << 12 | (CODE + 5), "the previous frame names the channel");
    assert_ne!(reply(&set_up(&[mode(0)])), CODE, "there is no reply until after a mode word");
    assert_ne!(reply(&set_up(&[mode(0), 0x8000, mode(0)])), CODE, "nor after a register write");

    assert_refuses("max11125", &send(&[0x8000]), "before the reset");
    assert_refuses("max11125", &send(&[0x0040, 0x8000, mode(0)]), "before the set-up was complete");
    assert_refuses("max11125", &set_up(&[0x0800]), "channel in the reply");
    assert_refuses("max11125", &set_up(&[mode(8)]), "no such channel");
    let reset = Frame { command: 0x0040, ..FAST };
    assert_refuses("max11125", &[Frame { pulses: 15, ..reset }], "not 16 clocks");
    assert_refuses("max11125", &[Frame { low: 30, high: 30, ..reset }], "too fast");
    assert_refuses("max11125", &[Frame { low: 4000, high: 4000, ..reset }], "too slow");
    assert_refuses("max11125", &[Frame { low: 70, high: 30, ..reset }], "duty");
    assert_refuses("max11125", &[Frame { din_delay: 48, ..reset }], "DIN set-up");
    assert_refuses("max11125", &[reset, Frame { gap: 50, ..reset }], "high for a period");
}

#[test]
fn mcp3202() {
    let frame = Frame { pulses: 17, command: 0xd000, ..SLOW };
    assert_eq!(play("mcp3202", &[frame]).unwrap().1, 0xf << 13 | CODE);
    let after_two_zeros = Frame { pulses: 19, command: 0xf000 >> 2, ..SLOW };
    assert_eq!(play("mcp3202", &[after_two_zeros]).unwrap().1 & 0x1fff, CODE + 1);

    assert_refuses("mcp3202", &[Frame { low: 500, high: 500, ..frame }], "too fast");
    assert_refuses("mcp3202", &[Frame { low: 1000, high: 200, ..frame }], "an SCLK level");
    assert_refuses("mcp3202", &[frame, Frame { gap: 400, ..frame }], "CS high time");
    assert_refuses("mcp3202", &[Frame { din_delay: 580, ..frame }], "DIN set-up");
    assert_refuses("mcp3202", &[Frame { pulses: 16, ..frame }], "before the last data bit");
    assert_refuses("mcp3202", &[Frame { command: 0x9000, ..frame }], "differential");
    assert_refuses("mcp3202", &[Frame { command: 0xc000, ..frame }], "MSBF");
}

#[test]
fn ad7980() {
    let frame = Frame { command: 0xffff, ..FAST };
    assert_eq!(play("ad7980", &[frame, frame]).unwrap().0, CODE);
    assert_refuses("ad7980", &[frame, Frame { gap: 1000, ..frame }], "CNV's high time");
    assert_refuses("ad7980", &[Frame { command: 0, ..frame }], "chain mode");
    assert_refuses("ad7980", &[Frame { command: 0xff00, ..frame }], "SDI fell");
    assert_refuses("ad7980", &[Frame { pulses: 12, ..frame }], "before the last one was read");
    assert_refuses("ad7980", &[Frame { cs_set_up: 5, ..frame }], "CNV to SCK");
    assert_refuses("ad7980", &[Frame { low: 7, high: 7, ..frame }], "too fast");
}

#[test]
fn a_violation_fails_a_board_run() {
    use gridsense::host::sim::board::Simulator;
    use gridsense::image::{Adc, Board};
    let image = crate::bench::image(Board::Icebreaker, Adc::Ad7476a, crate::bench::QUICK_PERMIT);
    let outcome = Simulator::build(&image).unwrap().run(&["clock_hz=50e6".into()], Vec::new(), |feed| feed.push(0));
    assert!(outcome.unwrap_err().to_string().contains("too fast"));
}
