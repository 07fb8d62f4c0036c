//! One input's gain, offset and timing corrections.

use fixed::types::I2F14;

use crate::blocks::scale::{FULL_SCALE, Scale};
use crate::error::check_range;
use crate::fabric::datapath::{Counts, Factor, Flag, Machine, Tuned, Word, counts, factor, tunable};
use crate::{Error, Settings};

/// One input's checked `[phases]` settings.
#[derive(Debug, Clone, Copy)]
pub struct Corrections {
    pub gain: f64,
    /// In counts.
    pub offset: f64,
    /// After the earliest input, in samples.
    pub(crate) late: f64,
}

impl Corrections {
    pub fn of_each(settings: &Settings, scale: &Scale) -> Result<[Self; 3], Error> {
        let (phases, common) = (&settings.phases, settings.sampling.gain);
        let volts_per_count = settings.grid.nominal_volts / scale.rms();
        let most_volts = FULL_SCALE / 4.0 * volts_per_count;
        let earliest_s = phases.late_s.into_iter().fold(f64::INFINITY, f64::min);
        for phase in 0..3 {
            check_range("phases.gain", phases.gain[phase], 0.5 / common..=1.99 / common)?;
            check_range("phases.offset_volts", phases.offset_volts[phase], -most_volts..=most_volts)?;
            check_range("phases.late_s", phases.late_s[phase], -1.0..=1.0)?;
        }
        for late_s in phases.late_s {
            check_range("phases.late_s", late_s, earliest_s..=earliest_s + 1.0 / scale.rate_hz)?;
        }
        Ok(std::array::from_fn(|phase| Self {
            gain: common * phases.gain[phase],
            offset: phases.offset_volts[phase] / volts_per_count,
            late: (phases.late_s[phase] - earliest_s) * scale.rate_hz,
        }))
    }

    /// The gain as the hardware has it.
    pub fn gain_bits(&self) -> u16 {
        I2F14::from_num(self.gain).to_bits() as u16
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Params {
    is_tunable: bool,
    gain: u16,
    /// The shares of this code, and of the last, in the voltage at the earliest input's instant.
    shares: [Factor; 2],
    offset: Counts,
    /// The lowest code that is at the top of the range, left-justified.
    top_code: i32,
}

impl Params {
    pub fn new(corrections: Corrections, scale: &Scale, is_tunable: bool) -> Self {
        // Unlike those of a straight line, these shares are exact for a sine of the nominal frequency.
        let share = |share: f64| factor((share * scale.omega()).sin() / scale.omega().sin());
        Self {
            is_tunable,
            gain: corrections.gain_bits(),
            shares: [share(1.0 - corrections.late), share(corrections.late)],
            offset: counts(corrections.offset),
            top_code: (i32::from(i16::MAX) + 1 - i32::from(scale.step)) << 16,
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Input<M>(params: Params) {
        gain: Tuned<Word<M, Counts>> = Tuned::new(params.is_tunable, tunable(params.gain)),
        /// From the two left-justified codes to counts.
        weights: Tuned<[Word<M, Factor>; 2]> = Tuned::new(params.is_tunable, <[Word<M, Factor>; 2]>::default()),
        code: Word<M>,
    }
}

impl<M: Machine> Input<M> {
    pub fn tunable(&mut self) -> Option<&mut M> {
        self.gain.as_state().map(|gain| &mut gain.0)
    }

    /// As the hardware has it.
    pub fn gain(&self) -> Word<M, Counts> {
        *self.gain
    }

    pub fn retune(&mut self) {
        // As a factor, the word is a quarter of the gain.
        *self.weights = self.params.shares.map(|share| self.gain.read_as::<Factor>().times(share));
    }

    /// Takes a left-justified `code`, and returns the voltage in whole counts, less the measured `offset`. The flag says
    /// that it was at a limit.
    #[inline(always)]
    pub fn correct(&mut self, code: Word<M>, offset: Word<M, Counts>) -> (Word<M, Counts>, Flag<M>) {
        let p = self.params;
        let last = if p.shares[1] == 0 { 0.into() } else { self.code.times(self.weights[1]) };
        let sample = (code.times(self.weights[0]) + last).read_as::<Counts>();
        let unlimited = (sample + (Counts::ONE / 2 - p.offset)).floor() - offset;
        self.code = code;
        let voltage = unlimited.clamp(counts(-FULL_SCALE), counts(FULL_SCALE - 1.0));

        // The codes of both ends are neighbours when a word wraps, so that one range holds them.
        let from_top = code.wrapping_sub(p.top_code);
        let at_rail = from_top.masked(i32::MAX).below(i32::MIN.wrapping_sub(p.top_code) + 1) & !from_top.negative();
        (voltage, at_rail | unlimited.below(voltage) | unlimited.above(voltage))
    }
}
