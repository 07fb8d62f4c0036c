//! The quality meter's results as lines, and as part of the panel.

use super::view::{NOT_VALID, columns, number};
use crate::host::quality::records::{Phase, Record, Severity, Spectrum, When};
use crate::host::render::number::{VoltUnit, duration, moment};

/// Harmonics that the panel shows.
const SHOWN_ORDERS: usize = 3;

fn each_phase(spectrum: &Spectrum, cell: impl Fn(&Phase) -> String) -> impl Iterator<Item = String> {
    spectrum.phases.iter().map(cell)
}

fn severities(values: &[Severity]) -> impl Iterator<Item = String> {
    values.iter().map(|severity| format!("{:.3}", severity.value))
}

fn pinst(phase: &Phase) -> String {
    phase.pinst.map_or(NOT_VALID.into(), |pinst| format!("{pinst:.3}"))
}

/// The orders that are largest on any phase, the largest first.
fn largest_orders(spectrum: &Spectrum) -> Vec<usize> {
    let level = |order: usize| spectrum.phases.iter().filter_map(|phase| phase.percent(order)).fold(0.0, f64::max);
    let mut orders: Vec<usize> = (2..=spectrum.phases[0].harmonics_v.len()).collect();
    orders.sort_by(|a, b| level(*b).total_cmp(&level(*a)));
    orders.truncate(SHOWN_ORDERS);
    orders
}

fn marked(text: String, when: When) -> String {
    if when.flagged { text + "  flagged" } else { text }
}

fn spectrum_line(spectrum: &Spectrum, unit: VoltUnit) -> String {
    let all = |cell: &dyn Fn(&Phase) -> String| each_phase(spectrum, cell).collect::<Vec<_>>().join(", ");
    let (rms, thd) = (all(&|phase| unit.show(phase.rms_v)), all(&|phase| number(phase.thd_percent, 2, "%")));
    let mut text = format!("RMS {rms}  THD {thd}");
    if let Some(&order) = largest_orders(spectrum).first() {
        text += &format!("  h{order} {}", all(&|phase| number(phase.percent(order), 2, "%")));
    }
    text.extend(spectrum.unbalance_percent.map(|u2| format!("  u2 {u2:.2} %")));
    text.extend(spectrum.phases[0].pinst.map(|_| format!("  Pinst {}", all(&pinst))));
    text + if spectrum.locked { "" } else { "  unlocked" }
}

pub fn line(record: &Record, unit: VoltUnit) -> String {
    let listed = |values: &[Severity]| (values[0].when, severities(values).collect::<Vec<_>>().join(", "));
    let (name, (when, text)) = match record {
        Record::Interval(spectrum) => ("interval", (spectrum.when, spectrum_line(spectrum, unit))),
        Record::Cycles150(spectrum) => ("15 intervals", (spectrum.when, spectrum_line(spectrum, unit))),
        Record::TenMinutes(spectrum) => ("ten minutes", (spectrum.when, spectrum_line(spectrum, unit))),
        Record::Frequency(frequency) => ("10 s frequency", (frequency.when, number(frequency.hz, 4, "Hz"))),
        Record::Pst { values } => ("Pst", listed(values)),
        Record::Plt { values } => ("Plt", listed(values)),
        Record::RapidChange(change) => {
            let [largest, settled] = [change.largest_v, change.settled_v].map(|volts| unit.show_with_share(volts));
            let (start, length) = (moment(change.start_s), duration(change.duration_s));
            return format!("rapid change at {start} for {length}, by {largest}, of which {settled} lasts");
        }
    };
    marked(format!("{name} from {}: {text}", moment(when.start_s)), when)
}

/// The newest result of each kind that the panel shows.
#[derive(Default)]
pub struct Latest {
    interval: Option<Spectrum>,
    frequency: Option<String>,
    pst: Option<String>,
    plt: Option<String>,
}

impl Latest {
    pub fn add(&mut self, record: &Record) {
        let in_columns = |values: &[Severity]| Some(marked(columns(severities(values)), values[0].when));
        match record {
            Record::Interval(interval) => self.interval = Some(interval.clone()),
            Record::Frequency(ten) => self.frequency = Some(marked(number(ten.hz, 4, "Hz"), ten.when)),
            Record::Pst { values } => self.pst = in_columns(values),
            Record::Plt { values } => self.plt = in_columns(values),
            _ => {}
        }
    }

    /// Labelled lines. A board without the meter has none.
    pub fn lines(&self, unit: VoltUnit) -> Vec<(String, String)> {
        let Some(interval) = &self.interval else { return Vec::new() };
        let cells = |cell: &dyn Fn(&Phase) -> String| columns(each_phase(interval, cell));
        let thd = cells(&|phase| number(phase.thd_percent, 2, "%")) + if interval.locked { "" } else { "  unlocked" };
        let mut lines = vec![("THD".into(), marked(thd, interval.when))];
        for order in largest_orders(interval) {
            lines.push((format!("Harmonic {order}"), cells(&|phase| number(phase.percent(order), 2, "%"))));
        }
        if interval.phases[0].signalling_v.is_some() {
            lines.push(("Signalling".into(), cells(&|phase| unit.show(phase.signalling_v.unwrap_or_default()))));
        }
        lines.push(("Pinst".into(), cells(&pinst)));
        for (name, value, period) in
            [("Pst", &self.pst, "ten minutes"), ("Plt", &self.plt, "two hours"), ("Over 10 s", &self.frequency, "10 s")]
        {
            lines.push((name.into(), value.clone().unwrap_or_else(|| format!("{NOT_VALID} (comes every {period})"))));
        }
        lines
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_panel_shows_the_largest_harmonics_and_what_has_yet_to_come() {
        let harmonics_v = vec![200.0, 0.2, 4.0, 0.1, 10.0, 0.0, 2.0];
        let phase = Phase { thd_percent: Some(5.5), harmonics_v, has_fundamental: true, ..Phase::default() };
        let when = When { flagged: true, ..When::default() };
        let mut latest = Latest::default();
        assert!(latest.lines(VoltUnit::of(230.0)).is_empty());
        latest.add(&Record::Interval(Spectrum { when, locked: true, phases: vec![phase], ..Spectrum::default() }));
        latest.add(&Record::Pst { values: vec![Severity { when: When::default(), phase: 1, value: 0.4 }] });
        let lines: Vec<_> =
            latest.lines(VoltUnit::of(230.0)).iter().map(|(name, text)| format!("{name}: {text}")).collect();
        let harmonics = ["Harmonic 5: 5.00 %", "Harmonic 3: 2.00 %", "Harmonic 7: 1.00 %"];
        assert_eq!((&*lines[0], &lines[1..4]), ("THD: 5.50 %  flagged", &harmonics.map(String::from)[..]));
        assert_eq!(lines[5..7], ["Pst: 0.400", "Plt: - (comes every two hours)"]);
    }
}
