//! What a user is told about the start of a recording, where it may not suit the analysis.

use std::f64::consts::SQRT_2;

use anyhow::{Result, bail};

use crate::Settings;
use crate::cli::wording::rounded;
use crate::host::recording::{Channel, Mains, Opening, Recording, Spacing};
use crate::host::render::number;
use crate::settings::pace;

/// On mains, the core's outputs are all valid this long after it starts.
const SETTLING_S: f64 = 0.2;

pub fn channels_named(recording: &Recording, indices: &[usize]) -> String {
    let named: Vec<_> =
        indices.iter().map(|&index| format!("{} ({})", index + 1, recording.channels[index].name)).collect();
    match &named[..] {
        [earlier @ .., last] if !earlier.is_empty() => format!("channels {} and {last}", earlier.join(", ")),
        _ => format!("channel {}", named.concat()),
    }
}

/// `subject` is the recording, or one of its channels.
pub fn about_offset(subject: &str, offset_volts: f64, settings: &Settings) -> String {
    let share = number::rounded(100.0 * offset_volts.abs() / (SQRT_2 * settings.grid.nominal_volts), 3);
    let outcome = if settings.sampling.remove_offset {
        "it is centred before the analysis"
    } else {
        "it is not centred, because sampling.remove_offset is false"
    };
    let offset = number::rounded(offset_volts, 4);
    format!("{subject} has a constant offset of {offset} V, {share}% of the nominal peak; {outcome}")
}

pub fn why_no_mains(opening: &Opening) -> String {
    if opening.duration_s < Opening::SHORTEST_S {
        format!("is too short: {} ms is less than a mains cycle", rounded(1e3 * opening.duration_s))
    } else {
        format!(
            "has no 50 or 60 Hz waveform, nor another supply's, in its first {} s: it is not mains voltage, or it starts inside an outage",
            rounded(opening.duration_s)
        )
    }
}

/// What the starts of the channels suggest is wrong with analysing them at these nominal values.
pub fn about_start(starts: &[(&Channel, Opening)], volts: f64, hz: f64) -> Vec<String> {
    let (mut doubts, mut live) = (Vec::new(), Vec::new());
    for (channel, opening) in starts {
        if !channel.may_be_voltage() {
            doubts.push(format!("channel {} is not a voltage; its values are taken as volts", channel.name));
        }
        match opening.mains {
            Some(mains) => live.push((*channel, opening.duration_s, mains)),
            None => doubts.push(format!("channel {} {}", channel.name, why_no_mains(opening))),
        }
    }
    let strongest = live.iter().max_by(|a, b| a.2.volts.total_cmp(&b.2.volts));
    let Some(&(_, duration_s, mains)) = strongest else { return doubts };
    let settling_s = SETTLING_S / pace(hz);
    if duration_s < settling_s.min(0.99 * Opening::LONGEST_S) {
        let (length, settling_s) = (rounded(duration_s), number::rounded(settling_s, 2));
        doubts.push(format!(
            "the recording is too short: it lasts {length} s, and the core may take {settling_s} s to settle"
        ));
    }
    if (mains.hz - hz).abs() > 5.0 * pace(hz) {
        doubts.push(format!("the recording starts at about {} Hz, far from the nominal {hz} Hz", mains.hz));
    }
    for (channel, _, mains) in live {
        let subject = if starts.len() == 1 { "the recording".into() } else { format!("channel {}", channel.name) };
        doubts.extend(about_level(&subject, channel, mains, volts));
    }
    doubts
}

fn about_level(subject: &str, channel: &Channel, mains: Mains, volts: f64) -> Option<String> {
    let level = rounded(mains.volts);
    if (mains.volts / volts - 1.0).abs() <= 0.1 {
        let doubt = || format!("{subject} may start inside a fault: its first cycles are not steady at {level} V");
        return (!mains.starts_steady).then(doubt);
    }
    let side =
        channel.transformer.filter(|transformer| transformer.ratio != 1.0).map_or_else(String::new, |transformer| {
            format!(" (the file holds {} values, at a ratio of {})", transformer.side(), rounded(transformer.ratio))
        });
    Some(format!(
        "{subject} starts at {level} V, {}% of nominal: it starts inside a fault, or the nominal voltage is wrong{side}",
        rounded(100.0 * mains.volts / volts)
    ))
}

/// Refuses three channels that cannot be three phases. Gives a warning if only a lasting fault would explain them.
pub fn about_spacing(recording: &Recording, bus: [usize; 3], spacing: Spacing) -> Result<Option<String>> {
    let (all, some) = (channels_named(recording, &bus), |indices: &[usize]| channels_named(recording, indices));
    let cause = match spacing {
        Spacing::Even | Spacing::Unknown => return Ok(None),
        Spacing::Faulted => {
            return Ok(Some(format!(
                "{all} are not about 120° apart, and differ in size: they start inside a lasting fault, or are not the \
                 phases of one bus"
            )));
        }
        Spacing::Inverted(phase) => {
            let is_negated = |at: usize| (at == phase) != recording.channels[bus[at]].is_inverted;
            let signed = [0, 1, 2].map(|at| format!("{}{}", if is_negated(at) { "-" } else { "" }, bus[at] + 1));
            format!("{} is inverted; to correct that, give --phases {}", some(&[bus[phase]]), signed.join(","))
        }
        Spacing::Same(first, second) => format!(
            "{} are in phase, so they are the same phase; --channel checks each alone",
            some(&[bus[first], bus[second]])
        ),
        Spacing::AllInPhase => "all three are in phase, so they are the same phase; --channel checks each alone".into(),
        Spacing::Uneven([b, c]) => {
            format!(
                "the second is at {b:.0}° from the first, and the third at {c:.0}°, so they are not the phases of one bus"
            )
        }
    };
    bail!("{}: {all} are not about 120° apart: {cause}", recording.name)
}
