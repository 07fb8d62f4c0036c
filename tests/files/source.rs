//! The choice of channel and of nominal values.

use anyhow::Result;
use gridsense::cli::source::{Origin, Source, SourceArgs, load_settings};

use crate::comtrade::Pair;
use crate::support::*;

fn source(name: &str, content: impl AsRef<[u8]>, args: SourceArgs) -> Result<Source> {
    let folder = Folder::new();
    SourceArgs { file: saved(&folder, name, content), ..args }.open()
}

fn of_signal(seconds: f64, signal: impl Fn(f64) -> f64, args: SourceArgs) -> Result<Source> {
    source("a.wav", exact_wav(8000, seconds, signal), args)
}

fn both_nominals() -> SourceArgs {
    SourceArgs { nominal_volts: Some(230.0), nominal_hz: Some(50.0), ..SourceArgs::default() }
}

fn warnings_at_the_end(source: Result<Source>) -> String {
    let mut source = source.unwrap();
    while source.next_block(10_000.0).unwrap().is_some() {}
    assert_eq!(source.progress(), Some(1.0));
    source.warnings().join("\n")
}

fn columns(header: &str, cells: impl Fn(usize, f64) -> Vec<f64>) -> String {
    table(header, 2000.0, 1200, |n, t| cells(n, t).iter().fold(t.to_string(), |row, cell| format!("{row},{cell}")))
}

#[test]
fn the_first_live_voltage_is_chosen() {
    let header = "t,Ia,Idc (A),Vdead,Vnoise,Vpickup,Vdc,Va,Vb\n";
    let content = columns(header, |n, t| {
        let v = mains(t);
        vec![v, v, 0.0, 50.0 * noise(n), 0.005 * v, 400.0 + noise(n), v, 2.0 * v]
    });
    let chosen = source("a.csv", content, SourceArgs::default()).unwrap().channels.remove(0);
    assert_eq!((chosen.number, chosen.name.as_str(), chosen.automatic), (7, "Va", true));

    let energised = columns("t,Vn,Va\n", |_, t| vec![1e-4 * mains(t), if t < 0.55 { 0.0 } else { mains(t) }]);
    assert_eq!(source("a.csv", energised, both_nominals()).unwrap().channels[0].name, "Va");
    let unnamed = columns("t,Vbat,mains\n", |n, t| vec![12.0 + noise(n), mains(t)]);
    assert_eq!(source("a.csv", unnamed, both_nominals()).unwrap().channels[0].name, "mains");
    let currents = columns("t,Ia,x (A)\n", |_, t| vec![mains(t); 2]);
    assert_says(
        &message(source("a.csv", currents, both_nominals())),
        &["no channel holds a voltage", "--channel", "`Ia`"],
    );
}

#[test]
fn a_channel_is_found_by_name_or_number() {
    let content = columns("t,Va (kV),va,Ia,Vx,Vx\n", |_, t| vec![mains(t); 5]);
    let find =
        |wanted: &str| source("a.csv", &content, SourceArgs { channel: Some(wanted.into()), ..SourceArgs::default() });
    for (wanted, number) in [("Va (kV)", 1), ("va", 2), ("IA", 3), ("5", 5)] {
        assert_eq!(find(wanted).unwrap().channels[0].number, number);
    }
    assert_says(&warnings_at_the_end(find("Ia")), &["Ia is not a voltage"]);
    assert_says(&message(find("Vx")), &["channels 4 and 5"]);
    for wanted in ["0", "6", "Vb"] {
        assert_says(&message(find(wanted)), &["a.csv", &format!("no channel `{wanted}`"), "3 `Ia`"]);
    }
    assert_eq!(open("a.csv", "t,Vb (V),Va (kV)\n0,1,1\n0.001,2,2\n").find_channel("Va").unwrap(), 1);
}

#[test]
fn nominal_values_come_from_the_first_cycles() {
    for hz in [45.0, 49.7, 52.0, 57.0, 60.2, 65.0] {
        let click = |t: f64| if t < 0.012 { -PEAK } else { 0.0 };
        let later_sag = |t: f64| if (0.15..0.4).contains(&t) { 0.4 } else { 1.0 };
        let opened = of_signal(1.0, |t| later_sag(t) * sine(hz, t) + 40.0 + click(t), SourceArgs::default());
        let source = opened.as_ref().unwrap();
        assert!((source.settings.grid.nominal_volts / 230.0 - 1.0).abs() < 2e-3, "{hz}: {:?}", source.settings.grid);
        assert_eq!(source.settings.grid.nominal_hz, if hz < 55.0 { 50.0 } else { 60.0 });
        assert_eq!((source.volts_origin, source.hz_origin), (Origin::FirstCycles, Origin::FirstCycles));
        assert!((source.offsets_volts[0] - 40.0).abs() < 0.005 * PEAK, "{hz}: {}", source.offsets_volts[0]);
        let warnings = warnings_at_the_end(opened);
        assert!(warnings.lines().count() == 1 && warnings.contains("constant offset"), "{hz}: {warnings}");
    }
}

