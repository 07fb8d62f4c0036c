//! The warning about levels that lie beyond the ADC's range.

use crate::Settings;

/// Names each of `levels`, in per cent, at which a sine would be clipped by the input with the lowest gain.
pub fn warning(settings: &Settings, levels: impl Iterator<Item = (String, f64)>) -> Option<String> {
    let gain = settings.sampling.gain * settings.phases.gain.into_iter().fold(f64::INFINITY, f64::min);
    let rail_percent = 100.0 * gain * settings.sampling.full_scale_peaks;
    let beyond = levels.filter(|(_, percent)| *percent > rail_percent + 1e-9);
    let names: Vec<String> =
        beyond.map(|(name, percent)| format!("{name} at {}%", (percent * 10.0).round() / 10.0)).collect();
    (!names.is_empty()).then(|| {
        format!(
            "with a gain of {} the ADC clips a sine above {rail_percent:.1}%, so these are judged on an estimate of its \
             true size, which harmonics can move by several per cent: {}; to measure them, give the front end more range",
            gain as f32,
            names.join(", ")
        )
    })
}
