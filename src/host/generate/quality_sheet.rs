//! The data sheet's section on the quality meter.

use super::Subject;
use crate::blocks::quality::{self, Field, Limits, Unit};
use crate::host::quality::Filters;
use crate::host::render::table::Table;

pub fn write(subject: &Subject) -> String {
    if !subject.has_meter() {
        return String::new();
    }
    let Limits { orders, lamp_volts, .. } = Limits::of(subject.design);
    let row = |field: Field| {
        let addresses = match field.count {
            1 => field.address.to_string(),
            count => format!("{} + {}·n, for n below {count}", field.address, field.stride),
        };
        let unit = match field.unit {
            Unit::Counts => "counts",
            Unit::Ratio | Unit::Plain => "",
            Unit::Hertz => "Hz",
            Unit::Samples => "samples",
        };
        let format = format!("u{}.{}", 32 - field.fraction_bits, field.fraction_bits);
        vec![addresses, format!("`{}`", field.name), format, unit.into(), field.meaning.into()]
    };
    let fields = quality::fields(subject.design.phases()).into_iter().map(row);
    let filters = match Filters::of(subject.design).described() {
        Some(filters) => format!("Its harmonics, interharmonics and THD are corrected for {filters}."),
        None => "It corrects for no filter before or in the ADC, so any such filter lowers its harmonics. \
                 `quality.front_end_corner_hz` and `quality.converter_sinc_order` name them."
            .into(),
    };
    format!(
        "## Quality meter

It measures harmonics to order {orders}, and flicker for the {lamp_volts} V lamp. Results come in their own time, a word with each
`result_valid`. The words of a group, such as an interval, come by rising address, and its `status` closes it. Tie `tick`
low unless a clock gives it every ten minutes.

{filters}

{}
",
        Table::new(&["`result_address`", "Result", "Format", "Unit", "Meaning"], fields).to_markdown()
    )
}
