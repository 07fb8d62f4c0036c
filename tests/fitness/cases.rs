//! Fixed sequences, one for each way in which an unfit supply can look fit.

use crate::promises::Rule;
use crate::sequence::Sequence;
use crate::setup::Setup;
use crate::supply::{BALANCED, Phasor, Stretch};
use crate::trial;

/// Plays `faults` between two healthy seconds. No rule may break, and `rules` must be put to the test.
fn assert_kept(setup: Setup, faults: &[Stretch], rules: &[Rule]) {
    let healthy = [Stretch::healthy(1.0, setup.nominal_hz)];
    let sequence = Sequence { setup, stretches: [&healthy, faults, &healthy].concat(), noise_seed: 0 };
    let findings = trial::judge(&sequence, |_, _| ());
    assert!(findings.broken.is_empty(), "{:#?}\n{sequence}", findings.broken);
    for &rule in rules {
        assert!(findings.exercised[rule as usize], "{rule:?} was not exercised\n{sequence}");
    }
}

fn fault(seconds: f64, hz: f64) -> Stretch {
    Stretch { name: "fault", ..Stretch::healthy(seconds, hz) }
}

#[test]
fn a_fault_between_two_phases() {
    // Type C at 10%, which leaves both phases just above the row at 50%.
    let [b, c] = [-170.2, 170.2].map(|degrees| Phasor { percent: 50.74, degrees });
    let dip = Stretch { phasors: [BALANCED[0], b, c], ..fault(3.5, 60.0) };
    let rules = [Rule::PermitFallsOnLineVoltage, Rule::CessationRises];
    assert_kept(Setup::plain("ieee1547-3", 3, 277.0, 60.0), &[dip], &rules);
}

#[test]
fn two_or_three_phases_in_phase() {
    let [a, b, _] = BALANCED;
    for phasors in [[a, b, b], [a, a, a]] {
        let rules = [Rule::BypassFallsOnJoinedPhases, Rule::PermitFallsOnJoinedPhases];
        assert_kept(Setup::plain("iec61727", 3, 230.0, 50.0), &[Stretch { phasors, ..fault(3.0, 50.0) }], &rules);
    }
}

#[test]
fn a_clipped_swell() {
    let setup = Setup { gain: 0.83, full_scale_peaks: 1.3, ..Setup::plain("ieee1547-2", 1, 120.0, 60.0) };
    assert_kept(setup, &[fault(1.0, 60.0).at_percent(123.0)], &[Rule::PermitFallsOnClippedVoltage]);
    assert_kept(setup, &[fault(1.5, 60.0).at_percent(115.0)], &[Rule::NoTripWithoutCause]);
}

#[test]
fn levels_in_volts_at_240_volts_nominal() {
    for (profile, volts, seconds) in [("as4777", 278.0, 0.5), ("g99", 276.0, 0.8)] {
        let swell = fault(seconds, 50.0).at_percent(100.0 * volts / 240.0);
        assert_kept(Setup::plain(profile, 1, 240.0, 50.0), &[swell], &[Rule::PermitFallsOnPhaseVoltage]);
    }
}

#[test]
fn the_wrong_frequency_after_an_outage() {
    let faults = [fault(0.5, 50.0).at_percent(0.0), fault(1.0, 60.0)];
    assert_kept(Setup::plain("iec61727", 1, 230.0, 50.0), &faults, &[Rule::BypassWaitsForAFrequency]);
}

#[test]
fn a_jump_of_half_a_turn() {
    let jump = Stretch { jump_degrees: 180.0, ..fault(1.0, 50.0) };
    assert_kept(Setup::plain("iec61727", 1, 230.0, 50.0), &[jump], &[Rule::BypassReturns]);
}

#[test]
fn the_wrong_rotation() {
    let (setup, [a, b, c]) = (Setup { wrong_rotation: true, ..Setup::plain("iec61727", 3, 230.0, 50.0) }, BALANCED);
    let rules = [Rule::BypassFallsOnWrongRotation, Rule::PermitFallsOnWrongRotation];
    assert_kept(setup, &[Stretch { phasors: [a, c, b], ..fault(1.0, 50.0) }], &rules);
}

#[test]
fn a_return_after_a_ring_down() {
    for jump_degrees in [0.0, 90.0, 180.0, 270.0] {
        let ring_down = Stretch { decay_s: Some(0.25), ..fault(1.0, 44.0) };
        let back = Stretch { jump_degrees, ..Stretch::healthy(1.0, 50.0) };
        assert_kept(Setup::plain("iec61727", 1, 230.0, 50.0), &[ring_down, back], &[Rule::NoVerdictAfterAReturn]);
    }
}
