//! The program's variables, and where its arrays lie.
//!
//! A name is followed by its words. Unless it says otherwise, a time is in 2⁻¹⁶ samples, a power in 2⁻¹⁶ counts
//! squared, and a flag is anything but zero.

use super::LOOKAHEAD;
use crate::blocks::quality::engine::{Index, Place};
use crate::blocks::quality::kernel::{STEPS, TAPS};
use crate::blocks::quality::results::aggregated_words;

/// The place of so many `words` that follows another. No number may cross a multiple of four.
const fn following(before: Place, words: u8) -> Place {
    let free = before.offset + before.words as u16;
    Place::new(before.index, if free % 4 + words as u16 > 4 { free.next_multiple_of(4) } else { free }, words)
}

/// The first multiple of four after a place.
#[inline(always)]
const fn beyond(place: Place) -> u16 {
    (place.offset + place.words as u16).next_multiple_of(4)
}

macro_rules! places {
    ($before:expr;) => {};
    ($before:expr; $(#[$meaning:meta])* $name:ident: $words:literal, $($rest:tt)*) => {
        $(#[$meaning])* pub const $name: Place = following($before, $words);
        places!($name; $($rest)*);
    };
}

/// The word that X points to.
pub const AT_X: Place = Place::new(Index::X, 0, 1);
pub const AT_Y: Place = AT_X.via(Index::Y);

/// The points of an interval lie from address 0, and are transformed in place.
pub const POINTS: u16 = 2_048;
/// A quarter turn of −sin, in 2⁻¹⁵, with both ends.
pub const SINES: u16 = POINTS;
pub const QUARTER: u16 = POINTS / 4;
/// Everything from here to the ring starts as zero.
pub const KERNEL: u16 = SINES + QUARTER + 2;
/// The last 10 or 12 periods, of two words each.
pub const PERIODS: u16 = (KERNEL + (TAPS * STEPS) as u16 + 2).next_multiple_of(4);
const HEADERS: u16 = PERIODS + 24;

places! { Place::new(Index::Y, 0, 0);
    /// A group's header, which Y points to. This is in samples.
    HEADER_START: 2,
    HEADER_FLAGGED: 1,
    HEADER_UNLOCKED: 1,
    /// The intervals, periods, classes or values so far.
    HEADER_COUNT: 1,
}

/// The address of a group's header.
#[inline(always)]
pub const fn header(group: super::Group) -> u16 {
    HEADERS + group as u16 * beyond(HEADER_COUNT)
}

/// A field of one group's header.
#[inline(always)]
pub const fn of(group: super::Group, field: Place) -> Place {
    field.via(Index::None).after(header(group))
}

places! { Place::new(Index::None, header(super::Group::RapidChange) + beyond(HEADER_COUNT), 0);
    // The subroutines'.
    REMAINDER: 3,
    DIVISOR: 3,
    RADICAND: 3,
    QUOTIENT: 2,
    ROOT: 2,
    TRIAL: 2,
    ROOT_BIT: 2,
    /// For a few instructions.
    LONG: 2,
    WORD: 1,
    OTHER_WORD: 1,
    GROUP_END: 2,
    /// The address of the next sample in the ring.
    NEXT_SAMPLE: 1,
    /// The phase in hand: the address of its variables, and its number.
    BANK: 1,
    PHASE: 1,

    // The clock's, in samples, blocks or classes.
    MARKS: 1,
    NOW: 2,
    TEN_SECONDS_LEFT: 2,
    TENS_LEFT: 1,
    BLOCK_LEFT: 1,
    CLASS_LEFT: 1,
    SETTLING_LEFT: 1,
    TICK_REST: 1,
    /// These ten minutes began with a tick.
    TICKED: 1,
    /// 1 if the interval in progress closes the ten minutes, and 2 if the 150/180 cycles too.
    CLOSING: 1,

    // The cycles'.
    ARMED: 1,
    /// The block's sum, the sum of that as it grew, and what the last block gives to this one.
    REFERENCE_SUM: 2,
    REFERENCE_RAMP: 2,
    REFERENCE_CARRIED: 2,
    SMOOTH_BAND: 2,
    SMOOTH_LOW: 2,
    REFERENCE_BAND: 2,
    REFERENCE_LOW: 2,
    BAND_BEFORE: 2,
    SINCE_CROSSING: 2,
    PERIOD: 2,
    PERIOD_BEFORE: 2,
    PERIOD_SUM: 2,
    PERIOD_SLOT: 1,
    PERIODS_KNOWN: 1,
    /// Of 10 or 12 cycles, and of half a cycle.
    LENGTH: 2,
    HALF_PERIOD: 2,
    /// The whole periods in a row within these 10 s, up to two.
    STREAK: 1,
    PAIRS_SPAN: 3,
}

places! { PAIRS_SPAN;
    // The rapid changes'.
    HALF_LEFT: 2,
    /// Of the last block, in 2⁻¹⁵, that belongs to the next half cycle.
    OVERSHOOT: 1,
    HISTORY_SLOT: 1,
    /// Half cycles, or zero while the supply is steady.
    UNSTEADY_FOR: 1,
    OUTSIDE: 1,
    /// These four are in counts.
    TOLERANCE: 1,
    LARGEST: 1,
    SETTLED: 1,
    HALF_RMS: 1,

    // The flickermeter's.
    MEAN_SMOOTHING: 1,
    SWING: 2,
    CLASS: 1,
    OCTAVE_LEFT: 1,
    /// The Pinst at which a class ends, in 2⁻¹⁵, and that class's width.
    CLASS_LEVEL: 2,
    CLASS_STEP: 2,
    COUNTED: 1,
    PERCENTILE: 1,
    WEIGHT: 1,
    SEVERITY: 3,

    // The interval's.
    AGE: 2,
    /// Where it starts and ends in the ring, and a point between: in 2⁻³² samples less a half, so that the top word is
    /// the whole part.
    ORIGIN: 3,
    FINISH: 3,
    POSITION: 3,
    STRIDE: 3,
    SAMPLES: 1,
    PHASE_RING: 1,
    SUM: 3,
    /// The result in hand, from the start of its group.
    SLOT: 1,
    SUMS_AT: 1,
    GROUP_FIRST: 1,
}

places! { GROUP_FIRST;
    // The transform's.
    SPAN: 1,
    GROUPS: 1,
    GROUP: 1,
    ANGLE: 1,
    /// In 2⁻¹⁵.
    MINUS_COS: 1,
    MINUS_SIN: 1,
    BIN: 1,
    ORDERS_LEFT: 1,
    /// From a bin to its share of the highest frequency, in 2⁻³¹.
    BIN_SCALE: 2,
    /// These are in 2⁻¹⁶.
    CORRECTION: 2,
    REAL: 2,
    IMAGINARY: 2,
    POWER: 3,
    FUNDAMENTAL: 3,
    DISTORTION: 3,
    POSITIVE: 3,
    NEGATIVE_SEQUENCE: 3,
}

places! { Place::new(Index::Z, 0, 0);
    // One phase's, which Z points to. The flickermeter's signals are about half the square of the voltage.
    SQUARES: 3,
    HISTORY_MEAN: 1,
    HALF_ENERGY: 3,
    MEAN_BEFORE: 1,
    LAST_HALF_ENERGY: 3,
    MEAN: 3,
    /// In 2⁻³⁰.
    PINST: 3,
    /// Of the Pst values, in 2⁻²³.
    CUBES: 3,
    HISTORY_SUM: 2,
    /// Of the last block.
    ENERGY: 2,
    BAND_1: 2,
    LOW_1: 2,
    BAND_2: 2,
    LOW_2: 2,
    BAND_3: 2,
    LOW_3: 2,
    RESONANCE_BAND: 2,
    RESONANCE_LOW: 2,
    LAGGED: 2,
    WEIGHTED: 2,
    LEVEL: 2,
    NORMALISER: 2,
    /// In 2⁻¹⁴.
    HIGHEST_PINST: 2,
    PHASOR_REAL: 2,
    PHASOR_IMAGINARY: 2,
    SAMPLE_SUM: 2,
    /// How much sooner than the latest phase it is sampled.
    EARLY: 2,
    /// In counts.
    OFFSET: 1,
}

/// From a phase's variables: its last second of Urms(1/2), and its count of each class of Pinst.
pub const HISTORY: u16 = beyond(OFFSET);
pub const CLASSES: u16 = HISTORY + 120;
pub const OCTAVES: u16 = 25;
pub const FIRST_BANK: u16 = beyond(NEGATIVE_SEQUENCE);
/// For each aggregated word, the sums of its squares over 150/180 cycles and over ten minutes.
pub const SUM_WORDS: u16 = 3;

/// What depends on the design.
#[derive(Debug, Clone, Copy)]
pub struct Layout {
    phases: u16,
    pub classes_per_octave: u16,
    pub bank_words: u16,
    pub sums: u16,
    /// The samples, with the phases in turn. The ring's first few are copied beyond its end.
    pub ring: u16,
    pub ring_end: u16,
}

impl Layout {
    /// With a ring of so many `samples`.
    pub fn new(phases: usize, samples: usize) -> Self {
        // Three phases have half as many classes, to fit the smallest ECP5.
        let classes_per_octave = if phases == 1 { 32 } else { 16 };
        let bank_words = (CLASSES + OCTAVES * classes_per_octave + 1).next_multiple_of(4);
        let sums = FIRST_BANK + phases as u16 * bank_words;
        let ring = sums + 2 * SUM_WORDS * aggregated_words(phases);
        let ring_end = u16::try_from(usize::from(ring) + phases * samples).unwrap_or(u16::MAX);
        Self { phases: phases as u16, classes_per_octave, bank_words, sums, ring, ring_end }
    }

    /// With the longest ring that so many `words` hold.
    pub fn filling(phases: usize, words: usize) -> Self {
        Self::new(phases, (words - Self::new(phases, 0).words()) / phases)
    }

    pub fn words(&self) -> usize {
        usize::from(self.ring_end) + usize::from(LOOKAHEAD * self.phases)
    }

    pub fn ring_samples(&self) -> u16 {
        (self.ring_end - self.ring) / self.phases
    }

    /// The address that follows one in the ring.
    #[inline]
    pub fn after(&self, address: usize) -> usize {
        if address + 1 == usize::from(self.ring_end) { self.ring.into() } else { address + 1 }
    }

    /// One `phase`'s variable, without Z.
    #[inline(always)]
    pub fn of_phase(&self, phase: u16, place: Place) -> Place {
        place.via(Index::None).after(FIRST_BANK + phase * self.bank_words)
    }
}
