//! The CSV file with a row for each phase and interval.

use super::Scope;
use super::records::Record;
use crate::blocks::quality::ORDERS;
use crate::host::render::number::{Decimal, TIME_DECIMALS};

/// Rises when a column is removed or changes its meaning.
pub const VERSION: u32 = 1;
/// Volts are written to this share of the nominal.
const VOLTS_STEP: f64 = 1e-5;

pub fn header() -> String {
    let harmonics: String = (1..=ORDERS).map(|order| format!(",h{order}_v")).collect();
    let interharmonics: String = (0..ORDERS).map(|order| format!(",ih{order}_v")).collect();
    format!(
        "time_s,phase,flagged,rms_v,thd_percent{harmonics},locked,duration_s,pinst,unbalance_percent,\
         zero_unbalance_percent,signalling_v{interharmonics},version"
    )
}

/// Each row ends with `last_cells`. A record that is no interval has none.
pub fn rows(record: &Record, scope: &Scope, last_cells: &str) -> Vec<u8> {
    let Record::Interval(interval) = record else { return Vec::new() };
    let (time, whole, fine) = (Decimal::new(TIME_DECIMALS), Decimal::new(0), Decimal::new(4));
    let volts = Decimal::resolving(VOLTS_STEP * scope.nominal_volts);
    let flag = |is_high: bool| (whole, Some(f64::from(is_high)));
    let mut text = Vec::with_capacity(1_024 * interval.phases.len());
    for phase in &interval.phases {
        let by_order = |values: &[f64]| std::array::from_fn::<_, ORDERS, _>(|at| (volts, values.get(at).copied()));
        let first = [
            (time, Some(interval.when.start_s)),
            (whole, Some(phase.phase as f64)),
            flag(interval.when.flagged),
            (volts, Some(phase.rms_v)),
            (fine, phase.thd_percent),
        ];
        let middle = [
            flag(interval.locked),
            (time, Some(interval.when.duration_s)),
            (fine, phase.pinst),
            (fine, interval.unbalance_percent),
            (fine, interval.zero_unbalance_percent),
            (volts, phase.signalling_v),
        ];
        let cells = [&first[..], &by_order(&phase.harmonics_v), &middle, &by_order(&phase.interharmonics_v)];
        for (format, value) in cells.into_iter().flatten() {
            value.iter().for_each(|value| format.push(&mut text, *value));
            text.push(b',');
        }
        text.extend(format!("{VERSION}{last_cells}\n").bytes());
    }
    text
}
