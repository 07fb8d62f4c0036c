//! The DFT's error as the frequency paper bounds it, and as the fixed-point core gives it.

use super::chain::Chain;
use crate::Design;
use crate::host::waveform::Waveform;

/// Beyond the window, the time for the core to measure its period and offset.
const SETTLING_S: f64 = 0.25;
/// Long enough for the window to meet the sine at some hundreds of phases.
const MEASURED_S: f64 = 0.25;

/// The paper's rough bound on the relative error that a converter causes in a full-scale sine.
pub fn paper_bound(bits: u32, samples: u32, cycles: f64) -> f64 {
    let factor = if cycles < 1.2 { 1.5 / cycles.powi(3) } else { 0.87 };
    factor / (2f64.powi(bits as i32) * f64::from(samples).sqrt())
}

/// The largest error of any settled reading of a steady waveform, or `None` if one of them is not valid.
/// A three-phase design gets it balanced.
pub fn error_hz(design: &Design, waveform: &Waveform) -> Option<f64> {
    let settled_s = design.settings().dft.cycles / design.settings().grid.nominal_hz + SETTLING_S / design.scale.pace();
    let (mut chain, mut worst) = (Chain::unfiltered(design), 0.0);
    let supply = waveform.clone().three_phase();
    let mut others: Vec<_> =
        (1..design.phases()).map(|phase| supply.phase(phase).volts(design.sample_rate_hz())).collect();
    let (samples, mut volts) = (waveform.samples(design.sample_rate_hz()), Vec::new());
    for sample in samples.take_while(|sample| sample.time_s < settled_s + MEASURED_S / design.scale.pace()) {
        volts.clear();
        volts.extend([sample.volts].into_iter().chain(others.iter_mut().filter_map(Iterator::next)));
        let judged = chain.step(design, &volts)?;
        if sample.time_s >= settled_s {
            let hz = judged.hz?;
            worst = (hz - sample.hz).abs().max(worst);
        }
    }
    Some(worst)
}

/// The largest [`error_hz`] of several waveforms.
pub fn worst_hz(design: &Design, mut waveforms: impl Iterator<Item = Waveform>) -> Option<f64> {
    waveforms.try_fold(0.0, |worst, waveform| Some(error_hz(design, &waveform)?.max(worst)))
}

/// Sines of `volts`, evenly spread to `within_hz` either side of `hz`.
///
/// None is at `hz` itself, where the samples would repeat and meet few phases of the sine.
pub fn sines(volts: f64, hz: f64, within_hz: f64) -> impl Iterator<Item = Waveform> {
    const COUNT: u32 = 8;
    (0..COUNT).map(move |index| {
        let position = 2.0 * f64::from(index) / f64::from(COUNT - 1) - 1.0;
        Waveform::new(volts, hz + within_hz * position).start_phase(37.0 * f64::from(index))
    })
}
