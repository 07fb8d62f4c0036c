//! Resampling, and bridging of missing samples.

use crate::support::*;

fn resampled(from_hz: u32, to_hz: f64, seconds: f64, signal: impl Fn(f64) -> f64) -> Played {
    play(&open("a.wav", exact_wav(from_hz, seconds, signal)), 0, to_hz)
}

/// Mains with harmonics, an offset, and the noise of a 12-bit converter.
fn real_mains(rate_hz: u32) -> impl Fn(f64) -> f64 {
    move |t| mains(t) + 0.03 * sine(150.0, t) + 4.0 + 0.25 * noise((t * f64::from(rate_hz)).round() as usize)
}

#[test]
fn an_equal_rate_passes_through_untouched() {
    let signal = real_mains(10_000);
    let played = resampled(10_000, 10_000.0, 1.0, &signal);
    assert!(played.unbroken().iter().copied().eq((0..10_000).map(|n| signal(f64::from(n) / 1e4))));
}

#[test]
fn a_sine_is_right_at_every_sample_with_no_delay_or_fade() {
    for from_hz in [400, 600, 1200, 1600, 5760, 6400, 12_800, 44_100] {
        for (to_hz, hz) in [(2000.0, 65.0), (10_000.0, 45.0), (10_000.0, 65.0), (12e6 / 501.0, 50.0), (400e3, 60.0)] {
            let played = resampled(from_hz, to_hz, 0.25, |t| sine(hz, t));
            let last_s = 0.25 - 1.0 / f64::from(from_hz);
            assert_eq!(played.unbroken().len(), (last_s * to_hz + 1e-6) as usize + 1);
            assert_eq!(played.segments[0].0, 0.0);
            let error = played.error(|t| sine(hz, t));
            assert!(error < 1e-4, "{hz} Hz from {from_hz} to {to_hz}: {error:e}");
        }
    }
}

#[test]
fn the_rate_does_not_drift() {
    assert!(resampled(401, 2000.7, 120.0, mains).error(mains) < 1e-4);
}

#[test]
fn the_ends_of_a_real_waveform_are_no_rougher_than_its_middle() {
    for from_hz in [400, 1200, 6400, 22_050, 250_000] {
        let whole = resampled(from_hz, 10_000.0, 0.4, real_mains(from_hz));
        let middle =
            Played { segments: vec![(0.0, whole.unbroken()[300..3700].to_vec())], warnings: String::new(), ..whole };
        assert!(
            whole.roughness() < 1.2 * middle.roughness(),
            "{from_hz}: {} {}",
            whole.roughness(),
            middle.roughness()
        );
    }
}

#[test]
fn a_step_shows_little_ahead_of_its_time() {
    // Half the voltage from the sample at 0.1028125 s, which is at a peak.
    let sagging = |t: f64| if t < 0.1028 { mains(t) } else { 0.5 * mains(t) };
    let played = resampled(6400, 10_000.0, 0.2, sagging);
    let error_before = |end_s: f64| {
        let errors = played.samples().filter(|&(t, _)| t < end_s).map(|(t, volts)| (volts - mains(t)).abs() / PEAK);
        errors.fold(0.0, f64::max)
    };
    assert!(error_before(0.102_812_5 - 1.0 / 6400.0) < 0.06);
    assert!(error_before(0.102_812_5 - 0.0005) < 1e-3);
}

#[test]
fn tones_above_the_new_band_do_not_alias() {
    for (from_hz, tone_hz) in [(44_100, 7000.0), (44_100, 9950.0), (1_000_000, 250_050.0), (5_000_000, 1_000_050.0)] {
        let played = resampled(from_hz, 10_000.0, 0.04, |t| mains(t) + sine(tone_hz, t));
        assert!(played.error(mains) < 1e-3, "{tone_hz} Hz: {:e}", played.error(mains));
    }
}

#[test]
fn a_few_samples_are_enough_to_stream() {
    for count in 1..20 {
        for from_hz in [400, 10_000, 1_000_000] {
            let played = resampled(from_hz, 10_000.0, f64::from(count) / f64::from(from_hz), |_| PEAK);
            assert!(played.error(|_| PEAK) < 1e-12);
        }
    }
}

fn with_hole(rate_hz: u32, count: u32, signal: impl Fn(f64) -> f64) -> Played {
    let hole = rate_hz / 4..rate_hz / 4 + count;
    let is_missing = |t: f64| hole.contains(&((t * f64::from(rate_hz)).round() as u32));
    resampled(rate_hz, 10_000.0, 0.5, |t| if is_missing(t) { f64::NAN } else { signal(t) })
}

#[test]
fn a_bridge_is_as_smooth_as_the_waveform() {
    for (rate_hz, count) in [(400, 1), (400, 2), (1200, 4), (6400, 4), (10_000, 1), (10_000, 5), (50_000, 25)] {
        let clean = with_hole(rate_hz, count, mains);
        assert!(clean.segments.len() == 1 && clean.error(mains) < 1e-4, "{rate_hz} {count}: {}", clean.error(mains));
        assert!(clean.roughness() < 1.02 * clean.clean_roughness());
        assert_says(&clean.warnings, &["missing at 0.250000 s", "bridged"]);

        let [whole, bridged] = [0, count].map(|count| with_hole(rate_hz, count, real_mains(rate_hz)));
        assert!(bridged.roughness() < 1.2 * whole.roughness(), "{rate_hz} {count}");
        assert!(bridged.error(real_mains(rate_hz)) < 0.01);
    }
}

#[test]
fn a_longer_hole_ends_the_segment() {
    let played = with_hole(6400, 5, mains);
    assert_eq!(played.segments.iter().map(|(start_s, _)| *start_s).collect::<Vec<_>>(), [0.0, 1605.0 / 6400.0]);
    assert!(played.error(mains) < 1e-4);
    assert_says(&played.warnings, &["sample 1601: 5 samples are missing", "starts afresh"]);
}
