//! From the options to a [`Source`]: the channels, the nominal values and the offsets.

use anyhow::{Result, bail, ensure};

use super::doubts::{about_offset, about_spacing, about_start, channels_named, why_no_mains};
use super::{Chosen, Origin, Source, SourceArgs, open_recording};
use crate::cli::config::{read_settings, suit_default_rate};
use crate::host::recording::{Channel, Mains, OTHER_SUPPLIES_HZ, Opening, Recording, USUAL_HZ};
use crate::settings::NOMINAL_HZ;

/// Phases whose first cycles are within this fraction of each other do not start in an unbalanced fault.
const BALANCED: f64 = 0.1;
/// A swell stays under √3, so a level below this share of the strongest phase's cannot be the nominal one.
const LOWEST_NOMINAL: f64 = 0.55;

type Start<'a> = (&'a Channel, Opening);

impl SourceArgs {
    /// Checks the whole recording, picks the channels and settles the nominal values.
    pub fn open(&self) -> Result<Source> {
        let (mut settings, keys) = read_settings(self.config.as_deref())?;
        let has_key = |table: &str, key: &str| keys.get(table).is_some_and(|table| table.get(key).is_some());
        let given = |flag: Option<f64>, key: &str, value: f64| {
            flag.map(|value| (value, Origin::Flag)).or(has_key("grid", key).then_some((value, Origin::Config)))
        };
        let given_volts = given(self.nominal_volts, "nominal_volts", settings.grid.nominal_volts);
        let given_hz = given(self.nominal_hz, "nominal_hz", settings.grid.nominal_hz);

        let mut recording = open_recording(&self.file, self.sample_rate)?;
        recording.expected_hz = given_hz.map(|(hz, _)| hz);
        let rate_hz = recording.waveform_rate_hz()?;
        let (indices, automatic) = self.pick(&mut recording, settings.grid.phases == 3)?;
        let starts = indices.iter().map(|&index| start(&recording, index)).collect::<Result<Vec<_>>>()?;
        let live = live_mains(&starts);
        let mut mains = live.get(live.len() / 2).copied();
        let mut warnings = recording.warnings.clone();
        if let Ok(bus) = <[usize; 3]>::try_from(&indices[..]) {
            settings.grid.phases = 3;
            if !has_key("phases", "line_to_line") {
                settings.phases.line_to_line = recording.is_line_to_line(bus);
            }
            if let Some(mains) = &mut mains {
                let fundamentals = recording.fundamentals(bus, mains.hz)?;
                warnings.extend(about_spacing(&recording, bus, fundamentals.spacing())?);
                mains.volts = level_after_fault(&live, fundamentals.balanced_volts()).unwrap_or(mains.volts);
            }
        }

        let volts = given_volts.or(mains.map(|mains| (mains.volts, Origin::FirstCycles)));
        let hz = given_hz.or_else(|| recorded_hz(recording.line_hz(), mains));
        let (Some((volts, volts_origin)), Some((hz, hz_origin))) = (volts, hz) else {
            let flags = [volts.is_none().then_some("--nominal-volts"), hz.is_none().then_some("--nominal-hz")];
            let flags = flags.into_iter().flatten().collect::<Vec<_>>().join(" and ");
            let (each, subject) =
                (if indices.len() > 1 { "each of " } else { "" }, channels_named(&recording, &indices));
            let (name, why) = (&recording.name, why_no_mains(&starts[0].1));
            bail!("{name}: {each}{subject} {why}; to analyse it anyway, give {flags}");
        };
        (settings.grid.nominal_volts, settings.grid.nominal_hz) = (volts, hz);
        suit_default_rate(&mut settings, &keys);

        if let Some(stated) = recording.line_hz().filter(|&stated| hz_origin == Origin::FirstCycles && stated > 0.0) {
            warnings.push(format!("the file's header states {stated} Hz, but the waveform is nearer {hz} Hz"));
        }
        warnings.extend(about_start(&starts, volts, hz));
        let offsets = offsets(&recording, &indices, &starts, mains.map_or(hz, |mains| mains.hz))?;
        for ((channel, _), offset) in starts.iter().zip(&offsets) {
            let subject = if starts.len() == 1 { "the recording".into() } else { format!("channel {}", channel.name) };
            warnings.extend(offset.map(|offset| about_offset(&subject, offset, &settings)));
        }
        let removed = |offset: Option<f64>| offset.filter(|_| settings.sampling.remove_offset).unwrap_or(0.0);
        let chosen = |(index, (channel, _)): (&usize, &Start)| Chosen {
            number: index + 1,
            name: channel.name.clone(),
            unit: channel.unit.clone(),
            automatic,
            inverted: channel.is_inverted,
        };
        Ok(Source {
            name: recording.name.clone(),
            volts_origin,
            hz_origin,
            channels: indices.iter().zip(&starts).map(chosen).collect(),
            rate_hz,
            offsets_volts: offsets.into_iter().map(removed).collect(),
            settings,
            is_wide_band: false,
            recording,
            warnings,
            playing: None,
        })
    }

