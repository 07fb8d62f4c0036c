//! Railways' 16.7 Hz and aircraft's 400 Hz. Times are in cycles and frequencies in shares of nominal.

use gridsense::blocks::protection::TripCause;
use gridsense::host::waveform::Waveform;
use gridsense::{Design, Settings};

use crate::rig::{PEAK, Rig, STEP, VOLTS, Worst, check};

fn rig(hz: f64, settings: &str) -> Rig {
    Rig {
        design: Design::new(&Settings::from_toml(&format!("grid.nominal_hz = {hz}\n{settings}")).unwrap()).unwrap(),
        hz,
    }
}

fn rigs() -> [Rig; 2] {
    [16.7, 400.0].map(|hz| rig(hz, ""))
}

#[test]
fn steady_readings_are_accurate_off_nominal_and_distorted() {
    for rig in rigs() {
        let worst = |name: &str, limit| Worst::new(format!("{} Hz, {name}", rig.hz), limit);
        let mut figures = [worst("true RMS, %", 0.06), worst("frequency, ppm", 200.0), worst("DFT's phase, °", 0.1)];
        for (share, distorted) in
            [0.94, 0.97, 1.0, 1.013, 1.04].into_iter().flat_map(|share| [(share, false), (share, true)])
        {
            let (hz, case) = (share * rig.hz, || format!("{share}, distorted: {distorted}"));
            let clean = Waveform::new(VOLTS, hz).offset(0.02 * PEAK);
            let (wave, rms) = if distorted { (clean.distorted(), VOLTS * 1.0086_f64.sqrt()) } else { (clean, VOLTS) };
            for moment in rig.between(&wave, 15.0 / rig.hz, 40.0 / rig.hz) {
                assert!(moment.readings.frequency_valid && moment.readings.locked, "{}", case());
                figures[0].see(100.0 * (rig.volts(moment.readings.true_rms) / rms - 1.0), case);
                figures[1].see(1e6 * (moment.hz() / hz - 1.0), case);
                figures[2].see(moment.degrees_off(moment.readings.fundamental_phase), case);
            }
        }
        check(figures);
    }
}

#[test]
fn a_rough_supply_raises_nothing() {
    for rig in rigs() {
        for (level, share) in [(0.96, 0.98), (1.0, 1.0), (1.04, 1.015)] {
            let wave = Waveform::new(level * VOLTS, share * rig.hz).distorted().noise(2.0 * STEP).offset(0.02 * PEAK);
            let wave = wave.amplitude_modulation(0.01, 0.17 * rig.hz).tone(
                30.0 / rig.hz,
                100.0 / rig.hz,
                3.5 * rig.hz,
                0.03,
                f64::INFINITY,
            );
            let alarm = rig.play(&wave, 500.0 / rig.hz).find(|moment| moment.verdict() || moment.event_or_trip());
            assert_eq!(alarm.map(|moment| moment.time_s), None, "{} Hz at {level}", rig.hz);
        }
    }
}

#[test]
fn a_step_gets_its_verdict_in_the_same_part_of_a_cycle() {
    for rig in rigs() {
        check([(0.0, 0.13), (0.5, 0.15), (1.2, 0.35)].map(|(level, cycles)| {
            let mut worst = Worst::new(format!("{} Hz, step to {level}, cycles", rig.hz), cycles);
            for degrees in (0..360).step_by(10) {
                let start_s = (15.0 + f64::from(degrees) / 360.0) / rig.hz;
                let wave = rig.clean().distorted().noise(STEP).step(start_s, 3.0 / rig.hz, level);
                let moments: Vec<_> = rig.play(&wave, start_s + 6.0 / rig.hz).collect();
                let first = moments.iter().find(|moment| moment.verdict()).unwrap();
                assert!(first.time_s >= start_s - 1e-9 && first.readings.sag == (level < 1.0), "{degrees}°");
                assert!(!moments.last().unwrap().verdict(), "{degrees}°");
                worst.see((first.time_s - start_s) * rig.hz, || format!("{degrees}°"));
            }
            worst
        }));
    }
}

#[test]
fn a_row_trips_on_its_own_side_of_its_frequency_and_in_time() {
    for hz in [16.7, 400.0] {
        let (high, within_s) = (1.05 * hz, 20.0 / hz);
        let rig = rig(
            hz,
            &format!("[protection]\nreconnect_s = 0\nlimits = [{{ above_hz = {high}, within_s = {within_s} }}]"),
        );
        for (share, trips) in [(0.048, false), (0.052, true)] {
            let moments: Vec<_> = rig.play(&rig.clean().frequency_step(30.0 / hz, share * hz), 50.0 / hz).collect();
            let (before, last) = (moments[moments.len() / 2].readings, moments.last().unwrap().readings);
            assert!(before.permit && before.bypass && last.trip == trips, "{hz} Hz, {share}");
            assert_eq!(last.trip_cause == TripCause::Overfrequency, trips);
        }
    }
}
