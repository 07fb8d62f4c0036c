//! The core's one datapath, which the period tracker, true RMS, verdicts, PLL and DFT share.

use fixed::types::{I1F15, I8F8, U0F16, U12F20, U24F8};

use crate::Design;
use crate::blocks::datapath_block;
use crate::blocks::dft::{self, ThreeBin};
use crate::blocks::frequency::flicker::{self, Flicker};
use crate::blocks::frequency::is_dominant;
use crate::blocks::frequency::trip::{self, TripFrequency};
use crate::blocks::pair::Pair;
use crate::blocks::pll::{self, Loop};
use crate::blocks::scale::Scale;
use crate::blocks::synchroniser::{self, SinCos, Synchroniser};
use crate::blocks::verdict::{self, Bypass, Judge, clipping};
use crate::blocks::{events, period, true_rms};
use crate::fabric::datapath::{
    Counts, Factor, Flag, Hertz, History, Layout, Machine, Routine, SLOTS, Tuned, Word, counts, tunable,
};
use crate::settings::Detector;

datapath_block! {
    /// The shared datapath inside [`Monitor`](crate::blocks::monitor::Monitor).
    pub(crate) struct Estimators runs Shared;
    inputs {
        voltage: i16 [16],
        disturbance: bool [1],
        faulted: bool [1],
    }
    outputs {
        offset: i16 [16] = judge.tracker.offset >> 14,
        period: U24F8 [18] = judge.tracker.shown_period >> 8,
        signal: bool [1] = judge.tracker.signal >> 31,
        stuck: bool [1] = judge.tracker.stuck >> 31,
        settled: bool [1] = judge.tracker.settled >> 31,
        true_rms: u16 [16] = true_rms >> 14,
        true_rms_valid: bool [1] = true_rms_valid >> 31,
        cycle_rms: u16 [16] = judge.cycle_rms >> 14,
        judging: bool [1] = judge.judging >> 31,
        sag: bool [1] = judge.flags >> 2,
        swell: bool [1] = judge.flags >> 1,
        bypass: bool [1] = judge.flags >> 0,
        peak: u16 [16] = judge.peak >> 14,
        peak_valid: bool [1] = judge.peak_valid >> 31,
        phase: U0F16 [16] = pll.phase >> 16,
        pll_frequency: U12F20 [28] = pll.hertz >> 0,
        dq_amplitude: u16 [16] = pll.amplitude >> 14,
        dq_outside: bool [1] = dq_outside >> 31,
        locked: bool [1] = pll.locked >> 31,
        frequency: U12F20 [28] = hertz >> 0,
        frequency_valid: bool [1] = dft.valid >> 31,
        fundamental: u16 [16] = dft.fundamental.amplitude >> 14,
        fundamental_phase: U0F16 [16] = dft.fundamental.phase >> 16,
        thd: U0F16 [16] = dft.quality.thd >> 14,
        thd_valid: bool [1] = dft.quality.valid >> 31,
        rocof: I8F8 [16] = dft.quality.rocof >> 8,
        rocof_valid: bool [1] = dft.quality.valid >> 31,
        trip_frequency: U12F20 [28] = trip.hertz >> 0,
        frequency_known: bool [1] = trip.known >> 31,
        frequency_steady: bool [1] = trip.steady >> 31,
        sin: I1F15 [16] = cos_sin[1] >> 15,
        cos: I1F15 [16] = cos_sin[0] >> 15,
        synchronised: bool [1] = synchroniser.locked >> 31,
        is_low: bool [1] = compared[0] >> 31,
        stays_low: bool [1] = compared[1] >> 31,
        is_high: bool [1] = compared[2] >> 31,
        stays_high: bool [1] = compared[3] >> 31,
        is_gone: bool [1] = compared[4] >> 31,
    }
}

/// With so many samples in a cycle, the synchroniser takes a round's sum at once, which saves 20 clocks.
const LEAST_PERIOD_FOR_ROUNDS: f64 = 160.0;

#[derive(Debug, Clone, Copy)]
struct Params {
    is_tunable: bool,
    verdict: (verdict::Levels, Scale),
    events: events::Params,
    gain: u16,
    judge: verdict::Params,
    pll: pll::Params,
    dft: dft::Params,
    flicker: flicker::Params,
    trip: trip::Params,
    synchroniser: synchroniser::Params,
    sin_cos: SinCos,
    window_clear: i32,
    /// The band of the all-pass dq detector, if that is the one chosen.
    dq_band: Option<(Counts, Counts)>,
}

