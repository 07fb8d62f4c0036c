//! `run --quality` on the corpus's sockets, against floating point on each file's own samples.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use gridsense::host::phasor::Phasor;

use crate::program::Folder;
use crate::sockets::{self, NOMINAL_VOLTS, Socket};
use crate::spectrum::{Errors, Window};

/// The fundamental's phase in turns at a time, from a Hann window of four cycles, less its nominal advance.
fn phase(socket: &Socket, time_s: f64) -> f64 {
    let (centre, reach) = (time_s * socket.rate_hz, 2.0 * socket.rate_hz / socket.nominal_hz);
    let term = |index: usize| {
        let weight = (TAU * (index as f64 - centre) / (4.0 * reach)).cos().powi(2);
        Phasor::polar(weight * socket.phases[0][index], -TAU * socket.nominal_hz * index as f64 / socket.rate_hz)
    };
    let indices = (centre - reach).ceil() as usize..(centre + reach) as usize;
    indices.map(term).fold(Phasor::default(), |sum, term| sum + term).degrees() / 360.0
}

/// The mean from one time to another, as far as the phase is known near the file's ends.
fn frequency(socket: &Socket, start_s: f64, end_s: f64) -> f64 {
    let margin_s = 2.0 / socket.nominal_hz;
    let (start_s, end_s) =
        (start_s.max(margin_s), end_s.min(socket.phases[0].len() as f64 / socket.rate_hz - margin_s));
    let phases: Vec<f64> =
        (0..=100).map(|step| phase(socket, start_s + (end_s - start_s) * f64::from(step) / 100.0)).collect();
    let turns: f64 = phases.windows(2).map(|pair| pair[1] - pair[0]).map(|turns| turns - turns.round()).sum();
    socket.nominal_hz + turns / (end_s - start_s)
}

#[derive(Debug, Default)]
struct Worst {
    rows: usize,
    spectrum: Errors,
    thd_points: f64,
    /// How far an unflagged interval is from its number of cycles.
    length_percent: f64,
    frequency_mhz: f64,
}

fn compare(socket: &Socket, worst: &mut Worst) {
    let (folder, &Socket { nominal_hz, rate_hz, .. }) = (Folder::new(), socket);
    let phases = if socket.phases.len() == 3 { "--phases 1,2,3" } else { "" };
    let options =
        format!("run --quality --json --intervals out.csv --nominal-volts {NOMINAL_VOLTS} --nominal-hz {nominal_hz}");
    let output = folder.command(&format!("{options} {phases}")).arg(&socket.file).output().unwrap();
    let quality = &serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["quality"];
    let (cycles, orders) = (nominal_hz as usize / 5, quality["orders"].as_u64().unwrap() as usize);
    assert!(orders == 50 || orders as f64 * nominal_hz > 0.4 * rate_hz, "{orders} orders at {rate_hz}");

    let mut end_s = 0.0;
    for row in folder.numbers("out.csv") {
        let (start_s, duration_s) = (row["time_s"], row["duration_s"]);
        if row["phase"] == 1.0 {
            assert!((start_s - end_s).abs() < if end_s == 0.0 { 1e-3 } else { 1e-6 }, "a gap at {start_s} s");
            end_s = start_s + duration_s;
            if row["flagged"] == 0.0 {
                let length = duration_s * frequency(socket, start_s, end_s) / cycles as f64;
                worst.length_percent = worst.length_percent.max(100.0 * (length - 1.0).abs());
            }
        }
        let window = Window::new(&socket.phases[row["phase"] as usize - 1], start_s * rate_hz, duration_s * rate_hz);
        let expected = window.harmonics(cycles, orders);
        let measured: Vec<f64> = (1..=orders).map(|order| row[&format!("h{order}_v")]).collect();
        worst.spectrum.add((row["rms_v"], &measured), (window.rms(), &expected), NOMINAL_VOLTS);
        assert_eq!(row.contains_key("thd_percent"), orders >= 40);
        if let Some(thd) = row.get("thd_percent") {
            let expected = 100.0 * expected[1..40].iter().map(|volts| volts * volts).sum::<f64>().sqrt() / expected[0];
            worst.thd_points = worst.thd_points.max((thd - expected).abs());
        }
        worst.rows += 1;
    }
    let length_s = socket.phases[0].len() as f64 / rate_hz;
    let tens = quality["frequency_10s"].as_array().unwrap();
    assert!(length_s - end_s < 0.21 && tens.len() == length_s as usize / 10);
    for ten in tens {
        let (start_s, hz) = (ten["start_s"].as_f64().unwrap(), ten["hz"].as_f64().unwrap());
        worst.frequency_mhz = worst.frequency_mhz.max(1e3 * (hz - frequency(socket, start_s, start_s + 10.0)).abs());
    }
}

#[test]
fn every_interval_of_every_socket_agrees_with_floating_point() {
    let mut groups = BTreeMap::<String, Worst>::new();
    for socket in sockets::all() {
        let name = socket.file.file_name().unwrap().to_string_lossy();
        compare(&socket, groups.entry(name.rsplit_once('-').unwrap().0.into()).or_default());
    }
    groups.iter().for_each(|(name, worst)| println!("{name}: {worst:.4?}"));
    assert!(!groups.is_empty());
    for (name, Worst { spectrum, thd_points, length_percent, frequency_mhz, .. }) in groups {
        assert!(spectrum.rms <= 0.05 && spectrum.large <= 2.0 && spectrum.small <= 0.05, "{name}");
        assert!(thd_points <= 0.05 && length_percent <= 0.03 && frequency_mhz <= 0.2, "{name}");
    }
}
