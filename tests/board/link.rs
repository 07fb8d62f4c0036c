//! A link that cannot keep up, and the wrap of its counters.

use gridsense::host::monitor::session::Update;
use gridsense::host::sim::board::Simulator;
use gridsense::image::telemetry::protocol::BLOCK_KIND;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{QUICK_PERMIT, Run, codes, core_samples, image, mains, modelled, rises, starting_from, triggers};
use crate::comparison::Core;

/// Sags of one cycle in every three, from 0.2 s.
fn chatter(image: &Image, until_s: f64, seconds: f64) -> Vec<u16> {
    let starts = (0..).map(|index| 0.205 + 0.06 * f64::from(index)).take_while(|start_s| *start_s < until_s);
    codes(image, &starts.fold(mains(image), |waveform, start_s| waveform.step(start_s, 0.02, 0.6)), seconds)
}

#[test]
fn every_report_is_either_sent_or_counted() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, "sampling.rate_hz = 2000\nboard.baud = 19200");
    let codes = chatter(&image, 0.7, 1.3);
    let expected = modelled(&image, &core_samples(&image, &codes));
    let run = Run::of(&starting_from(&image, "telemetry_0", &[("drops", 8, 254), ("frames", 16, 65_530)]), &codes, &[]);

    let reports = run.reports();
    assert!(
        reports.iter().all(|report| report.readings == expected[report.readings.sample_count as usize - 1].reported())
    );
    assert!((0..).zip(&run.frames).all(|(sent, frame)| frame.sequence == 65_530_u16.wrapping_add(sent)));
    let last = reports.last().unwrap();
    let (triggers, ends) = (triggers(&expected), rises(&expected, |r| r.event_ended));
    let is_due = |at: &usize| at % 100 == 99 || triggers.contains(at) || ends.contains(at);
    let due = (0..last.readings.sample_count as usize).filter(is_due).count();
    let dropped = usize::from(last.dropped_reports.wrapping_sub(254));
    assert!(dropped > 2);
    assert_eq!(reports.len() + dropped, due);
}

#[test]
fn a_capture_that_would_be_overwritten_is_cut_short_and_counted() {
    const HEAD: u16 = 60_000;
    let image = image(Board::Icebreaker, Adc::Ad7476a, "sampling.rate_hz = 24000\nboard.baud = 250000");
    let codes = chatter(&image, 1.5, 1.5);
    let samples = core_samples(&image, &codes);
    let near_their_ends = [("head", 16, HEAD.into()), ("filled", 1, 1), ("drops", 8, 255)];
    let run = Run::of(&starting_from(&image, "telemetry_0__recorder", &near_their_ends), &codes, &[]);

    let blocks: Vec<_> = run.frames.iter().filter(|frame| frame.kind == BLOCK_KIND).collect();
    for block in &blocks {
        let position = usize::from(block.detail.wrapping_sub(HEAD));
        assert_eq!(block.payload.map(|word| word as i16), samples[position..][..32], "at {position}");
    }
    assert!(blocks.windows(2).any(|pair| pair[1].detail == 0), "the position did not wrap");
    assert_eq!(blocks.windows(2).filter(|pair| pair[1].detail.wrapping_sub(pair[0].detail) != 32).count(), 1);
    let reports = run.reports();
    assert_eq!((reports[0].dropped_captures, reports.last().unwrap().dropped_captures), (255, 0));
    assert!(run.updates().iter().any(|update| matches!(update, Update::Warning(text) if text.contains("1 capture"))));
}

#[test]
fn a_fault_soon_after_a_capture_has_its_own_whole_capture() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, QUICK_PERMIT);
    let codes = codes(&image, &mains(&image).step(0.205, 0.02, 0.6).step(0.485, 0.02, 0.6), 0.81);
    let samples = core_samples(&image, &codes);
    let run = Run::of(&Simulator::build(&image).unwrap(), &codes, &[]);
    let whole = |update: &&Update| {
        matches!(update, Update::Capture(capture) if capture.is_whole()
            && capture.phases[0].iter().zip(&samples[capture.first_sample as usize..]).all(|(got, sent)| *got == Some(*sent)))
    };
    assert_eq!(run.updates().iter().filter(whole).count(), 2);
}