crate::fabric::datapath::state! {
    struct Shared<M>(params: Params) {
        judge: Judge<M> = Judge::new(params.judge).with_gain(params.gain),
        bypass: Bypass<M> = Bypass::new(()),
        pll: Loop<M> = Loop::new(params.pll),
        dft: ThreeBin<M> = ThreeBin::new(params.dft),
        flicker: Flicker<M> = Flicker::new(params.flicker),
        /// The flicker's answer when the validity was decided, so that `hertz` goes with that.
        averaging: Flag<M>,
        hertz: Word<M, Hertz>,
        /// The voltage is steady, but lacks its fundamental.
        is_harmonic: Flag<M>,
        trip: TripFrequency<M> = TripFrequency::new(params.trip),
        true_rms: Word<M, Counts>,
        true_rms_valid: Flag<M>,
        dq_outside: Flag<M>,
        synchroniser: Synchroniser<M> = Synchroniser::new(params.synchroniser),
        /// The tracker's running sum when it was last mixed.
        mixed_until: Word<M, Counts>,
        cos_sin: Pair<M, Factor>,
        tuning: Tuned<verdict::Tuning<M>> = Tuned::new(params.is_tunable, verdict::Tuning::new(params.verdict)),
        event_levels: Tuned<events::Tuning<M>> = Tuned::new(params.is_tunable, events::Tuning::new(params.events)),
        gain: Tuned<Word<M, Counts>> = Tuned::new(params.is_tunable, tunable(params.gain)),
        compared: events::Compared<Flag<M>>,
    }
}

impl<M: Machine> Shared<M> {
    fn build(design: &Design, layout: &mut Layout) -> Self {
        let scale = &design.scale;
        let wave = layout.line(period::Params::reach(scale).max(design.dft.samples()));
        let tracker = period::Params::new(design, wave, layout);
        let uses_dq = design.settings().disturbance.detector == Detector::AllPassDq;
        // One program serves 50 and 60 Hz, so they take the same way.
        let period = if scale.nominal_hz == 50.0 { scale.rate_hz / 60.0 } else { scale.period() };
        let stride = if period < LEAST_PERIOD_FOR_ROUNDS { 1 } else { SLOTS };
        let gain = design.conditioning.gain.to_bits() as u16;
        let estimates_clipped = design.is_tunable || clipping::needs_estimate(gain);
        Self::new(Params {
            gain,
            is_tunable: design.is_tunable,
            verdict: (design.verdict, design.scale),
            events: design.events,
            synchroniser: synchroniser::Params::new(scale, stride, period::SUM_SCALE / 2.0),
            sin_cos: design.sin_cos,
            judge: verdict::Params::new(design, tracker, true_rms::Params::new(design, layout), estimates_clipped),
            pll: pll::Params::new(scale),
            dft: dft::Params::new(design, wave),
            flicker: flicker::Params::new(scale, design.dft.cycles(scale)),
            trip: trip::Params::new(design),
            window_clear: design.dft.clear_after(scale),
            dq_band: uses_dq.then(|| (counts(0.85 * scale.peak), counts(1.15 * scale.peak))),
        })
    }
}

