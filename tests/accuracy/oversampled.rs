//! The oversampled module's filter against its closed form, and its early warning against noise.

use std::f64::consts::PI;

use gridsense::blocks::delta_square;
use gridsense::blocks::oversampled::{filter, lookout};
use gridsense::host::waveform::Waveform;
use gridsense::{BlockModel, Design, Settings};

use crate::rig::{PEAK, VOLTS, Worst, check};

fn design(settings: &str) -> Design {
    Design::new(&Settings::from_toml(settings).unwrap()).unwrap()
}

#[test]
fn the_filter_keeps_the_fundamental_and_stops_what_would_alias_onto_it() {
    let mut worst = Worst::new("error of the gain, counts of RMS", 0.4);
    for (nominal_hz, oversampling, tone_hz) in [
        (50.0, 1, 50.0),
        (50.0, 17, 50.0),
        (400.0, 50, 400.0),
        (50.0, 100, 650.0),
        (50.0, 100, 9_950.0),
        (50.0, 64, 14_050.0),
    ] {
        let design = design(&format!(
            "grid.nominal_hz = {nominal_hz}\nsampling = {{ oversampling = {oversampling}, bits = 24 }}"
        ));
        let (mut filter, rate_hz) = (filter::Model::new(&design), design.conversion_rate_hz());
        let filtered = Waveform::new(VOLTS, tone_hz).volts(rate_hz).filter_map(|volts| {
            let sample = filter.step(filter::Inputs { conversion: design.conversion(0, volts) }).filtered;
            filter.announced().then_some(f64::from(sample))
        });
        let rms = (filtered.skip(2).take(200).map(|counts| counts * counts).sum::<f64>() / 200.0).sqrt();
        let response = |hz: f64| ((PI * hz / design.sample_rate_hz()).sin() / (PI * hz / rate_hz).sin()).powi(2);
        let expected = VOLTS / design.volts_per_count() * response(tone_hz) / response(nominal_hz);
        worst.see(rms - expected, || format!("{tone_hz} Hz, {oversampling} times"));
    }
    check([worst]);
}

/// The two halves of `disturbance`.
#[derive(Clone)]
struct Warnings {
    lookout: lookout::Model,
    filter: filter::Model,
    core: delta_square::Model,
}

impl Warnings {
    fn new(design: &Design) -> Self {
        Self { lookout: lookout::Model::new(design), filter: BlockModel::new(design), core: BlockModel::new(design) }
    }

    /// The core's is only given with a sample.
    fn step(&mut self, design: &Design, volts: f64) -> [bool; 2] {
        let conversion = design.conversion(0, volts);
        let sample = self.filter.step(filter::Inputs { conversion }).filtered;
        let core = self.filter.announced() && self.core.step(delta_square::Inputs { sample }).disturbance;
        [self.lookout.step((conversion >> 8) as i16), core]
    }
}

const MEGAHERTZ: &str = "sampling = { oversampling = 100, bits = 16 }";

#[test]
fn the_warning_is_as_prompt_as_the_noise_allows() {
    let design = design(MEGAHERTZ);
    // The noise's RMS as a share of the peak, the least share of angles that warn at once, and the worst microseconds.
    for (noise, at_once, latest) in [(1e-4, 0.97, 300), (1e-3, 0.93, 300), (1e-2, 0.5, 300)] {
        let (clean, mut healthy) = (Waveform::new(VOLTS, 50.0).distorted(), Warnings::new(&design));
        let noisy = clean.clone().noise(noise * PEAK);
        let volts: Vec<_> = clean.volts(1e6).zip(noisy.volts(1e6)).take(125_000).collect();
        let mut delays = Vec::new();
        for (at, (_, now)) in volts.iter().enumerate().take(120_000) {
            if at >= 100_000 && at % 7 == 0 {
                let mut sagging = healthy.clone();
                let warns = |(clean, noisy): &(f64, f64)| sagging.step(&design, noisy - 0.5 * clean).contains(&true);
                delays.push(volts[at..].iter().position(warns).unwrap());
            }
            healthy.step(&design, *now);
        }
        let prompt = delays.iter().filter(|delay| **delay <= 1).count() as f64 / delays.len() as f64;
        let worst = *delays.iter().max().unwrap();
        println!("noise {noise}: {:.1}% of 50% sags within 1 µs, all within {worst} µs", 100.0 * prompt);
        assert!(prompt >= at_once && worst <= latest);
    }
}

#[test]
fn noise_raises_no_warning_from_the_conversions() {
    let design = design(MEGAHERTZ);
    for noise in [1e-4, 1e-3, 1e-2] {
        let (mut warnings, wave) =
            (Warnings::new(&design), Waveform::new(VOLTS, 50.02).distorted().noise(noise * PEAK));
        let count = |[early, core]: [u32; 2], volts| {
            let [from_lookout, from_core] = warnings.step(&design, volts).map(u32::from);
            [early + from_lookout, core + from_core]
        };
        let [early, core] = wave.volts(1e6).take(10_000_000).fold([0; 2], count);
        println!("noise {noise}, in 10 s: {early} warnings from the conversions, {core} from the core's samples");
        assert!(early == 0 && core <= 10);
    }
}
