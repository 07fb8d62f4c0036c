//! The trace: a CSV row for each of the core's samples.

use std::f64::consts::TAU;
use std::io::{self, Write};

use super::Played;
use super::cores::CoreReadings;
use crate::Design;
use crate::blocks::reading::{Reading, Unit};
use crate::fabric::ports::Ports;
use crate::host::render::number::{Decimal, TIME_DECIMALS};

struct Column<R: 'static> {
    reading: &'static Reading<R>,
    /// From the reading's unit to the column's.
    scale: f64,
    format: Decimal,
}

impl<R: Ports> Column<R> {
    fn new(reading: &'static Reading<R>, design: &Design) -> Self {
        let fraction_bits = R::PORTS.iter().find(|port| port.name == reading.name).map_or(0, |port| port.fraction_bits);
        let (scale, format) = match reading.unit {
            Unit::Plain if fraction_bits == 0 => (1.0, Decimal::new(0)),
            Unit::Plain => (1.0, Decimal::resolving(0.5_f64.powi(fraction_bits as i32))),
            Unit::Counts => (design.volts_per_count(), Decimal::resolving(design.volts_per_count())),
            Unit::Hertz => (1.0, Decimal::new(7)),
            Unit::HertzPerSecond => (1.0, Decimal::new(5)),
            Unit::Turns => (TAU, Decimal::new(5)),
            Unit::Fraction => (100.0, Decimal::new(5)),
        };
        Self { reading, scale, format }
    }
}

/// Writes every value with enough digits to recover its port's bits.
pub struct Trace<R: 'static, W> {
    out: W,
    rows: Vec<u8>,
    time: Decimal,
    columns: Vec<Column<R>>,
}

impl<R: CoreReadings, W: Write> Trace<R, W> {
    pub fn new(design: &Design, out: W) -> Self {
        let mut traced: Vec<_> = R::READINGS.iter().filter_map(|reading| Some((reading.column?, reading))).collect();
        traced.sort_by_key(|((position, _), _)| *position);
        let headings: Vec<&str> = traced.iter().map(|((_, heading), _)| *heading).collect();
        Self {
            out,
            rows: format!("time_s,{}\n", headings.join(",")).into(),
            time: Decimal::new(TIME_DECIMALS),
            columns: traced.iter().map(|(_, reading)| Column::new(reading, design)).collect(),
        }
    }

    pub fn add(&mut self, played: &Played<R>) -> io::Result<()> {
        for (time_s, readings) in played.timed() {
            self.push_row(time_s, readings);
        }
        self.out.write_all(&self.rows)?;
        self.rows.clear();
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.out.write_all(&self.rows)?;
        self.out.flush()?;
        Ok(self.out)
    }

    fn push_row(&mut self, time_s: f64, readings: &R) {
        self.time.push(&mut self.rows, time_s);
        for column in &self.columns {
            self.rows.push(b',');
            if let Some(value) = (column.reading.value)(readings) {
                column.format.push(&mut self.rows, value * column.scale);
            }
        }
        self.rows.push(b'\n');
    }
}
