//! Accuracy on a supply that stands still, whole or not, and the inputs' corrections.

use std::f64::consts::{PI, SQRT_2};

use gridsense::Design;
use gridsense::blocks::three_phase::{Model, Rotation};
use gridsense::host::dip::DipType;
use gridsense::host::waveform::{ThreePhase, Waveform};

use super::{between, degrees_apart, design, mains};
use crate::rig::{VOLTS, Worst, check};

/// The RMS of [`mains`] over its fundamental's.
fn distortion() -> f64 {
    (1.0_f64 + 0.05 * 0.05 + 0.06 * 0.06 + 0.05 * 0.05).sqrt()
}

#[test]
fn every_reading_is_accurate_on_distorted_and_unbalanced_mains() {
    let [mut rms, mut fundamental, mut sequence] =
        ["true RMS, %", "fundamental, %", "sequences, % of nominal"].map(|name| Worst::new(name, 0.05));
    let [mut u2, mut u0] = ["u2, points", "u0, points"].map(|name| Worst::new(name, 0.05));
    let [mut phase, mut own_phase] = ["phase, °", "each fundamental's phase, °"].map(|name| Worst::new(name, 0.1));
    let mut frequency = Worst::new("frequency, mHz", 2.0);
    for nominal in [50.0, 60.0] {
        let design = design(nominal, "");
        let volts = |counts: u16| f64::from(counts) * design.volts_per_count();
        for step in 0..=20 {
            let hz = nominal * (0.94 + 0.005 * f64::from(step));
            for (negative, zero, reversed) in [(0.0, 0.0, false), (0.005, 0.05, false), (0.05, 0.02, step % 2 == 1)] {
                let angle = 47.0 * f64::from(step);
                let supply =
                    mains(hz).start_phase(angle).three_phase().unbalance(negative, angle).zero_sequence(zero, -angle);
                let supply = if reversed { supply.reversed() } else { supply };
                let case = || format!("{hz:.2} Hz, u2 {negative}, u0 {zero}, reversed {reversed}");
                for moment in between(&design, &supply, 0.3, 0.5) {
                    let r = moment.readings;
                    assert!(r.locked && r.frequency_valid && r.phasors_valid && !(r.sag || r.swell), "{}", case());
                    assert_eq!(r.rotation, if reversed { Rotation::Acb } else { Rotation::Abc });
                    for (own, truth) in (0..3).map(|index| r.of_phase(index)).zip(moment.truth) {
                        rms.see(100.0 * (volts(own.true_rms) * SQRT_2 / truth.peak_volts / distortion() - 1.0), case);
                        fundamental.see(100.0 * (volts(own.fundamental) / truth.peak_volts - 1.0), case);
                        own_phase.see(degrees_apart(own.fundamental_phase, truth.phase_rad), case);
                    }
                    for (shown, thirds) in
                        [(r.positive_sequence, 1.0), (r.negative_sequence, -1.0), (r.zero_sequence, 0.0)]
                    {
                        sequence.see(100.0 * (volts(shown) - moment.sequence(thirds).0) / (VOLTS * SQRT_2), case);
                    }
                    u2.see(100.0 * (r.unbalance.to_num::<f64>() - negative), case);
                    u0.see(100.0 * (r.zero_unbalance.to_num::<f64>() - zero), case);
                    phase.see(degrees_apart(r.phase, moment.sequence(if reversed { -1.0 } else { 1.0 }).1), case);
                    frequency.see(1e3 * (r.frequency.to_num::<f64>() - hz), case);
                }
            }
        }
    }
    check([rms, fundamental, sequence, u2, u0, phase, own_phase, frequency]);
}

#[test]
fn the_mean_absolute_rms_is_that_of_a_sine_from_its_first_valid_sample() {
    let mut settled = Worst::new("once settled, %", 0.05);
    let mut first = Worst::new("at the nominal frequency from the start, %", 0.05);
    let design = design(50.0, "");
    for hz in [47.0, 48.3, 50.0, 51.1, 52.0] {
        let supply = Waveform::new(VOLTS, hz).three_phase().unbalance(0.05, 30.0);
        for moment in between(&design, &supply, 0.0, 0.5) {
            for (own, truth) in (0..3).map(|index| moment.readings.of_phase(index)).zip(moment.truth) {
                let error = 100.0 * (f64::from(own.rms) * design.volts_per_count() * SQRT_2 / truth.peak_volts - 1.0);
                assert!(own.rms_valid || moment.time_s < 0.011);
                match (moment.time_s > 0.3, own.rms_valid && hz == 50.0) {
                    (true, _) => settled.see(error, || format!("{hz} Hz")),
                    (_, true) => first.see(error, || format!("{} s", moment.time_s)),
                    _ => {}
                }
            }
        }
    }
    check([settled, first]);
}

