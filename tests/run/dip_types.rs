//! Dips of types A to G: as waveforms, and as `run` recognises them.

use gridsense::blocks::three_phase::Model;
use gridsense::host::analysis::summary::{Fault, NoType};
use gridsense::host::analysis::{Played, Tally};
use gridsense::host::dip::DipType;
use gridsense::host::phasor::Phasor;
use gridsense::host::waveform::{ThreePhase, Waveform};
use gridsense::{Design, Settings};

use crate::program::Folder;

const RATE_HZ: f64 = 10_000.0;

fn mains() -> Waveform {
    Waveform::new(230.0, 50.2).distorted().noise(0.3)
}

/// The faults in the first 0.6 s.
fn faults_in(volts: impl Iterator<Item = [f64; 3]>) -> Vec<Fault> {
    let design =
        Design::new(&Settings::from_toml("grid.phases = 3\nsampling.full_scale_peaks = 2.0").unwrap()).unwrap();
    let mut model = Model::new(&design);
    let readings: Vec<_> = volts.take(6_000).map(|volts| *model.step(design.quantise_phases(volts))).collect();
    let mut tally = Tally::new(&design);
    tally.add(&Played { restarted: true, start_s: 0.0, rate_hz: RATE_HZ, readings: &readings });
    tally.finish(Vec::new()).supply().unwrap().faults.clone()
}

#[track_caller]
fn only_fault(supply: &ThreePhase) -> Fault {
    let faults = faults_in(supply.volts(RATE_HZ));
    assert_eq!(faults.len(), 1, "{faults:?}");
    faults[0]
}

#[test]
fn each_type_has_the_phasors_of_its_table() {
    let (v, root3) = (0.4, 3f64.sqrt());
    // Ua, then x and y, where Ub = x - jy and Uc = x + jy.
    let table = [
        (v, -v / 2.0, root3 * v / 2.0),
        (v, -0.5, root3 / 2.0),
        (1.0, -0.5, root3 * v / 2.0),
        (v, -v / 2.0, root3 / 2.0),
        (1.0, -v / 2.0, root3 * v / 2.0),
        (v, -v / 2.0, (2.0 + v) / 12f64.sqrt()),
        ((2.0 + v) / 3.0, -(2.0 + v) / 6.0, root3 * v / 2.0),
    ];
    let folder = Folder::new();
    for (dip_type, (a, x, y)) in DipType::ALL.into_iter().zip(table) {
        let csv = folder.ok(&format!("waveform --volts 1 --seconds 0.1 --dip 0.02,0.04,40,{}", dip_type.name()));
        let dipped = [(a, 0.0), (x, -y), (x, y)].map(|(re, im)| Phasor { re, im });
        for (index, line) in csv.lines().skip(1).enumerate() {
            let turned = Phasor::polar(2f64.sqrt(), std::f64::consts::TAU * index as f64 / 200.0);
            let expected = if (200..600).contains(&index) { dipped } else { Phasor::balanced() };
            for (cell, phasor) in line.split(',').skip(1).zip(expected) {
                assert!((cell.parse::<f64>().unwrap() - (phasor * turned).im).abs() < 1e-6, "{dip_type:?}: {line}");
            }
        }
    }
}

#[test]
fn phases_share_their_wander_but_not_their_noise() {
    let sums = |waveform: Waveform| waveform.three_phase().volts(RATE_HZ).take(20_000).map(|[a, b, c]| a + b + c);
    assert!(sums(Waveform::new(230.0, 50.0).amplitude_wander(0.05).frequency_wander(0.2)).all(|sum| sum.abs() < 1e-6));
    let variance = sums(Waveform::new(230.0, 50.0).noise(1.0)).map(|sum| sum * sum).sum::<f64>() / 20_000.0;
    assert!((variance - 3.0).abs() < 0.15, "{variance}");
}

#[test]
fn options_for_three_phases_are_checked() {
    let folder = Folder::new();
    for (options, status, message) in [
        ("--phases 2", 2, "1, 3"),
        ("--dip 1,0.1,50", 2, "a type"),
        ("--dip 1,0.1,50,H", 2, "A to G"),
        ("--dip 1,0.1,50,B,N", 2, "PHASE must be"),
        ("--dip 5,0.1,50,B", 1, "raise --seconds"),
        ("--phases 1 --unbalance 2", 1, "needs three phases"),
        ("--phases 3 --seconds 50000 --out big.wav", 1, "write CSV"),
    ] {
        folder.refuses(&format!("waveform {options}"), status, message);
    }
}