    /// The indices of one channel or three, and whether the program chose them.
    fn pick(&self, recording: &mut Recording, is_three_phase: bool) -> Result<(Vec<usize>, bool)> {
        ensure!(
            !is_three_phase || self.channel.is_none(),
            "--channel plays one channel, but the settings have `grid.phases = 3`; give --phases, or other settings"
        );
        Ok(match (self.phases.as_deref().or(is_three_phase.then_some("auto")), &self.channel) {
            (Some(wanted), _) if wanted.trim().eq_ignore_ascii_case("auto") => {
                (recording.choose_phases()?.into(), true)
            }
            (Some(wanted), _) => (recording.take_phases(wanted)?.into(), false),
            (None, Some(wanted)) => (vec![recording.find_channel(wanted)?], false),
            (None, None) => (vec![recording.choose_channel()?], true),
        })
    }
}

fn start(recording: &Recording, index: usize) -> Result<Start<'_>> {
    let opening = Opening::of(recording, index)?;
    ensure!(opening.duration_s > 0.0, "{}: {} has no values", recording.name, channels_named(recording, &[index]));
    Ok((&recording.channels[index], opening))
}

/// The mains of each channel that starts with some, the weakest first.
fn live_mains(starts: &[Start]) -> Vec<Mains> {
    let mut live: Vec<Mains> = starts.iter().filter_map(|(_, opening)| opening.mains).collect();
    live.sort_by(|a, b| a.volts.total_cmp(&b.volts));
    let least = LOWEST_NOMINAL * live.last().map_or(0.0, |strongest| strongest.volts);
    live.retain(|mains| mains.volts >= least);
    live
}

/// The level at which the phases are first `balanced`, if they start in an unbalanced fault.
fn level_after_fault(live: &[Mains], balanced: Option<f64>) -> Option<f64> {
    let (weakest, strongest) = (live.first()?.volts, live.last()?.volts);
    let starts_balanced = live.len() == 3 && weakest >= (1.0 - BALANCED) * strongest;
    balanced.filter(|&volts| !starts_balanced && volts >= LOWEST_NOMINAL * strongest)
}

/// Each channel's constant offset. A dead phase shows none by itself, but shares its converter's bias with the others.
fn offsets(recording: &Recording, indices: &[usize], starts: &[Start], hz: f64) -> Result<Vec<Option<f64>>> {
    let own_hz = |(_, opening): &Start| opening.mains.map_or(hz, |mains| mains.hz);
    let own = indices.iter().zip(starts).map(|(&index, start)| recording.constant_offset(index, own_hz(start)));
    let own = own.collect::<Result<Vec<_>>>()?;
    let shared = own.iter().flatten().next().copied();
    let lies_nearer = |channel: &Channel, bias: f64| {
        channel.range_volts().is_some_and(|(min, max)| ((min + max) / 2.0 - bias).abs() < 0.5 * bias.abs())
    };
    let inherited =
        |(channel, opening): &Start| shared.filter(|&bias| opening.mains.is_none() && lies_nearer(channel, bias));
    Ok(own.iter().zip(starts).map(|(offset, start)| offset.or_else(|| inherited(start))).collect())
}

/// The header's frequency, unless the waveform plainly has another.
fn recorded_hz(stated: Option<f64>, mains: Option<Mains>) -> Option<(f64, Origin)> {
    let measured = mains.map(|mains| mains.hz);
    let credible = |stated: f64| match stated.round() {
        usual @ (50.0 | 60.0) => measured.is_none_or(|hz| (hz - usual).abs() < 7.0).then_some(usual),
        _ if USUAL_HZ.contains(&stated) || !NOMINAL_HZ.contains(&stated) => None,
        _ => measured.filter(|hz| (hz / stated - 1.0).abs() < 0.14).map(|_| stated),
    };
    let nearest = |hz: f64| {
        let supplies = [60.0, 50.0].into_iter().chain(OTHER_SUPPLIES_HZ);
        supplies.min_by(|a, b| (a - hz).abs().total_cmp(&(b - hz).abs()))
    };
    let from_header = stated.and_then(credible).map(|hz| (hz, Origin::Header));
    from_header.or(measured.and_then(nearest).map(|hz| (hz, Origin::FirstCycles)))
}