impl<M: Machine> Routine<M> for Shared<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        // The history keeps the offset in, so that a new estimate of it is no step.
        let offset = self.judge.tracker.offset;
        let sample = inputs[0].input_counts() + offset;
        let p = &self.params;
        let warning = if p.dq_band.is_some() { self.dq_outside } else { inputs[1].negative() };
        let healthy_flags = self.bypass.healthy_flags.when(!inputs[2].negative());
        let windows = self.judge.judge(&self.tuning, sample, warning, healthy_flags, false.into(), history);
        let predicted = (p.sin_cos == SinCos::OfPll).then(|| self.pll.predicted());
        self.pll.follow(windows.comparison.voltage);
        self.dft.slide(sample, offset, history);

        (self.true_rms, self.true_rms_valid) = self.judge.true_rms(&windows, history);
        if let Some((lowest, highest)) = p.dq_band {
            self.dq_outside =
                (self.pll.amplitude.below(lowest) | self.pll.amplitude.above(highest)) & self.judge.judging;
        }

        if p.is_tunable {
            self.compared = self.event_levels.compare(self.judge.cycle_rms);
        }

        if let Some(predicted) = predicted {
            self.cos_sin = predicted.coarse_cos_sin();
        } else if p.sin_cos == SinCos::Exact {
            self.synchroniser.turn();
            self.cos_sin = self.synchroniser.cos_sin;
            if p.synchroniser.stride == 1 {
                self.mix();
            }
        }
    }

    #[inline(always)]
    fn in_slot(&mut self, slot: usize, history: &mut impl History<M>) {
        // Each arm is inlined with its rota as constants, which the model's speed needs.
        match self.params.dft.order {
            2 => self.work_in_slot(slot, &ROTA_FOR_ORDER_2, history),
            _ => self.work_in_slot(slot, &ROTA_FOR_ORDER_3, history),
        }
    }

    fn tunables(&mut self) -> Vec<&mut M> {
        let verdict = self.tuning.as_state().into_iter().flat_map(verdict::Tuning::tunables);
        let events = self.event_levels.as_state().into_iter().flat_map(events::Tuning::tunables);
        verdict.chain(events).chain(self.gain.as_state().map(|gain| &mut gain.0)).collect()
    }

    fn retune(&mut self) {
        self.tuning.retune();
        self.event_levels.retune();
        if self.params.is_tunable {
            self.judge.rail = clipping::rail(*self.gain);
        }
    }

    /// What a bus adds to the program must not delay the verdicts, which share the word of `sag`.
    fn urgent_ports(&self) -> &'static [&'static str] {
        match (self.params.is_tunable, self.params.dq_band) {
            (false, _) => &[],
            (true, None) => &["sag"],
            (true, Some(_)) => &["sag", "dq_outside"],
        }
    }
}

/// The slot of each job that may have any. A sample takes as long as the fullest slot, so these are the placings that
/// gave the fewest clocks over all windows.
struct Rota {
    judge: verdict::Rota,
    flicker: usize,
    bypass: usize,
    trip: usize,
}

const ROTA_FOR_ORDER_2: Rota = Rota { judge: verdict::Rota::beside_order(2), flicker: 3, bypass: 1, trip: 0 };
const ROTA_FOR_ORDER_3: Rota = Rota { judge: verdict::Rota::beside_order(3), flicker: 2, bypass: 3, trip: 3 };

impl<M: Machine> Shared<M> {
    /// The offset that the sum still has cancels over a turn.
    #[inline(always)]
    fn mix(&mut self) {
        let sum = self.judge.tracker.running_sum.wrapping_sub(self.mixed_until);
        self.mixed_until = self.judge.tracker.running_sum;
        self.synchroniser.follow(|[cos, sin]| [sum.times(sin), sum.times(cos)]);
    }

    #[inline(always)]
    fn synchronise(&mut self, slot: usize) {
        match slot {
            0 => {
                if self.params.synchroniser.stride > 1 {
                    self.mix();
                }
                self.synchroniser.steer();
            }
            1 => self.synchroniser.measure(),
            2 => self.synchroniser.decide(),
            _ => self.synchroniser.retune(self.trip.hertz, self.trip.known, self.trip.steady),
        }
    }

    #[inline(always)]
    fn work_in_slot(&mut self, slot: usize, rota: &Rota, history: &mut impl History<M>) {
        self.judge.work_in_slot(slot, &rota.judge, &self.tuning, history);
        self.pll.work_in_slot(slot);
        if self.params.sin_cos == SinCos::Exact {
            self.synchronise(slot);
        }
        let calm = self.judge.tracker.is_calm_for(self.params.window_clear);
        if slot == rota.flicker {
            self.flicker.follow(self.dft.hertz, calm, self.judge.is_in_band());
        }
        if slot == rota.bypass {
            self.bypass.watch(
                self.tuning.bypass(self.params.judge.nominal_hertz),
                self.trip.measured(),
                &mut self.judge,
            );
        }
        if slot == rota.trip {
            self.trip.follow((self.hertz, self.dft.valid), self.is_harmonic, &[&self.judge.tracker]);
        }
        if slot == 2 {
            let dominant = is_dominant(self.dft.fundamental.amplitude, self.judge.cycle_rms);
            self.averaging = self.flicker.averaging;
            self.dft.steady = (calm | self.averaging) & dominant;
            // A step in the window would read as distortion, and as a change of frequency.
            self.dft.clean = self.judge.tracker.settled & calm;
        }
        self.dft.work_in_slot(slot, self.judge.tracker.offset);
        if slot == 3 {
            self.hertz = self.dft.hertz.or_if(self.averaging, self.flicker.mean);
            self.is_harmonic = self.dft.clean & !self.dft.steady;
        }
    }
}
