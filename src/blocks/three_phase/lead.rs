//! The core's routine: the work on the supply as a whole, which leads each phase's pass.
//!
//! One solution of the DFT takes two rounds. In each slot the lead runs before the phases:
//!
//! | Slot | Lead | Each phase |
//! |---|---|---|
//! | 0 | | windows its bins |
//! | 1 | chooses the steady phases | projects its bins |
//! | 2 | solves their sum for the frequency | |
//! | 3 | finds the window's corrections | finds its phasor |
//! | 0 to 3 | resolves the sequences, and compares them | |

use super::excursions::Excursions;
use super::input::{self, Input};
use super::lines::{self, Lines};
use super::phase::{self, Common, Phase};
use super::sequences::Sequences;
use crate::Design;
use crate::blocks::dft::Solution;
use crate::blocks::events;
use crate::blocks::frequency::flicker::{self, Flicker};
use crate::blocks::frequency::is_dominant;
use crate::blocks::frequency::trip::{self, TripFrequency};
use crate::blocks::pair::turned_back;
use crate::blocks::scale::{SIGNAL_FLOOR, Scale};
use crate::blocks::synchroniser::{self, Synchroniser};
use crate::blocks::verdict::across::Across;
use crate::blocks::verdict::{self, Judge, Tuning, clipping};
use crate::fabric::datapath::{
    Counts, Each, Factor, Flag, Hertz, History, Layout, Machine, Routine, State, Tuned, Visitor, Word, counts, factor,
};

const PHASES: [usize; 3] = [0, 1, 2];

#[derive(Debug, Clone, Copy)]
pub struct Params {
    is_tunable: bool,
    verdict: (verdict::Levels, Scale),
    inputs: [input::Params; 3],
    phase: phase::Params,
    gains: [u16; 3],
    lines: lines::Params,
    flicker: flicker::Params,
    trip: trip::Params,
    synchroniser: synchroniser::Params,
    /// From `2a − b − c` to the sine of the supply's phase, and from `c − b` to its cosine, at the synchroniser's scale.
    clarke: [Factor; 2],
    events: events::Params,
    window_clear: i32,
    /// Rounds in the window.
    window: i32,
    least_rms: Counts,
    lost_share: Factor,
    /// Rounds from a jump until the frequency and the rotation are from after it.
    remeasuring: i32,
}

crate::fabric::datapath::state! {
    pub struct Lead<M>(params: Params) {
        pub inputs: [Input<M>; 3] = params.inputs.map(Input::new),
        pub phases: [Phase<M>; 3] = params.gains.map(|gain| Phase::new(params.phase).with_gain(gain)),
        tuning: Tuned<Tuning<M>> = Tuned::new(params.is_tunable, Tuning::new(params.verdict)),
        pub samples: Word<M>,
        /// Of the one-cycle RMS values that the protection judges, at the last sample.
        pub lowest_rms: Word<M, Counts>,
        pub highest_rms: Word<M, Counts>,
        pub judging: Flag<M>,

        common: Common<M> = Common::new(params.phase.dft),
        was_full: Flag<M>,
        /// The phases whose windows hold a fundamental and no step.
        steady: [Flag<M>; 3],
        any_steady: Flag<M>,
        has_fundamental: Flag<M>,
        /// The phases are steady and look normal, but one lacks its fundamental.
        is_harmonic: Flag<M>,
        /// Timers, which run while negative: a phase has had a signal within the window.
        fading: [Word<M>; 3],
        /// Every window was steady or silent, for this solution and for the last.
        settled: [Flag<M>; 2],
        solution: Solution<M> = Solution::new(params.phase.dft),
        flicker: Flicker<M> = Flicker::new(params.flicker),
        pub hertz: Word<M, Hertz>,
        pub frequency_valid: Flag<M>,
        pub trip: TripFrequency<M> = TripFrequency::new(params.trip),
        /// A timer, which runs while negative: a phase was lost or jumped within the window.
        upset: Word<M>,
        pub on_frequency: Flag<M>,
        pub lines: Lines<M> = Lines::new(params.lines),

        pub sequences: Sequences<M> = Sequences::new(params.phase.dft.floor),
        has_sequences: Flag<M>,
        pub phasors_valid: Flag<M>,
        pub synchroniser: Synchroniser<M> = Synchroniser::new(params.synchroniser),
        /// The second of `clarke`, negated while the rotation is reversed.
        to_cosine: Word<M, Factor> = params.clarke[1],
        pub excursions: Excursions<M> = Excursions::new((params.is_tunable, params.events)),
    }
}

