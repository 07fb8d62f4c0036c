//! Reports that span frames, and captures of three phases, on damaged streams.

use gridsense::host::monitor::comtrade;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::decoding::hear;
use crate::three_phase_wire::{Sender, code, readings, set_long};
use crate::wire::{self, frame};

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_report_is_read_exactly_if_all_its_parts_arrive(arrives in vec(prop::bool::weighted(0.7), 3 * 8)) {
        let mut sender = Sender { sequence: 65_525, ..Sender::default() };
        let numbered = |number: u16| {
            let mut words = readings(500 * u32::from(number) + 1);
            // In the first part, and in the second.
            (words[7], words[53]) = (1000 * number, 1000 * number);
            words
        };
        let sent = (0..10).flat_map(|number| sender.report(numbered(number)));
        let arrives = [&[true; 3], &arrives[..], &[true; 3]].concat();
        let frames: Vec<_> = sent.zip(&arrives).filter(|(_, arrives)| **arrives).map(|(frame, _)| frame).collect();

        let rows = hear(&frames).rows;
        let whole: Vec<_> = (0..10_u8).filter(|number| arrives[3 * usize::from(*number)..][..3] == [true; 3]).collect();
        prop_assert_eq!(rows.len(), whole.len());
        for (row, number) in rows.iter().zip(whole) {
            let volts = Some(15.0 * f64::from(number));
            prop_assert_eq!((row.three_phase.as_ref().unwrap().positive_v, row.phases[2].true_rms_v), (volts, volts));
        }
        prop_assert_eq!(rows.last().unwrap().lost_frames as usize, 30 - frames.len());
    }

    #[test]
    fn reports_and_blocks_of_any_contents_cause_no_panic(
        reports in vec((any::<[[u16; 32]; 3]>(), 0..96_usize, 0..5_usize, any::<u16>()), 1..12),
    ) {
        let (mut sender, mut frames) = (Sender::default(), Vec::new());
        for (parts, changed, phase, position) in reports {
            // Wholly random words would hardly ever make a report.
            let (random, mut words) = (parts.as_flattened(), readings(0));
            words[..64].copy_from_slice(&random[..64]);
            words.copy_within(2..4, 32);
            words[changed] = random[95];
            frames.extend(sender.report(words));
            frames.push(sender.send(2, phase, position, parts[0]));
        }
        let (heard, folder) = (hear(&frames), tempfile::tempdir().unwrap());
        prop_assert!(heard.rows.iter().all(|row| row.time_s.is_finite()));
        for capture in heard.captures.iter().take(1) {
            prop_assert!(!capture.is_whole() && comtrade::save(capture, folder.path()).is_ok());
        }
    }
}

#[test]
fn a_report_gives_each_phase_and_the_sequences_with_no_settings() {
    let row = hear(&Sender::default().report(readings(5001))).rows.remove(0);
    assert_eq!((row.time_s, row.status, row.freq_hz, row.source), (0.5, "ok", Some(50.25), "max11125"));
    assert!(row.phases.iter().map(|phase| phase.true_rms_v).eq([225.0, 228.0, 231.0].map(Some)));
    let three = row.three_phase.unwrap();
    assert_eq!((three.positive_v, three.unbalance_percent, three.rotation), (Some(315.0), Some(1.5625), Some("abc")));
}

#[test]
fn a_lost_phase_is_named_and_a_converter_fault_leaves_no_value() {
    let (mut sender, mut words) = (Sender::default(), readings(500));
    words[42] |= 1 << 10;
    let row = hear(&sender.report(words)).rows.remove(0);
    assert!(row.status == "lost-phase" && row.phases.iter().map(|phase| phase.status).eq(["ok", "lost-phase", "ok"]));

    words[1] = 1 << 8;
    let row = serde_json::to_value(&hear(&sender.report(words)).rows[0]).unwrap();
    let numbers = row.as_object().unwrap().iter().filter(|(_, value)| value.is_f64()).map(|(name, _)| name);
    assert!(numbers.eq(["nominal_v", "time_s"]) && row["rotation"].is_null(), "{row}");
}

#[test]
fn halves_of_different_reports_are_not_joined_even_if_their_sequence_numbers_fit() {
    let [earlier, later] = [500, 70_000].map(|count| Sender::default().report(readings(count)));
    let heard = hear(&[&earlier[..1], &later[1..]].concat());
    assert!(heard.rows.is_empty() && heard.warnings == ["skipped a frame that makes no sense"], "{:?}", heard.warnings);
}