#[test]
fn every_type_is_recognised_on_every_phase_and_in_both_rotations() {
    for (index, dip_type) in DipType::ALL.into_iter().enumerate() {
        for (phase, level) in [0.15, 0.5, 0.75].into_iter().enumerate() {
            let supply = mains().three_phase().unbalance(0.01, 70.0).dip(0.303, 0.1, dip_type, phase, level);
            let supply = if (index + phase) % 2 == 0 { supply } else { supply.reversed() };
            let fault = only_fault(&supply);
            let dip = fault.dip.unwrap_or_else(|| panic!("{dip_type:?}: {fault:?}"));
            assert_eq!((dip.dip_type, dip.special_phase), (dip_type, (dip_type != DipType::A).then_some(phase + 1)));
            assert!((dip.characteristic_percent - 100.0 * level).abs() < 0.5, "{dip:?}");
            assert!(dip.jump_degrees.unwrap().abs() < 2.0, "{dip:?}");
        }
    }
}

#[test]
fn a_short_dip_has_its_right_type_or_none() {
    for (index, dip_type) in DipType::ALL.into_iter().enumerate() {
        for quarters in 3..=16 {
            let (start_s, cycles) = (0.3 + 0.0013 * (index + quarters) as f64, quarters as f64 / 4.0);
            let fault = only_fault(&mains().three_phase().dip(start_s, cycles / 50.2, dip_type, 1, 0.4));
            match fault.dip {
                Some(dip) => {
                    let is_right = dip.dip_type == dip_type && (dip.characteristic_percent - 40.0).abs() < 3.0;
                    assert!(is_right, "{dip_type:?}, {cycles}: {dip:?}");
                }
                None => assert!(
                    cycles < 3.0 && fault.no_type == Some(NoType::TooShort),
                    "{dip_type:?}, {cycles}: {fault:?}"
                ),
            }
        }
    }
}

#[test]
fn a_jump_in_phase_is_measured_from_the_supply_before() {
    for supply in [ThreePhase::clone, |supply: &ThreePhase| supply.clone().reversed()] {
        let dip = only_fault(&supply(&mains().step(0.3, 1.0, 0.6).phase_jump(0.3, -20.0).three_phase())).dip.unwrap();
        assert!(dip.dip_type == DipType::A && (dip.jump_degrees.unwrap() + 20.0).abs() < 0.5, "{dip:?}");
    }
}

#[test]
fn an_evolving_fault_has_the_type_of_its_first_stage() {
    let supply = mains().three_phase().dip(0.3, 0.08, DipType::B, 0, 0.5).dip(0.38, 0.15, DipType::A, 0, 0.2);
    assert_eq!(only_fault(&supply).dip.unwrap().dip_type, DipType::B);
}

#[test]
fn a_fault_without_a_type_says_why() {
    let three = || mains().three_phase();
    for (supply, reason) in [
        (mains().step(0.3, 0.2, 1.2).three_phase(), NoType::NoDip),
        (three().dip(0.0, 0.3, DipType::C, 0, 0.5), NoType::NoReference),
        (three().dip(0.3, 0.03, DipType::B, 0, 0.5).dip(0.33, 0.2, DipType::A, 0, 0.0), NoType::Interrupted),
        // The long, shallow part must not stand for the deep one.
        (three().dip(0.3, 0.03, DipType::B, 0, 0.1).dip(0.33, 0.2, DipType::A, 0, 0.87), NoType::Unsteady),
    ] {
        let fault = only_fault(&supply);
        assert_eq!((fault.no_type, fault.dip.is_none()), (Some(reason), true), "{fault:?}");
    }
    let from_300_ms = |change: fn([f64; 3]) -> [f64; 3]| {
        let volts =
            three().volts(RATE_HZ).enumerate().map(|(at, volts)| if at < 3_000 { volts } else { change(volts) });
        faults_in(volts)[0].no_type
    };
    assert_eq!(from_300_ms(|[a, b, c]| [0.0, b - a, c - a]), Some(NoType::NeutralShift));
    let misfits: [fn([f64; 3]) -> [f64; 3]; 3] =
        [|[a, b, c]| [0.5 * a, 1.4 * b, c], |[a, b, c]| [0.02 * a, 0.15 * b, 0.3 * c], |volts| volts.map(|v| -0.8 * v)];
    assert_eq!(misfits.map(from_300_ms), [Some(NoType::NoFit); 3]);
}