/// IEC 62586-2's points, with the results in closed form.
#[test]
fn the_standard_s_unbalance_points_pass() {
    let design = design(50.0, "sampling.full_scale_peaks = 2");
    for (levels, degrees, u2, u0) in [
        ([0.73, 0.80, 0.87], [0.0; 3], 5.052, 5.052),
        ([1.52, 1.40, 1.28], [0.0; 3], 4.949, 4.949),
        ([1.0, 0.9, 1.0], [0.0, -2.0, -2.0], 2.466, 4.523),
    ] {
        let supply = Waveform::new(VOLTS, 50.0).three_phase().levels(levels, degrees);
        let r = between(&design, &supply, 0.3, 0.31).last().unwrap().readings;
        let shown = [r.unbalance, r.zero_unbalance].map(|fraction| 100.0 * fraction.to_num::<f64>());
        assert!((shown[0] - u2).abs() < 0.02 && (shown[1] - u0).abs() < 0.02, "{levels:?}: {shown:?}");
    }
}

fn without(supply: ThreePhase, lost: u8, from_s: f64) -> ThreePhase {
    let gone = (0..3).filter(|phase| lost >> phase & 1 == 1);
    gone.fold(supply, |supply, phase| supply.dip(from_s, f64::INFINITY, DipType::B, phase, 0.0))
}

#[test]
fn the_frequency_and_the_phase_carry_on_when_phases_are_lost() {
    let mut phase = Worst::new("phase throughout, °", 2.0);
    let mut later = Worst::new("phase from five cycles on, °", 0.1);
    let mut frequency = Worst::new("frequency throughout, mHz", 4.0);
    let design = design(50.0, "");
    for (lost, step) in (1..7_u8).flat_map(|lost| (0..18).map(move |step| (lost, f64::from(step)))) {
        let (hz, from_s) = (47.0 + 0.29 * step, 0.4 + step / 1_700.0);
        let case = || format!("phases {lost:03b} lost at {from_s:.4} s, {hz:.2} Hz");
        for moment in between(&design, &without(mains(hz).three_phase(), lost, from_s), 0.35, 0.6) {
            let (r, cycles) = (moment.readings, (moment.time_s - from_s) * 50.0);
            assert!(r.frequency_valid, "{} at {}", case(), moment.time_s);
            frequency.see(1e3 * (r.frequency.to_num::<f64>() - hz), case);
            let error = degrees_apart(r.phase, moment.sequence(1.0).1);
            phase.see(error, case);
            let flags = u8::from(r.lost_a) | u8::from(r.lost_b) << 1 | u8::from(r.lost_c) << 2;
            assert!(flags == 0 || (flags & !lost == 0 && cycles > 5.0), "{}", case());
            if cycles > 5.0 {
                later.see(error, case);
                assert!(r.locked && r.phasors_valid && (flags == lost || cycles < 6.2), "{} at {cycles}", case());
                assert_eq!(r.rotation, if lost.count_ones() == 1 { Rotation::Abc } else { Rotation::Unknown });
            }
        }
    }
    check([phase, later, frequency]);
}

#[test]
fn a_supply_that_starts_with_one_phase_is_followed() {
    for (more, lost) in [("", 0b011), ("", 0b101), ("dft.cycles = 5", 0b011), ("dft.cycles = 5", 0b110)] {
        let supply = without(mains(48.0).three_phase(), lost, 0.0);
        for moment in between(&design(50.0, more), &supply, 0.5, 0.6) {
            let r = moment.readings;
            assert!(r.locked && r.frequency_valid && (r.frequency.to_num::<f64>() - 48.0).abs() < 0.004, "{more}");
            assert!(degrees_apart(r.phase, moment.sequence(1.0).1).abs() < 0.1, "{more} {lost:03b}");
        }
    }
}

