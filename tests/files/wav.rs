use crate::support::*;

const VALUES: [f64; 4] = [0.0, 0.5, -1.0, -0.25];

fn integers(bytes: usize) -> Vec<u8> {
    VALUES.iter().flat_map(|value| ((value * 2f64.powi(63)) as i64).to_le_bytes()[8 - bytes..].to_vec()).collect()
}

#[track_caller]
fn assert_holds_values(file: &[u8]) -> String {
    let played = play(&open("a.wav", file), 0, 8000.0);
    assert_eq!(played.unbroken(), VALUES);
    played.warnings
}

#[test]
fn every_sample_format_has_a_full_scale_of_one_volt() {
    assert_holds_values(&wav(1, 1, 8000, 8, &[128, 192, 0, 96]));
    for bytes in [2, 3, 4, 8] {
        assert_holds_values(&wav(1, 1, 8000, 8 * bytes as u16, &integers(bytes)));
    }
    assert_holds_values(&wav(3, 1, 8000, 32, &VALUES.map(|value| (value as f32).to_le_bytes()).concat()));
    assert_holds_values(&wav(3, 1, 8000, 64, &VALUES.map(f64::to_le_bytes).concat()));
}

#[test]
fn channels_are_kept_apart() {
    let data: Vec<u8> = (0..70i16).flat_map(|n| (n % 7 * 1024).to_le_bytes()).collect();
    let recording = open("a.wav", wav(1, 7, 8000, 16, &data));
    assert_eq!((recording.channels.len(), recording.samples), (7, 10));
    assert_eq!(play(&recording, 4, 8000.0).unbroken(), [0.125; 10]);
}

#[test]
fn extensible_format_and_other_chunks() {
    let plain = wav(0xfffe, 1, 8000, 24, &integers(3));
    let extension = b"\x16\0\x14\0\0\0\0\0\x01\0\0\0\0\0\x10\0\x80\0\0\xaa\0\x38\x9b\x71";
    let odd_chunk = b"LIST\x03\0\0\0abc\0";
    let file =
        [&plain[..12], odd_chunk, b"fmt \x28\0\0\0", &plain[20..36], extension, &plain[36..], odd_chunk].concat();
    assert_eq!(assert_holds_values(&file), "");
}

#[test]
fn big_endian_and_64_bit_containers() {
    let big = b"RIFX\0\0\0\0WAVEfmt \0\0\0\x10\0\x01\0\x01\0\0\x1f\x40\0\0\x3e\x80\0\x02\0\x10data\0\0\0\x08";
    assert_holds_values(&[&big[..], b"\0\0\x40\0\x80\0\xe0\0"].concat());

    let plain = wav(1, 1, 8000, 16, &integers(2));
    let sizes = [0u64, 8, 4].map(u64::to_le_bytes).concat();
    let start = b"RF64\xff\xff\xff\xffWAVEds64\x18\0\0\0";
    assert_holds_values(&[&start[..], &sizes, &plain[12..40], &[0xff; 4], &plain[44..], b"junk\0\0\0\0"].concat());
}

#[test]
fn a_size_that_was_never_filled_in_reads_to_the_end() {
    for placeholder in [[0; 4], [0xff; 4]] {
        let mut file = wav(1, 1, 8000, 16, &integers(2));
        file[40..44].copy_from_slice(&placeholder);
        assert_eq!(assert_holds_values(&file), "");
    }
}

#[test]
fn a_truncated_file_is_read_with_a_warning() {
    let file = wav(1, 1, 8000, 16, &[integers(2), vec![0; 20]].concat());
    assert_says(&assert_holds_values(&file[..44 + 9]), &["declares 14 samples", "ends after 4"]);
}

#[test]
fn broken_headers_are_refused() {
    assert_says(&refusal("a.wav", "time,volts\n0,1\n"), &["a.wav", "not a WAV file"]);
    assert_says(&refusal("a.wav", wav(7, 1, 8000, 8, &[0; 8])), &["compressed", "0x0007"]);
    assert_says(&refusal("a.wav", wav(1, 0, 8000, 16, &[0; 8])), &["0 channels"]);
    assert_says(&refusal("a.wav", wav(1, 1, 0, 16, &[0; 8])), &["rate of 0"]);
    assert_says(&refusal("a.wav", wav(3, 1, 8000, 16, &[0; 8])), &["contradicts itself"]);
    assert_says(&refusal("a.wav", &wav(1, 1, 8000, 16, &[])[..38]), &["ends before its data"]);
    assert_says(&refusal("a.wav", wav(1, 1, 8000, 16, &[])), &["no samples"]);
}
