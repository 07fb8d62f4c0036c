//! The ADS131M04's model alone, driven by scripts.

use crate::device_models::{CODE, replay};

const SET_UP: [u16; 3] = [0x6101, 0x0110, 0x0f02];
/// CLKIN's period, and that of a conversion once it is set up.
const CLKIN_NS: u32 = 200;
const CONVERSION_NS: u32 = 256 * CLKIN_NS;

/// A controller's times, in nanoseconds.
#[derive(Clone, Copy)]
struct Timing {
    clkin_low: u32,
    clkin_high: u32,
    reset: u32,
    wake: u32,
    cs_set_up: u32,
    sclk_level: u32,
    /// After SCLK rises.
    din_delay: u32,
    cs_hold: u32,
    pulses: usize,
}

const GOOD: Timing = Timing {
    clkin_low: CLKIN_NS / 2,
    clkin_high: CLKIN_NS / 2,
    reset: 2050 * CLKIN_NS,
    wake: 6000,
    cs_set_up: 50,
    sclk_level: 50,
    din_delay: 1,
    cs_hold: 50,
    pulses: 144,
};

/// The script's columns.
#[derive(Clone, Copy)]
enum Pin {
    Cs,
    Sclk,
    Mosi,
    Clkin,
    Reset,
}

/// What the converter showed in one frame.
#[derive(Debug)]
struct Reply {
    ready_before: bool,
    ready_after: bool,
    words: Vec<u32>,
}

/// Changes of the pins, which starts with a reset.
struct Script {
    timing: Timing,
    now: u32,
    changes: Vec<(u32, Pin, bool)>,
}

impl Script {
    fn new(timing: Timing) -> Self {
        Self { timing, now: 0, changes: Vec::new() }.set(timing.reset, Pin::Reset, true).wait(timing.wake)
    }

    fn set(mut self, after: u32, pin: Pin, level: bool) -> Self {
        self.now += after;
        self.changes.push((self.now, pin, level));
        self
    }

    fn wait(self, nanoseconds: u32) -> Self {
        Self { now: self.now + nanoseconds, ..self }
    }

    /// It ends as CLKIN falls, and the first result is then under a conversion and a quarter away.
    fn synchronise(self) -> Self {
        let to_fall = CLKIN_NS - self.now % CLKIN_NS;
        self.set(to_fall, Pin::Reset, false).set(CLKIN_NS, Pin::Reset, true)
    }

    fn frame(mut self, words: &[u16]) -> Self {
        let Timing { cs_set_up, sclk_level, din_delay, cs_hold, pulses, .. } = self.timing;
        self = self.set(0, Pin::Cs, false);
        for pulse in 0..pulses {
            let bit = u32::from(words.get(pulse / 24).copied().unwrap_or(0)) << (pulse % 24) >> 15 & 1;
            self = self
                .set(if pulse == 0 { cs_set_up } else { sclk_level }, Pin::Sclk, true)
                .set(din_delay, Pin::Mosi, bit == 1)
                .set(sclk_level - din_delay, Pin::Sclk, false);
        }
        self.set(cs_hold, Pin::Cs, true)
    }

    /// A frame in each of so many conversions.
    fn reads(self, count: usize) -> Self {
        (0..count).fold(self, |script, _| {
            let next = script.now + CONVERSION_NS;
            Self { now: next, ..script.frame(&[]) }
        })
    }

    fn play(mut self) -> Result<Vec<Reply>, String> {
        let Timing { clkin_low, clkin_high, .. } = self.timing;
        for start in (0..self.now).step_by((clkin_low + clkin_high) as usize) {
            self.changes
                .extend([(start + clkin_low, Pin::Clkin, true), (start + clkin_low + clkin_high, Pin::Clkin, false)]);
        }
        self.changes.sort_by_key(|change| change.0);
        let mut levels = ["1", "0", "0", "0", "0"];
        let mut script = format!("0 {}\n", levels.join(" "));
        for (time, pin, level) in &self.changes {
            levels[*pin as usize] = if *level { "1" } else { "0" };
            script += &format!("{time} {}\n", levels.join(" "));
        }
        let (mut replies, mut bits, mut ready_before) = (Vec::new(), Vec::new(), false);
        for ((_, pin, level), digit) in self.changes.iter().zip(replay("ads131m04", &script)?.bytes().skip(1)) {
            let (bit, ready) = (u32::from(digit & 1), digit & 2 != 0);
            match (pin, level) {
                (Pin::Cs, false) => (bits, ready_before) = (Vec::new(), ready),
                (Pin::Sclk, false) => bits.push(bit),
                (Pin::Cs, true) => {
                    let words = bits.chunks(24).map(|word| word.iter().fold(0, |word, bit| word << 1 | bit)).collect();
                    replies.push(Reply { ready_before, ready_after: ready, words });
                }
                _ => {}
            }
        }
        Ok(replies)
    }
}

