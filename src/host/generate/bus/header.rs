//! The C header.

use std::f64::consts::SQRT_2;

use super::described;
use crate::bus::map::{self, Access, Quantity, Register};
use crate::host::generate::{Subject, origin};

pub fn write(subject: &Subject, registers: &[Register]) -> String {
    let name = &subject.design.settings().name;
    let upper = name.to_uppercase();
    let definitions: String = registers.iter().map(|register| definitions(subject, name, register)).collect();
    let settings = registers.iter().filter(|register| matches!(register.access, Access::Setting { .. }));
    let offsets: Vec<String> = settings.map(|register| format!("{:#x}", register.offset())).collect();
    format!(
        include_str!("header.h.in"),
        origin = origin("//", subject.command),
        name = name,
        upper = upper,
        nominal_counts = map::nominal_counts(subject.design),
        definitions = definitions,
        setting_count = offsets.len(),
        setting_offsets =
            offsets.chunks(15).map(|line| format!("\n    {},", line.join(", "))).collect::<String>() + "\n",
    )
}

fn definitions(subject: &Subject, name: &str, register: &Register) -> String {
    let upper = name.to_uppercase();
    let mut lines = vec![format!("\n// {}", described(subject, register))];
    let mut define =
        |suffix: &str, value: String| lines.push(format!("#define {upper}_{}{suffix} {value}", register.name));
    if register.count == 1 {
        define("", format!("{:#05x}u", register.offset()));
    } else {
        define("(index)", format!("({:#05x}u + {}u * (index))", register.offset(), 4 * register.stride));
        define("_COUNT", format!("{}u", register.count));
    }
    if register.after_reset != 0 || matches!(register.access, Access::Setting { .. }) {
        define("_AFTER_RESET", format!("{}u", register.after_reset));
    }
    for field in &register.fields {
        let mask = ((1_u32 << field.width) - 1) << field.lowest_bit;
        define(&format!("_{}", field.name), format!("{mask:#x}u // {}", field.meaning));
        if field.width > 1 {
            define(&format!("_{}_SHIFT", field.name), field.lowest_bit.to_string());
        }
    }

    let number = if register.signed { format!("(int{}_t)(raw)", register.width) } else { "(raw)".into() };
    match register.quantity {
        Quantity::Plain => {}
        Quantity::Counts { step } => {
            let scaled = if step == 1.0 { String::new() } else { format!(" * {step:?}") };
            let share = format!("(double){number}{scaled} / {upper}_NOMINAL_COUNTS");
            define("_TO_PERCENT(raw)", format!("(100.0 * {share})"));
            define("_TO_VOLTS(raw, nominal_volts)", format!("((nominal_volts) * {share})"));
        }
        Quantity::Peak => {
            let share = format!("(double){number} / {upper}_NOMINAL_COUNTS");
            define("_TO_PERCENT(raw)", format!("({:?} * {share}) // Of the nominal peak.", 100.0 / SQRT_2));
            define("_TO_VOLTS(raw, nominal_volts)", format!("((nominal_volts) * {share}) // Not an RMS value."));
        }
        Quantity::Linear { unit, step, zero } => {
            let unit = unit_name(unit);
            let from_zero =
                if zero == 0.0 { format!("(double){number}") } else { format!("((double){number} - {zero:?})") };
            define(&format!("_TO_{unit}(raw)"), format!("({from_zero} * {step:?})"));
            if matches!(register.access, Access::Setting { .. }) {
                let shift = if zero == 0.0 { String::new() } else { format!(" + {zero:?}") };
                define(&format!("_FROM_{unit}(value)"), format!("{name}_round((value) / {step:?}{shift})"));
            }
        }
    }
    if let Access::Setting { lowest, highest, .. } = register.access {
        define("_LOWEST", format!("{lowest}u"));
        define("_HIGHEST", format!("{highest}u"));
    }
    lines.join("\n") + "\n"
}

fn unit_name(unit: &str) -> String {
    let names = [("%", "PERCENT"), ("s", "SECONDS"), ("V", "VOLTS"), ("", "RATIO")];
    let name = names.iter().find(|(symbol, _)| *symbol == unit).map_or(unit, |(_, name)| name);
    name.replace('/', "_PER_").to_uppercase()
}
