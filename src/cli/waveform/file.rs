//! Writes a waveform's samples as CSV or WAV.

use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::cli::progress::Progress;
use crate::host::output::Staged;
use crate::host::render::number::{Decimal, TIME_DECIMALS};

/// A WAV file states its size in 32 bits.
const MOST_WAV_SAMPLES: u64 = (u32::MAX as u64 - 128) / 4;

/// A recording to be written.
pub struct File<'a> {
    /// Standard output, if there is none.
    pub path: Option<&'a Path>,
    pub sample_rate: u32,
    pub rows: u64,
    /// The RMS voltage, which sets the digits.
    pub volts: f64,
}

impl File<'_> {
    /// Takes its rows from the endless `frames`, which hold a value for each of `headings`.
    pub fn write<const N: usize>(&self, headings: [&str; N], frames: impl Iterator<Item = [f64; N]>) -> Result<()> {
        let frames = (0..self.rows).zip(frames);
        let Some(path) = self.path else {
            return Ok(self.write_csv(BufWriter::new(io::stdout().lock()), headings, frames)?);
        };
        let progress = Progress::start();
        let frames = frames.inspect(|&(index, _)| {
            if index % 65_536 == 0 {
                progress.show(Some(index as f64 / self.rows as f64), index as f64 / f64::from(self.sample_rate));
            }
        });
        let mut file = Staged::create(path)?;
        let cannot_write = || format!("cannot write {}", path.display());
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("wav")) {
            let count = self.rows * N as u64;
            ensure!(count <= MOST_WAV_SAMPLES, "a WAV file holds {MOST_WAV_SAMPLES} samples, not {count}; write CSV");
            self.write_wav(&mut file, frames.map(|(_, frame)| frame)).with_context(cannot_write)?;
        } else {
            self.write_csv(&mut file, headings, frames).with_context(cannot_write)?;
        }
        file.commit()
    }

    fn write_csv<const N: usize>(
        &self,
        mut out: impl Write,
        headings: [&str; N],
        frames: impl Iterator<Item = (u64, [f64; N])>,
    ) -> io::Result<()> {
        // Finer than a step of a 16-bit converter by two digits.
        let (time, value) = (Decimal::new(TIME_DECIMALS + 2), Decimal::resolving(self.volts * 1e-6));
        let mut row = Vec::new();
        writeln!(out, "time_s,{}", headings.join(","))?;
        for (index, frame) in frames {
            row.clear();
            time.push(&mut row, index as f64 / f64::from(self.sample_rate));
            for volts in frame {
                row.push(b',');
                value.push(&mut row, volts);
            }
            row.push(b'\n');
            out.write_all(&row)?;
        }
        out.flush()
    }

    fn write_wav<const N: usize>(
        &self,
        out: impl Write + Seek,
        frames: impl Iterator<Item = [f64; N]>,
    ) -> hound::Result<()> {
        let (channels, sample_format) = (N as u16, hound::SampleFormat::Float);
        let spec = hound::WavSpec { channels, sample_rate: self.sample_rate, bits_per_sample: 32, sample_format };
        let mut writer = hound::WavWriter::new(out, spec)?;
        frames.flatten().try_for_each(|volts| writer.write_sample(volts as f32))?;
        writer.finalize()
    }
}
