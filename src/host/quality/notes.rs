//! Which figures are missing and why, and what the others do not show.

use std::ops::Range;

use super::limits::{Judgement, Outcome, Quantity, Reason};
use super::records::Spectrum;
use super::scope::THD_ORDERS;
use super::standard::RELAXED_ORDERS;
use super::values::{self, Value};
use super::wording::{length, listed};
use super::{Quality, Sampling, Scope, Standard};
use crate::blocks::quality::ORDERS;
use crate::host::render::number::{counted, rounded};

const WEEK_S: f64 = 7.0 * 86_400.0;
/// A rapid change needs a steady second before it and after it.
pub const RAPID_CHANGE_S: f64 = 2.5;
const SUPPLIES_OF_230_V_LAMPS: Range<f64> = 200.0..420.0;
const HIGHEST_LOW_VOLTAGE: f64 = 1_000.0;

pub fn about(quality: &Quality, is_clipped: bool) -> Vec<String> {
    let clipped = is_clipped.then(|| "the input was clipped, which adds harmonics that the supply may not have".into());
    let notes = [
        too_short(quality),
        too_slow(&quality.scope),
        clipped,
        quality.filters.caution(),
        left_out(quality),
        unknown(quality),
        unfinished(quality),
        unexplained(quality),
        leaking(quality),
        lamp(quality),
        edition(quality),
    ];
    notes.into_iter().flatten().chain(about_limits(quality)).collect()
}

impl Quality {
    pub fn measured_s(&self) -> f64 {
        self.parts.iter().map(|part| part.end - part.start).sum()
    }

    pub fn longest_part_s(&self) -> f64 {
        self.parts.iter().map(|part| part.end - part.start).fold(0.0, f64::max)
    }

    pub fn is_under_a_week(&self) -> bool {
        self.measured_s() < WEEK_S - 1.0
    }
}

fn too_short(quality: &Quality) -> Option<String> {
    let (scope, longest_s) = (&quality.scope, quality.longest_part_s());
    let harmonics = format!("harmonics ({} cycles)", scope.cycles());
    let figures = [
        (quality.intervals.count == 0, &*harmonics),
        (longest_s < RAPID_CHANGE_S, "rapid changes (2.5 s)"),
        (quality.frequency_10s.is_empty(), "the 10 s frequency"),
        (quality.ten_minutes.is_empty(), "the ten-minute values"),
        (quality.pst.is_empty() && scope.has_flicker(), "Pst (10 minutes)"),
        (quality.plt.is_empty() && scope.has_flicker(), "Plt (2 hours)"),
    ];
    let missing: Vec<_> = figures.into_iter().filter_map(|(is_missing, name)| is_missing.then_some(name)).collect();
    let subject = match (quality.parts.len(), scope.recording) {
        (0 | 1, Some(_)) => "the recording",
        (0 | 1, None) => "the measurement",
        _ => "the longest unbroken part",
    };
    (!missing.is_empty()).then(|| format!("at {}, {subject} is too short for {}", length(longest_s), listed(&missing)))
}

fn too_slow(scope: &Scope) -> Option<String> {
    let harmonics = format!("harmonics above order {}", scope.orders());
    let thd = format!("THD (to order {THD_ORDERS})");
    let figures = [
        (!scope.has_thd(), &*thd),
        (scope.orders() < ORDERS, if scope.orders() == 0 { "harmonics" } else { &harmonics }),
        (!scope.has_flicker(), "flicker"),
        (scope.signalling_hz.is_some() && !scope.has_signalling(), "the signalling level"),
    ];
    let missing: Vec<_> = figures.into_iter().filter_map(|(is_missing, name)| is_missing.then_some(name)).collect();
    if missing.is_empty() {
        return None;
    }
    let missing = listed(&missing);
    Some(match scope.recording.filter(|_| scope.orders() < scope.design_orders || scope.design_orders == ORDERS) {
        Some(Sampling { rate_hz, is_uneven }) => {
            let (rate, uneven) = (rounded(rate_hz, 5), if is_uneven { " at uneven times" } else { "" });
            format!("at {rate} samples/s{uneven}, the recording is sampled too slowly for {missing}")
        }
        None => format!(
            "the design samples too slowly for {missing}; raise `sampling.rate_hz`, and any prefilter's `sampling.filter_hz`"
        ),
    })
}

fn left_out(quality: &Quality) -> Option<String> {
    let intervals = &quality.intervals;
    let flagged = format!("{} flagged by a dip, a swell or an interruption", intervals.flagged);
    let unlocked = format!("{} not locked to the mains", intervals.unlocked);
    let kinds = [(intervals.flagged, &*flagged), (intervals.unlocked, &unlocked)];
    let kinds: Vec<_> = kinds.into_iter().filter_map(|(count, text)| (count > 0).then_some(text)).collect();
    let all = counted(intervals.count as usize, "interval");
    (!kinds.is_empty()).then(|| format!("of {all}, the readings and the spectrum leave out {}", listed(&kinds)))
}