#[test]
fn a_line_that_never_brings_a_whole_report_is_still_warned_of() {
    let mut sender = Sender::default();
    let frames: Vec<_> = (1..=3).map(|number| sender.report(readings(500 * number)).remove(0)).collect();
    assert_eq!(hear(&frames).warnings, ["lost 4 frames on the serial line"]);
}

#[test]
fn what_a_later_release_may_add_is_passed_over() {
    let (mut sender, mut words) = (Sender::default(), readings(4001));
    for spare in (24..32).chain(58..64).chain(94..96) {
        words[spare] = 0xffff;
    }
    // Another converter, clock and grid.
    words[64] = 200 | 16 << 8;
    for (at, value) in [(66, 98_304_000), (68, 98_304), (74, 16.7_f32.to_bits())] {
        set_long(&mut words, at, value);
    }
    let mut frames = sender.report(words);
    frames.extend([(1, 3), (2, 3), (3, 0), (15, 15)].map(|(kind, part)| sender.send(kind, part, 0, [1; 32])));
    let heard = hear(&frames);
    let [row] = &heard.rows[..] else { panic!("{:?}", heard.warnings) };
    assert_eq!((row.time_s, row.source, row.nominal_hz, row.phases[2].true_rms_v), (4.0, "unknown", 16.7, Some(231.0)));
    assert!(heard.warnings.is_empty() && heard.captures.is_empty(), "{:?}", heard.warnings);
}

#[test]
fn a_dip_and_a_swell_that_end_together_are_each_told_once_even_if_that_report_is_lost() {
    let with_events = |count, ended: u16| {
        let mut words = readings(count);
        (words[12], words[13], words[15], words[17]) = (ended << 1 | 0b001 << 2 | 1 << 5, 1001, 400, 8_000);
        (words[18], words[19], words[21], words[23]) = (ended << 1 | 0b110 << 2, 1101, 300, 20_000);
        words
    };
    let mut sender = Sender::default();
    let reports = [readings(500), with_events(1401, 1), with_events(1500, 0), with_events(2000, 0)];
    let mut frames = reports.map(|words| sender.report(words)).concat();
    for _ in 0..2 {
        let rows = hear(&frames).rows;
        let told = rows.iter().filter_map(|row| {
            Some((row.event_kind?, row.event_phases.as_deref()?, row.event_start_s?, row.event_extreme_v?))
        });
        assert!(told.eq([("dip", "a", 0.1, 120.0), ("swell", "bc", 0.11, 300.0)]), "{rows:?}");
        frames.remove(4);
    }
}

#[test]
fn a_board_that_restarts_or_changes_its_version_loses_no_frames_and_mixes_no_captures() {
    let before = Sender { sequence: 900, ..Sender::default() }.capture(2000);
    let mut one_phase = wire::Sender::default();
    let frames = [
        before[..10].to_vec(),
        Sender::default().report(readings(500)),
        vec![one_phase.report(600, 0), frame(2, 0x12, 1, 0, [0; 32])],
    ];
    let heard = hear(&frames.concat());
    assert_eq!(heard.warnings, ["the board restarted"; 2]);
    assert!(heard.rows.iter().map(|row| (row.phases.len(), row.lost_frames)).eq([(3, 0), (3, 0), (1, 0)]));
    assert!(heard.captures.iter().map(|capture| capture.length()).eq([3 * 32]));
}

#[test]
fn a_lost_block_leaves_a_hole_in_its_own_phase_and_moves_no_sample() {
    let mut frames = Sender::default().capture(65_000);
    assert!(hear(&frames).captures[0].is_whole());
    // The first block of A, one of B, the next of C and A, and the last of C.
    for lost in [332, 63, 62, 31, 3] {
        frames.remove(lost);
    }
    let [capture] = &hear(&frames).captures[..] else { panic!("not one capture") };
    assert!(!capture.is_whole() && capture.length() == 110 * 32);
    for (phase, (samples, holes)) in capture.phases.iter().zip([64, 32, 64]).enumerate() {
        assert_eq!(samples.iter().filter(|sample| sample.is_none()).count(), holes);
        let original = |at: u32| (code(phase, at) << 4 ^ 0x8000) as i16;
        assert!(
            (capture.first_sample as u32..).zip(samples).all(|(at, got)| got.is_none_or(|got| got == original(at)))
        );
    }
}
