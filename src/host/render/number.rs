//! Numbers as text.

/// Decimals of a time in a CSV file: a four-hundredth of a sample at 24 kHz.
pub const TIME_DECIMALS: u32 = 7;

/// Writes numbers to a fixed number of decimals, without trailing zeros, several times faster than `format!`.
#[derive(Debug, Clone, Copy)]
pub struct Decimal {
    decimals: u32,
    scale: f64,
}

impl Decimal {
    pub fn new(decimals: u32) -> Self {
        Self { decimals, scale: 10f64.powi(decimals as i32) }
    }

    /// Enough decimals to give a value within a twentieth of `step`.
    pub fn resolving(step: f64) -> Self {
        Self::new((1.0 - step.log10()).ceil() as u32)
    }

    pub fn push(self, text: &mut Vec<u8>, value: f64) {
        let scaled = value.abs() * self.scale + 0.5;
        if !scaled.is_finite() || scaled >= u64::MAX as f64 {
            return text.extend_from_slice(value.to_string().as_bytes());
        }
        let (mut digits, mut decimals) = (scaled as u64, self.decimals);
        if value < 0.0 && digits != 0 {
            text.push(b'-');
        }
        while decimals > 0 && digits % 10 == 0 {
            (digits, decimals) = (digits / 10, decimals - 1);
        }
        let start = text.len();
        for place in 0.. {
            if place == decimals && place > 0 {
                text.push(b'.');
            }
            text.push(b'0' + (digits % 10) as u8);
            digits /= 10;
            if digits == 0 && place >= decimals {
                break;
            }
        }
        text[start..].reverse();
    }
}

/// `value` rounded to so many significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// `value` to so many significant digits, with trailing zeros and no exponent.
pub fn significant(value: f64, digits: usize) -> String {
    let value = rounded(value, digits);
    let whole_digits = if value == 0.0 { 1.0 } else { value.abs().log10().floor() + 1.0 };
    format!("{value:.*}", (digits as f64 - whole_digits) as usize)
}

/// The unit in which a grid's voltages read best.
#[derive(Debug, Clone, Copy)]
pub struct VoltUnit {
    pub name: &'static str,
    pub volts: f64,
    nominal_volts: f64,
}

impl VoltUnit {
    pub fn of(nominal_volts: f64) -> Self {
        let (name, volts) = if nominal_volts >= 1e3 { ("kV", 1e3) } else { ("V", 1.0) };
        Self { name, volts, nominal_volts }
    }

    /// To the decimals that give the nominal five digits: `229.87 V`, `0.173 kV`.
    pub fn show(self, volts: f64) -> String {
        let decimals = 4.0 - (self.nominal_volts / self.volts).log10().floor();
        format!("{:.*} {}", decimals as usize, volts / self.volts, self.name)
    }

    /// As a fraction of the nominal.
    pub fn share(self, volts: f64) -> f64 {
        volts / self.nominal_volts
    }

    /// With its share of the nominal: `115.00 V (50.0%)`.
    pub fn show_with_share(self, volts: f64) -> String {
        format!("{} ({:.1}%)", self.show(volts), 100.0 * volts / self.nominal_volts)
    }
}

/// A length of time: `12.5 ms`, `3.250 s`.
pub fn duration(seconds: f64) -> String {
    if seconds < 1.0 { format!("{:.1} ms", seconds * 1e3) } else { format!("{seconds:.3} s") }
}

/// A moment in a recording: `0.2825 s`.
pub fn moment(seconds: f64) -> String {
    format!("{seconds:.4} s")
}

/// `1 dip`, `2 dips`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
