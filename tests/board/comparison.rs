//! Compares all that comes out of an image's pins with the model of its core, of one phase or three.

use std::fmt::Debug;

use gridsense::Readings;
use gridsense::blocks::three_phase;
use gridsense::fabric::ports::Ports;
use gridsense::host::monitor::capture::Capture;
use gridsense::host::monitor::session::Update;
use gridsense::host::sim::board::Simulator;
use gridsense::image::Image;
use gridsense::image::telemetry::protocol::{Frame, REPORT_KIND, Report};

use crate::bench::{Run, core_samples, modelled, rises};

/// A core, by its readings. The lists are of their ports.
pub trait Core: Ports + PartialEq + Debug {
    /// A rise of any of these starts a capture.
    const TRIGGERS: &[&str];
    const EVENT_ENDS: &[&str];
    /// Some report must have each of these.
    const VALID: &[&str];
    const UNREPORTED: &[&str];

    /// `samples` has one of each phase in turn.
    fn modelled(image: &Image, samples: &[i16]) -> Vec<Self>;
    fn reports(run: &Run) -> Vec<Report<Self>>;

    /// With zero for what no report carries.
    fn reported(&self) -> Self {
        let ports = Self::PORTS.iter().zip(self.to_words());
        let carried = ports.map(|(port, word)| if Self::UNREPORTED.contains(&port.name) { 0 } else { word });
        Self::from_words(&carried.collect::<Vec<_>>())
    }

    fn port(&self, name: &str) -> u32 {
        self.to_words()[Self::PORTS.iter().position(|port| port.name == name).unwrap()]
    }
}

impl Core for Readings {
    const TRIGGERS: &[&str] = &["sag", "swell", "trip"];
    const EVENT_ENDS: &[&str] = &["event_ended"];
    const VALID: &[&str] = &["frequency_valid", "true_rms_valid"];
    const UNREPORTED: &[&str] = &["permit_toggle", "cessation", "sin", "cos", "synchronised"];

    fn modelled(image: &Image, samples: &[i16]) -> Vec<Self> {
        modelled(image, samples)
    }

    fn reports(run: &Run) -> Vec<Report> {
        run.reports()
    }
}

impl Core for three_phase::Readings {
    const TRIGGERS: &[&str] = &["sag_a", "sag_b", "sag_c", "swell_a", "swell_b", "swell_c", "trip"];
    const EVENT_ENDS: &[&str] = &["dip_ended", "swell_ended"];
    const VALID: &[&str] = &["frequency_valid", "phasors_valid", "true_rms_valid_c"];
    const UNREPORTED: &[&str] = &["sin", "cos"];

    fn modelled(image: &Image, samples: &[i16]) -> Vec<Self> {
        let mut model = three_phase::Model::new(&image.design);
        samples.as_chunks().0.iter().map(|samples| *model.step(*samples)).collect()
    }

    fn reports(run: &Run) -> Vec<Report<Self>> {
        let parts: Vec<Frame> = run.frames.iter().filter(|frame| frame.kind == REPORT_KIND).cloned().collect();
        parts.as_chunks().0.iter().map(|parts| Report::of_parts(parts).unwrap()).collect()
    }
}

/// The samples at which any of `ports` rises, in order.
pub fn any_rises<R: Core>(readings: &[R], ports: &[&str]) -> Vec<usize> {
    let mut all: Vec<usize> = ports.iter().flat_map(|port| rises(readings, |r| r.port(port) == 1)).collect();
    all.sort();
    all.dedup();
    all
}

fn assert_reports_match<R: Core>(image: &Image, run: &Run, expected: &[R]) {
    let reports = R::reports(run);
    let reported: Vec<usize> = reports.iter().map(|report| report.readings.port("sample_count") as usize - 1).collect();
    let (triggers, trips) = (any_rises(expected, R::TRIGGERS), any_rises(expected, &["trip"]));
    for (report, at) in reports.iter().zip(&reported) {
        assert_eq!(report.readings, expected[*at].reported());
        assert_eq!(report.description, image.description());
        assert_eq!((report.triggered, report.trip_started), (triggers.contains(at), trips.contains(at)));
        assert!(!report.converter_fault && !report.overrun, "{report:?}");
        assert_eq!((report.dropped_reports, report.dropped_captures), (0, 0));
    }
    assert!((0..).zip(&run.frames).all(|(sequence, frame)| frame.sequence == sequence));
    assert!(reports.iter().any(|report| R::VALID.iter().all(|port| report.readings.port(port) == 1)));

    let marks = [&[0], &reported[..], &[expected.len()]].concat();
    let longest_wait = marks.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap();
    assert!(longest_wait as f64 <= 0.1 * image.design.sample_rate_hz(), "{reported:?}");
    for at in any_rises(expected, R::EVENT_ENDS).iter().chain(&triggers) {
        assert!(reported.contains(at), "no report of sample {at}");
    }
}

pub fn captures(run: &Run) -> Vec<Capture> {
    let capture = |update| match update {
        Update::Capture(capture) => Some(capture),
        Update::Warning(warning) => panic!("{warning}"),
        Update::Row(_) => None,
    };
    run.updates().into_iter().filter_map(capture).collect()
}

/// Every flag pin rises exactly as often as the model's flag, and within two samples of it.
pub fn assert_pins_match<R: Core>(image: &Image, run: &Run, expected: &[R]) {
    let sampled = run.sampled();
    assert!(sampled.windows(2).all(|pair| pair[1] - pair[0] == u64::from(image.clocks_per_conversion)), "jitter");
    assert_eq!(run.edges("fault", true), [0; 0]);
    let oversampling = image.design.settings().sampling.oversampling as usize;
    let period = u64::from(image.description().clocks_per_sample);
    let flags = ["disturbance", "sag", "swell", "bypass", "permit", "trip", "locked"].map(|pin| (pin, pin));
    for (pin, port) in flags.into_iter().chain([("led_2", "sag")]) {
        let (edges, due) = (run.edges(pin, true), any_rises(expected, &[port]));
        assert_eq!(edges.len(), due.len(), "{pin}");
        for (edge, at) in edges.into_iter().zip(due) {
            let edge_of_sample = sampled[(at + 1) * oversampling - 1];
            assert!((edge_of_sample..edge_of_sample + 2 * period).contains(&edge), "{pin} at sample {at}");
        }
    }
}

/// Plays `codes` and checks everything that comes out. Returns the model's readings and the one capture.
pub fn check_against_model<R: Core>(image: &Image, simulator: &Simulator, codes: &[u16]) -> (Vec<R>, Capture) {
    let samples = core_samples(image, codes);
    let expected = R::modelled(image, &samples);
    let run = Run::of(simulator, codes, &[]);
    assert_reports_match(image, &run, &expected);
    assert_pins_match(image, &run, &expected);
    let [capture] = captures(&run).try_into().expect("one capture");
    let phases = image.design.phases();
    for (phase, captured) in capture.phases.iter().enumerate() {
        // The run may end between the frames of a block.
        let missing = if phase == 0 { 0 } else { captured.iter().rev().take_while(|sample| sample.is_none()).count() };
        let original = samples[phase..].iter().step_by(phases).skip(capture.first_sample as usize).copied().map(Some);
        let received = &captured[..captured.len() - missing];
        assert!(missing <= 32 && received.iter().copied().eq(original.take(received.len())), "phase {phase}");
    }
    assert!(capture.triggers.iter().map(|at| *at as usize).eq(any_rises(&expected, R::TRIGGERS)));
    (expected, capture)
}
