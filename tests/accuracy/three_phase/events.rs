//! Polyphase dips, swells and interruptions.

use gridsense::blocks::events::EventKind;
use gridsense::host::dip::DipType;
use gridsense::host::waveform::{ThreePhase, Waveform};

use super::{between, design};
use crate::rig::VOLTS;

/// Its kind and phases, its start and end in seconds, and its extreme in per cent.
type Event = (EventKind, u8, f64, f64, f64);

/// Each change is a start, a length, a phase and its level.
fn supply(changes: &[(f64, f64, usize, f64)]) -> ThreePhase {
    let healthy = Waveform::new(VOLTS, 49.8).three_phase();
    changes
        .iter()
        .fold(healthy, |supply, &(at_s, lasts_s, phase, level)| supply.dip(at_s, lasts_s, DipType::B, phase, level))
}

/// An event shows from half a cycle to a cycle and a half after its cause, and likewise ends.
#[track_caller]
fn expect(supply: &ThreePhase, expected: &[Event]) {
    let design = design(50.0, "");
    let event = |kind, phases, start: u32, duration: u32, extreme: u16| -> Event {
        let seconds = |count: u32| f64::from(count - 1) / 1e4;
        (kind, phases, seconds(start), seconds(start + duration), f64::from(extreme) * design.volts_per_count() / 2.3)
    };
    let mut events = Vec::new();
    for r in between(&design, supply, 0.0, 1.0).map(|moment| moment.readings) {
        if r.dip_ended {
            assert_eq!(r.dip_start + r.dip_duration, r.sample_count);
            events.push(event(r.dip_kind, r.dip_phases, r.dip_start, r.dip_duration, r.dip_extreme));
        }
        if r.swell_ended {
            events.push(event(EventKind::Swell, r.swell_phases, r.swell_start, r.swell_duration, r.swell_extreme));
        }
    }
    let matches = |(found, expected): (&Event, &Event)| {
        let follows = |shown: f64, cause: f64| (0.0..0.031).contains(&(shown - cause));
        (found.0, found.1) == (expected.0, expected.1)
            && follows(found.2, expected.2)
            && follows(found.3, expected.3)
            && (found.4 - expected.4).abs() < 0.2
    };
    assert!(events.len() == expected.len() && events.iter().zip(expected).all(matches), "{events:?}");
}

#[test]
fn a_dip_lasts_from_its_first_phase_to_its_last() {
    let staggered = supply(&[(0.3, 0.2, 0, 0.7), (0.45, 0.2, 2, 0.4)]);
    expect(&staggered, &[(EventKind::Dip, 0b101, 0.3, 0.65, 40.0)]);
    expect(&staggered.reversed(), &[(EventKind::Dip, 0b101, 0.3, 0.65, 40.0)]);
}

#[test]
fn a_phase_inside_the_hysteresis_keeps_a_dip_open_but_opens_none() {
    expect(&supply(&[(0.3, 0.1, 1, 0.5), (0.2, 0.4, 0, 0.91)]), &[(EventKind::Dip, 0b010, 0.3, 0.6, 50.0)]);
}

#[test]
fn only_all_three_phases_at_once_make_an_interruption() {
    let two = [(0.3, 0.3, 0, 0.0), (0.3, 0.2, 1, 0.0)];
    let with_third = |at_s| supply(&[two[0], two[1], (at_s, 0.1, 2, 0.0)]);
    expect(&with_third(0.35), &[(EventKind::Interruption, 0b111, 0.3, 0.6, 0.0)]);
    expect(&with_third(0.55), &[(EventKind::Dip, 0b111, 0.3, 0.65, 0.0)]);
}

#[test]
fn an_earth_fault_is_a_dip_and_a_swell_together() {
    let fault = supply(&[(0.3, 0.2, 0, 0.2), (0.3, 0.3, 1, 1.4), (0.3, 0.3, 2, 1.3), (0.8, 0.1, 2, 0.8)]);
    let (dip, swell) = (EventKind::Dip, EventKind::Swell);
    expect(&fault, &[(dip, 0b001, 0.3, 0.5, 20.0), (swell, 0b110, 0.3, 0.6, 140.0), (dip, 0b100, 0.8, 0.9, 80.0)]);
}

#[test]
fn a_healthy_supply_has_none() {
    expect(&supply(&[]).unbalance(0.05, 0.0), &[]);
}