#[test]
fn an_outage_is_no_lost_phase_and_no_unbalance() {
    let supply = mains(50.0).step(0.3, 1.0, 0.0).three_phase();
    for r in between(&design(50.0, ""), &supply, 0.4, 0.7).map(|moment| moment.readings) {
        assert!(!(r.lost_a || r.lost_b || r.lost_c || r.locked || r.frequency_valid || r.phasors_valid));
        assert_eq!((r.unbalance.to_bits(), r.rotation), (0, Rotation::Unknown));
    }
}

#[test]
fn an_open_line_is_found_between_line_to_line_inputs() {
    // With line B open, its two voltages share that from C to A.
    let supply = mains(50.0).three_phase().dip(0.3, 1.0, DipType::C, 2, 0.0);
    let lost = |more: &str| {
        let r = between(&design(50.0, more), &supply, 0.5, 0.51).last().unwrap().readings;
        [r.lost_a, r.lost_b, r.lost_c]
    };
    assert_eq!([lost("phases.line_to_line = true"), lost("")], [[true, true, false], [false; 3]]);
}

/// The worst u2 and phase for a balanced supply, through inputs whose faults are those of `faulty`.
fn through_faulty_inputs(design: &Design, faulty: &Design) -> [f64; 2] {
    let late_s = faulty.settings().phases.late_s;
    let supply =
        Waveform::new(VOLTS, 50.0).three_phase().levels([1.0; 3], late_s.map(|seconds| seconds * 50.0 * 360.0));
    let mut model = Model::new(design);
    let readings = supply.volts(1e4).map(|volts| *model.step(faulty.quantise_phases(volts)));
    (0..4_000).zip(readings).skip(3_000).fold([0.0, 0.0], |[u2, phase]: [f64; 2], (index, r)| {
        let error = degrees_apart(r.phase, f64::from(index) * PI / 100.0);
        [u2.max(100.0 * r.unbalance.to_num::<f64>()), phase.max(error.abs())]
    })
}

#[test]
fn each_input_s_gain_and_timing_are_corrected() {
    for faults in ["phases.gain = [1, 1.03, 0.98]", "phases.late_s = [0, 40e-6, 100e-6]"] {
        let faulty = design(50.0, faults);
        let [corrected, plain] = [&faulty, &design(50.0, "")].map(|design| through_faulty_inputs(design, &faulty));
        assert!(corrected[0] < 0.01 && corrected[1] < 0.02 && plain[0] > 0.5, "{faults}: {corrected:?} {plain:?}");
    }
}

#[test]
fn each_input_s_offset_is_removed_whether_known_or_measured() {
    let faulty = design(50.0, "phases.offset_volts = [9, 0, -14]\nsampling.remove_offset = false");
    let unaware = design(50.0, "sampling.remove_offset = false");
    for (design, expected) in [(&faulty, [0.0; 3]), (&design(50.0, ""), [0.0; 3]), (&unaware, [9.0, 0.0, -14.0])] {
        let mut model = Model::new(design);
        let supply = Waveform::new(VOLTS, 50.0).three_phase();
        let errors = supply.volts(1e4).map(|volts| {
            let r = model.step(faulty.quantise_phases(volts));
            [0, 1, 2].map(|phase| f64::from(r.of_phase(phase).voltage) * design.volts_per_count() - volts[phase])
        });
        for errors in errors.skip(2_000).take(200) {
            assert!(errors.iter().zip(expected).all(|(error, expected)| (error - expected).abs() < 0.2), "{errors:?}");
        }
    }
}

#[test]
fn only_the_phase_at_a_rail_is_clipped() {
    for (phase, offset) in [(0, 10.0), (1, -10.0), (2, 10.0)] {
        let supply = Waveform::new(VOLTS, 50.0).offset(offset).three_phase().dip(0.2, 0.1, DipType::B, phase, 1.49);
        for moment in between(&design(50.0, ""), &supply, 0.0, 0.4) {
            let clipped = [0, 1, 2].map(|index| moment.readings.of_phase(index).clipped);
            match moment.time_s {
                0.222..0.3 => assert_eq!(clipped, [0, 1, 2].map(|index| index == phase)),
                ..0.2 | 0.33.. => assert_eq!(clipped, [false; 3]),
                _ => {}
            }
        }
    }
}
