//! The voltages between the phases, phases that fall into step, and the wrong rotation.

use gridsense::blocks::protection::TripCause;
use gridsense::blocks::three_phase::Readings;
use gridsense::host::dip::DipType;
use gridsense::host::phasor::Phasor;
use gridsense::host::tools;
use gridsense::host::waveform::ThreePhase;
use gridsense::settings::Profile;
use gridsense::{Design, Settings};

use crate::bench::{self, mains};
use crate::three_phase::{design, first_trip, play, play_volts};

const AT_S: f64 = 0.5;

/// Balanced mains that become `after` at [`AT_S`].
fn step_to(design: &Design, after: &ThreePhase, seconds: f64) -> Vec<(f64, Readings)> {
    let (rate, before) = (design.sample_rate_hz(), mains(design.settings().grid.nominal_hz).three_phase());
    let samples = (AT_S * rate) as usize;
    let volts = before.volts(rate).take(samples).chain(after.volts(rate).skip(samples));
    play_volts(design, volts, AT_S + seconds).skip(samples - 1).map(|(time_s, r)| (time_s - AT_S, r)).collect()
}

fn first_s(moments: &[(f64, Readings)], test: fn(&Readings) -> bool) -> f64 {
    moments.iter().find(|(_, readings)| test(readings)).map_or(f64::INFINITY, |(time_s, _)| *time_s)
}

#[test]
fn ieee_1547_ceases_and_trips_on_the_voltages_between_phases_as_opender_does() {
    // Type C to 10%, 40% and 60%, a phase that is only turned, and one that is turned into a high voltage between two.
    let turned = |levels: [f64; 3], degrees: f64| (levels, [0.0, degrees, 0.0]);
    let of_type_c = |level| {
        let ratios = DipType::C.ratios(0, level);
        (ratios.map(Phasor::length), ratios.map(Phasor::degrees))
    };
    let steps = [of_type_c(0.1), of_type_c(0.4), of_type_c(0.6), turned([1.0; 3], 12.0), turned([1.08; 3], 14.0)];
    for (profile, category) in [("ieee1547-1", "CAT_I"), ("ieee1547-2", "CAT_II"), ("ieee1547-3", "CAT_III")] {
        let design = bench::design(60.0, &format!("grid.phases = 3\nprotection.profile = '{profile}'"));
        let argument = |(levels, degrees): &([f64; 3], [f64; 3])| {
            let radians = |phase: usize| (degrees[phase] - 120.0 * phase as f64).to_radians();
            [0, 1, 2].map(|phase| format!("{},{}", levels[phase], radians(phase))).join(",")
        };
        let mut python = tools::command("python").unwrap();
        python.args(["-c", include_str!("opender_lines.py"), category]).args(steps.iter().map(argument));
        let printed = tools::run(&mut python).unwrap();
        let theirs: Vec<f64> = printed.split_whitespace().map(|word| word.parse().unwrap()).collect();
        assert!(theirs.len() == 2 * steps.len() && theirs.iter().any(|seconds| seconds.is_finite()), "{printed}");
        for ((levels, degrees), theirs) in steps.into_iter().zip(theirs.chunks(2)) {
            let moments = step_to(&design, &mains(60.0).three_phase().levels(levels, degrees), 2.5);
            let (ceases_s, trips_s) = (first_s(&moments, |r| r.cessation), first_s(&moments, |r| r.trip));
            let case = format!("{profile}, {levels:?} {degrees:?}: {ceases_s} and {trips_s} against {theirs:?}");
            assert!(trips_s == theirs[1] || (0.02..0.06).contains(&(theirs[1] - trips_s)), "{case}");
            // Only category III has cessation here; the others may cease below 30%, but need not.
            let ceases = theirs[0].is_finite() && profile == "ieee1547-3";
            assert!(if ceases { ceases_s < 0.025 } else { ceases_s.is_infinite() }, "{case}");
        }
    }
}

#[test]
fn any_table_can_ask_for_them_and_its_row_then_keeps_its_level_and_time() {
    for (rate_hz, hz) in [(10_000, 50.0), (10_000, 48.0), (2_000, 51.5)] {
        let table = |asked: bool| {
            let rows = "limits = [{ below_percent = 45, within_s = 0.16 }]";
            design(&format!("sampling.rate_hz = {rate_hz}\nprotection = {{ {rows}, line_to_line = {asked} }}"))
        };
        let (asked, unasked) = (table(true), table(false));
        for step in 0..12 {
            let at_s = 0.4 + f64::from(step) / 1_100.0;
            let supply = |level| mains(hz).three_phase().dip(at_s, 9.0, DipType::C, step as usize % 3, level);
            let (time_s, cause) = first_trip(&asked, &supply(0.447), 0.7).expect("a trip");
            assert!(cause == TripCause::Undervoltage && time_s + 0.02 <= at_s + 0.16, "{rate_hz} {hz}: {time_s}");
            assert_eq!([first_trip(&asked, &supply(0.453), 0.7), first_trip(&unasked, &supply(0.1), 0.7)], [None; 2]);
        }
    }
    let one_phase = Design::new(&Settings::from_toml("protection.line_to_line = true").unwrap());
    assert!(one_phase.unwrap_err().to_string().contains("grid.phases = 3"));
}