/// Set up and synchronised, with its first result just ready.
fn running() -> Script {
    Script::new(GOOD).frame(&SET_UP).synchronise().wait(5 * CONVERSION_NS / 4)
}

fn is_settled(reply: &Reply) -> bool {
    reply.words[1..5].iter().zip(CODE..).all(|(word, code)| word >> 8 == code ^ 0x8000)
}

#[test]
fn it_acknowledges_the_set_up_and_its_fourth_result_is_settled() {
    let replies = running().reads(5).play().unwrap();
    let statuses: Vec<u32> = replies.iter().map(|reply| reply.words[0]).collect();
    assert_eq!(statuses[..3], [0x05_0000, 0x41_0100, 0x01_0f00]);
    assert!(replies.iter().map(is_settled).eq([false, false, false, false, true, true]));
    assert!(replies[1..].iter().all(|reply| reply.ready_before && !reply.ready_after));
}

#[test]
fn its_crc_is_that_of_a_real_converter() {
    // A frame that a user of the part posted on TI's forum (E2E thread 1011774) checks this division.
    let crc = |words: &[u32]| {
        let bits = words.iter().flat_map(|word| (0..24).rev().map(move |bit| word >> bit & 1));
        bits.fold(0xffff, |crc: u32, bit| (crc << 1 & 0xffff) ^ (0x1021 * (crc >> 15 ^ bit)))
    };
    assert_eq!(crc(&[0x81_0000, 0, 0, 0, 0]), 0xb42d);
    for reply in running().reads(5).play().unwrap() {
        assert_eq!(reply.words[5], crc(&reply.words[..5]) << 8);
    }
}

#[test]
fn a_result_that_is_not_read_delays_the_next_and_a_frame_can_hide_drdy() {
    let late = running().reads(2).wait(CONVERSION_NS).reads(3).play().unwrap();
    assert!(late[3..].iter().map(is_settled).eq([false, true, true]), "the third result comes a conversion late");
    let spanning = running().wait(3 * CONVERSION_NS / 4).reads(2).play().unwrap();
    assert!(!spanning[2].ready_before);
}

#[test]
fn it_refuses_each_broken_rule() {
    let set_up = |timing| Script::new(timing).frame(&SET_UP);
    for (script, rule) in [
        (set_up(Timing { clkin_low: 50, clkin_high: 50, ..GOOD }), "CLKIN is too fast"),
        (set_up(Timing { clkin_low: 2000, clkin_high: 2000, ..GOOD }), "CLKIN is too slow"),
        (set_up(Timing { clkin_low: 130, clkin_high: 70, ..GOOD }), "CLKIN's duty"),
        (set_up(Timing { reset: GOOD.reset + 95, ..GOOD }), "SYNC/RESET set-up"),
        (set_up(Timing { reset: 50, ..GOOD }), "under one period"),
        (set_up(Timing { reset: 1000 * CLKIN_NS, ..GOOD }), "before the converter was awake"),
        (set_up(Timing { wake: 4000, ..GOOD }), "before the converter was awake"),
        (set_up(Timing { cs_set_up: 15, ..GOOD }), "CS set-up"),
        (set_up(Timing { cs_hold: 9, ..GOOD }), "CS hold"),
        (set_up(Timing { sclk_level: 19, ..GOOD }), "an SCLK level"),
        (set_up(Timing { sclk_level: 25_000, ..GOOD }), "timed out"),
        (set_up(Timing { din_delay: 46, ..GOOD }), "DIN set-up"),
        (set_up(Timing { pulses: 120, ..GOOD }), "under six words"),
        (set_up(Timing { pulses: 145, ..GOOD }), "over six words"),
        (set_up(GOOD).wait(14).frame(&[]), "CS high time"),
        (Script::new(GOOD).set(0, Pin::Sclk, true).wait(50).frame(&[]), "not mode 1"),
        (Script::new(GOOD).set(0, Pin::Cs, false).synchronise(), "during a frame"),
        (
            Script::new(GOOD).set(0, Pin::Cs, false).set(50, Pin::Sclk, true).set(50, Pin::Sclk, false).set(
                7,
                Pin::Mosi,
                true,
            ),
            "DIN hold",
        ),
        (Script::new(GOOD).frame(&[0x0022]), "neither NULL nor WREG"),
        (Script::new(GOOD).frame(&[0x6200, 1]), "other than MODE and CLOCK"),
        (Script::new(GOOD).frame(&[0x6100, 0x0010]), "not 24 bits"),
        (Script::new(GOOD).frame(&[0x6180, 0x0702]), "not every channel"),
    ] {
        let outcome = script.play();
        assert!(outcome.as_ref().is_err_and(|violation| violation.contains(rule)), "{rule}: {outcome:?}");
    }
}
