//! Options whose values are numbers within ranges.

use std::ops::RangeInclusive;

/// One number of an option, with the values it may take.
pub type Field = (&'static str, RangeInclusive<f64>);

pub const MOST_SECONDS: f64 = 1e6;
pub const START: Field = ("START", 0.0..=MOST_SECONDS);
pub const DURATION: Field = ("DURATION", 1e-6..=MOST_SECONDS);

/// A parser of one number.
pub fn number((name, range): Field) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| {
        let value = text.trim().parse().ok().filter(|value| range.contains(value));
        value.ok_or_else(|| format!("{name} must be a number from {} to {}", range.start(), range.end()))
    }
}

/// A parser of numbers with commas between them.
pub fn numbers<const N: usize>(fields: [Field; N]) -> impl Fn(&str) -> Result<[f64; N], String> + Clone {
    move |text| {
        if text.split(',').count() != N {
            return Err(format!("give {N} numbers with commas between them"));
        }
        let mut values = [0.0; N];
        for ((value, field), part) in values.iter_mut().zip(&fields).zip(text.split(',')) {
            *value = number(field.clone())(part)?;
        }
        Ok(values)
    }
}
