use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::comtrade::Pair;
use crate::findings::assert_read_or_refused;
use crate::support::*;

/// Replaces a few stretches of a file with bytes that mean something to a parser, or with any.
fn damage() -> impl Strategy<Value = Vec<(Index, usize, Vec<u8>)>> {
    let tokens =
        ["", ",", ";", "\n", "\"", "-", ".", ":", "0", "e9", "e-300", "1e308", "NaN", "99999999999", "\u{2212}", "\0"];
    let bytes = prop_oneof![select(tokens.to_vec()).prop_map(Vec::from), vec(any::<u8>(), 1..5)];
    vec((any::<Index>(), 0..6usize, bytes), 1..5)
}

fn damaged(mut file: Vec<u8>, damage: Vec<(Index, usize, Vec<u8>)>) -> Vec<u8> {
    for (at, length, bytes) in damage {
        let start = at.index(file.len());
        file.splice(start..file.len().min(start + length), bytes);
    }
    file
}

fn sound_files() -> Vec<Vec<u8>> {
    let combined =
        ["ASCII", "BINARY", "FLOAT32"].map(|data_type| Pair::new(data_type, &[(1000.0, 10), (4000.0, 20)]).combined());
    let others = [
        wav(1, 2, 8000, 16, &[7; 40]),
        exact_wav(400, 0.02, mains),
        table("t,Va (kV)\n", 1000.0, 40, |_, t| format!("{t},{:.1}", mains(t))).into(),
        table("X,CH1,Start,Increment\nSequence,Volt,0,1e-3\n", 1000.0, 20, |n, t| format!("{n},{:.1}", mains(t)))
            .into(),
        table("Date;U\n", 1000.0, 20, |n, _| format!("01.02.2024 10:00:00,{n:03};1.{n:03},5")).into(),
    ];
    combined.into_iter().chain(others).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_file_is_read_or_refused(file in select(sound_files()), damage in damage()) {
        assert_read_or_refused(&damaged(file, damage));
    }

    #[test]
    fn any_bytes_are_read_or_refused(file in vec(prop_oneof![any::<u8>(), select(b"0123456789,.\n".to_vec())], 0..200)) {
        assert_read_or_refused(&file);
    }

    #[test]
    fn a_table_reads_the_same_in_every_dialect(
        rows in vec([-1e6..1e6, -1.0..1.0f64], 3..60),
        (separator, decimal) in select(vec![(",", "."), (";", "."), (";", ","), ("\t", "."), ("\t", ","), (" ", ".")]),
        line_end in select(vec!["\n", "\r\n", "\r", "\n\n"]),
        quote in select(vec!["", "\""]),
        preamble in select(vec!["", "Bay 3\n", "Model: X1\nPoints: 60\n\n"]),
        wide in any::<bool>(),
    ) {
        let line = |cells: [String; 3]| cells.map(|cell| format!("{quote}{cell}{quote}")).join(separator).replace('.', decimal);
        let header = format!("\u{feff}{preamble}{}\n", line(["time", "Va", "Vb"].map(String::from)));
        let text = table(&header, 2000.0, rows.len(), |n, t| line([t, rows[n][0], rows[n][1]].map(|value| value.to_string())));
        let text = text.replace('\n', line_end);
        let recording = open("a.csv", if wide { utf16(&text, false) } else { text.into() });
        for (channel, name) in ["Va", "Vb"].into_iter().enumerate() {
            prop_assert_eq!(&recording.channels[channel].name, name);
            prop_assert!(play(&recording, channel, 2000.0).unbroken().iter().eq(rows.iter().map(|row| &row[channel])));
        }
    }

    #[test]
    fn whatever_is_missing_the_rest_stays_at_its_time(
        rate_hz in select(vec![1200.0, 6400.0, 10_000.0]),
        holes in vec((40..500usize, 1..100usize, any::<bool>()), 0..4),
    ) {
        let content = table("time_s,Va\n", rate_hz, 640, |n, t| {
            match holes.iter().find(|&&(start, length, _)| (start..start + length).contains(&n)) {
                Some((_, _, true)) => format!("{t:.9},"),
                Some((_, _, false)) => String::new(),
                None => format!("{t:.9},{}", mains(t)),
            }
        });
        let played = play(&open("a.csv", content), 0, rate_hz);
        prop_assert!(played.error(mains) < 0.01, "{}", played.error(mains));
        prop_assert_eq!(played.warnings.is_empty(), holes.is_empty());
    }
}