impl<M: Machine> Lead<M> {
    pub fn build(design: &Design, layout: &mut Layout) -> Self {
        let scale = &design.scale;
        // A turn's sum of the mixed voltage, and its CORDIC length, must fit a word.
        let sum_scale = 0.4 / scale.longest_period();
        let (cycles, synchroniser) = (design.dft.cycles(scale), synchroniser::Params::new(scale, 1, sum_scale));
        Self::new(Params {
            is_tunable: design.is_tunable,
            verdict: (design.verdict, design.scale),
            inputs: design.corrections.map(|corrections| input::Params::new(corrections, scale, design.is_tunable)),
            phase: phase::Params::new(design, layout),
            gains: design.corrections.map(|corrections| corrections.gain_bits()),
            lines: lines::Params::new(scale, design.protection.judges_lines, design.is_tunable),
            remeasuring: scale.rounds(cycles) + 4,
            flicker: flicker::Params::new(scale, cycles),
            trip: trip::Params::new(design),
            synchroniser,
            clarke: [3.0, 3_f64.sqrt()].map(|divisor| factor(sum_scale / divisor)),
            events: design.events,
            window_clear: design.dft.clear_after(scale),
            window: scale.rounds(cycles),
            least_rms: counts(SIGNAL_FLOOR * scale.rms()),
            // An open line leaves its two line-to-line voltages at about half.
            lost_share: factor(if design.settings().phases.line_to_line { 0.6 } else { 1.0 / 3.0 }),
        })
    }

    #[inline(always)]
    fn cycle_rms(&self) -> [Word<M, Counts>; 3] {
        PHASES.each(|phase| self.phases[phase].judge.cycle_rms)
    }

    /// The lowest and the highest of those.
    #[inline(always)]
    fn phase_range(&self) -> (Word<M, Counts>, Word<M, Counts>) {
        let [a, b, c] = self.cycle_rms();
        (a.min(b).min(c), a.max(b).max(c))
    }

    #[inline(always)]
    fn watch_for_harmonic(&mut self) {
        let ([a, b, c], lowest) = (PHASES.each(|index| self.phases[index].fundamental.amplitude), self.phase_range().0);
        self.is_harmonic = self.settled[0] & !is_dominant(a.min(b).min(c), lowest) & self.lines.looks_normal(lowest);
    }

    /// The other phases keep the frequency known when one jumps, but the rotation may have changed.
    #[inline(always)]
    fn watch_frequency(&mut self) {
        let upset = Judge::any_is_upset(PHASES.each(|index| &self.phases[index].judge));
        let upset = self.upset.run_timer(upset, self.params.remeasuring);
        self.tuning.bypass(self.params.phase.judge.nominal_hertz).watch(
            &mut self.on_frequency,
            self.trip.measured(),
            upset,
        );
    }

    #[inline(always)]
    fn choose_steady_phases(&mut self) {
        let p = &self.params;
        let dominant = PHASES.each(|index| {
            let Phase { fundamental, judge, .. } = &self.phases[index];
            is_dominant(fundamental.amplitude, judge.cycle_rms) & fundamental.amplitude.above(p.phase.dft.floor)
        });
        let mut settled = Flag::from(true);
        for index in PHASES {
            let tracker = &self.phases[index].judge.tracker;
            let calm = tracker.is_calm_for(p.window_clear);
            // A window that sees the offset is right only once that is known.
            let calm = if p.phase.dft.offset_sum.is_some() { calm & tracker.settled } else { calm };
            self.steady[index] = calm & dominant[index];
            settled = settled & (calm | !self.fading[index].run_timer(tracker.signal, p.window));
        }
        self.any_steady = Flag::any(self.steady);
        (self.has_fundamental, self.settled) = (Flag::any(dominant), [settled, self.settled[0]]);
    }

    /// Without a steady phase, all three give the best guess.
    #[inline(always)]
    fn solve_frequency(&mut self) {
        self.solution.solve([0, 1].each(|part| {
            let [a, b, c] = PHASES.each(|index| {
                self.phases[index].bins.kept_projections()[part].when(self.steady[index] | !self.any_steady)
            });
            a + b + c
        }));
    }

    #[inline(always)]
    fn publish_frequency(&mut self) {
        let averaging = self.flicker.averaging;
        self.common.corrections = self.solution.corrections();
        (self.common.advance, self.common.present) = (self.solution.advance(), self.solution.present());
        self.hertz = self.solution.hertz().or_if(averaging, self.flicker.mean);
        let was_valid = self.frequency_valid;
        let steady = self.any_steady | (averaging & self.has_fundamental);
        self.frequency_valid = self.was_full & self.solution.in_range & steady;
        // The sequences are of the last solution, and the fundamentals of this one.
        self.phasors_valid = was_valid & self.frequency_valid & (averaging | Flag::all(self.settled));
        self.sequences.compare(self.has_sequences);
        self.has_sequences = self.was_full;
    }

