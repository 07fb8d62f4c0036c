//! Saves a capture as COMTRADE 1999, in ASCII, with the converter's straight-binary codes as its values.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result};

use super::capture::Capture;
use crate::host::output::write_folder;
use crate::host::render::number::rounded;
use crate::image::telemetry::protocol::Description;

/// The standard's mark for a missing value.
const MISSING: u32 = 99_999;
/// Without the noise of single precision.
const SKEW_DIGITS: usize = 6;
/// The end of the year 9999, after which a date cannot be written.
const LAST_MICROSECOND: u64 = 253_402_300_799_999_999;

/// Writes a `.cfg` and a `.dat` file under a name that nothing in `folder` has, and returns the `.cfg` file's path.
pub fn save(capture: &Capture, folder: &Path) -> Result<PathBuf> {
    let moment = humantime::format_rfc3339_seconds(capture.reported.1).to_string().replace(':', "");
    let mut copy = 0;
    loop {
        copy += 1;
        let stem = if copy == 1 { format!("capture-{moment}") } else { format!("capture-{moment}-{copy}") };
        let (cfg, dat) = (format!("{stem}.cfg"), format!("{stem}.dat"));
        if folder.join(&cfg).symlink_metadata().is_ok() {
            continue;
        }
        // Creating the data file claims the name, also against another monitor.
        match File::create_new(folder.join(&dat)) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => continue,
            claim => claim.with_context(|| format!("cannot write to {}", folder.display()))?,
        };
        let written = write_folder(folder, &[(dat.clone(), data(capture)), (cfg.clone(), configuration(capture))]);
        if written.is_err() {
            fs::remove_file(folder.join(dat)).ok();
        }
        return written.map(|()| folder.join(cfg));
    }
}

fn configuration(capture: &Capture) -> String {
    let design = &capture.description;
    let lines = [
        format!("gridsense,{} from sample {},1999", design.source(), capture.first_sample),
        format!("{},{}A,1D", design.phases + 1, design.phases),
        (0..design.phases).map(|phase| channel(design, phase)).collect::<Vec<_>>().join("\r\n"),
        "1,trigger,,,0".into(),
        design.nominal_hz.to_string(),
        "1".into(),
        format!("{},{}", design.sample_rate_hz(), capture.length()),
        timestamp(capture, capture.first_sample),
        timestamp(capture, capture.triggers.first().copied().unwrap_or(capture.first_sample)),
        "ASCII".into(),
        "1".into(),
    ];
    lines.map(|line| line + "\r\n").concat()
}

fn channel(design: &Description, phase: usize) -> String {
    let (mark, circuit) = match (design.phases, design.line_to_line) {
        (1, _) => ("", ""),
        (_, false) => (["A", "B", "C"][phase], "bus"),
        (_, true) => (["AB", "BC", "CA"][phase], "bus"),
    };
    let input = design.inputs[phase];
    let volts_per_count = f64::from(design.volts_per_count) * f64::from(input.gain);
    let volts_per_code = volts_per_count * f64::from(1 << (16 - design.bits));
    let volts_at_zero = -volts_per_count * 32_768.0 - f64::from(input.offset_volts);
    let skew_us = rounded(f64::from(input.late_s) * 1e6, SKEW_DIGITS);
    let (number, highest_code) = (phase + 1, (1u32 << design.bits) - 1);
    format!(
        "{number},V{mark},{mark},{circuit},V,{volts_per_code:.12e},{volts_at_zero:.12e},{skew_us},0,{highest_code},1,1,P"
    )
}

fn data(capture: &Capture) -> String {
    let design = &capture.description;
    let code =
        |sample: Option<i16>| sample.map_or(MISSING, |sample| u32::from(sample as u16 ^ 0x8000) >> (16 - design.bits));
    let line = |index: usize| {
        let microseconds = (index as f64 * 1e6 / design.sample_rate_hz()).round();
        let codes: String = capture.phases.iter().map(|samples| format!("{},", code(samples[index]))).collect();
        let trigger = u8::from(capture.triggers.binary_search(&(capture.first_sample + index as i64)).is_ok());
        format!("{},{microseconds},{codes}{trigger}\r\n", index + 1)
    };
    (0..capture.length()).map(line).collect()
}

/// When `sample` was taken by the host's clock, in UTC: `dd/mm/yyyy,hh:mm:ss.ssssss`.
fn timestamp(capture: &Capture, sample: i64) -> String {
    let (reported_sample, reported) = capture.reported;
    let since_epoch = reported.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
    let later_us = ((sample - reported_sample) as f64 * 1e6 / capture.description.sample_rate_hz()).round() as i64;
    let microseconds = (since_epoch.as_micros() as u64).saturating_add_signed(later_us).min(LAST_MICROSECOND);
    let iso =
        humantime::format_rfc3339_micros(SystemTime::UNIX_EPOCH + Duration::from_micros(microseconds)).to_string();
    format!("{}/{}/{},{}", &iso[8..10], &iso[5..7], &iso[..4], &iso[11..26])
}