fn unknown(quality: &Quality) -> Option<String> {
    let doubts = &quality.doubts;
    let tens = quality.frequency_10s.iter().filter(|ten| !ten.when.flagged);
    let ten_minutes = || quality.ten_minutes.iter().map(|spectrum| &spectrum.when);
    let causes = [
        (
            tens.filter(|ten| ten.hz.is_none() || doubts.is_unlocked(&ten.when)).count(),
            "10 s value",
            "the supply was live but the meter could not follow its frequency",
        ),
        (ten_minutes().filter(|when| doubts.is_any_clipped(when)).count(), "ten-minute value", "the input was clipped"),
        (ten_minutes().filter(|when| doubts.has_converter_fault(when)).count(), "ten-minute value", "the ADC failed"),
    ];
    let causes = causes.into_iter().filter(|(count, ..)| *count > 0);
    let causes: Vec<_> = causes.map(|(count, noun, cause)| format!("in {} {cause}", counted(count, noun))).collect();
    (!causes.is_empty()).then(|| format!("{}; what is unknown does not count as within a limit", listed(&causes)))
}

fn unfinished(quality: &Quality) -> Option<String> {
    let is_undecided =
        |limit: &Judgement| limit.quantity == Quantity::Voltage && limit.reason == Some(Reason::UnknownValues);
    (quality.limits.iter().any(is_undecided) && !quality.voltages.unfinished(&quality.ten_minutes).is_empty()).then(
        || "a lasting over- or undervoltage lies in ten minutes that were not completed; measure for longer".into(),
    )
}

/// A board's ten minutes may have begun before it was watched, and then nothing tells how long their events were.
fn unexplained(quality: &Quality) -> Option<String> {
    let by_phase = values::of(quality, Quantity::Voltage);
    let is_unexplained = |(at, spectrum): &(usize, &Spectrum)| {
        by_phase.iter().any(|values| matches!(values[*at], Value::Unknown))
            && !quality.doubts.has_converter_fault(&spectrum.when)
    };
    let count = quality.ten_minutes.iter().enumerate().filter(is_unexplained).count();
    let values = counted(count, "ten-minute value");
    (count > 0).then(|| format!("the voltage is beyond its limit in {values} whose events were not all watched"))
}

fn edition(quality: &Quality) -> Option<String> {
    let is_relaxed = |quantity| RELAXED_ORDERS.map(Quantity::Harmonic).contains(&quantity);
    let has_failed = quality.limits.iter().any(|it| is_relaxed(it.quantity) && it.result == Some(Outcome::Fail));
    match quality.standard {
        Standard::En50160Of2010 => has_failed
            .then_some("the 2022 edition may allow more of harmonics 15 and 21; `--limits en50160-2022` judges by it"),
        Standard::En50160Of2022 => Some("the 2022 edition's 1% for harmonic 15 and 0.75% for 21 are unconfirmed"),
    }
    .map(Into::into)
}

fn leaking(quality: &Quality) -> Option<String> {
    let count = quality.ten_minutes.iter().filter(|spectrum| !spectrum.locked && !spectrum.when.flagged).count();
    let values = counted(count, "ten-minute value");
    (count > 0).then(|| format!("harmonics may read high in {values} with intervals that were not locked to the mains"))
}

/// Most 60 Hz sockets have 120 V, which a recording in other units does not show.
fn lamp(quality: &Quality) -> Option<String> {
    let has_flicker = quality.intervals.phases.iter().any(|phase| phase.pinst.spread().is_some());
    let is_doubtful =
        quality.scope.nominal_hz == 60.0 && !SUPPLIES_OF_230_V_LAMPS.contains(&quality.scope.nominal_volts);
    (has_flicker && is_doubtful && quality.lamp_volts == Some(230))
        .then(|| "flicker is that of a 230 V lamp; `quality.lamp_volts = 120` chooses the other".into())
}

fn about_limits(quality: &Quality) -> impl Iterator<Item = String> {
    let scope = &quality.scope;
    let is_judged = quality.limits.iter().any(|limit| limit.result.is_some());
    let has_limits = is_judged || quality.intervals.used() > 0;
    let notes = [
        (
            quality.limits.iter().any(|limit| limit.reason == Some(Reason::NoNominal)),
            "the nominal voltage is the recording's own; give --nominal-volts to have its limits judged",
        ),
        (
            is_judged && quality.is_under_a_week(),
            "EN 50160 judges a week, and the frequency over a year; a pass or a fail here is of the time measured only",
        ),
        (has_limits && scope.nominal_hz != 50.0, "EN 50160 is for 50 Hz; its percentages are applied as they are"),
        (has_limits && scope.nominal_volts > HIGHEST_LOW_VOLTAGE, "the limits are those for supplies of up to 1 kV"),
    ];
    notes.into_iter().filter(|(holds, _)| *holds).map(|(_, note)| note.into())
}