#[test]
fn a_few_cycles_are_centred_only_if_no_fault_explains_their_offset() {
    let offset = |seconds: f64, offset: fn(f64) -> f64| {
        of_signal(seconds, |t| mains(t) + offset(t), SourceArgs::default()).unwrap().offsets_volts[0].round()
    };
    assert_eq!(offset(0.05, |_| 512.0), 512.0);
    assert_eq!(offset(0.05, |t| 200.0 * (-t / 0.3).exp()), 0.0);
    assert_eq!(offset(0.11, |t| 30.0 * (-t / 0.1).exp()), 0.0);
}

#[test]
fn a_flag_outranks_the_settings_file_which_outranks_the_recording() {
    let (folder, pair) = (Folder::new(), Pair::new("ASCII", &[(4000.0, 1200)]));
    let nominals = |config: &str, nominal_volts: Option<f64>| {
        let args =
            SourceArgs { config: Some(saved(&folder, "a.toml", config)), nominal_volts, ..SourceArgs::default() };
        let Source { settings, volts_origin, hz_origin, .. } = source("a.cff", pair.combined(), args).unwrap();
        (settings.grid.nominal_volts.round(), volts_origin, settings.grid.nominal_hz, hz_origin)
    };
    assert_eq!(nominals("[sampling]\nbits = 14", None), (230.0, Origin::FirstCycles, 50.0, Origin::Header));
    assert_eq!(nominals("grid.nominal_volts = 220", None), (220.0, Origin::Config, 50.0, Origin::Header));
    let both = "[grid]\nnominal_volts = 220\nnominal_hz = 60";
    assert_eq!(nominals(both, Some(240.0)), (240.0, Origin::Flag, 60.0, Origin::Config));
}

#[test]
fn the_waveform_outranks_a_wrong_header() {
    let mut pair = Pair::new("ASCII", &[(4000.0, 1200)]);
    pair.config = pair.config.replace("\n50\n", "\n60\n");
    let opened = source("a.cff", pair.combined(), SourceArgs::default());
    assert_eq!(opened.as_ref().unwrap().settings.grid.nominal_hz, 50.0);
    assert_says(&warnings_at_the_end(opened), &["header states 60 Hz"]);
}

#[test]
fn a_start_inside_a_fault_is_pointed_out() {
    for (level, end_s) in [(0.5, 0.1), (0.8, 0.8), (1.3, 0.1), (0.0, 0.1), (0.01, 0.2)] {
        let signal = |t: f64| mains(t) * if t < end_s { level } else { 1.0 };
        for args in [SourceArgs::default(), both_nominals()] {
            assert_says(&warnings_at_the_end(of_signal(1.0, signal, args)), &["inside a fault"]);
        }
    }
    let outage_to_the_end = |t: f64| if t < 0.2 { mains(t) } else { 0.0 };
    assert_eq!(warnings_at_the_end(of_signal(1.0, outage_to_the_end, SourceArgs::default())), "");
}

#[test]
fn what_is_not_mains_needs_both_nominal_values() {
    let signals: [fn(f64) -> f64; 6] =
        [|_| 0.0, |_| 5.1, |t| noise((t * 8000.0) as usize), |t| sine(900.0, t), |t| sine(8.0, t), |t| sine(100.0, t)];
    for signal in signals {
        let refused = message(of_signal(0.6, signal, SourceArgs::default()));
        assert_says(&refused, &["a.wav", "not mains", "give --nominal-volts and --nominal-hz"]);
        assert_says(&warnings_at_the_end(of_signal(0.6, signal, both_nominals())), &["not mains"]);
    }
    assert_says(&warnings_at_the_end(of_signal(0.6, |t| sine(60.0, t), both_nominals())), &["about 60 Hz"]);
    assert_says(&message(of_signal(0.6, |_| f64::NAN, both_nominals())), &["has no values"]);
}

#[test]
fn a_short_recording_says_so() {
    for seconds in [0.018, 0.03, 0.1] {
        let opened = of_signal(seconds, mains, SourceArgs::default());
        assert!((opened.as_ref().unwrap().settings.grid.nominal_volts - 230.0).abs() < 0.5);
        assert_says(&warnings_at_the_end(opened), &["too short"]);
    }
    let hump = |t: f64| if t < 0.011 { -(250.0 * t).cos() } else { 0.0 };
    assert_says(&message(of_signal(0.024, hump, SourceArgs::default())), &["not mains"]);
    assert_says(&message(of_signal(0.005, mains, SourceArgs::default())), &["too short", "--nominal-volts"]);
    assert_says(&warnings_at_the_end(of_signal(0.005, mains, both_nominals())), &["too short"]);
}

#[test]
fn a_settings_file_is_read_like_any_text() {
    let folder = Folder::new();
    let text = "\u{feff}# Prüfstand\r\n[grid]\r\nnominal_volts = 120\r\n";
    for content in [text.into(), utf16(text, false), b"# Pr\xfcfstand\r[grid]\rnominal_volts = 120".to_vec()] {
        assert_eq!(load_settings(Some(&saved(&folder, "a.toml", content))).unwrap().grid.nominal_volts, 120.0);
    }
    let unknown = message(load_settings(Some(&saved(&folder, "b.toml", "[grid]\nvolts = 1"))));
    assert_says(&unknown, &["b.toml", "line 2", "volts"]);
    assert_says(&message(load_settings(Some("absent.toml".as_ref()))), &["cannot open absent.toml"]);
}
