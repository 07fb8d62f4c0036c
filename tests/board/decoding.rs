//! The host's decoder and session, on damaged streams.

use gridsense::host::monitor::capture::Capture;
use gridsense::host::monitor::decoder::Decoder;
use gridsense::host::monitor::row::Row;
use gridsense::host::monitor::session::{Session, Update};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use crate::wire::{Sender, frame};

#[derive(Default)]
pub struct Heard {
    pub rows: Vec<Row>,
    pub captures: Vec<Capture>,
    pub warnings: Vec<String>,
}

pub fn hear(frames: &[Vec<u8>]) -> Heard {
    let (mut session, mut heard) = (Session::default(), Heard::default());
    for update in Decoder::default().feed(&frames.concat()).iter().flat_map(|frame| session.take(frame).unwrap()) {
        match update {
            Update::Row(row) => heard.rows.push(*row),
            Update::Capture(capture) => heard.captures.push(capture),
            Update::Warning(warning) => heard.warnings.push(warning),
        }
    }
    heard.captures.extend(session.unfinished_capture());
    heard
}

#[derive(Debug, Clone)]
enum Damage {
    Drop(usize),
    Flip(u8),
    Insert(Vec<u8>),
}

fn damage() -> impl Strategy<Value = Damage> {
    // Inserted bytes often look like the start of a frame.
    let byte = prop_oneof![any::<u8>(), prop::sample::select(vec![0xa5, 0x47, 1])];
    prop_oneof![
        (1..200_usize).prop_map(Damage::Drop),
        (1..=255_u8).prop_map(Damage::Flip),
        vec(byte, 1..200).prop_map(Damage::Insert)
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_frame_that_damage_left_whole_is_decoded_and_no_other(
        damages in vec((any::<Index>(), damage()), 1..8),
        chunk in 1..300_usize,
    ) {
        let mut sender = Sender::default();
        let mut sent = sender.capture(2000)[..8].to_vec();
        sent.push(sender.send(2, 0x47a5, [0x47a5; 32]));
        sent.extend((1..5).map(|index| sender.report(2000 + 500 * index, 0)));
        let mut bytes = sent.concat();
        for (at, damage) in damages {
            let at = at.index(bytes.len().max(1));
            match damage {
                Damage::Drop(count) => drop(bytes.drain(at..bytes.len().min(at + count))),
                Damage::Flip(bits) => bytes.iter_mut().skip(at).take(1).for_each(|byte| *byte ^= bits),
                Damage::Insert(extra) => drop(bytes.splice(at..at, extra)),
            }
        }

        let mut decoder = Decoder::default();
        let decoded: Vec<_> = bytes.chunks(chunk).flat_map(|chunk| decoder.feed(chunk)).collect();
        let whole: Vec<_> = sent.into_iter().filter(|frame| bytes.windows(frame.len()).any(|window| window == frame)).collect();
        let encoded: Vec<_> = decoded.iter().map(|f| frame(f.version, f.kind | f.part << 4, f.sequence, f.detail, f.payload)).collect();
        prop_assert_eq!(&encoded, &whole);

        if let (Some(row), Some(last)) = (hear(&[bytes]).rows.last(), decoded.iter().rposition(|frame| frame.kind == 1)) {
            prop_assert_eq!(row.lost_frames as usize, usize::from(decoded[last].sequence - decoded[0].sequence) - last);
        }
    }

    #[test]
    fn frames_of_any_contents_cause_no_panic(frames in vec((0..4_u8, any::<[u16; 2]>(), any::<[u16; 32]>(), any::<bool>()), 1..30)) {
        let usual = Decoder::default().feed(&Sender::default().report(1, 0))[0].payload;
        let frames: Vec<_> = frames.into_iter().map(|(kind, [sequence, detail], mut payload, same_board)| {
            if same_board {
                payload[24..].copy_from_slice(&usual[24..]);
            }
            frame(1, kind, sequence, detail, payload)
        }).collect();
        let heard = hear(&frames);
        prop_assert!(heard.rows.iter().all(|row| row.time_s.is_finite() && row.phases[0].true_rms_v.is_none_or(f64::is_finite)));
        let folder = tempfile::tempdir().unwrap();
        for capture in heard.captures.iter().take(1) {
            prop_assert!(gridsense::host::monitor::comtrade::save(capture, folder.path()).is_ok());
        }
    }
}

#[test]
fn a_report_gives_volts_and_hertz_with_no_settings() {
    let row = hear(&[Sender::default().report(5001, 0)]).rows.remove(0);
    assert_eq!(
        (row.time_s, row.phases[0].true_rms_v, row.freq_hz, row.phases[0].rms_v),
        (0.5, Some(225.0), Some(50.25), None)
    );
    assert_eq!((row.status, row.source, row.nominal_v, row.nominal_hz), ("ok", "ad7476a", 230.0, 50.0));
}

#[test]
fn an_event_and_a_trip_are_told_once_even_if_their_frames_are_lost() {
    let (dip, tripped, trip_started) = (1 << 3, 1 << 1 | 1 << 5, 1 << 10);
    let mut sender = Sender::default();
    let mut frames = [
        (500, 0),
        (1401, dip | tripped | trip_started | Sender::EVENT_ENDED),
        (1500, dip | tripped),
        (2000, dip | tripped),
    ]
    .map(|(count, status)| sender.report(count, status))
    .to_vec();
    for lost in [0, 1] {
        let rows = hear(&frames).rows;
        let told: Vec<_> = rows.iter().filter(|row| row.event_kind.is_some() || row.new_trip).collect();
        let [row] = told[..] else { panic!("{told:?}") };
        assert_eq!((row.event_kind, row.event_start_s, row.event_duration_s), (Some("dip"), Some(0.1), Some(0.04)));
        assert_eq!((row.event_extreme_v, row.trip_cause, row.lost_frames), (Some(120.0), Some("undervoltage"), lost));
        frames.remove(1);
    }
    assert!(hear(&frames[1..]).rows.iter().all(|row| row.event_kind.is_none() && !row.new_trip), "these are old news");
}

#[test]
fn wrapping_counters_lose_nothing_and_a_restart_is_not_lost_frames() {
    let mut sender = Sender { sequence: u16::MAX };
    let heard = hear(&[sender.report(u32::MAX - 99, 0), sender.report(400, 0), Sender::default().report(300, 0)]);
    assert!((heard.rows[1].time_s - heard.rows[0].time_s - 0.05).abs() < 1e-6);
    assert_eq!((heard.rows[2].time_s, heard.rows[2].lost_frames), (0.0299, 0));
    assert_eq!(heard.warnings, ["the board restarted"]);
}

#[test]
fn a_lost_block_leaves_a_hole_and_moves_no_sample() {
    let mut sender = Sender::default();
    let mut frames = sender.capture(65_000);
    assert!(hear(&frames).captures[0].is_whole());
    frames.remove(30);
    frames.push(sender.report(68_000, Sender::RECORDING));
    let heard = hear(&frames);
    let [capture] = &heard.captures[..] else { panic!("not one capture") };
    assert!(!capture.is_whole() && capture.length() == 110 * 32);
    assert_eq!(capture.phases[0].iter().filter(|sample| sample.is_none()).count(), 32);
    let original = |at: u32| (crate::wire::code(at) << 4 ^ 0x8000) as i16;
    assert!(
        (capture.first_sample as u32..)
            .zip(&capture.phases[0])
            .all(|(at, got)| got.is_none_or(|got| got == original(at)))
    );
}
