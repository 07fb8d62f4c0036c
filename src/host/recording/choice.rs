//! Which channels are live voltages, and which to analyse when the user names none.

use anyhow::{Context, Result};

use super::{Opening, Recording, channel};

/// The most channels whose opening is examined. Each reads the start of the file again.
pub const EXAMINED: usize = 48;
/// Below this fraction of the strongest channel, mains is pick-up or a neutral's residue.
pub const LIVE: f64 = 0.02;

/// The first voltage channel that starts with mains, or failing that the first that varies much at all.
/// Channels that say they are voltages come before those that say nothing.
pub fn first_live_voltage(recording: &Recording) -> Result<usize> {
    let channels = &recording.channels;
    let possible = (0..channels.len()).filter(|&index| channels[index].may_be_voltage());
    let (stated, unstated): (Vec<usize>, Vec<usize>) = possible.partition(|&index| channels[index].is_voltage());
    let first = *stated.first().or(unstated.first()).with_context(|| {
        let (name, listing) = (&recording.name, channel::listing(channels));
        format!("{name}: no channel holds a voltage; to analyse one anyway, name it with --channel. {listing}")
    })?;
    let groups = [stated, unstated].map(|indices| spans(recording, &indices));
    if groups.concat().len() > 1 && recording.waveform_rate_hz().is_ok() {
        for group in &groups {
            if let Some(index) = first_strong(&mains_levels(recording, group)?) {
                return Ok(index);
            }
        }
    }
    Ok(groups.iter().find_map(|group| first_strong(group)).unwrap_or(first))
}

/// The voltages beside the channel at `chosen` that start with mains, or that swing both ways as mains of `volts` does.
pub fn other_live_voltages(recording: &Recording, chosen: usize, volts: f64) -> Result<Vec<usize>> {
    let channels = &recording.channels;
    let others: Vec<usize> =
        (0..channels.len()).filter(|&index| index != chosen && channels[index].may_be_voltage()).collect();
    // A current that was chosen by name says nothing about the size of a voltage.
    let least = if channels[chosen].may_be_voltage() { LIVE * volts } else { 0.0 };
    let (mut live, mut examined) = (Vec::new(), 0);
    for (index, _) in spans(recording, &others).into_iter().filter(|&(_, span)| span >= least) {
        let swings = channels[index].swings_by(0.5 * volts);
        examined += usize::from(!swings);
        let starts_live = || anyhow::Ok(Opening::of(recording, index)?.mains.is_some_and(|mains| mains.volts >= least));
        if swings || (examined <= EXAMINED && starts_live()?) {
            live.push(index);
        }
    }
    Ok(live)
}

/// The channels that vary as a waveform does, each with its range in volts.
fn spans(recording: &Recording, indices: &[usize]) -> Vec<(usize, f64)> {
    let ranges = indices.iter().filter_map(|&index| Some((index, recording.channels[index].range_volts()?)));
    // Relays, which state a line frequency, record magnitudes beside waveforms. Those never change sign,
    // but in other files neither do a converter's codes.
    let must_alternate = recording.line_hz().is_some() && ranges.clone().any(|(_, (min, max))| min < 0.0 && max > 0.0);
    let varying = ranges.filter(|&(_, (min, max))| if must_alternate { min < 0.0 && max > 0.0 } else { min < max });
    varying.map(|(index, (min, max))| (index, max - min)).collect()
}

/// The channels that start with mains, each with its level.
fn mains_levels(recording: &Recording, spans: &[(usize, f64)]) -> Result<Vec<(usize, f64)>> {
    // Where every line starts dead, the pick-up on one of them does not make it the choice.
    let floor = 0.1 * LIVE * largest(spans);
    let mut levels = Vec::new();
    for &(index, _) in spans.iter().take(EXAMINED) {
        let mains = Opening::of(recording, index)?.mains.filter(|mains| mains.volts >= floor);
        levels.extend(mains.map(|mains| (index, mains.volts)));
    }
    Ok(levels)
}

fn largest(sizes: &[(usize, f64)]) -> f64 {
    sizes.iter().map(|&(_, size)| size).fold(0.0, f64::max)
}

fn first_strong(sizes: &[(usize, f64)]) -> Option<usize> {
    let least = LIVE * largest(sizes);
    sizes.iter().find(|&&(_, size)| size >= least).map(|&(index, _)| index)
}
