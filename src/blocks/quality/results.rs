//! Where each result is in the stream of words.

use super::ORDERS;

/// One word of the stream.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ResultWord {
    /// Below [`ADDRESSES`].
    pub address: u16,
    /// In the [`Unit`] of the [`Field`] at that address.
    pub value: u32,
}

/// Every address is below this.
pub const ADDRESSES: usize = 1_024;
/// A group is whole blocks of so many addresses. The last word of each is given last, and has at most 24 bits.
pub const BLOCK_WORDS: usize = 16;

/// Results that are given together, in the order of their addresses. The last is `status`, which closes the group.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Group {
    /// A 10/12-cycle interval.
    Interval,
    /// The 150/180-cycle aggregate.
    Cycles150,
    /// The 10-minute aggregate.
    Minutes10,
    /// The 10 s frequency.
    Frequency,
    /// Short-term flicker severity.
    Pst,
    /// Long-term flicker severity.
    Plt,
    /// A rapid voltage change.
    RapidChange,
}

/// What a word's bits stand for. All are unsigned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// RMS counts.
    Counts,
    /// A share of the fundamental, or of the larger sequence.
    Ratio,
    /// Hertz.
    Hertz,
    /// Samples. A time counts from the first after reset, and wraps.
    Samples,
    /// A number without a unit.
    Plain,
}

/// A result, or a row of them by order.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field {
    /// The group that it comes with.
    pub group: Group,
    /// Such as `interval_rms`, or with three phases `interval_rms_a`.
    pub name: String,
    /// Of its first word.
    pub address: u16,
    /// Its words.
    pub count: u16,
    /// From one word's address to the next.
    pub stride: u16,
    /// What its words stand for, once divided by 2 to the `fraction_bits`.
    pub unit: Unit,
    /// The bits below the point.
    pub fraction_bits: u32,
    /// A sentence for a data sheet.
    pub meaning: &'static str,
}

pub(super) const COUNTS_BITS: u32 = 8;
pub(super) const RATIO_BITS: u32 = 23;
pub(super) const HERTZ_BITS: u32 = 22;
pub(super) const PINST_BITS: u32 = 14;
/// Of Pst, Plt, and an interval's length and start.
pub(super) const FINE_BITS: u32 = 16;

/// The words of one phase in an interval or an aggregate: the RMS, an interharmonic and a harmonic for each order, the
/// THD and the signalling voltage.
pub(super) const PHASE_WORDS: u16 = 2 * ORDERS as u16 + 3;
pub(super) const THD_WORD: u16 = PHASE_WORDS - 2;
pub(super) const SIGNALLING_WORD: u16 = PHASE_WORDS - 1;

/// A group's last words, counted back from its `status`.
pub(super) const END: u16 = 1;
pub(super) const START: u16 = 2;
/// An interval's length, or an aggregate's count of intervals.
pub(super) const EXTENT: u16 = 3;
pub(super) const START_FRACTION: u16 = 4;

/// The bits of `status`.
pub(super) const FLAGGED: u32 = 1;
pub(super) const UNLOCKED: u32 = 2;
pub(super) const ORDERS_SHIFT: u32 = 2;
pub(super) const SIGNALLING_SHIFT: u32 = 8;

/// The words of an interval that are aggregated: the phases', then u2 and u0 if there are three.
pub(super) fn aggregated_words(phases: usize) -> u16 {
    phases as u16 * PHASE_WORDS + if phases == 3 { 2 } else { 0 }
}

impl Group {
    /// In the order of their addresses.
    pub const ALL: [Self; 7] =
        [Self::Interval, Self::Cycles150, Self::Minutes10, Self::Frequency, Self::Pst, Self::Plt, Self::RapidChange];

    /// The start of its fields' names.
    pub fn name(self) -> &'static str {
        ["interval", "cycles150", "minutes10", "frequency", "pst", "plt", "rvc"][self as usize]
    }

    /// Its first address in a design of so many `phases`.
    pub fn first(self, phases: usize) -> u16 {
        Self::ALL[..self as usize].iter().map(|group| group.words(phases)).sum()
    }

    /// The address of its `status`, which is its last.
    pub fn last(self, phases: usize) -> u16 {
        self.first(phases) + self.words(phases) - 1
    }

    /// The group that has `address`.
    pub fn of(address: u16, phases: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|group| address <= group.last(phases))
    }

    fn words(self, phases: usize) -> u16 {
        let used = if self.has_spectra() { aggregated_words(phases) + phases as u16 + START_FRACTION + 1 } else { 1 };
        used.next_multiple_of(BLOCK_WORDS as u16)
    }

    fn has_spectra(self) -> bool {
        matches!(self, Self::Interval | Self::Cycles150 | Self::Minutes10)
    }
}

