//! A day of mains. `make soak` runs it.

use crate::rig::{Rig, VOLTS, Worst, check};

const HOUR_S: f64 = 3_600.0;

#[test]
#[ignore = "takes minutes"]
fn a_day_shows_no_drift() {
    let rig = Rig::new(50.0, |_| {});
    let true_volts = VOLTS * (1.0 + 0.05_f64.powi(2) * 2.0 + 0.06_f64.powi(2)).sqrt();
    let wave = rig.rough();
    let mut moments = rig.between(&wave, 1.0, 24.0 * HOUR_S + 1.5);
    // Each hour's mean error of frequency in mHz, both RMS outputs in per cent, and both phases in degrees.
    let mut mean_errors = || {
        let mut sums = [0.0; 5];
        let count = (HOUR_S * rig.design.sample_rate_hz()) as usize;
        for moment in moments.by_ref().take(count) {
            let r = &moment.readings;
            assert!(r.frequency_valid && r.locked && r.bypass && !moment.event_or_trip(), "{} s: {r:?}", moment.time_s);
            let [rms, true_rms] = [r.rms, r.true_rms].map(|counts| 100.0 * (rig.volts(counts) / true_volts - 1.0));
            let [phase, fundamental_phase] = [r.phase, r.fundamental_phase].map(|phase| moment.degrees_off(phase));
            let errors = [1e3 * (moment.hz() - moment.truth.hz), rms, true_rms, phase, fundamental_phase];
            sums.iter_mut().zip(errors).for_each(|(sum, error)| *sum += error);
        }
        sums.map(|sum| sum / count as f64)
    };
    let first = mean_errors();
    let names = ["frequency, mHz", "mean-absolute RMS, %", "true RMS, %", "PLL phase, degrees", "DFT phase, degrees"];
    let mut drifts = names.map(|name| Worst::new(format!("drift of an hour's mean {name}"), 0.001));
    for hour in 2..=24 {
        for ((drift, error), first) in drifts.iter_mut().zip(mean_errors()).zip(first) {
            drift.see(error - first, || format!("hour {hour}"));
        }
    }
    check(drifts);
}