    #[inline(always)]
    fn find_level_of_lost_phase(&mut self) {
        let (p, (_, highest)) = (&self.params, self.phase_range());
        self.common.least_rms = highest.times(p.lost_share).when(!highest.below(p.least_rms));
    }
}

impl<M: Machine> Routine<M> for Lead<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        let mut warnings = inputs[3];
        for index in PHASES {
            let phase = &mut self.phases[index];
            let (voltage, limited) = self.inputs[index].correct(inputs[index], phase.judge.tracker.offset);
            (phase.voltage, phase.limited) = (voltage, phase.limited | limited);
            (phase.disturbance, warnings) = (warnings.negative(), warnings.wrapping_add(warnings));
        }
        self.common.twiddles.turn(history);
        let [a, b, c] = &mut self.phases;
        Across::pair([&mut a.across, &mut b.across, &mut c.across], &self.tuning);

        let [a, b, c] = PHASES.each(|index| self.phases[index].voltage);
        let vector = [(c - b).times(self.to_cosine), ((a - b) + (a - c)).times(self.params.clarke[0])];
        self.synchroniser.turn();
        self.synchroniser.follow(|reference| turned_back(vector, reference));

        let differences = [a - b, c - b, a - c];
        let [a, b, c] = &mut self.phases;
        Lines::add([&mut a.between, &mut b.between, &mut c.between], differences, &self.synchroniser);

        let (lowest, highest) = self.phase_range();
        (self.lowest_rms, self.highest_rms) = self.lines.widen(lowest, highest);
        self.samples = self.samples.wrapping_add(1);
    }

    #[inline(always)]
    fn in_slot(&mut self, slot: usize, _: &mut impl History<M>) {
        match slot {
            0 => {
                self.sequences.resolve(PHASES.each(|index| self.phases[index].bins.phasor(self.common.corrections)));
                self.was_full = !self.common.twiddles.first_window;
                let [a, b, c] = &self.phases;
                self.trip.follow(
                    (self.hertz, self.frequency_valid),
                    self.is_harmonic,
                    &[a, b, c].each(|phase| &phase.judge.tracker),
                );
                self.judging = Flag::all(PHASES.each(|index| self.phases[index].judge.judging));
                self.excursions.refresh(
                    self.cycle_rms(),
                    self.synchroniser.phase,
                    self.sequences.reversed,
                    self.judging,
                );
                self.to_cosine = Word::from(self.params.clarke[1]).negated_if(self.sequences.reversed);
                self.synchroniser.steer();
                self.lines.compare(PHASES.each(|index| &self.phases[index].between), self.phase_range().0);
            }
            1 => {
                self.sequences.size_negative();
                self.choose_steady_phases();
                self.excursions.follow_dip(self.samples);
                let TripFrequency { hertz, known, steady, .. } = self.trip;
                self.lines.find_quarter(&self.synchroniser);
                self.synchroniser.retune(hertz, known, steady);
            }
            2 => {
                self.sequences.size_zero();
                self.excursions.follow_swell(self.samples);
                let in_band = Flag::any(PHASES.each(|index| self.phases[index].judge.is_in_band()));
                self.flicker.follow(self.solution.hertz(), self.any_steady, in_band);
                self.solve_frequency();
                self.find_level_of_lost_phase();
                self.watch_frequency();
                self.watch_for_harmonic();
            }
            _ => {
                self.publish_frequency();
                self.synchroniser.measure();
                self.synchroniser.decide();
            }
        }
    }

    fn tunables(&mut self) -> Vec<&mut M> {
        let verdict = self.tuning.as_state().into_iter().flat_map(Tuning::tunables);
        let events = self.excursions.levels.as_state().into_iter().flat_map(events::Tuning::tunables);
        verdict
            .chain(events)
            .chain(self.inputs.iter_mut().filter_map(Input::tunable))
            .chain(self.lines.tunable())
            .collect()
    }

    fn retune(&mut self) {
        self.tuning.retune();
        self.excursions.levels.retune();
        self.inputs.iter_mut().for_each(Input::retune);
        if self.params.is_tunable {
            for (phase, input) in self.phases.iter_mut().zip(&self.inputs) {
                phase.judge.rail = clipping::rail(input.gain());
            }
        }
    }

    fn channels(&self) -> usize {
        PHASES.len()
    }

    fn visit_channel(&mut self, channel: usize, visitor: Visitor<M>) {
        self.phases[channel].visit("", visitor);
    }

    #[inline(always)]
    fn every_sample_of(&mut self, channel: usize, history: &mut impl History<M>) {
        self.phases[channel].every_sample(&self.common, &self.tuning, history);
    }

    #[inline(always)]
    fn in_slot_of(&mut self, channel: usize, slot: usize, history: &mut impl History<M>) {
        self.phases[channel].in_slot(slot, &self.common, &self.lines, &self.tuning, history);
    }
}