/// Every result of a design of so many `phases`, in the order of their addresses. No other address is ever given.
pub fn fields(phases: usize) -> Vec<Field> {
    let mut fields: Vec<Field> = Group::ALL.into_iter().flat_map(|group| fields_of(group, phases)).collect();
    fields.sort_by_key(|field| field.address);
    fields
}

fn fields_of(group: Group, phases: usize) -> Vec<Field> {
    const COUNTS: (Unit, u32) = (Unit::Counts, COUNTS_BITS);
    const RATIO: (Unit, u32) = (Unit::Ratio, RATIO_BITS);
    let (first, last) = (group.first(phases), group.last(phases));
    let field = |name: &str, address: u16, (unit, fraction_bits): (Unit, u32), meaning: &'static str| {
        let name = format!("{}_{name}", group.name());
        Field { group, name, address, count: 1, stride: 1, unit, fraction_bits, meaning }
    };
    let mut fields = vec![
        field("start", last - START, (Unit::Samples, 0), "Samples before it began."),
        field("end", last - END, (Unit::Samples, 0), "Samples before it ended."),
        field(
            "status",
            last,
            (Unit::Plain, 0),
            "Bit 0 flagged by an event, 1 not locked to the mains, 2 to 7 the highest order, 8 to 23 the signalling \
             frequency in 0.1 Hz.",
        ),
    ];
    let after_spectra = first + aggregated_words(phases);
    for (phase, suffix) in (0..).zip(if phases == 3 { &["_a", "_b", "_c"][..] } else { &[""] }) {
        let of_phase = |name: &str, address, unit, meaning| field(&format!("{name}{suffix}"), address, unit, meaning);
        let by_order = |field: Field| Field { count: ORDERS as u16, stride: 2, ..field };
        let at = first + phase * PHASE_WORDS;
        if group.has_spectra() {
            fields.extend([
                of_phase("rms", at, COUNTS, "RMS."),
                by_order(of_phase("interharmonics", at + 1, COUNTS, "Centred subgroups, from order 0.5.")),
                by_order(of_phase("harmonics", at + 2, COUNTS, "Subgroups, from the fundamental.")),
                of_phase("thd", at + THD_WORD, RATIO, "THD to order 40. It saturates at 1."),
                of_phase("signalling", at + SIGNALLING_WORD, COUNTS, "Level of the signalling voltage."),
            ]);
        }
        fields.extend(match group {
            Group::Interval => {
                Some(of_phase("pinst", after_spectra + phase, (Unit::Plain, PINST_BITS), "The highest Pinst."))
            }
            Group::Pst | Group::Plt => {
                Some(of_phase("value", first + phase, (Unit::Plain, FINE_BITS), "Flicker severity."))
            }
            _ => None,
        });
    }
    if group.has_spectra() && phases == 3 {
        fields.push(field("unbalance", after_spectra - 2, RATIO, "u2."));
        fields.push(field("zero_unbalance", after_spectra - 1, RATIO, "u0."));
    }
    let fine_samples = (Unit::Samples, FINE_BITS);
    fields.extend(match group {
        Group::Interval => vec![
            field("start_fraction", last - START_FRACTION, fine_samples, "The fraction of its start."),
            field("length", last - EXTENT, fine_samples, "Its length."),
        ],
        Group::Cycles150 | Group::Minutes10 => {
            vec![field("intervals", last - EXTENT, (Unit::Plain, 0), "The intervals in it.")]
        }
        Group::Frequency => vec![
            field("value", first, (Unit::Hertz, HERTZ_BITS), "The mean frequency, or 0 without cycles."),
            field("cycles", first + 1, (Unit::Plain, 0), "The cycles that were counted."),
        ],
        Group::RapidChange => vec![
            field("largest", first, COUNTS, "The largest departure from the mean before it."),
            field("settled", first + 1, COUNTS, "The size of the change of mean."),
        ],
        Group::Pst | Group::Plt => vec![],
    });
    fields
}