#[test]
fn joined_phases_drop_bypass_at_once_and_permit_within_two_seconds() {
    for profile in Profile::GRID_CODES.map(Profile::name).into_iter().chain(["none"]) {
        let design = design(&format!("protection = {{ profile = '{profile}', reconnect_s = 0.1 }}"));
        for degrees in [[0.0, 120.0, 0.0], [0.0, 120.0, -120.0]] {
            let joined = mains(50.0).three_phase().levels([1.0; 3], degrees);
            let moments = step_to(&design, &joined, 2.2);
            assert!(moments[0].1.permit && moments[0].1.bypass, "{profile}");
            assert!(
                moments.iter().all(|(time_s, r)| !(r.bypass && *time_s > 0.003 || r.permit && *time_s > 1.98)),
                "{profile}"
            );
            assert!(play(&design, &joined, 0.6).all(|(_, r)| !r.bypass && !r.permit), "{profile} from power-up");

            let last = moments.last().unwrap().1;
            let by_row = profile.starts_with("ieee1547-") && profile != "ieee1547-3"
                || ["vde4105", "en50549"].contains(&profile);
            assert_eq!(
                last.trip_cause,
                if by_row { TripCause::Undervoltage } else { TripCause::JoinedPhases },
                "{profile}"
            );
            assert!(last.unbalance > 0.99 && last.zero_unbalance > 0.99, "{last:?}");
        }
    }
}

#[test]
fn a_real_fault_between_phases_keeps_the_ride_through_of_its_row() {
    // Both phases are at half, and in step. G99 rides through that for 2.5 s.
    let moments = step_to(
        &design("protection.profile = 'g99'"),
        &mains(50.0).three_phase().dip(0.0, 9.0, DipType::C, 0, 0.0),
        2.7,
    );
    assert!((2.5..2.58).contains(&first_s(&moments, |r| r.trip)));
    assert_eq!(moments.last().unwrap().1.trip_cause, TripCause::Undervoltage);
}

#[test]
fn a_dip_between_phases_gives_bypass_back_as_its_verdict_ends() {
    let design = design("");
    for (step, level) in (0..16).zip([0.4, 0.5, 0.7, 0.8].into_iter().cycle()) {
        let dip_type = [DipType::C, DipType::D, DipType::A][step as usize % 3];
        let supply = mains(50.0).distorted().three_phase().dip(0.3 + f64::from(step) / 800.0, 0.07, dip_type, 1, level);
        let late = play(&design, &supply, 0.6).skip(2_000).find(|(_, r)| r.bypass == (r.sag || r.swell));
        assert_eq!(late.map(|(time_s, _)| time_s), None, "{dip_type:?} to {level}");
    }
}

#[test]
fn the_wrong_rotation_holds_bypass_low_only_if_asked() {
    let (asked, wrong) = (design("protection.wrong_rotation = true"), mains(50.0).three_phase().reversed());
    assert!(play(&asked, &wrong, 0.5).all(|(_, r)| !r.bypass));
    let moments = step_to(&asked, &wrong, 0.5);
    assert!(moments[0].1.bypass && moments.iter().all(|(time_s, r)| !r.bypass || *time_s < 0.003));
    assert!(step_to(&design(""), &wrong, 0.5).last().unwrap().1.bypass);
}

#[test]
fn a_voltage_without_its_fundamental_trips_and_never_permits() {
    let (one_phase, three_phases) =
        (bench::design(50.0, "protection.reconnect_s = 0.1"), design("protection.reconnect_s = 0.1"));
    for hz in [100.0, 150.0, 150.1, 250.0] {
        let (stepped, from_the_start) = (mains(50.0).noise(1.0).frequency_step(AT_S, hz - 50.0), mains(hz));
        assert!(bench::play(&one_phase, &from_the_start, 1.5).all(|(_, r)| !r.permit && !r.bypass), "{hz}");
        let (time_s, _) = bench::first_trip(&one_phase, &stepped, 2.0).expect("a trip");
        assert!(time_s < AT_S + 0.28, "{hz}: {time_s}");

        let on_c = mains(50.0)
            .three_phase()
            .volts(1e4)
            .zip(stepped.three_phase().volts(1e4))
            .map(|([a, b, _], [.., c])| [a, b, c]);
        let late = play_volts(&three_phases, on_c, 2.0)
            .find(|(time_s, r)| *time_s > AT_S + 0.01 && r.bypass || *time_s > AT_S + 0.28 && r.permit);
        assert_eq!(late.map(|(time_s, r)| (time_s, r.bypass)), None, "{hz} on phase C");
    }
}
